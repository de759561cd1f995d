import { cellsStarting, coversColumn } from "../../../manual/tables/cells.js";
import { anyWord } from "../../../text/word-lists.js";
import { boundsOf, containsCentre } from "../../geometry/box.js";
import type { Fill } from "../../geometry/page-geometry.js";
import { share } from "../../statistics.js";
import { cellText, isBold, isValue } from "../cell-text.js";
import type { Grid, GridCell } from "../grid.js";
import { recordTitleRows } from "./blocks.js";

type Row = GridCell[];

const MAX_HEADER_ROWS = 6;
const MAX_HEADING_WORDS = 16;

/** Words that head columns in manuals, for the header that is set exactly like its body. */
const HEADING = new RegExp(`^${anyWord((of) => of.labels?.columns)}(?: ${anyWord((of) => of.models?.number)})?$`, "iu");

export function shadeOf(cell: GridCell, shades: readonly Fill[]): string | undefined {
  const bbox = boundsOf(cell.words);
  return shades.findLast((shade) => containsCentre(shade.bbox, bbox))?.color;
}

const isFigure = (cell: GridCell | undefined): boolean => isValue(cellText(cell)) && !/\p{L}/u.test(cellText(cell));
const isCapitals = (cell: GridCell): boolean => /\p{Lu}{2}/u.test(cellText(cell)) && !/\p{Ll}{2}/u.test(cellText(cell));

/** Whether the row is set in a way that the body is not. */
function standsOut(row: Row, body: GridCell[], shades: readonly Fill[]): boolean {
  const differs = (has: (cell: GridCell) => boolean, most: number): boolean =>
    share(row, has) > 0.65 && share(body, has) < most;
  // A bold first column is half of a table of two.
  if (differs((cell) => isBold(cell.words), 0.55) || differs((cell) => cell.words.every((word) => word.italic), 0.55))
    return true;
  const shade = shadeOf(row.at(-1) as GridCell, shades);
  // Every other row of a striped table is shaded too.
  return shade !== undefined && differs((cell) => shadeOf(cell, shades) === shade, 0.25);
}

/** Sizes or types, each with its own name, over columns of quantities: "M6, M8, M10" over torques. */
function namesColumnsOfQuantities([, ...names]: Row, body: GridCell[]): boolean {
  const isQuantity = (cell: GridCell): boolean => isValue(cellText(cell)) && !/^\p{L}/u.test(cellText(cell));
  const isNameOverQuantities = (name: GridCell): boolean => {
    const below = body.filter((other) => coversColumn(name, other.col));
    return /^\p{L}/u.test(cellText(name)) && below.length > 0 && below.every(isQuantity);
  };
  return names.length > 2 && new Set(names.map(cellText)).size === names.length && names.every(isNameOverQuantities);
}

/** Whether the row has words where the columns under it have values, or words that are known to head columns. */
function readsAsHeader(row: Row, body: GridCell[]): boolean {
  if (share(row, (cell) => HEADING.test(cellText(cell))) >= 0.5) return true;
  if (namesColumnsOfQuantities(row, body)) return true;
  if (row.some(isFigure) || (row.length === 2 && cellText(row[0]).endsWith(":"))) return false;
  if (row.every(isCapitals) && share(body, (cell) => /\p{Ll}{2}/u.test(cellText(cell))) > 0.3) return true;
  return row.some((cell) => {
    const below = body.filter((other) => coversColumn(cell, other.col));
    return below.length > 2 && !isValue(cellText(cell)) && share(below, (other) => isValue(cellText(other))) > 0.85;
  });
}

const labelledShare = (rows: Row[]): number => share(rows, (row) => row[0]?.col === 0);

/** Headings beside a blank corner, over rows with labels. The rest of a row from the page before starts in lower case. */
const isOverBlankCorner = (row: Row, below: Row[]): boolean =>
  row[0]?.col !== 0 &&
  labelledShare(below) > 0.75 &&
  row.every((cell) => cell.words.length <= MAX_HEADING_WORDS) &&
  share(row, (cell) => /^\p{Ll}{3}/u.test(cellText(cell))) < 0.5;

const cellsOfFull = (rows: Row[]): GridCell[] => rows.filter((row) => row.length > 1).flat();

/** Whether the first of `below` is one more row of the header. `shades` is absent for a header that has no style. */
function goesOn(header: Row[], [row = [], ...below]: Row[], shades?: readonly Fill[]): boolean {
  const last = header.at(-1) as Row;
  if (header.flat().some((cell) => cell.row + cell.rowspan > (row[0]?.row ?? Infinity))) return true;
  const unlabelled = row[0]?.col !== 0;
  if (unlabelled && header.length > 1 && last[0]?.col !== 0 && labelledShare(below) > 0.6 && !isFigure(row[0]))
    return true;
  const divides = last.some((cell) => row.filter((sub) => coversColumn(cell, sub.col)).length > 1);
  const worded = share(row, (cell) => isValue(cellText(cell))) < 0.5;
  if (divides && unlabelled) return true;
  return shades
    ? row.length > 1 && (worded || divides) && standsOut(row, cellsOfFull(below), shades)
    : divides && worded;
}

/** How many rows at the top hold column headings, a title across the table included. */
export function countHeaderRows(grid: Grid, shades: readonly Fill[]): number {
  if (recordTitleRows(grid).size) return 0;
  if (grid.headerRows !== undefined) return grid.headerRows;
  const rows = cellsStarting(grid.cells);
  const columns = grid.edges.length - 1;
  const titles = rows.findIndex((row) => row[0]?.colspan !== columns);
  const [top, ...below] = rows.slice(titles) as [Row, ...Row[]];
  const isLone = top.length === 1 && (top[0]?.col === 0 || columns === 2);
  if (titles < 0 || isLone || top.some((cell) => cell.words.length > 2 * MAX_HEADING_WORDS)) return 0;
  // The next two rows may be header as well. Two rows alone cannot show whether the first is a header or a stripe.
  const body = cellsOfFull(below.slice(Math.max(0, Math.min(2, below.length - 2))));
  const styled = standsOut(top, body, below.length > 1 || columns > 2 ? shades : []);
  if (!styled && !isOverBlankCorner(top, below) && !readsAsHeader(top, cellsOfFull(below))) return 0;

  let count = titles + 1;
  while (count < rows.length - 1 && goesOn(rows.slice(titles, count), rows.slice(count), styled ? shades : undefined))
    count++;
  const cutsSpan = grid.cells.some((cell) => cell.row < count && cell.row + cell.rowspan > count);
  return count > MAX_HEADER_ROWS || cutsSpan ? 0 : count;
}
