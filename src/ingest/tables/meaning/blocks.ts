// Some tables start over in the middle, and some open with a title.
import { cellsStarting, coversColumn, rowCount } from "../../../manual/tables/cells.js";
import { boundsOf } from "../../geometry/box.js";
import { pairs } from "../../statistics.js";
import { cellText, isBold } from "../cell-text.js";
import { columnCount, compact, type Grid, type GridCell } from "../grid.js";
import { MIN_COLUMNS } from "../tolerances.js";

/** A title has at least this many words, and stands over a row of this many cells; less may be a label and its value. */
const MIN_TITLE_WORDS = 4;
const MIN_TITLED_COLUMNS = 5;
/** Two records, each with its title row and one more. */
const MIN_RECORD_ROWS = 4;

/** Makes one cell of a title and the note mark or number at the other end of its row. */
export function joinTitle(grid: Grid): Grid {
  const [[title, ...marks] = [], next = []] = cellsStarting(grid.cells);
  const isTitle =
    title?.col === 0 &&
    title.rowspan === 1 &&
    title.words.length >= MIN_TITLE_WORDS &&
    marks.length === 1 &&
    next.length >= MIN_TITLED_COLUMNS;
  if (!isTitle || marks.some((mark) => /\p{L}/u.test(cellText(mark)))) return grid;
  const joined = { ...title, colspan: columnCount(grid), words: [title, ...marks].flatMap((cell) => cell.words) };
  return { ...grid, cells: [joined, ...grid.cells.filter((cell) => cell.row > 0)] };
}

/**
 * A table too wide for its page is printed in blocks, each under its own headings: M6 to M10, then M12 to M20.
 * Read as one table, the later values would stand under the first block's headings.
 */
export function splitAtHeaders(grid: Grid): Grid[] {
  const { headerRows = 0 } = grid;
  const rows = cellsStarting(grid.cells);
  const first = rows.findIndex((row) => row.length > 1);
  const header = rows[first];
  if (!header || first >= headerRows) return [grid];
  const corner = (row: GridCell[]): string => (row[0]?.col === 0 ? cellText(row[0]) : "");
  const bold = header.every((cell) => isBold(cell.words));
  const startsOver = (row: GridCell[], i: number): boolean =>
    i > headerRows &&
    i < rows.length - 1 &&
    row.length > 1 &&
    corner(row) === corner(header) &&
    (bold ? row.every((cell) => isBold(cell.words)) : corner(row) !== "") &&
    !grid.cells.some((cell) => cell.row < i && cell.row + cell.rowspan > i);
  // A title right over a header goes with it.
  const starts = rows.flatMap((row, i) =>
    startsOver(row, i) ? [rows[i - 1]?.length === 1 && first > 0 ? i - 1 : i] : [],
  );
  if (!starts.length) return [grid];
  return pairs([0, ...starts, rows.length])
    .filter(([from, to]) => from < to)
    .map(([from, to]) => {
      const cells = rows.slice(from, to).flat();
      const [, top, , bottom] = boundsOf(cells.flatMap((cell) => cell.words));
      const block: Grid = {
        ...grid,
        cells,
        bbox: [grid.bbox[0], from ? top : grid.bbox[1], grid.bbox[2], to < rows.length ? bottom : grid.bbox[3]],
      };
      const lead = rows.slice(from, to).findIndex((row) => row.length > 1);
      return {
        ...compact(block),
        headerRows: Math.min(lead + headerRows - first, to - from - 1),
        leaders: from ? [] : grid.leaders,
      };
    });
}

/** A narrow list may be set twice across the page, each half under the same headings. The second follows the first. */
export function stackHalves(grid: Grid): Grid {
  const { headerRows = 0 } = grid;
  const columns = columnCount(grid);
  const header = grid.cells.filter((cell) => cell.row < headerRows && cell.colspan < columns);
  const headingOf = (col: number): string =>
    header
      .filter((cell) => coversColumn(cell, col))
      .map(cellText)
      .join(" ");
  const headings = Array.from({ length: header.length ? columns : 0 }, (_, col) => headingOf(col));
  const period = headings.indexOf(headings[0] ?? "", MIN_COLUMNS);
  const repeats =
    period > 0 && columns % period === 0 && headings.every((text, col) => text && text === headings[col % period]);
  const body = grid.cells.filter((cell) => cell.row >= headerRows);
  if (!repeats || body.some(({ col, colspan }) => (col % period) + colspan > period)) return grid;
  const depth = rowCount(grid.cells) - headerRows;
  const cells = [
    ...grid.cells
      .filter(({ row, col }) => row < headerRows && col < period)
      .map((cell) => ({ ...cell, colspan: Math.min(cell.colspan, period) })),
    ...body.map((cell) => ({ ...cell, row: cell.row + depth * Math.floor(cell.col / period), col: cell.col % period })),
  ];
  const repeated = header.filter(({ col }) => col >= period).flatMap((cell) => cell.words);
  return compact({ ...grid, cells, edges: grid.edges.slice(0, period + 1), repeated });
}

/** The rows that each open a record of the same form: bold, with values of their own, over the same first label. */
export function recordTitleRows(grid: Grid): Set<number> {
  const rows = cellsStarting(grid.cells);
  if (rows.length < MIN_RECORD_ROWS) return new Set();
  const isTitle = (row: GridCell[] = []): boolean => row.length > 1 && row.every((cell) => isBold(cell.words));
  const labelOf = (row: number): string => cellText(rows[row]?.[0]);
  const titles = [...rows.keys()].filter(
    (row) => isTitle(rows[row]) && !isTitle(rows[row + 1]) && labelOf(row + 1) === labelOf(1),
  );
  const distinct = new Set(titles.map(labelOf)).size;
  return new Set(titles[0] === 0 && distinct > 1 && labelOf(1) ? titles : []);
}
