import { cellsStarting, coversColumn } from "../../../manual/tables/cells.js";
import { anyWord } from "../../../text/word-lists.js";
import { boundsOf, containsCentre } from "../../geometry/box.js";
import type { Fill } from "../../geometry/page-geometry.js";
import { share } from "../../statistics.js";
import { cellText, isBold, isValue } from "../cell-text.js";
import type { Grid, GridCell } from "../grid.js";
import { MIN_COLUMNS } from "../tolerances.js";
import { recordTitleRows } from "./blocks.js";

type Row = GridCell[];

/** More rows than this that all look like headings are the body. */
const MAX_HEADER_ROWS = 6;
/** A longer cell is prose. A row that stands out by its style may have longer ones. */
const MAX_HEADING_WORDS = 16;
const MAX_STYLED_HEADING_WORDS = 32;
/** This many rows under the first may be header too, so the body's style is judged without them, if as many are left. */
const SUBHEADING_ROWS = 2;
/** A row has a style when about two thirds of its cells do: a corner cell or a unit may be set plain. */
const STYLED_ROW_SHARE = 0.65;
/** Bold or italic marks a header while less of the body has it. A bold first column is half of a table of two. */
const MAX_EMPHASISED_BODY_SHARE = 0.55;
/** A shade marks a header while less of the body has it. Every other row of a striped table is shaded. */
const MAX_SHADED_BODY_SHARE = 0.25;
/** Capitals mark a header when more than this share of the body's cells have lower case. */
const MIN_LOWER_CASE_BODY_SHARE = 0.3;
/** A column is one of values when this share of its cells are. The rest may be remarks such as "see note". */
const VALUE_COLUMN_SHARE = 0.85;
/** Fewer cells than this say too little about their column or their row. */
const MIN_SAMPLE_CELLS = 3;
/** The share of the body's rows with a label that shows a row without one to be a header: the first row, a later one. */
const LABELLED_UNDER_CORNER_SHARE = 0.75;
const LABELLED_UNDER_SUBHEADING_SHARE = 0.6;
/** What holds for at least this share of a row's cells holds for the row. */
const HALF = 0.5;

/** Words that head columns in manuals, for the header that is set exactly like its body. */
const HEADING = new RegExp(`^${anyWord((of) => of.labels?.columns)}(?: ${anyWord((of) => of.models?.number)})?$`, "iu");

export function shadeOf(cell: GridCell, shades: readonly Fill[]): string | undefined {
  const bbox = boundsOf(cell.words);
  return shades.findLast((shade) => containsCentre(shade.bbox, bbox))?.color;
}

const isBareNumber = (cell: GridCell | undefined): boolean => isValue(cellText(cell)) && !/\p{L}/u.test(cellText(cell));
const isCapitals = (cell: GridCell): boolean => /\p{Lu}{2}/u.test(cellText(cell)) && !/\p{Ll}{2}/u.test(cellText(cell));

/** Whether the row is set in a way that the body is not. */
function standsOut(row: Row, body: GridCell[], shades: readonly Fill[]): boolean {
  const differs = (has: (cell: GridCell) => boolean, most: number): boolean =>
    share(row, has) > STYLED_ROW_SHARE && share(body, has) < most;
  if (
    differs((cell) => isBold(cell.words), MAX_EMPHASISED_BODY_SHARE) ||
    differs((cell) => cell.words.every((word) => word.italic), MAX_EMPHASISED_BODY_SHARE)
  )
    return true;
  const shade = shadeOf(row.at(-1) as GridCell, shades);
  return shade !== undefined && differs((cell) => shadeOf(cell, shades) === shade, MAX_SHADED_BODY_SHARE);
}

/** Sizes or types, each with its own name, over columns of quantities: "M6, M8, M10" over torques. */
function namesColumnsOfQuantities([, ...names]: Row, body: GridCell[]): boolean {
  const isQuantity = (cell: GridCell): boolean => isValue(cellText(cell)) && !/^\p{L}/u.test(cellText(cell));
  const isNameOverQuantities = (name: GridCell): boolean => {
    const below = body.filter((other) => coversColumn(name, other.col));
    return /^\p{L}/u.test(cellText(name)) && below.length > 0 && below.every(isQuantity);
  };
  return (
    names.length >= MIN_SAMPLE_CELLS &&
    new Set(names.map(cellText)).size === names.length &&
    names.every(isNameOverQuantities)
  );
}

