import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { extractTables } from "../../../src/ingest/tables/extract.js";
import { findTables } from "../../../src/ingest/tables/find-tables.js";
import { TableContent } from "../../../src/manual/table.js";
import { stitchTable } from "../../../src/manual/tables/stitch.js";
import { horizontal, pageGeometry, vertical, words } from "../../support/geometry.js";
import { anyTable, linkedTables, pageOf, STYLES, setTable, textsOf } from "../../support/typeset-table.js";

describe.each(STYLES)("a generated table in the style %s", (style) => {
  it("comes back cell for cell, with every word once", () => {
    fc.assert(
      fc.property(anyTable, (table) => {
        const page = pageOf(setTable({ ...table, style }));
        const found = findTables(page);
        expect(found.map(({ content }) => textsOf(content))).toEqual([[table.header, ...table.rows]]);
        expect(found[0].content.cells.filter((cell) => cell.header).map((cell) => cell.text)).toEqual(table.header);
        expect(found[0].words.length).toBe(page.words.length);
        expect(page.words.every((word) => found[0].words.includes(word))).toBe(true);
      }),
      { numRuns: 12, endOnFailure: true },
    );
  });

  it("is whole again after a page break at a random row, with its header repeated or not", () => {
    fc.assert(
      fc.property(anyTable, fc.nat(), fc.boolean(), (table, random, repeats) => {
        // Without rules, it takes three rows to be a table.
        const cut = 3 + (random % (table.rows.length - 5));
        const top = setTable({ ...table, style, rows: table.rows.slice(0, cut), top: 0 });
        const first = setTable({ ...table, style, rows: table.rows.slice(0, cut), top: 700 - top.bottom });
        const second = setTable({
          ...table,
          style,
          rows: table.rows.slice(cut),
          header: repeats ? table.header : undefined,
          left: 70,
        });
        const parts = linkedTables([pageOf(first), pageOf(second)]);
        expect(parts.map((part) => part.cross_page_context.next_part)).toEqual(["table-2-1", undefined]);
        const whole = stitchTable(parts);
        expect(textsOf(whole)).toEqual([table.header, ...table.rows]);
        expect(whole.row_pages).toEqual([1, ...table.rows.map((_, row) => (row < cut ? 1 : 2))]);
      }),
      { numRuns: 12, endOnFailure: true },
    );
  });
});

// Places are drawn from a coarse grid, so that rules meet and words line up as they do on real pages.
const place = fc.oneof({ weight: 5, arbitrary: fc.nat(7).map((n) => 40 + n * 60) }, fc.integer({ min: -20, max: 700 }));
const level = fc.oneof(
  { weight: 5, arbitrary: fc.nat(11).map((n) => 100 + n * 15) },
  fc.integer({ min: -20, max: 800 }),
);
const box = fc
  .tuple(place, level, place, level)
  .map(([a, b, c, d]) => [Math.min(a, c), Math.min(b, d), Math.max(a, c), Math.max(b, d)]);
const many = (item, maxLength) => fc.array(item, { maxLength, size: "max" });

const anyWords = fc
  .tuple(
    fc.constantFrom(
      "Pump",
      "12",
      "4.5 Nm",
      "Note:",
      "1.",
      "•",
      "*",
      "Table 3",
      "(continued)",
      "seal.....7",
      "......",
      "and the",
      "Left-",
    ),
    place,
    level,
    fc.record({
      bold: fc.boolean(),
      size: fc.constantFrom(10, 10, 10, 0, 6, 24),
      angle: fc.constantFrom(0, 0, 0, 0, 0, 0, 90, 270),
    }),
  )
  .map(([text, x, y, style]) => words(text, x + 3, y + 2, style));

const anyPage = fc
  .record({
    words: many(anyWords, 70).map((lists) => lists.flat()),
    rules: many(
      fc.tuple(box, fc.boolean()).map(([[l, t, r, b], flat]) => (flat ? horizontal(t, l, r) : vertical(l, t, b))),
      30,
    ),
    fills: many(fc.record({ bbox: box, color: fc.constantFrom("#cccccc", "#ffffff") }), 3),
    taggedTables: many(
      fc.record({
        rows: many(
          many(
            fc.record({
              bbox: fc.option(box, { nil: undefined }),
              header: fc.boolean(),
              rowspan: fc.constantFrom(1, 1, 2, 1e9),
              colspan: fc.constantFrom(1, 1, 2, 1e9),
            }),
            3,
          ),
          3,
        ),
      }),
      1,
    ),
  })
  .map(pageGeometry);

function expectSound(table) {
  TableContent.parse(table);
  const slots = table.cells.flatMap(({ row, col, rowspan, colspan }) =>
    Array.from({ length: rowspan * colspan }, (_, i) => `${row + Math.floor(i / colspan)} ${col + (i % colspan)}`),
  );
  expect(new Set(slots).size).toBe(slots.length);
  expect(slots.length % (table.column_edges.length - 1)).toBe(0);
  expect(table.cells.every((cell) => cell.rowspan > 0 && cell.colspan > 0)).toBe(true);
}

const letters = (texts) => [...texts.join("").replace(/[^\p{L}\d]/gu, "")].sort().join("");

describe("random geometry", () => {
  it("gives sound tables, in which no word is lost or doubled", () => {
    let tables = 0;
    fc.assert(
      fc.property(anyPage, (page) => {
        const found = findTables(page);
        const taken = found.flatMap((table) => table.words);
        expect(new Set(taken).size).toBe(taken.length);
        for (const { content, words } of found) {
          expectSound(content);
          const texts = [
            content.caption ?? "",
            ...content.cells.map((cell) => cell.text),
            ...content.footnotes.flatMap(Object.values),
          ];
          expect(letters(texts)).toBe(letters(words.map((word) => word.text)));
        }
        tables += found.length;
      }),
      { numRuns: 200 },
    );
    expect(tables).toBeGreaterThan(10);
  });

  it("can be read in any box by any strategy", () => {
    fc.assert(
      fc.property(anyPage, box, fc.constantFrom("auto", "lines", "text"), (page, bbox, strategy) => {
        extractTables(page, strategy, bbox).forEach(expectSound);
      }),
      { numRuns: 200 },
    );
  });
});

it("finds the table beside a drawing of 100,000 lines", () => {
  const rows = [
    ["M6", "9 Nm"],
    ["M8", "22 Nm"],
  ];
  const hatching = fc
    .sample(fc.tuple(fc.integer({ min: 50, max: 5000 }), fc.integer({ min: 3000, max: 7000 }), fc.nat(120)), {
      numRuns: 1000,
      unbiased: true,
    })
    .flatMap(([x, y, length]) =>
      Array.from({ length: 50 }, (_, i) => [
        horizontal(y / 10 + i, x / 10, x / 10 + length),
        vertical(x / 10 + i, y / 10, y / 10 + length),
      ]).flat(),
    );
  const found = findTables(
    pageOf(
      setTable({ header: ["Thread", "Torque"], rows, widths: [8, 8] }),
      { rules: hatching },
      words("Section A-A", 200, 500),
    ),
  );
  expect(hatching.length).toBe(100_000);
  expect(found.map(({ content }) => [content.method, textsOf(content).slice(1)])).toEqual([["lines", rows]]);
});
