import { describe, expect, test } from "vitest";
import { newerRevision, newerRevisionNote } from "../../src/search/manuals/revisions.js";
import { shelfOf } from "../support/shelf.js";
import { table } from "../support/written-pages.js";

const placesOf = ({ hits }) => hits.map(({ manual, page }) => `${manual} ${page}`);
const searchOn = (shelf) => (query, more) => shelf.json("search_manual", { query, mode: "keyword", ...more });

const LOADER = {
  path: "/shop/Corvex/wheel-loader.pdf",
  pages: [
    "Corvex Groundhog",
    "Tighten each wheel nut to 500 Nm.",
    "The pin nut takes 80 Nm.",
    "The oil capacity is 12 L.",
  ],
};
const GENSET = {
  path: "/shop/power/gx200.pdf",
  manufacturer: "Halden Works",
  pages: ["Halden GX200 by Halden Works", "The oil capacity is 7 L.", "The fan nut takes 20 Nm."],
};
const PUMP = {
  path: "/shop/power/scan-17.pdf",
  title: "Aquilo",
  manufacturer: "Halden Works",
  pages: ["Aquilo", "The oil capacity is 1 L."],
};

describe("a name in the question", () => {
  test.each([
    ["folder", "Corvex oil capacity", "wheel-loader 4"],
    ["cover", "oil capacity of the Groundhog", "wheel-loader 4"],
    ["file name", "GX 200 oil capacity", "gx200 2"],
    ["title", "aquilo: oil capacity", "scan-17 2"],
    ["maker and product", "Halden GX200 oil capacity", "gx200 2"],
  ])("chooses the manual by its %s, and does not find the cover", async (_, query, place) => {
    const result = await searchOn(await shelfOf(LOADER, GENSET, PUMP))(query, { also: [`${query} in litres`] });
    expect(placesOf(result)).toEqual([place]);
    expect(result.notes[0]).toContain(`: ${place.split(" ")[0]}. No other manual was searched`);
  });

  test("that fits several keeps them all, and each hit names its folder", async () => {
    const { hits } = await searchOn(await shelfOf(LOADER, GENSET, PUMP))("Halden oil capacity");
    expect(hits.map(({ manual, folder }) => `${manual} ${folder}`).sort()).toEqual(["gx200 power", "scan-17 power"]);
  });

  test("keeps a manual that has it on its cover alone", async () => {
    const parts = { path: "/shop/misc/4471.pdf", pages: ["Spares for the Aquilo", "The oil filter is part 88."] };
    const { hits } = await searchOn(await shelfOf(LOADER, PUMP, parts))("Aquilo oil");
    expect(hits.map(({ manual }) => manual).sort()).toEqual(["4471", "scan-17"]);
  });

  test("still selects its row when it is a model that was not learnt", async () => {
    const pages = [[table(["Set | Rated power", "HALA | 40 kW", "HALB | 60 kW"])]];
    const { hits } = await searchOn(await shelfOf(LOADER, { path: "/shop/hala-halb.pdf", pages }))("HALB rated power");
    expect(hits[0].evidence.map(({ text }) => text)).toEqual(["Set: HALB; Rated power: 60 kW"]);
  });

  test("hides no manual when it is a code that a file is named after", async () => {
    const bulletin = {
      path: "/shop/E12-bulletin.pdf",
      pages: ["New software. E12 now needs no reset.", "Reset the clock."],
    };
    const service = { path: "/shop/px.pdf", pages: ["PX", "To reset E12, hold the button."] };
    const places = placesOf(await searchOn(await shelfOf(bulletin, service))("reset E12"));
    expect(places.slice(0, 2).sort()).toEqual(["E12-bulletin 1", "px 2"]);
  });

  test("is no common noun of a file name, which chooses nothing and still counts", async () => {
    const search = searchOn(await shelfOf(LOADER, GENSET));
    const result = await search("wheel nut");
    expect(placesOf(result)).toEqual(expect.arrayContaining(["wheel-loader 2", "gx200 3"]));
    expect(result.notes).toEqual([]);
    expect(placesOf(await search("Corvex wheel nut"))[0]).toBe("wheel-loader 2");
  });

  test("is searched for when it is the whole question", async () => {
    expect(placesOf(await searchOn(await shelfOf(LOADER, GENSET))("Corvex"))).toEqual(["wheel-loader 1"]);
  });

  test("holds for the caller's own sub-questions", async () => {
    const { json } = await shelfOf(LOADER, GENSET);
    const asked = ["oil capacity, in litres", "fan nut"];
    const { sub_questions } = await json("decompose_question", {
      question: "GX200 fill and torque?",
      sub_questions: asked,
      retrieve: false,
    });
    expect(sub_questions).toMatchObject(asked.map((sub_question) => ({ sub_question, kind: "fact_finding" })));
    const found = await json("decompose_question", { question: "GX200 fill and torque?", sub_questions: asked[0] });
    expect(found.sub_questions.map(placesOf)).toEqual([["gx200 2"]]);
  });
});

