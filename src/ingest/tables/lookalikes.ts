// Grids that are real, whichever strategy found them, and are no tables all the same.
import { cellsStarting } from "../../manual/tables/cells.js";
import { overlapArea } from "../geometry/box.js";
import type { PageGeometry, Word } from "../geometry/page-geometry.js";
import { pairs, share } from "../statistics.js";
import { cellText, hasWord, SECTION_NUMBER } from "./cell-text.js";
import type { Grid } from "./grid.js";

/** "12", "2-13", "B-4", "xii", and an index's "12, 40". */
const PAGE_NUMBER = /^\W?(?:(?:[A-Z]{1,5}|\d{1,2}[A-Z]?) ?[-–] ?)?(\d{1,4}|[ivxl]{1,6})(?:, ?[-\w]+)*$/;
/** "Boom, 12" or "Boom, 3-12". */
const INDEX_ENTRY = /\p{L}{3}\)?, \d{1,4}(?: |$)|, \w{1,2}-\d{1,4}(?: |$)/u;
const CONTENTS_HEADING = /^(contents|index|inhalt(sverzeichnis)?|sommaire|[íi]ndice|inhoud|page|seite)$/i;
/** Such a heading may be level with the first line. */
const FIRST_LINE_PT = 30;

/** Entries with page numbers: in the order of the pages for contents, in that of the alphabet for an index. */
function isContents(grid: Grid, page: PageGeometry): boolean {
  const rows = cellsStarting(grid.cells).filter((row) => row.length > 1);
  if (
    grid.method === "text" &&
    share(rows, (row) => row.length < 4 && row.some((cell) => INDEX_ENTRY.test(cellText(cell)))) > 0.6
  )
    return true;
  const ledToPages =
    (grid.leaders?.length ?? 0) > 2 &&
    page.words.some((word) => word.bbox[1] < grid.bbox[1] + FIRST_LINE_PT && /^contents$/i.test(word.text));
  if (ledToPages) return true;
  const numbers = rows.flatMap((row) => PAGE_NUMBER.exec(cellText(row.at(-1)))?.[1] ?? []).map(Number);
  if (numbers.length < rows.length * 0.7) return false;
  const linked = page.links.filter((link) => overlapArea(link.bbox, grid.bbox) > 0).length >= rows.length / 2;
  const led = (grid.leaders?.length ?? 0) >= rows.length / 2;
  const titled = share(rows, (row) => row.length <= 3 && row.slice(0, -1).map(cellText).some(hasWord)) >= 0.7;
  if (!titled) return linked && led && rows.every((row) => row.length < 5);
  const sectioned = share(rows, ([first]) => SECTION_NUMBER.test(cellText(first))) > 0.4;
  const headed = page.words.some(
    (word) => word.bbox[1] < grid.bbox[1] + FIRST_LINE_PT && CONTENTS_HEADING.test(word.text),
  );
  // Roman numerals are NaN here, and count as in order.
  const ascends = share(pairs(numbers), ([a, b]) => !(b < a)) >= 0.75 && (new Set(numbers).size > 2 || sectioned);
  const alphabetical =
    rows.length > 4 &&
    share(pairs(rows), ([a, b]) => cellText(a[0]).toLowerCase() <= cellText(b[0]).toLowerCase()) >= 0.75;
  if (led) return linked || ascends || alphabetical;
  // Codes in a ruled table ascend as well, with links to their descriptions.
  return ascends && (grid.method === "text" || sectioned) && (linked || (headed && (sectioned || rows.length > 4)));
}

/** Text in a font that maps its glyphs to no characters, or what OCR makes of a drawing. */
function isIllegible({ cells }: Grid): boolean {
  // Counted by characters, since the marks of a check list are often such glyphs too.
  const words = cells.flatMap((cell) => cell.words);
  const characters = (of: Word[]): number => of.reduce((count, { text }) => count + text.length, 0);
  return (
    characters(words.filter(({ text, confidence = 1 }) => confidence < 0.5 || /[\ufffd\p{Cc}]/u.test(text))) >
    characters(words) * 0.35
  );
}

/** A table on its side is read when the page is turned for it. */
const isOnItsSide = ({ cells }: Grid): boolean => share(cells, ({ words }) => words[0]?.angle === 0) < 0.4;

/** What the grid is instead of a table; undefined when it is a table. */
export function lookalikeReason(grid: Grid, page: PageGeometry): string | undefined {
  if (isOnItsSide(grid)) return "most of its cells are on their side";
  if (isIllegible(grid)) return "much of its text cannot be read";
  return isContents(grid, page) ? "it lists titles and page numbers, as contents or an index do" : undefined;
}
