import { expect, test } from "vitest";
import { shelfOf } from "../support/shelf.js";
import { heading, table, text } from "../support/written-pages.js";

const section = (number, path, first_page, last_page) => ({ number, title: path.at(-1), path, first_page, last_page });
const inPump = { heading_path: ["Pump"] };
const header = text("Corvex service", { role: "header" });

const MANUAL = {
  path: "/shop/px.pdf",
  outline: [
    section("1", ["Boiler"], 1, 2),
    section("1.1", ["Boiler", "Removal"], 2, 2),
    section("2", ["Pump"], 2, 3),
    section("2.1", ["Pump", "Removal"], 3, 3),
    section("3", ["Oil cooler"], 3, 3),
  ],
  pages: [
    [{ type: "warning", severity: "danger", text: "Lock out the supply.", governs: [], heading_path: ["Boiler"] }],
    [
      header,
      text("Lift the boiler out.", { heading_path: ["Boiler", "Removal"] }),
      heading("Pump"),
      text("Before you start work, drain it as in Section 1.", {
        ...inPump,
        warnings: ["warning-1-1"],
        references: [{ text: "Section 1", page: 1 }],
      }),
      table(["Bolt | Torque", "Cover | 9 Nm"], { ...inPump, continues: true }),
    ],
    [
      header,
      table(["Bolt | Torque", "Flange | 31 Nm"], inPump),
      text("Pull the pump.", { heading_path: ["Pump", "Removal"] }),
      heading("Oil cooler"),
      text("Flush the cooler.", { heading_path: ["Oil cooler"] }),
    ],
  ],
};

test("a section comes whole and alone, with its tables joined, its page marks, warnings and prerequisites", async () => {
  const { markdown, json } = await shelfOf(MANUAL);
  const reply = await markdown("get_section", { section: "2" });
  expect(reply).toContain('First: "Before you start work, drain it as in Section 1." (p. 1)');
  expect(reply).toMatch(
    /Lock out the supply.*--- p\. 2 ---\n\n## Pump.*Cover \| 9 Nm \| 2 \|\n\| Flange \| 31 Nm \| 3.*--- p\. 3 ---.*Pull the pump/s,
  );
  expect(reply).not.toMatch(/Corvex service|Lift the boiler|cooler/);
  expect(await json("get_section", { section: "Pump" })).toMatchObject({
    pages: [2, 3],
    stitched_tables: [{ pages: [2, 3] }],
  });
});

test("a range of pages has all their sections", async () => {
  const reply = await (await shelfOf(MANUAL)).markdown("get_section", { pages: "2-3" });
  expect(reply).toMatch(/Lift the boiler.*Flush the cooler/s);
});

test("a section is named by its path or by whole words, and bad input says what to give", async () => {
  const { json, call } = await shelfOf(MANUAL);
  expect((await json("get_section", { section: "Pump > Removal" })).section.number).toBe("2.1");
  expect((await json("get_section", { section: "oil" })).section.number).toBe("3");
  await expect(call("get_section", { section: "Removal" })).rejects.toThrow(
    /fits 2 sections.*Pump > Removal \(pages 3-3\)/,
  );
  await expect(call("get_section", { section: "Axle" })).rejects.toThrow('No section "Axle"');
  await expect(call("get_section", { pages: "2-9" })).rejects.toThrow("has pages 1 to 3");
  await expect(call("get_section", { pages: "3-2" })).rejects.toThrow("is no page range");
  await expect(call("get_section", {})).rejects.toThrow("Set either section");
});

test("a long one is cut between pages, and a later part repeats the warning that governs it", async () => {
  const long = (word) => [text(`${word} `.repeat(2000), { warnings: ["warning-1-1"] })];
  const { call } = await shelfOf({ path: "/shop/px.pdf", pages: [MANUAL.pages[0], long("first"), long("second")] });
  const first = await call("get_section", { pages: "1-3" });
  const second = await call("get_section", { pages: "1-3", cursor: /cursor "(.+)"/.exec(first.more)[1] });
  expect(first.text).not.toContain("second");
  expect(second.text).toMatch(/Lock out the supply.*--- p\. 3 ---.*second/s);
  expect(second.more).toBeUndefined();
});
