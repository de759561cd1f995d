// Much that lines up is no table: lists, contents, indexes, running text and the labels of drawings.
import { cellsStarting } from "../../../manual/tables/cells.js";
import { area, contains, height, overlapArea } from "../../geometry/box.js";
import type { PageGeometry, Rule } from "../../geometry/page-geometry.js";
import type { Grid, GridCell } from "../grid.js";
import { phraseOf } from "../phrases.js";
import { median, pairs, share } from "../statistics.js";
import { cellText, isListMark, isSignalWord, isValue, startsInLowerCase } from "../wording.js";
import { areAligned } from "./fit.js";

/** "12", "2-13", "B-4", "xii", and an index's "12, 40". */
const PAGE_NUMBER = /^\W?(?:(?:[A-Z]{1,5}|\d{1,2}[A-Z]?) ?[-–] ?)?(\d{1,4}|[ivxl]{1,6})(?:, ?[-\w]+)*$/;
const SECTION_NUMBER = /^([A-Z]|\d{1,2})([.-]\d{1,3})+\.?( |$)/;

/** Entries with page numbers: in the order of the pages for contents, in that of the alphabet for an index. */
export function isContents(grid: Grid, page: PageGeometry): boolean {
  const rows = cellsStarting(grid.cells).filter((row) => row.length > 1);
  const numbers = rows.flatMap((row) => PAGE_NUMBER.exec(cellText(row.at(-1)))?.[1] ?? []).map(Number);
  const titled = share(
    rows,
    (row) => row.length <= 3 && /\p{L}{3}|\p{Lo}/u.test(row.slice(0, -1).map(cellText).join("")),
  );
  if (numbers.length < rows.length * 0.7 || titled < 0.7) return false;
  const linked = page.links.filter((link) => overlapArea(link.bbox, grid.bbox) > 0).length >= rows.length / 2;
  const led = (grid.leaders?.length ?? 0) >= rows.length / 2;
  const sectioned = share(rows, ([first]) => SECTION_NUMBER.test(cellText(first))) > 0.4;
  const headed = page.words.some(
    (word) =>
      word.bbox[1] < grid.bbox[1] + 30 &&
      /^(contents|index|inhalt(sverzeichnis)?|sommaire|[íi]ndice|inhoud|page|seite)$/i.test(word.text),
  );
  const ascends = share(pairs(numbers), ([a, b]) => !(b < a)) >= 0.75 && (new Set(numbers).size > 2 || sectioned);
  const alphabetical =
    rows.length > 4 && share(pairs(rows), ([a, b]) => cellText(a[0]).localeCompare(cellText(b[0])) <= 0) >= 0.75;
  return (
    (linked && (led || ascends)) ||
    (led && (ascends || alphabetical)) ||
    (ascends && (sectioned || (headed && rows.length > 4)))
  );
}

/** The share of the cells that are flush or centred with another of their column. */
function alignment(cells: GridCell[]): number {
  const boxes = cells.filter((cell) => cell.colspan === 1).map((cell) => ({ col: cell.col, ...phraseOf(cell.words) }));
  return share(boxes, (box) => boxes.some((other) => other !== box && other.col === box.col && areAligned(box, other)));
}

/** Whether the text labels a drawing, or stands in boxes of its own. */
function isInDrawing({ bbox, headerRows = 0 }: Grid, page: PageGeometry, rows: number): boolean {
  const rowHeight = height(bbox) / (rows + headerRows);
  const bodyTop = bbox[1] + Math.max(1, headerRows) * rowHeight * Number(headerRows > 0);
  const marks = [...page.drawings, ...page.images].filter((box) => overlapArea(box, bbox) > 0 && !contains(box, bbox));
  const pictures = marks.filter((box) => height(box) > 2.5 * rowHeight);
  const strokes = page.rules.filter(
    ({ direction, at, from, to }) =>
      direction === "vertical" &&
      at > bbox[0] &&
      at < bbox[2] &&
      from < bbox[3] &&
      to > bodyTop + rowHeight / 2 &&
      to - from > rowHeight * 0.7,
  );
  const inPicture = page.images.some((box) => contains(box, bbox) && area(box) < page.width * page.height * 0.6);

  const isColumnRule = (rule: Rule): boolean =>
    strokes.filter(({ at }) => Math.abs(at - rule.at) < 1).reduce((sum, { from, to }) => sum + to - from, 0) >
    height(bbox) * 0.9;
  return (
    inPicture ||
    marks.length > 2 * rows ||
    pictures.length > 0 ||
    strokes.filter((rule) => !isColumnRule(rule)).length > 1
  );
}