/** Whether the row has words where the columns under it have values, or words that are known to head columns. */
function readsAsHeader(row: Row, body: GridCell[]): boolean {
  if (share(row, (cell) => HEADING.test(cellText(cell))) >= HALF) return true;
  if (namesColumnsOfQuantities(row, body)) return true;
  if (row.some(isBareNumber) || (row.length === MIN_COLUMNS && cellText(row[0]).endsWith(":"))) return false;
  if (row.every(isCapitals) && share(body, (cell) => /\p{Ll}{2}/u.test(cellText(cell))) > MIN_LOWER_CASE_BODY_SHARE)
    return true;
  return row.some((cell) => {
    const below = body.filter((other) => coversColumn(cell, other.col));
    return (
      below.length >= MIN_SAMPLE_CELLS &&
      !isValue(cellText(cell)) &&
      share(below, (other) => isValue(cellText(other))) > VALUE_COLUMN_SHARE
    );
  });
}

const labelledShare = (rows: Row[]): number => share(rows, (row) => row[0]?.col === 0);

/** Headings beside a blank corner, over rows with labels. The rest of a row from the page before starts in lower case. */
const isOverBlankCorner = (row: Row, below: Row[]): boolean =>
  row[0]?.col !== 0 &&
  labelledShare(below) > LABELLED_UNDER_CORNER_SHARE &&
  row.every((cell) => cell.words.length <= MAX_HEADING_WORDS) &&
  share(row, (cell) => /^\p{Ll}{3}/u.test(cellText(cell))) < HALF;

/** Without the group rows, which have one cell and are often set like a header. */
const cellsOfDataRows = (rows: Row[]): GridCell[] => rows.filter((row) => row.length > 1).flat();

/** Whether the first of `below` is one more row of the header. `shades` is absent for a header that has no style. */
function continuesHeader(header: Row[], [row = [], ...below]: Row[], shades?: readonly Fill[]): boolean {
  const last = header.at(-1) as Row;
  if (header.flat().some((cell) => cell.row + cell.rowspan > (row[0]?.row ?? Infinity))) return true;
  const unlabelled = row[0]?.col !== 0;
  if (
    unlabelled &&
    header.length > 1 &&
    last[0]?.col !== 0 &&
    labelledShare(below) > LABELLED_UNDER_SUBHEADING_SHARE &&
    !isBareNumber(row[0])
  )
    return true;
  const subdividesHeading = last.some((cell) => row.filter((sub) => coversColumn(cell, sub.col)).length > 1);
  const isMostlyWords = share(row, (cell) => isValue(cellText(cell))) < HALF;
  if (subdividesHeading && unlabelled) return true;
  return shades
    ? row.length > 1 && (isMostlyWords || subdividesHeading) && standsOut(row, cellsOfDataRows(below), shades)
    : subdividesHeading && isMostlyWords;
}

/** How many rows at the top hold column headings, a title across the table included. */
export function countHeaderRows(grid: Grid, shades: readonly Fill[]): number {
  if (recordTitleRows(grid).size) return 0;
  if (grid.headerRows !== undefined) return grid.headerRows;
  const rows = cellsStarting(grid.cells);
  const columns = grid.edges.length - 1;
  const titles = rows.findIndex((row) => row[0]?.colspan !== columns);
  const [top, ...below] = rows.slice(titles) as [Row, ...Row[]];
  const isLone = top.length === 1 && (top[0]?.col === 0 || columns === MIN_COLUMNS);
  if (titles < 0 || isLone || top.some((cell) => cell.words.length > MAX_STYLED_HEADING_WORDS)) return 0;
  const body = cellsOfDataRows(below.slice(Math.max(0, Math.min(SUBHEADING_ROWS, below.length - SUBHEADING_ROWS))));
  // Two rows of two columns cannot show whether a shade on the first marks a header or a stripe.
  const styled = standsOut(top, body, below.length > 1 || columns > MIN_COLUMNS ? shades : []);
  if (!styled && !isOverBlankCorner(top, below) && !readsAsHeader(top, cellsOfDataRows(below))) return 0;

  let count = titles + 1;
  while (
    count < rows.length - 1 &&
    continuesHeader(rows.slice(titles, count), rows.slice(count), styled ? shades : undefined)
  )
    count++;
  const cutsSpan = grid.cells.some((cell) => cell.row < count && cell.row + cell.rowspan > count);
  return count > MAX_HEADER_ROWS || cutsSpan ? 0 : count;
}
