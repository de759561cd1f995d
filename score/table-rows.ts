// Whether a table that the product read has a labelled row.
import { alphanumeric, contains } from "./text.js";

export interface Cell {
  row: number;
  col: number;
  rowspan: number;
  colspan: number;
  text: string;
}

/** A cell that has swallowed its neighbours still contains the label, so it may be only this much longer. */
const MAX_LENGTH_RATIO = 1.5;
/** Further room, for a unit or a footnote mark beside a short label. */
const EXTRA_CHARS = 6;

/** Each decimal mark with the digit on either side. `contains` ignores marks, and would take 4.17 for 41.7. */
const decimalsIn = (text: string): string[] =>
  text
    .normalize("NFKC")
    .replaceAll(",", ".")
    .match(/\d\.\d/g) ?? [];

function isLabelled({ text }: Cell, label: string): boolean {
  return (
    contains(text, label) &&
    alphanumeric(text).length <= MAX_LENGTH_RATIO * alphanumeric(label).length + EXTRA_CHARS &&
    decimalsIn(label).every((decimal) => decimalsIn(text).includes(decimal))
  );
}

/** The cell that has the last label, when each label has a cell of its own and they come from left to right. */
function lastLabelled(row: Cell[], labels: string[]): Cell | undefined {
  let at = -1;
  for (const label of labels) {
    at = row.findIndex((cell, index) => index > at && isLabelled(cell, label));
    if (at < 0) return undefined;
  }
  return row[at];
}

const shareColumn = (a: Cell, b: Cell): boolean => a.col < b.col + b.colspan && b.col < a.col + a.colspan;

/** Whether one row holds the labelled cells, with the labelled heading above the last of them. */
export function hasRow(table: Cell[], label: { cells: string[]; heading?: string }): boolean {
  const cells = table.filter(({ text }) => text.trim()).sort((a, b) => a.col - b.col);
  const rowCount = Math.max(0, ...cells.map(({ row, rowspan }) => row + rowspan));
  return Array.from({ length: rowCount }).some((_, row) => {
    const inRow = cells.filter((cell) => cell.row <= row && row < cell.row + cell.rowspan);
    const last = lastLabelled(inRow, label.cells);
    const { heading } = label;
    if (!last || !heading) return last !== undefined;
    return cells.some((cell) => cell.row < row && shareColumn(cell, last) && contains(cell.text, heading));
  });
}
