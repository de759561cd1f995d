import type { Cell } from "../cell.js";

/** A cell's place in its table. */
export type Place = Pick<Cell, "row" | "col" | "rowspan" | "colspan">;

export const rowCount = (cells: readonly Place[]): number =>
  cells.reduce((count, cell) => Math.max(count, cell.row + cell.rowspan), 0);

export const columnCount = (cells: readonly Place[]): number =>
  cells.reduce((count, cell) => Math.max(count, cell.col + cell.colspan), 0);

export const headerRowCount = (cells: readonly Cell[]): number => rowCount(cells.filter((cell) => cell.header));

export const coversColumn = (cell: Place, col: number): boolean => cell.col <= col && col < cell.col + cell.colspan;

export const inReadingOrder = (a: Place, b: Place): number => a.row - b.row || a.col - b.col;

/** For each row, the cells that start in it, from left to right. */
export function cellsStarting<Item extends Place>(cells: readonly Item[]): Item[][] {
  const rows = Array.from({ length: rowCount(cells) }, (): Item[] => []);
  for (const cell of cells.toSorted(inReadingOrder)) rows[cell.row]?.push(cell);
  return rows;
}

/** For each row, the cells that start in it or reach down into it, from left to right. */
export function cellsCovering<Item extends Place>(cells: readonly Item[]): Item[][] {
  const rows = Array.from({ length: rowCount(cells) }, (): Item[] => []);
  for (const cell of cells.toSorted((a, b) => a.col - b.col)) {
    for (let row = cell.row; row < cell.row + cell.rowspan; row++) rows[row]?.push(cell);
  }
  return rows;
}

/** The cells in reading order, with a blank one wherever the grid has a hole. */
export function fillHoles(cells: readonly Cell[], columns = columnCount(cells)): Cell[] {
  const headerRows = headerRowCount(cells);
  const blanks = cellsCovering(cells).flatMap((covering, row) =>
    Array.from({ length: columns }, (_, col) => col)
      .filter((col) => !covering.some((cell) => coversColumn(cell, col)))
      .map((col): Cell => ({ row, col, rowspan: 1, colspan: 1, text: "", header: row < headerRows })),
  );
  return [...cells, ...blanks].sort(inReadingOrder);
}
