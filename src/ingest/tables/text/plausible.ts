// Much that lines up is no table: lists, contents, indexes, running text and the labels of drawings.
import { cellsStarting } from "../../../manual/tables/cells.js";
import { area, boundsOf, height, overlapArea } from "../../geometry/box.js";
import type { PageGeometry } from "../../geometry/page-geometry.js";
import type { Grid, GridCell } from "../grid.js";
import { phraseOf } from "../phrases.js";
import { median, pairs, share } from "../statistics.js";
import { isListMark, isValue, roughText, startsInLowerCase } from "../wording.js";
import { areAligned } from "./fit.js";

const textOf = (cell: GridCell | undefined): string => roughText(cell?.words ?? []);

/** "12", "2-13", "B-4", "xii", and an index's "12, 40". */
const PAGE_NUMBER = /^(?:(?:[A-Z]{1,5}|\d{1,2}) ?[-–] ?)?(\d{1,4}|[ivxl]{1,6})(?:, ?[-\w]+)*$/;
const SECTION_NUMBER = /^([A-Z]|\d{1,2})([.-]\d{1,3})+\.?( |$)/;

/** Entries with page numbers: in the order of the pages for contents, in that of the alphabet for an index. */
export function isContents(grid: Grid, page: PageGeometry): boolean {
  const rows = cellsStarting(grid.cells).filter((row) => row.length > 1);
  const numbers = rows.flatMap((row) => PAGE_NUMBER.exec(textOf(row.at(-1)))?.[1] ?? []).map(Number);
  const titled = share(
    rows,
    (row) => row.length <= 3 && /\p{L}{3}|\p{Lo}/u.test(row.slice(0, -1).map(textOf).join("")),
  );
  if (numbers.length < rows.length * 0.7 || titled < 0.7) return false;
  const linked = page.links.filter((link) => overlapArea(link.bbox, grid.bbox) > 0).length >= rows.length / 2;
  const led = (grid.leaders?.length ?? 0) >= rows.length / 2;
  const sectioned = share(rows, ([first]) => SECTION_NUMBER.test(textOf(first))) > 0.4;
  const headed = page.words.some(
    (word) =>
      word.bbox[1] < grid.bbox[1] + 30 &&
      /^(contents|index|inhalt(sverzeichnis)?|sommaire|[íi]ndice|inhoud|page|seite)$/i.test(word.text),
  );
  const ascends = share(pairs(numbers), ([a, b]) => !(b < a)) >= 0.75 && (new Set(numbers).size > 2 || sectioned);
  const alphabetical =
    rows.length > 4 && share(pairs(rows), ([a, b]) => textOf(a[0]).localeCompare(textOf(b[0])) <= 0) >= 0.75;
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

function isInDrawing({ bbox, cells }: Grid, page: PageGeometry, rows: number): boolean {
  const boxes = cells.map((cell) => boundsOf(cell.words));
  const rowHeight = height(bbox) / rows;
  const pictures = [...page.drawings, ...page.images].filter(
    (box) => height(box) > 2.5 * rowHeight && overlapArea(box, bbox) > 0 && area(box) < page.width * page.height * 0.7,
  );
  const strokes = page.rules.filter(
    ({ direction, at, from, to }) =>
      direction === "vertical" &&
      at > bbox[0] &&
      at < bbox[2] &&
      from < bbox[3] &&
      to > bbox[1] &&
      to - from < height(bbox) * 0.8,
  );
  return (
    strokes.length > Math.max(4, rows / 2) ||
    pictures.some(
      (picture) => boxes.some((box) => overlapArea(picture, box) > 0) || overlapArea(picture, bbox) > area(bbox) / 4,
    )
  );
}

/** `ruled` says whether horizontal rules or shades bear the table out. */
export function isPlausible(grid: Grid, page: PageGeometry, ruled: boolean): boolean {
  const columns = grid.edges.length - 1;
  const headed = (grid.headerRows ?? 0) > 0;
  const body = grid.cells.filter((cell) => cell.row >= (grid.headerRows ?? 0));
  const rows = cellsStarting(body).filter((row) => row.length);
  const full = rows.filter((row) => row.length > 1);
  const values = share(
    full.flatMap((row) => row.slice(1)),
    (cell) => isValue(textOf(cell)),
  );
  const led = (grid.leaders?.length ?? 0) > 0;
  const least = headed
    ? ruled || (columns > 2 && values > 0.6)
      ? 1
      : 2
    : led || ruled || (columns > 2 && values > 0.5)
      ? 2
      : 3;
  if (columns < 2 || full.length < least || full.length < rows.length * 0.35 || isContents(grid, page)) return false;

  const aligned = alignment(full.length > 1 ? full.flat() : grid.cells);
  const filled = full.flat().length / (full.length * columns);
  if (aligned < (headed && ruled ? 0 : 0.75) || filled < (headed ? 0.3 : 0.55)) return false;
  if (
    isInDrawing(grid, page, rows.length + 1) &&
    !(full.length > 3 && aligned > 0.95 && filled > 0.85 && grid.cells.some((cell) => /\p{L}{3}/u.test(textOf(cell))))
  )
    return false;
  if (headed) return true;

  const marked = share(
    full,
    ([first]) => isListMark(textOf(first)) || (SECTION_NUMBER.test(textOf(first)) && !textOf(first).includes(" ")),
  );
  if (marked > 0.5 && share(full, (row) => row.length > 2) < 0.6) return false;
  const lengths = (side: 0 | -1): number[] => full.map((row) => row.at(side)?.words.length ?? 0);
  const runsOn = share(full.flat(), (cell) => cell.words.length > 3 && startsInLowerCase(textOf(cell)));
  if (ruled) return runsOn < 0.4;
  return (
    runsOn < 0.3 &&
    (values > 0.5 || median(lengths(0)) <= 6) &&
    Math.max(...lengths(-1)) <= 50 &&
    median(lengths(-1)) <= 25
  );
}
