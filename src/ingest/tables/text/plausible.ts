// Much that lines up is no table: lists, running text and the labels of drawings.
import { cellsStarting } from "../../../manual/tables/cells.js";
import { area, contains, grow, height, overlapArea } from "../../geometry/box.js";
import type { PageGeometry, Rule } from "../../geometry/page-geometry.js";
import { groupBy, median, share } from "../../statistics.js";
import {
  cellText,
  hasWord,
  isListMark,
  isSignalWord,
  isValue,
  SECTION_NUMBER,
  startsInLowerCase,
} from "../cell-text.js";
import type { Grid, GridCell } from "../grid.js";
import { phraseOf } from "../phrases.js";
import { areAligned } from "./fit.js";

/** The lines of a diagram come this close to its labels. */
const LABEL_REACH_PT = 10;
const SURROUNDINGS_PT = 25;
/** Cells this long, in two columns and with no rules, are the paragraphs of a page set in columns. */
const PARAGRAPH_WORDS = 15;
const MAX_HEADING_WORDS = 12;

/** The measures by which a grid is judged. */
interface Traits {
  columns: number;
  /** The header row, if it reads like one. */
  header?: GridCell[];
  /** The body rows, and those of them that have several cells. */
  rows: GridCell[][];
  full: GridCell[][];
  /** Shares: of the cells after a row's first that are values, of all cells that line up, and of the grid that is filled. */
  values: number;
  aligned: number;
  filled: number;
}

/** Bold text side by side may also be a numbered heading, two notices, or the labels of two lists. */
function isHeader(row: GridCell[]): boolean {
  const first = row[0]?.words[0]?.text ?? "";
  const isOther = (text: string): boolean => /[:!]$/.test(text) || (isSignalWord(text) && !/^notes?$/i.test(text));
  const numbered =
    ((row.length < 3 || hasWord(cellText(row[0]))) && (SECTION_NUMBER.test(first) || /^\d+\.?$/.test(first))) ||
    (row.length < 3 && isListMark(first));
  return !numbered && !row.map(cellText).every(isOther) && row.every((cell) => cell.words.length <= MAX_HEADING_WORDS);
}

/** The share of the cells that are flush or centred with another of their column. */
function alignment(cells: GridCell[]): number {
  const columns = groupBy(
    cells.filter((cell) => cell.colspan === 1),
    (cell) => cell.col,
  ).map((column) => column.map((cell) => phraseOf(cell.words)));
  return share(
    columns.flatMap((column) => column.map((box) => column.some((other) => other !== box && areAligned(box, other)))),
    Boolean,
  );
}

function traitsOf({ cells, edges, headerRows = 0 }: Grid): Traits {
  const all = cellsStarting(cells);
  const header = all.slice(0, headerRows).find((row) => row.length > 1);
  const rows = all.slice(headerRows).filter((row) => row.length);
  const full = rows.filter((row) => row.length > 1);
  const columns = edges.length - 1;
  return {
    columns,
    header: header && isHeader(header) ? header : undefined,
    rows,
    full,
    values: share(
      full.flatMap((row) => row.slice(1)),
      (cell) => isValue(cellText(cell)),
    ),
    aligned: alignment(full.length > 1 ? full.flat() : cells),
    filled: full.flat().length / (full.length * columns),
  };
}

/** The more else speaks for a table, the fewer rows it needs. */
function fewestRows({ header, columns, values, full }: Traits, ruled: boolean, led: boolean): number {
  const figures = columns > 2 && values > 0.6;
  if (header)
    return ruled ||
      figures ||
      (columns > 2 && full[0]?.length === columns && full[0].every((cell) => cell.words.length < 3))
      ? 1
      : 2;
  return led || figures || (ruled && values > 0.3) ? 2 : 3;
}

