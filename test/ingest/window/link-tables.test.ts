import { describe, expect, it } from "vitest";
import { seriesNeighbours } from "../../../src/manual/chain.js";
import { tableProse } from "../../../src/manual/tables/forms.js";
import { rowProse, tableRows } from "../../../src/manual/tables/rows.js";
import { stitchTable } from "../../../src/manual/tables/stitch.js";
import { linkedTables, pageOf, proportional, setTable, textsOf } from "../../support/typeset-table.js";

const FORM = { header: ["Code", "Fault", "Remedy"], widths: [6, 18, 30] };
const FIRST = [
  ["E11", "Low voltage", "Charge the battery."],
  ["E12", "Open circuit", "Check the plug."],
  ["E13", "Short circuit", "Mend the harness."],
];
const SECOND = [
  ["E21", "Oil too hot", "Clean the cooler."],
  ["E22", "Filter blocked", "Fit a new filter."],
  ["E23", "No flow", "Prime the pump."],
];

const text = (line, top, style) => proportional(line, 50, top, style);
const atFoot = (table, ...rest) => pageOf(setTable({ ...FORM, rows: FIRST, top: 600, ...table }), ...rest);
const atTop = (table, ...rest) => pageOf(setTable({ ...FORM, rows: SECOND, top: 130, ...table }), ...rest);
const goesOn = (pages, windowSize) => linkedTables(pages, windowSize)[0].cross_page_context.continues_on_next_page;

describe("a table goes on", () => {
  it("under its repeated header", () => {
    const [first, second] = linkedTables([atFoot(), atTop()]);
    expect(first.cross_page_context).toMatchObject({
      next_part: second.id,
      related_content_from_next_page: [second.id],
    });
    expect(second.cross_page_context).toMatchObject({ continued_from_previous_page: true, previous_part: first.id });
    expect(second.row_styles).toBeUndefined();
  });

  it.each(["(continued)", "(Cont'd)", "(Fortsetzung)", "(suite)", "(continuación)", "(segue)", "- Continued"])(
    "when its caption says %s, whatever stands between",
    (mark) => {
      const before = atFoot(
        { top: 200 },
        text("Table 4. Faults", 182),
        text("Always clear the stored codes when a repair has been made and tested on the machine.", 400),
      );
      expect(goesOn([before, atTop({}, text(`Table 4. Faults ${mark}`, 112))])).toBe(true);
    },
  );

  it("past a blank page only in a window of five", () => {
    const pages = () => [atFoot(), pageOf(), atTop()];
    expect([goesOn(pages(), 3), goesOn(pages(), 5)]).toEqual([false, true]);
  });
});

describe("a table ends", () => {
  const cases = {
    "before a heading": [atFoot(), atTop({}, text("Hydraulic Faults", 100, { bold: true, size: 14 }))],
    "before a heading of model numbers": [atFoot(), atTop({}, text("b. 730, 940", 105, { bold: true }))],
    "before another caption": [atFoot({}, text("Table 4. Faults", 582)), atTop({}, text("Table 5. Faults", 112))],
    "before other headings": [atFoot(), atTop({ header: ["Lamp", "Meaning", "Action"] })],
    "before as many columns in other places": [atFoot(), atTop({ header: undefined, widths: [20, 25, 20] })],
    "before text": [
      atFoot(
        { top: 500 },
        text("Always clear the stored codes when a repair has been made and tested on the machine.", 640),
      ),
      atTop(),
    ],
    "high on its page, if nothing says otherwise": [atFoot({ top: 150 }), atTop({ header: undefined })],
  };
  it.each(Object.keys(cases))("%s", (name) => {
    expect(goesOn(cases[name])).toBe(false);
  });
});

