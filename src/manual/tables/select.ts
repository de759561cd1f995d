import { exactTokens } from "../../text/exact-tokens.js";
import type { DecimalMark } from "../../text/numbers.js";
import { decimalMarkOf } from "../../text/numbers.js";
import { headerRowCount, rowCount } from "./cells.js";
import { outlinedRows, type TableRow } from "./rows.js";
import type { WholeTable } from "./stitch.js";

/** The words and numbers of a text. A filter need not repeat a cell's symbols, nor a cell those of its heading. */
function keysOf(text: string, mark: DecimalMark): string[] {
  return exactTokens(text, mark).flatMap(({ kind, key }) => (kind === "symbol" ? [] : key));
}

function hasAll({ path, values }: TableRow, wanted: string[], mark: DecimalMark): boolean {
  const own = [...path, ...values.map((value) => value.text)].flatMap((text) => keysOf(text, mark));
  // "SPN 5745 FMI 3" names each value by its heading, which binds the value to that column.
  const rest = [...wanted];
  for (const { headings, text } of values) {
    const [heading, cell] = [keysOf(headings.at(-1) ?? "", mark), keysOf(text, mark)];
    const at = rest.findIndex((key, i) => heading.includes(key) && cell.includes(rest[i + 1] ?? ""));
    if (at >= 0) rest.splice(at, 2);
  }
  return rest.every((key) => own.includes(key));
}

/** The body rows that hold every word of the filter, in their cells or their groups. "|" separates alternatives. */
export function matchingRows(table: WholeTable, filter: string, language = "en"): number[] {
  const mark = decimalMarkOf(language);
  const rows = outlinedRows(table);
  const matching = (text: string): TableRow[] => {
    const wanted = keysOf(text, mark);
    return wanted.length ? rows.filter((row) => hasAll(row, wanted, mark)) : [];
  };
  const found = filter.split("|").flatMap((alternative) => {
    const asTyped = matching(alternative);
    // Where no row has the number 8 3/8, "grade 8 3/8" is two numbers.
    return asTyped.length ? asTyped : matching(alternative.replace(/(?<=\d) (?=\d+\/)/g, "; "));
  });
  return rows.filter((row) => found.includes(row)).map(({ row }) => row);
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
