// Why an entry's rows may not be as the page has them.
import type { Cell } from "../manual/cell.js";
import type { Line } from "../manual/lines.js";
import type { Occurrence } from "./occurrences.js";

const STAGGERED = "The table's cells do not line up with its codes, so part of this may belong to the code beside it.";

export function entryProblems(found: Occurrence, lines: Line[]): string[] {
  const flagged = lines.flatMap(({ element }) => (element.type === "table" ? element.problems : []));
  return [...new Set(flagged), ...(isStaggered(found) ? [STAGGERED] : [])];
}

/** A cell that several codes share spans them whole. One that spans half of a code's rows and half of the next is misread. */
function isStaggered({ line: { element, row }, col }: Occurrence): boolean {
  if (element.type !== "table" || !row) return false;
  const endOf = (cell: Cell): number => cell.row + cell.rowspan;
  const key = element.cells.find((cell) => cell.col === col && cell.row <= row.row && row.row < endOf(cell));
  const crosses = (upper: Cell, lower: Cell): boolean =>
    upper.row < lower.row && lower.row < endOf(upper) && endOf(upper) < endOf(lower);
  return key !== undefined && element.cells.some((cell) => cell.text && (crosses(key, cell) || crosses(cell, key)));
}
