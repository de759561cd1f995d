// What every strategy produces: words in their cells, before any of them is understood as a header or a group.
import type { Box } from "../../manual/box.js";
import type { TableContent } from "../../manual/table.js";
import { inReadingOrder, type Place } from "../../manual/tables/cells.js";
import type { Word } from "../geometry/page-geometry.js";

export interface GridCell extends Place {
  /** Never empty: a blank cell is a hole in the grid. */
  words: Word[];
}

export interface Grid {
  bbox: Box;
  /** The x of each column's left edge, then the right edge of the last. */
  edges: number[];
  cells: GridCell[];
  method: TableContent["method"];
  /** Set where the strategy itself can tell, from tags or from a rule under the header. */
  headerRows?: number;
  /** Words that are in no cell but belong to the table: dot leaders. */
  leaders?: Word[];
  /** More such words: the second set of headings of a list that is set twice across the page. */
  repeated?: Word[];
}

export const columnCount = ({ edges }: Grid): number => edges.length - 1;

export const wordsOf = (grid: Grid): Word[] => [
  ...grid.cells.flatMap((cell) => cell.words),
  ...(grid.leaders ?? []),
  ...(grid.repeated ?? []),
];

export const ascending = (values: Iterable<number>): number[] => [...new Set(values)].sort((a, b) => a - b);

/** How many of the ascending `values` are at most `limit`. */
export function countUpTo(values: readonly number[], limit: number): number {
  let [low, high] = [0, values.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((values[middle] as number) <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Drops the rows and columns in which no cell starts: spacers, double rules and padding. */
export function compact(grid: Grid): Grid {
  const rows = ascending(grid.cells.map((cell) => cell.row));
  const cols = ascending(grid.cells.map((cell) => cell.col));
  const cells = grid.cells.map(({ row, col, rowspan, colspan, words }) => {
    const [top, left] = [countUpTo(rows, row - 1), countUpTo(cols, col - 1)];
    const [bottom, right] = [countUpTo(rows, row + rowspan - 1), countUpTo(cols, col + colspan - 1)];
    return { row: top, col: left, rowspan: bottom - top, colspan: right - left, words };
  });
  return {
    ...grid,
    cells: cells.sort(inReadingOrder),
    edges: [...cols.map((col) => grid.edges[col] as number), grid.edges.at(-1) as number],
    headerRows: grid.headerRows && countUpTo(rows, grid.headerRows - 1),
  };
}
