// Rejects grids that have real rows and columns but are no tables, whichever strategy found them.

import { cellsStarting } from "../../manual/tables/cells.js";
import {
  isContentsTitle,
  isIndexEntry,
  isIndexTitle,
  pageNumberValue,
  risesLikePageNumbers,
} from "../../text/contents.js";
import { startsWithSubsectionNumber } from "../../text/markers.js";
import { onlyWord } from "../../text/word-lists.js";
import { overlapArea } from "../geometry/box.js";
import type { PageGeometry, Word } from "../geometry/page-geometry.js";
import { pairs, share } from "../statistics.js";
import { cellText, hasWord } from "./cell-text.js";
import type { Grid, GridCell } from "./grid.js";
import { textLines } from "./phrases.js";

/** A heading such as "Contents" may stand this far below the grid's top, level with its first line. */
const FIRST_LINE_PT = 30;
/** The share of rows that must end in a page number, and that must have a title before it. Entries can wrap. */
const MIN_ENTRY_SHARE = 0.7;
/** An entry has at most a section number, a title and a page number. A leader may cut the title in two. */
const MAX_ENTRY_CELLS = 3;
/** Fewer rows than this are in alphabetical or rising order too easily by chance. */
const MIN_ORDERED_ROWS = 5;
/** Fewer rows, leaders or different page numbers than this are no list. */
const MIN_LIST_ENTRIES = 3;
/** The share of neighbouring entries that an index has in alphabetical order. Sub-entries start the alphabet again. */
const ALPHABETICAL_SHARE = 0.75;
/** The share of rows that make a grid an index by their form, "Boom, 12". */
const INDEX_ENTRY_SHARE = 0.6;
/** The share of rows with a number such as 2.3 that marks a list of sections. Chapters and side heads have none. */
const NUMBERED_SHARE = 0.4;
/** OCR that is less sure of a word than this has read a drawing or a stain. */
const MIN_LEGIBLE_CONFIDENCE = 0.5;
/** With a greater share of illegible characters, the cells would say nothing. */
const MAX_ILLEGIBLE_SHARE = 0.35;
/** Column headings may be turned, but in a table at least this share of the cells is upright. */
const MIN_UPRIGHT_SHARE = 0.4;

const PAGE_HEADING = onlyWord((of) => of.labels?.page);

type Row = GridCell[];

/** Whether a word over the grid fits, or a whole phrase without its bullet: a title may have several words. */
function hasTextAbove({ bbox }: Grid, page: PageGeometry, fits: (text: string) => boolean): boolean {
  const words = page.words.filter((word) => word.bbox[1] < bbox[1] + FIRST_LINE_PT);
  if (words.some(({ text }) => fits(text))) return true;
  const phrases = textLines(words).flatMap((line) => line.phrases.map(cellText));
  return phrases.some((text) => fits(text.replace(/^\P{L}+/u, "")));
}

/** The columns of an index, whose entries have their page numbers after a comma. */
function isIndexInColumns({ method }: Grid, rows: Row[]): boolean {
  const hasEntry = (row: Row): boolean => row.length <= MAX_ENTRY_CELLS && row.map(cellText).some(isIndexEntry);
  return method === "text" && share(rows, hasEntry) > INDEX_ENTRY_SHARE;
}

function isAlphabetical(rows: Row[]): boolean {
  const firstCells = rows.map(([first]) => cellText(first).toLowerCase());
  return rows.length >= MIN_ORDERED_ROWS && share(pairs(firstCells), ([a, b]) => a <= b) >= ALPHABETICAL_SHARE;
}

/** Entries with page numbers: in the order of the pages for contents, in that of the alphabet for an index. */
function isContents(grid: Grid, page: PageGeometry): boolean {
  const rows = cellsStarting(grid.cells).filter((row) => row.length > 1);
  const leaders = grid.leaders?.length ?? 0;
  if (isIndexInColumns(grid, rows)) return true;
  // "Contents" in lower case is a word of a sentence.
  const isTitle = (text: string): boolean => isContentsTitle(text) && !/^\p{Ll}/u.test(text);
  if (leaders >= MIN_LIST_ENTRIES && hasTextAbove(grid, page, isTitle)) return true;
  const numbers = rows.flatMap((row) => pageNumberValue(cellText(row.at(-1))) ?? []);
  if (numbers.length < MIN_ENTRY_SHARE * rows.length) return false;

  const hasLinks = page.links.filter((link) => overlapArea(link.bbox, grid.bbox) > 0).length >= rows.length / 2;
  const hasLeaders = leaders >= rows.length / 2;
  const hasTitle = (row: Row): boolean => row.length <= MAX_ENTRY_CELLS && row.slice(0, -1).map(cellText).some(hasWord);
  if (share(rows, hasTitle) < MIN_ENTRY_SHARE) {
    return hasLinks && hasLeaders && rows.every((row) => row.length <= MAX_ENTRY_CELLS + 1);
  }
  const listsSections = share(rows, ([first]) => startsWithSubsectionNumber(cellText(first))) > NUMBERED_SHARE;
  const rises = risesLikePageNumbers(numbers) && (new Set(numbers).size >= MIN_LIST_ENTRIES || listsSections);
  if (hasLeaders) return hasLinks || rises || isAlphabetical(rows);
  // Codes in a ruled table rise as well, with links to their descriptions.
  if (!rises || (grid.method !== "text" && !listsSections)) return false;
  const isHeading = (text: string): boolean => isContentsTitle(text) || isIndexTitle(text) || PAGE_HEADING.test(text);
  return hasLinks || ((listsSections || rows.length >= MIN_ORDERED_ROWS) && hasTextAbove(grid, page, isHeading));
}

/** Text in a font that maps its glyphs to no characters, or what OCR makes of a drawing. */
function isIllegible({ cells }: Grid): boolean {
  // Counted by characters, since the marks of a check list are often such glyphs too.
  const words = cells.flatMap((cell) => cell.words);
  const characters = (of: Word[]): number => of.reduce((count, { text }) => count + text.length, 0);
  const illegible = words.filter(
    ({ text, confidence = 1 }) => confidence < MIN_LEGIBLE_CONFIDENCE || /[\ufffd\p{Cc}]/u.test(text),
  );
  return characters(illegible) > MAX_ILLEGIBLE_SHARE * characters(words);
}

/** A table on its side is read when the page is turned for it. */
const isOnItsSide = ({ cells }: Grid): boolean =>
  share(cells, ({ words }) => words[0]?.angle === 0) < MIN_UPRIGHT_SHARE;

/** What the grid is instead of a table; undefined when it is a table. */
export function lookalikeReason(grid: Grid, page: PageGeometry): string | undefined {
  if (isOnItsSide(grid)) return "most of its cells are on their side";
  if (isIllegible(grid)) return "much of its text cannot be read";
  return isContents(grid, page) ? "it lists titles and page numbers, as contents or an index do" : undefined;
}