/** Whether the text labels a drawing, or stands in boxes of its own. */
function isInDrawing(
  { bbox, headerRows = 0 }: Grid,
  { rows, full, columns, header, aligned, filled }: Traits,
  page: PageGeometry,
): boolean {
  const rowHeight = height(bbox) / (rows.length + headerRows);
  const [left, top, right, bottom] = header || full.length > 4 ? bbox : grow(bbox, LABEL_REACH_PT);
  const bodyTop = top + (header ? headerRows + 0.5 : 0) * rowHeight;
  const isStroke = ({ direction, at, from, to }: Rule): boolean =>
    direction === "vertical" &&
    at > bbox[0] &&
    at < bbox[2] &&
    from < bottom &&
    to > bodyTop &&
    to - from > Math.min(rowHeight * 0.7, LABEL_REACH_PT);
  const tracks = groupBy(page.rules.filter(isStroke), ({ at }) => Math.round(at));
  const strays = tracks
    .filter((track) => track.reduce((sum, { from, to }) => sum + to - from, 0) < height(bbox) * 0.9)
    .flat();
  // A table may have pictures in its cells and brackets at its side, but then it must be unmistakable.
  if (header && full.length > 2 && aligned > 0.9 && filled > 0.7) return tracks.length > 2 * columns;
  const marks = [...page.drawings, ...page.images].filter(
    (box) => overlapArea(box, [left, top, right, bottom]) > 0 && !contains(box, bbox),
  );
  const inPicture = page.images.some((box) => contains(box, bbox) && area(box) < page.width * page.height * 0.6);
  const pictured = marks.some((box) => height(box) > 2.5 * rowHeight && overlapArea(box, bbox) > 0);
  const around = grow(bbox, SURROUNDINGS_PT);
  const surrounded =
    (full.length < 7 || aligned < 0.95) &&
    page.drawings.filter((box) => overlapArea(box, around) > 0).length > 2 * rows.length;
  return (
    inPicture ||
    pictured ||
    (surrounded && !header) ||
    marks.length > 2 * rows.length ||
    strays.length > 1 ||
    tracks.length > columns + 1
  );
}

/** Numbered steps, bullets and numbered headings, in one column or two. */
function isList(rows: GridCell[][], values: number): boolean {
  const isMark = (text: string): boolean => isListMark(text) || (SECTION_NUMBER.test(text) && !/\p{L}{2}/u.test(text));
  const isItem = (cell: GridCell, i: number, row: GridCell[]): boolean =>
    isMark(cellText(cell)) ||
    isMark(cellText(row[i - 1])) ||
    (cell.words.length > 1 && isListMark(cell.words[0]?.text ?? ""));
  return values < 0.5 && share(rows, (row) => row.every(isItem)) >= 0.4;
}

function isRunningText({ full, header }: Traits, ruled: boolean): boolean {
  const cells = full.flat();
  const runsOn = share(cells, (cell) => cell.words.length > 3 && startsInLowerCase(cellText(cell)));
  if (ruled) return !header && runsOn >= 0.4;
  const texts = groupBy(cells, (cell) => cell.col)
    .map((column) => column.flatMap((cell) => cell.words).length / column.length)
    .filter((words) => words > 2);
  return (
    (texts.length === 2 && texts.every((words) => words > PARAGRAPH_WORDS)) ||
    (runsOn >= 0.3 && !(header && full.length > 4))
  );
}

/** With no header, it takes short labels with words or part numbers in them, or a good many figures. */
function standsWithoutHeader({ full, values, filled }: Traits, ruled: boolean): boolean {
  const worded =
    share(full, (row) => row.map(cellText).some((text) => hasWord(text) || /^[\w-]{7,}$/.test(text))) > 0.5;
  if (!worded && (full.length < 5 || filled < 0.85)) return false;
  const lengths = (side: 0 | -1): number[] => full.map((row) => row.at(side)?.words.length ?? 0);
  return (
    ruled ||
    ((values > 0.5 || median(lengths(0)) <= 6) &&
      Math.max(...lengths(-1)) <= 80 &&
      median(lengths(-1)) <= (median(lengths(0)) < 3 ? 40 : 25))
  );
}

/** `ruled` says whether horizontal rules or shades bear the table out. */
export function isPlausible(grid: Grid, page: PageGeometry, ruled: boolean): boolean {
  const traits = traitsOf(grid);
  const { header, rows, full, values, aligned, filled } = traits;
  if (
    full.length <
    Math.max(fewestRows(traits, ruled, !!grid.leaders?.length), rows.length * (header && full.length === 1 ? 0 : 0.35))
  )
    return false;
  // Two lines at the very top or foot of the page are its running header or title block.
  if (rows.length < 3 && Math.min(grid.bbox[3], page.height - grid.bbox[1]) < page.height * 0.12) return false;
  if ((aligned < 0.75 && !(header && ruled)) || filled < (header ? 0.3 : 0.55)) return false;
  if (isRunningText(traits, ruled) || isInDrawing(grid, traits, page)) return false;
  // Bold labels that end in a colon head two lists, which have nothing to do with each other row by row.
  if (grid.cells.filter((cell) => cell.row === 0).every((cell) => cellText(cell).endsWith(":"))) return false;
  return !!header || (!isList(full, values) && standsWithoutHeader(traits, ruled));
}