/** Numbered steps, bullets and numbered headings, in one column or two. */
function isList(rows: GridCell[][]): boolean {
  const isMark = (cell: GridCell | undefined): boolean =>
    isListMark(cellText(cell)) || (SECTION_NUMBER.test(cellText(cell)) && !/\p{L}{2}/u.test(cellText(cell)));
  const isMarked = (cell: GridCell): boolean =>
    isListMark(cell.words[0]?.text ?? "") && (cell.words.length > 1 || !isValue(cellText(cell)));
  const texts = (row: GridCell[]): GridCell[] =>
    row.filter((cell, i) => !isMark(cell) && !isMark(row[i - 1]) && !isMarked(cell));
  const worded =
    share(
      rows.flatMap((row) => row.slice(1)),
      (cell) => !isValue(cellText(cell)),
    ) > 0.5;
  return worded && share(rows, (row) => !texts(row).length) > 0.5;
}

/** Bold text side by side may also be a numbered heading, two notices, or the labels of two lists. */
function isHeader(row: GridCell[]): boolean {
  const first = row[0]?.words[0]?.text ?? "";
  const isOther = (cell: GridCell): boolean =>
    cellText(cell).endsWith(":") || (isSignalWord(cellText(cell)) && !/^notes?$/i.test(cellText(cell)));
  const numbered = row.length < 3 && (SECTION_NUMBER.test(first) || isListMark(first) || /^\d+$/.test(first));
  return !numbered && !row.every(isOther) && row.every((cell) => cell.words.length <= 12);
}

/** Text in a font that maps its glyphs to no characters. */
export const isIllegible = ({ cells }: Grid): boolean =>
  share(
    cells.flatMap((cell) => cell.words),
    ({ text }) => /[\ufffd\p{Cc}]/u.test(text),
  ) > 0.3;

/** `ruled` says whether horizontal rules or shades bear the table out. */
export function isPlausible(grid: Grid, page: PageGeometry, ruled: boolean): boolean {
  const columns = grid.edges.length - 1;
  const headed = (grid.headerRows ?? 0) > 0;
  const body = grid.cells.filter((cell) => cell.row >= (grid.headerRows ?? 0));
  const rows = cellsStarting(body).filter((row) => row.length);
  const full = rows.filter((row) => row.length > 1);
  const values = share(
    full.flatMap((row) => row.slice(1)),
    (cell) => isValue(cellText(cell)),
  );
  const led = (grid.leaders?.length ?? 0) > 0;
  const least = headed
    ? ruled || (columns > 2 && values > 0.6)
      ? 1
      : 2
    : led || (ruled && values > 0.3) || (columns > 2 && values > 0.5)
      ? 2
      : 3;
  if (columns < 2 || full.length < least || full.length < rows.length * 0.35 || isContents(grid, page)) return false;

  // Two lines at the very top or foot of the page are its running header or title block.
  if (rows.length < 3 && Math.min(grid.bbox[3], page.height - grid.bbox[1]) < page.height * 0.1) return false;
  const aligned = alignment(full.length > 1 ? full.flat() : grid.cells);
  const filled = full.flat().length / (full.length * columns);
  if (aligned < (headed && ruled ? 0 : 0.75) || filled < (headed ? 0.3 : 0.55)) return false;
  const [head = []] = cellsStarting(grid.cells).filter((row) => row.length > 1);
  const named = headed && isHeader(head);
  // A table may have pictures in its cells and brackets at its side, but then it must be unmistakable.
  const sturdy = named && full.length > 2 && aligned > 0.9 && filled > 0.7;
  if (!sturdy && isInDrawing(grid, page, rows.length)) return false;
  const runsOn = share(full.flat(), (cell) => cell.words.length > 3 && startsInLowerCase(cellText(cell)));
  if (named)
    return (
      ruled ||
      full.length > 4 ||
      (runsOn < 0.3 && median(full.map((row) => Math.min(...row.map((cell) => cell.words.length)))) < 15)
    );
  // With no header, it takes words or a good many figures to tell a table from the labels of a diagram.
  const worded = share(full, (row) => row.some((cell) => /\p{L}{3}|\p{Lo}/u.test(cellText(cell)))) > 0.5;
  if (isList(headed ? [head, ...full] : full) || (!worded && (full.length < 5 || filled < 0.85))) return false;
  const lengths = (side: 0 | -1): number[] => full.map((row) => row.at(side)?.words.length ?? 0);
  if (ruled) return runsOn < 0.4;
  return (
    runsOn < 0.3 &&
    (values > 0.5 || median(lengths(0)) <= 6) &&
    Math.max(...lengths(-1)) <= 50 &&
    median(lengths(-1)) <= 25
  );
}
