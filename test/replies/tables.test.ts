import { expect, it } from "vitest";
import { inline } from "../../src/manual/markdown.js";
import { renderTable } from "../../src/replies/tables.js";

const table = { cells: [{ row: 0, col: 0, rowspan: 1, colspan: 1, header: false, text: "M8" }], footnotes: [] };

it.each([
  ["html", "<p>_draft* &lt;b&gt; a\\b</p>"],
  ["csv", "# _draft* <b> a\\b"],
  ["markdown", "\\_draft\\* \\<b> a\\\\b"],
])("escapes a note for %s, and for nothing else", (form, note) => {
  expect(renderTable(table, form, [inline("_draft* <b> a\\b")]).split("\n")).toContain(note);
});
