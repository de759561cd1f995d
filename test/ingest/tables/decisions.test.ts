import { describe, expect, it } from "vitest";
import { findTables } from "../../../src/ingest/tables/find-tables.js";
import { frame, horizontal, pageGeometry, vertical, words } from "../../support/geometry.js";

function decisionsOf(parts) {
  const decisions = [];
  const tables = findTables(pageGeometry(parts), (decision) => decisions.push(decision));
  expect(tables).toEqual(findTables(pageGeometry(parts)));
  return decisions;
}

/** Rows 20 points apart, in columns 100 points apart, from (55, 205). */
const set = (...rows) =>
  rows.flatMap((row, i) => row.flatMap((text, col) => words(text, 55 + 100 * col, 205 + 20 * i)));
const TORQUES = set(["Fixing", "Dry"], ["Stud", "9 Nm"], ["Bolt", "22 Nm"], ["Plug", "44 Nm"]);
const GRID = [
  ...frame([50, 200, 250, 280]),
  vertical(150, 200, 280),
  ...[220, 240, 260].map((y) => horizontal(y, 50, 250)),
];

describe("the decisions of the table finder", () => {
  it("reports a ruled table once", () => {
    expect(decisionsOf({ words: TORQUES, rules: GRID })).toEqual([
      { bbox: [50, 200, 250, 280], method: "lines", accepted: true, reason: "rules or shading enclose its cells" },
    ]);
  });

  it("reports stale tags, and then the table that white space finds", () => {
    const cell = (bbox) => ({ bbox, header: false, rowspan: 1, colspan: 1 });
    const taggedTables = [{ rows: [[cell([55, 205, 85, 215])], [cell([155, 265, 180, 275])]] }];
    expect(decisionsOf({ words: TORQUES, taggedTables })).toMatchObject([
      { method: "tags", accepted: false, reason: "its tags leave out words that stand in it" },
      { method: "text", accepted: true, bbox: [55, 205, 180, 275] },
    ]);
  });

  it.each([
    [
      "a notice",
      "lines",
      /signal word/,
      set(["WARNING", "Hot oil"]),
      [...frame([50, 200, 250, 220]), vertical(150, 200, 220)],
    ],
    [
      "a boxed heading",
      "lines",
      /boxed heading/,
      set(["Engine", "Cooling"]),
      [...frame([50, 200, 250, 220]), vertical(150, 200, 220)],
    ],
    ["two lines that agree", "text", /too few of its rows/, set(["Pump", "Valve"], ["Tank", "Ram"]), []],
    ["bullets", "text", /list with numbers or bullets/, set(...Array(4).fill(["• Gloves", "• Wrench"])), []],
    ["contents", "text", /contents/, set(...["1", "4", "9", "12"].map((page) => ["Safety ........", page])), []],
  ])("says why it rejects %s", (_, method, reason, text, rules) => {
    expect(decisionsOf({ words: text, rules })).toMatchObject([
      { method, accepted: false, reason: expect.stringMatching(reason) },
    ]);
  });

  it("gives the box of a table on its side in the coordinates of the page", () => {
    const rows = set(...["M6", "M8", "M10", "M12"].map((thread) => [thread, "Steel bolt", "22 Nm"]));
    const turned = rows.map(({ bbox: [left, top, right, bottom], ...word }) => ({
      ...word,
      angle: 270,
      bbox: [top, 792 - right, bottom, 792 - left],
    }));
    expect(decisionsOf({ words: turned })).toMatchObject([{ accepted: true, bbox: [205, 512, 275, 737] }]);
  });
});
