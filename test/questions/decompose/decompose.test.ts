import { expect, it } from "vitest";
import { decompose } from "../../../src/questions/decompose/decompose.js";
import { renderSubQuestions } from "../../../src/replies/sub-questions.js";
import { heading, text, writtenLibrary, writtenPages } from "../../support/written-pages.js";

const section = (chapter, number, title, page) => ({
  number,
  title,
  path: [chapter, `${number} ${title}`],
  first_page: page,
  last_page: page,
});
const outline = [
  section("1 Gas", "1.1", "Burner", 1),
  section("1 Gas", "1.2", "Flue", 1),
  section("2 Water", "2.1", "Pump", 2),
];
const under = (index, words) => text(words, { heading_path: outline[index].path });

async function plan(question, more = {}) {
  const pages = writtenPages(
    [under(0, "The burner pressure is 9 mbar."), under(1, "The flue diameter is 80 mm.")],
    [under(2, "The pump speed is 2100 rpm.")],
  );
  const { library, manuals } = await writtenLibrary({ boiler: pages }, { outline });
  return (await decompose(library, { question, manuals, retrieve: false, ...more })).sub_questions;
}

it("maps each part to the section that has its answer, also where two share a page", async () => {
  expect(await plan("flue diameter and pump speed")).toMatchObject([
    { manual: "boiler", section_number: "1.2", section_title: "Flue", matched_chapters: ["1 Gas"], hits: [] },
    { section_number: "2.1", section_title: "Pump", matched_chapters: ["2 Water"], hits: [] },
    { kind: "contextual" },
  ]);
});

it("takes a given part's section only when the outline has it", async () => {
  const parts = ["1.1", "9.9"].map((hint) => ({ sub_question: "pump speed", kind: "fact_finding", section: hint }));
  expect((await plan("pump speed", { parts })).map((part) => part.section_number)).toEqual(["1.1", "2.1"]);
});

it("maps a code to its entry, not to the pages that cite it", async () => {
  const citing = "See F21. F21 may follow, and then F21 again.";
  const pages = writtenPages(
    [under(0, citing)],
    [heading("F21 Pump stalled"), under(2, "Free the rotor of the pump.")],
  );
  const { library, manuals } = await writtenLibrary({ boiler: pages }, { outline });
  const { sub_questions } = await decompose(library, { question: "What is F21?", manuals, retrieve: false });
  expect(sub_questions).toMatchObject([{ section_number: "2.1" }]);
});

it("names no section when nothing matches", async () => {
  expect(await plan("zebra")).toMatchObject([{ section_number: null, section_title: null, matched_chapters: [] }]);
});

it("quotes once what two parts find, and only names the pages of the whole question", () => {
  const evidence = [
    { element_id: "text_block-2-1", type: "text_block", text: "Both take 9 L.", source: "text", models: [] },
  ];
  const hits = [{ manual: "boiler", page: 2, page_label: null, section: "Pump", evidence, warnings: [] }];
  const part = (kind) => ({ sub_question: "oil", kind, section_title: null, hits, notes: ["A note."] });
  const reply = renderSubQuestions([part("fact_finding"), part("fact_finding"), part("comparative")]);
  expect(reply.match(/Both take|A note/g)).toEqual(["A note", "Both take"]);
  expect(reply).toMatch(/As quoted above: boiler, p\. 2 .*Pages: boiler, p\. 2/s);
});
