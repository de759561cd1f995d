// Lists, pasted messages and large libraries, through the tools and without a server.
import { describe, expect, it } from "vitest";
import { search } from "../../src/search/search.js";
import { callTool } from "../../src/tools/call.js";
import { lookupCode } from "../../src/tools/lookup-code.js";
import { heading, table, text, writtenLibrary, writtenPages } from "../support/written-pages.js";

async function toolOf(pagesById) {
  const { library, manuals } = await writtenLibrary(pagesById);
  const call = (args) => callTool(lookupCode, args, { library });
  const json = async (args) => JSON.parse((await call({ ...args, format: "json" })).text);
  return { call, json, library, manuals };
}

describe("a list of codes", () => {
  const inChapter = (title, ...parts) => parts.map((part) => ({ ...part, heading_path: [title] }));
  const oven = writtenPages(
    [heading("Chapter 1 Safety"), text("KX900 ovens meet EN60335."), text("Step 1 Unplug it\nStep 2 Let it cool")],
    inChapter("Parameters", heading("P1.2 Fan speed"), heading("P1.10 Lamp time"), heading("P10.1 Clock")),
    inChapter("Fault history", heading("P2.1 Last fault"), heading("P2.2 Last temperature")),
    [table(["Fault | Blinks | Meaning", "F10 | 2 | Door *open*", "F9 | 1 | Probe"])],
    [
      heading("4.1 HEATCON register"),
      text("Turns the grill on."),
      heading(":OVEN:TEMPerature"),
      text("Sets the heat."),
    ],
  );

  it("has the codes of a kind, in order, with titles and pages", async () => {
    const { call, json } = await toolOf({ oven });
    const listed = async (args) => (await json(args)).codes.map(({ code, title }) => `${code} ${title}`);
    expect((await call({ kind: "fault" })).text).toMatch(
      /2 fault codes.*\n\n- F9 · Probe · p. 4\n- F10 · Door \\\*open/,
    );
    expect((await json({ kind: "parameter" })).total).toBe(5);
    expect(await listed({ kind: "register" })).toEqual(["HEATCON Turns the grill on."]);
    expect(await listed({ kind: "command" })).toEqual([":OVEN:TEMPerature Sets the heat."]);
    expect(await listed({ prefix: "p1." })).toEqual(["P1.2 Fan speed", "P1.10 Lamp time"]);
    expect(await listed({ prefix: "P1" })).toHaveLength(3);
    for (const prefix of ["KX", "Step", "Chapter"]) expect(await listed({ prefix }), prefix).toEqual([]);
  });

  it("comes in parts that lose nothing", async () => {
    const rows = Array.from({ length: 400 }, (_, n) => `F${n + 100} | The probe of this zone reads too high`);
    const { call, json } = await toolOf({ oven: writtenPages([table(["Fault | Meaning", ...rows])]) });
    expect((await call({ prefix: "F" })).more).toMatch(/^Part 1 of 2/);
    const first = await json({ prefix: "F" });
    const second = await json({ prefix: "F", cursor: first.next_cursor });
    expect(new Set([...first.codes, ...second.codes].map(({ code }) => code)).size).toBe(400);
  });

  it.each([
    [{}, /code is missing.*prefix or a kind/],
    [{ code: "F9", prefix: "F" }, /either code.*or prefix/],
    [{ prefix: "--", manual: "oven" }, /no letters or digits/],
    [{ kind: "fault" }, /Set manual to one of/],
    [{ code: "the door will not shut ".repeat(5) }, /No code was recognised/],
  ])("refuses %j", async (args, error) => {
    await expect((await toolOf({ oven, hob: oven })).call(args)).rejects.toThrow(error);
  });
});

describe("a pasted message", () => {
  const pair = (mode, fault) => [table(["SPN | FMI | Fault", `5723 | ${mode} | ${fault}`])];
  const engine = writtenPages(pair(5, "Open circuit"), pair(3, "Voltage high"), [
    heading("Delay before P12 starts"),
    text("Waits."),
  ]);

  it("has each of its codes looked up, or named as absent or skipped", async () => {
    const { json } = await toolOf({ engine });
    const code = [3, 4, 5, 6, 7, 8, 9, 10, 11].map((mode) => `08:15:22 SPN: 5723 FMI: ${mode}`).join("\n");
    const reply = await json({ code });
    expect(reply.matches.map(({ asked, page }) => `${asked} ${page}`)).toEqual([
      "SPN 5723 FMI 3 2",
      "SPN 5723 FMI 5 1",
    ]);
    expect(reply.not_found).toHaveLength(6);
    expect(reply.not_looked_up).toEqual(["SPN 5723 FMI 11"]);
  });

  it("is not the name of a setting that has a code in it", async () => {
    const reply = await (await toolOf({ engine })).json({ code: "delay before P12 starts" });
    expect(reply.read_as).toBeUndefined();
    expect(reply.matches).toMatchObject([{ page: 3, role: "definition" }]);
  });

  it.each([
    ["2026-03-11 08:15:22 DM1 SPN: 5723 FMI: 3 OC: 5", 2],
    ["5723.03", 2],
    ["5723.05", 1],
    ["SPN 5723 FMI 3, SPN 5724 FMI 3", 2],
  ])("%j is searched for by its pair", async (query, page) => {
    const { library, manuals } = await toolOf({ engine });
    expect((await search(library, { query, manuals, limit: 1, mode: "keyword" })).hits).toMatchObject([{ page }]);
  });
});

it("quotes a few of many manuals, and names every one that has the code", async () => {
  const faults = (code) => writtenPages([text("Oven")], [table(["Fault | Meaning", `${code} | Door is open`])]);
  const ids = Array.from({ length: 30 }, (_, n) => `oven-${n + 10}`);
  const { call, json } = await toolOf({
    hob: faults("E1.2"),
    ...Object.fromEntries(ids.map((id) => [id, faults("E12")])),
  });
  const first = await call({ code: "E12" });
  const second = await call({ code: "E12", cursor: /cursor "(.*)"/.exec(first.more)[1] });
  expect(first.text).toMatch(/^30 manuals have this code/);
  expect(first.text.length).toBeLessThan(1500);
  expect(`${first.text}${second.text}`.match(/oven-\d+/g).sort()).toEqual(ids);
  const { matches, also_on } = await json({ code: "E12" });
  expect(matches).toHaveLength(3);
  expect(also_on.map(({ defined_on }) => defined_on)).toEqual(Array(27).fill(2));
});