describe("a series", () => {
  const capacities = (...values) => ["Engine", "Fuel tank", "Axle"].map((label, i) => [label, `${values[i]} L`]);

  it.each([
    ["the same header", "Capacity"],
    ["a header for another model", "730"],
  ])("with %s is related and never merged", (_, heading) => {
    const form = { widths: [12, 10] };
    const [first, second] = linkedTables([
      atFoot({ ...form, header: ["Item", heading === "730" ? "410" : heading], rows: capacities(11, 120, 8) }),
      atTop({ ...form, header: ["Item", heading], rows: capacities(13, 140, 12) }),
    ]);
    expect(first.cross_page_context.continues_on_next_page).toBe(false);
    expect([seriesNeighbours(first), seriesNeighbours(second)]).toEqual([[second.id], [first.id]]);
  });
});

describe("a continued part", () => {
  it("can be read alone, with the caption and headings of the first page", () => {
    const [, second] = linkedTables([atFoot({}, text("Table 4. Faults", 582)), atTop({ header: undefined })]);
    expect(tableProse(second).split("\n").slice(0, 2)).toEqual([
      "Table 4. Faults",
      "Code: E21; Fault: Oil too hot; Remedy: Clean the cooler.",
    ]);
  });

  it("stays in the group that was open, over any number of pages", () => {
    const grouped = setTable({ ...FORM, rows: [["Engine", "", ""], ...FIRST], top: 600 });
    for (const word of grouped.words) word.bold ||= word.text === "Engine";
    const third = SECOND.map(([code, ...rest]) => [`${code}0`, ...rest]);
    const parts = linkedTables([pageOf(grouped), atTop(), atTop({ rows: third })]);
    expect(tableRows(parts[2]).map((row) => row.path)).toEqual([["Engine"], ["Engine"], ["Engine"]]);
    expect(tableRows(stitchTable(parts)).every((row) => row.path.join() === "Engine")).toBe(true);
  });

  it("finishes a row that the break cut", () => {
    const parts = linkedTables([
      atFoot({ rows: [...FIRST, ["E14", "No signal", "Measure at the"]] }),
      atTop({ rows: [["", "", "sensor plug."], ...SECOND] }),
    ]);
    expect(rowProse(tableRows(parts[1])[0])).toBe("Code: E14; Fault: No signal; Remedy: sensor plug.");
    const whole = stitchTable(parts);
    expect(textsOf(whole)).toEqual([
      FORM.header,
      ...FIRST,
      ["E14", "No signal", "Measure at the sensor plug."],
      ...SECOND,
    ]);
    expect(whole.row_pages).toEqual([1, 1, 1, 1, 1, 2, 2, 2]);
  });

  it("takes over a key that spans the break", () => {
    const more = [["", "Loose pin", "Crimp it again."], ["", "Wet plug", "Dry it."], SECOND[0]];
    const parts = linkedTables([
      atFoot({ style: "three rules", rows: [FIRST[0], FIRST[1], ["", "Cut wire", "Splice it."]] }),
      atTop({ style: "three rules", rows: more }),
    ]);
    expect(tableRows(parts[1]).map((row) => row.values[0].text)).toEqual(["E12", "E12", "E21"]);
    expect(stitchTable(parts).cells.find((cell) => cell.text === "E12").rowspan).toBe(4);
  });

  it("keeps its values in their columns when one is empty on its page", () => {
    const form = { style: "borderless", header: ["Item", "Part", "Note", "Qty"], widths: [5, 10, 10, 4] };
    const rows = (from, note) => [0, 1, 2].map((i) => [`${from + i}`, `NV-44${from + i}0`, note, "2"]);
    const parts = linkedTables([
      atFoot({ ...form, rows: rows(1, "Left") }),
      atTop({ ...form, header: undefined, rows: rows(4, "") }),
    ]);
    expect(rowProse(tableRows(parts[1])[0])).toBe("Item: 4; Part: NV-4440; Qty: 2");
    expect(textsOf(stitchTable(parts)).at(-1)).toEqual(["6", "NV-4460", "", "2"]);
  });
});