describe("revisions", () => {
  const torques = (value) => [[table(["Bolt | Torque", "M8 axle bolt | 25 Nm", `M10 axle bolt | ${value} Nm`])]];
  const OLD = { path: "/shop/2019/px120.pdf", revision: "B", pages: torques(49) };
  const NEW = { path: "/shop/2023/px120.pdf", id: "px120-2", revision: "C", pages: torques(55) };

  test("the newer leads, each hit names its revision and folder, and a conflict is pointed out", async () => {
    const reply = await (await shelfOf(OLD, NEW)).markdown("search_manual", {
      query: "M10 axle bolt",
      mode: "keyword",
    });
    expect(reply).toMatch(
      /1\. px120-2, p\. 1 · revision C · folder 2023.*2\. px120, p\. 1 · revision B · folder 2019/s,
    );
    expect(reply).toMatch(/Revisions differ\. px120-2 .*55 Nm", but px120 .*49 Nm"\. The first is newer\./);
    expect(reply).not.toContain("/shop");
  });

  test("no conflict is claimed for a row that is the same, and a search of the older names the newer", async () => {
    const search = searchOn(await shelfOf(OLD, NEW));
    expect((await search("M8 axle bolt")).notes.join()).not.toContain("differ");
    expect((await search("M8 axle bolt", { manual: "px120" })).notes).toEqual([
      "px120 (revision B, folder 2019) has a newer revision: px120-2 (revision C, folder 2023). Check the value there.",
    ]);
  });

  test("a claim that the older one supports is sent on to the newer", async () => {
    const { markdown } = await shelfOf(OLD, NEW);
    const check = (manual, value) =>
      markdown("check_citation", { manual, page: 1, claim: `The M10 axle bolt torque is ${value} Nm` });
    expect(await check("px120", 49)).toMatch(/Supported.*has a newer revision: px120-2 \(revision C/s);
    expect(await check("px120-2", 55)).not.toContain("newer revision");
  });

  test("a code that is quoted from the older one is sent on to the newer", async () => {
    const pages = [[table(["Fault code | Meaning", "E21 | Low oil pressure", "E22 | Fan blocked"])]];
    const { markdown } = await shelfOf({ ...OLD, pages }, { ...NEW, pages });
    expect(await markdown("lookup_code", { manual: "px120", code: "E21" })).toContain("has a newer revision: px120-2");
    expect(await markdown("lookup_code", { manual: "px120-2", code: "E21" })).not.toContain("newer revision");
  });

  const stored = (file_name, revision, facts = {}) => ({
    ...{ id: file_name, file_name, revision, title: "Service Manual", language: "en", models: [], ...facts },
    ...{ sha256: `${file_name}${revision}`, origin: { path: file_name } },
  });

  test.each([
    ["9", "10"],
    ["Z", "AA"],
    ["3.9", "3.10"],
    ["11/2019", "02/2021"],
  ])("%s is older than %s", (older, newer) => {
    const library = [stored("px.pdf", older), stored("px.pdf", newer)];
    expect(library.map((manual) => newerRevision(manual, library)?.revision)).toEqual([newer, undefined]);
  });

  test("a file name may give the revision", () => {
    const library = [stored("px_rev_A.pdf"), stored("px_rev_D.pdf"), stored("px_rev_B.pdf")];
    expect(newerRevisionNote(library[0], library)).toContain("newer revision: px_rev_D.pdf (revision D)");
  });

  test.each([
    ["a sister machine's", stored("px120.pdf", "A"), stored("px130.pdf", "B")],
    ["a generic file name", stored("service-manual.pdf", "A"), stored("service-manual.pdf", "B")],
    ["other models", stored("px.pdf", "A", { models: ["PX1"] }), stored("px.pdf", "B", { models: ["PX2"] })],
    ["a translation", stored("px.pdf", "A"), stored("px.pdf", "B", { language: "de" })],
    ["revisions of two forms", stored("px.pdf", "2"), stored("px.pdf", "B")],
  ])("none is called newer for %s", (_, ...library) => {
    expect(library.map((manual) => newerRevision(manual, library))).toEqual([undefined, undefined]);
  });
});

describe("no false denial", () => {
  const READ = { path: "/shop/px120.pdf", pages: ["The axle bolt takes 49 Nm."] };

  test("a question on a queued manual's machine gets no other machine's value", async () => {
    const { markdown } = await shelfOf(READ, { path: "/shop/px130.pdf" });
    const reply = await markdown("search_manual", { query: "PX130 axle bolt", mode: "keyword" });
    expect(reply).toContain("still being indexed: px130");
    expect(reply).not.toMatch(/49 Nm|not in the manual/);
    expect(await markdown("search_manual", { query: "axle bolt", model: "PX130", mode: "keyword" })).toBe(reply);
  });

  test.each([
    ["search_manual", { query: "E77 axle bolt", mode: "keyword" }],
    ["lookup_code", { code: "E77" }],
    ["find_text", { text: "E77" }],
    ["decompose_question", { question: "What is E77?", retrieve: false }],
  ])("%s names what is queued, what failed and what failed to update", async (tool, input) => {
    const failure = { state: "failed", done: 0, total: 0, error: "damaged" };
    const shelf = await shelfOf(
      { ...READ, indexing: { update: failure } },
      { path: "/shop/a1.pdf" },
      { path: "/shop/b2.pdf", indexing: failure },
    );
    for (const reply of [await shelf.markdown(tool, input), JSON.stringify(await shelf.json(tool, input))]) {
      expect(reply).toMatch(/still being indexed: a1.*could not be indexed: b2.*The update of px120 failed/s);
      expect(reply).not.toContain("not in the manual");
    }
    expect(await shelf.markdown(tool, { ...input, manual: "px120" })).not.toMatch(/a1|b2/);
  });
});

describe("list_manuals", () => {
  test("filters by maker, folder, title and file name, and says when nothing fits", async () => {
    const { json, markdown } = await shelfOf(LOADER, GENSET, PUMP);
    const ids = async (filter) => (await json("list_manuals", { filter })).manuals.map(({ id }) => id);
    expect(await ids("halden")).toEqual(["gx200", "scan-17"]);
    expect(await ids("corvex load")).toEqual(["wheel-loader"]);
    expect(await ids("GX-200")).toEqual(["gx200"]);
    expect(await markdown("list_manuals", { filter: "eel" })).toContain('None of the 3 manuals fits "eel"');
  });

  test("stays short at 300 manuals, and lists them all in further parts", async () => {
    const { call } = await shelfOf(
      ...Array.from({ length: 300 }, (_, at) => ({ path: `/shop/m${at}.pdf`, manufacturer: `Maker ${at % 60}` })),
    );
    let reply = await call("list_manuals");
    expect(reply.text).toMatch(/^300 manuals\. Set filter/);
    expect(reply.text.length).toBeLessThan(1500);
    let listed = 0;
    while (reply.more) {
      reply = await call("list_manuals", { cursor: /cursor "(.+)"/.exec(reply.more)[1] });
      listed += reply.text.split("\n").length;
    }
    expect(listed).toBe(300);
  });
});
