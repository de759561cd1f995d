import { headerRowCount, rowCount } from "./cells.js";
import { outlinedRows, type TableRow } from "./rows.js";
import type { WholeTable } from "./stitch.js";

/** Whole words and numbers, so that "574" is not found in "5745", nor "5" in "1.5". */
const tokensOf = (text: string): string[] =>
  text
    .normalize("NFKC")
    .toLowerCase()
    .match(/\p{N}+(?:[.,]\p{N}+)*|\p{sc=Han}|\p{L}+/gu) ?? [];

function holds({ path, values }: TableRow, wanted: string[]): boolean {
  const own = tokensOf([...path, ...values.map((value) => value.text)].join(" "));
  // "SPN 5745 FMI 3" names each value by its heading, which binds the value to that column.
  const rest = [...wanted];
  for (const { headings, text } of values) {
    const heading = tokensOf(headings.at(-1) ?? "");
    const at = rest.findIndex((token, i) => heading.includes(token) && tokensOf(text).includes(rest[i + 1] ?? ""));
    if (at >= 0) rest.splice(at, 2);
  }
  return rest.every((token) => own.includes(token));
}

/** The body rows that hold every word of the filter, in their cells or their groups. "|" separates alternatives. */
export function matchingRows(table: WholeTable, filter: string): number[] {
  const alternatives = filter
    .split("|")
    .map(tokensOf)
    .filter((tokens) => tokens.length);
  return outlinedRows(table)
    .filter((row) => alternatives.some((wanted) => holds(row, wanted)))
    .map(({ row }) => row);
}

export function bodyRows(table: WholeTable): number[] {
  return Array.from({ length: rowCount(table.cells) }, (_, row) => row).slice(headerRowCount(table.cells));
}

/** The table with these body rows alone, under the header and their group rows. */
export function keepRows(table: WholeTable, rows: readonly number[]): WholeTable {
  const wanted = new Set(rows);
  const kept = new Set([...Array(headerRowCount(table.cells)).keys(), ...rows]);
  const open: number[] = [];
  for (const { row, path } of outlinedRows(table)) {
    open.splice(path.length, open.length, row);
    if (wanted.has(row)) for (const group of open) kept.add(group);
  }
  const keptBefore = [0];
  for (const row of table.row_pages.keys()) keptBefore.push((keptBefore[row] as number) + Number(kept.has(row)));
  const cells = table.cells.flatMap((cell) => {
    const [row, end] = [keptBefore[cell.row] as number, keptBefore[cell.row + cell.rowspan] as number];
    return end > row ? [{ ...cell, row, rowspan: end - row }] : [];
  });
  return { ...table, cells, row_pages: table.row_pages.filter((_, row) => kept.has(row)) };
}
