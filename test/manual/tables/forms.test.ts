import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { TABLE_FORMS, tableHtml, tableMarkdown, tableProse } from "../../../src/manual/tables/forms.js";
import { keepRows, matchingRows } from "../../../src/manual/tables/select.js";

const cell = (row, col, text, more) => ({ row, col, rowspan: 1, colspan: 1, text, header: false, ...more });
const plain = (rows, headerRows = 1) => ({
  cells: rows.flatMap((texts, row) => texts.map((text, col) => cell(row, col, text, { header: row < headerRows }))),
  footnotes: [],
  pages: [1],
  row_pages: rows.map(() => 1),
});

const CAPACITIES = {
  caption: "Table 2. Capacities",
  footnotes: [{ mark: "*", text: "With filter." }],
  cells: [
    cell(0, 0, "Item", { header: true, rowspan: 2 }),
    cell(0, 1, "Model", { header: true, colspan: 2 }),
    cell(1, 1, "410", { header: true }),
    cell(1, 2, "520", { header: true }),
    cell(2, 0, "Axles", { colspan: 3 }),
    cell(3, 0, "Front*", { indent: 1 }),
    cell(3, 1, "8 L", { colspan: 2 }),
    cell(4, 0, "Rear", { indent: 1 }),
    cell(4, 1, "7 L"),
    cell(4, 2, "9 L"),
  ],
};

describe("the forms of a table", () => {
  it("HTML has real headers and spans", () => {
    expect(tableHtml(CAPACITIES)).toMatchInlineSnapshot(`
      "<table>
      <caption>Table 2. Capacities</caption>
      <thead>
      <tr><th rowspan="2">Item</th><th colspan="2">Model</th></tr>
      <tr><th>410</th><th>520</th></tr>
      </thead>
      <tbody>
      <tr><td colspan="3">Axles</td></tr>
      <tr><td data-indent="1">Front*</td><td colspan="2">8 L</td></tr>
      <tr><td data-indent="1">Rear</td><td>7 L</td><td>9 L</td></tr>
      </tbody>
      <tfoot>
      <tr><td colspan="3">* With filter.</td></tr>
      </tfoot>
      </table>"
    `);
  });

  it("Markdown puts a spanning value under each of its headings", () => {
    expect(tableMarkdown(CAPACITIES)).toMatchInlineSnapshot(`
      "**Table 2. Capacities**

      | Item | Model > 410 | Model > 520 |
      | --- | --- | --- |
      | Axles |  |  |
      | · Front\\* | 8 L | 8 L |
      | · Rear | 7 L | 9 L |

      Note: \\* With filter."
    `);
  });

  it("CSV writes a label with its groups", () => {
    expect(TABLE_FORMS.csv(CAPACITIES)).toMatchInlineSnapshot(`
      "Item,Model,Model
      Item,410,520
      Axles > Front*,8 L,8 L
      Axles > Rear,7 L,9 L
      * With filter."
    `);
  });

  it("prose gives each row its whole path", () => {
    expect(tableProse(CAPACITIES)).toMatchInlineSnapshot(`
      "Table 2. Capacities
      Axles > Item: Front*; Model > 410, 520: 8 L
      Axles > Item: Rear; Model > 410: 7 L; Model > 520: 9 L
      * With filter."
    `);
  });

  it("prose loses no cell", () => {
    const shape = fc.array(fc.tuple(fc.array(fc.boolean(), { minLength: 3, maxLength: 3 }), fc.nat(2)), {
      minLength: 1,
      maxLength: 8,
    });
    fc.assert(
      fc.property(shape, fc.nat(2), (rows, headerRows) => {
        const table = plain(
          rows.map(([filled], row) => filled.map((has, col) => (has ? `r${row}c${col}` : ""))),
          headerRows,
        );
        for (const label of table.cells.filter(({ col, header }) => col === 0 && !header))
          label.indent = rows[label.row][1];
        const prose = tableProse(table);
        expect(table.cells.filter(({ text }) => !prose.includes(text))).toEqual([]);
      }),
    );
  });

  it("a cell's text stays text", () => {
    const table = {
      ...plain([
        ["<b>|x", "=A1"],
        ["</td><script>", "[a](b)"],
      ]),
      caption: "<img>",
    };
    expect(tableHtml(table)).not.toMatch(/<(b|script|img)>/);
    expect(tableMarkdown(table)).toContain("| \\<b>\\|x | =A1 |");
    expect(tableMarkdown(table)).toContain("[a\\](b)");
  });

  it.each([
    ["=1+1", "'=1+1"],
    ["+SUM(A1)", "'+SUM(A1)"],
    ["-2+3", "'-2+3"],
    ["@cmd", "'@cmd"],
    ['a;=1 "b"', '"a;=1 ""b"""'],
    ["-40", "-40"],
    ["-", "-"],
  ])("CSV writes %s as %s", (text, field) => {
    expect(TABLE_FORMS.csv(plain([[text, "x"]], 0))).toBe(`${field},x`);
  });
});

describe("picking rows", () => {
  const faults = plain([
    ["SPN", "FMI", "Fault"],
    ["5745", "3", "Voltage high"],
    ["5745", "4", "Below 3 V"],
    ["5746", "3", "Over 1.5 bar"],
  ]);

  it.each([
    ["5745", [1, 2]],
    ["574", []],
    ["5", []],
    ["SPN 5745 FMI 3", [1]],
    ["spn5746", [3]],
    ["VOLTAGE|bar", [1, 3]],
    ["(", []],
  ])("%s", (filter, rows) => {
    expect(matchingRows(faults, filter)).toEqual(rows);
  });

  const sizes = plain([
    ["Item", "Value"],
    ["Storage", "−40 °C"],
    ["Running", "40 °C"],
    ["Tank", "41,7 L"],
    ["Drain", "1½ in"],
    ["Vent", "1/2 in"],
    ["Grade 8", "3/8 in"],
    ["Speed", "1.500 rpm"],
  ]);

  it.each([
    ["-40", [1]],
    ["40", [2]],
    ["41.7", [3]],
    ["1-1/2", [4]],
    ["1 1/2", [4]],
    ["½", [5]],
    ["grade 8 3/8", [6]],
  ])("by the number %s", (filter, rows) => {
    expect(matchingRows(sizes, filter)).toEqual(rows);
  });

  it("reads thousands as the manual's language does", () => {
    expect([matchingRows(sizes, "1500", "de"), matchingRows(sizes, "1500", "en")]).toEqual([[7], []]);
  });

  it("keeps a row under its header and group", () => {
    const table = { ...CAPACITIES, pages: [1], row_pages: [1, 1, 1, 1, 1] };
    expect(tableProse(keepRows(table, matchingRows(table, "rear axles")))).toContain(
      "Axles > Item: Rear; Model > 410: 7 L; Model > 520: 9 L",
    );
  });
});
