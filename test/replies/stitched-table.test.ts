import { expect, it } from "vitest";
import { tableHtml } from "../../src/manual/tables/forms.js";
import { MAX_PART_CHARS } from "../../src/replies/limits.js";
import { inParts } from "../../src/replies/stitched-table.js";

it("serves a long table in parts, each with the header, and every row once", () => {
  const body = Array.from({ length: 1500 }, (_, i) => [`P${i}`, "Sets the ramp time of the drive."]);
  const rows = [["Code", "Meaning"], ...body];
  const cells = rows.flatMap((texts, row) =>
    texts.map((text, col) => ({ row, col, rowspan: 1, colspan: 1, text, header: row === 0 })),
  );
  const parts = inParts({ cells, footnotes: [], pages: [1], row_pages: rows.map(() => 1) }, tableHtml);
  expect(parts.length).toBeGreaterThan(2);
  expect(parts.every((part) => part.length <= MAX_PART_CHARS && part.includes("<th>Code</th>"))).toBe(true);
  expect(parts.join("").match(/P\d+/g)).toEqual(body.map(([code]) => code));
});
