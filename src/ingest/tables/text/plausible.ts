// Much that lines up is no table: lists, running text and the labels of drawings. `implausibleReason` lists the rules.
import { isListMark, startsWithSubsectionNumber } from "../../../text/markers.js";
import type { PageGeometry, Rule } from "../../geometry/page-geometry.js";
import { groupBy, median, most, share } from "../../statistics.js";
import { cellText, hasWord, startsInLowerCase } from "../cell-text.js";
import type { Grid, GridCell } from "../grid.js";
import { MANY_COLUMNS, MAX_TERM_WORDS, PATTERN_LINES } from "../tolerances.js";
import { drawingLabelsReason } from "./drawing-labels.js";
import { type Measurements, measure } from "./measurements.js";

/** With more values than this share, columns are figures. Between rules, half as many are evidence enough. */
const FIGURES_SHARE = 0.6;
/** Group rows and notes may be most of a table, but this share of its rows have several cells. */
const MIN_RECORD_SHARE = 0.35;

/** A pattern takes three records. A header stands for one of them, and so do figures, leaders or rules. */
function fewestRecords({ headed, ruled, columns, valueShare, records: [first] }: Measurements, led: boolean): number {
  const figures = columns >= MANY_COLUMNS && valueShare > FIGURES_SHARE;
  const terms =
    columns >= MANY_COLUMNS && first?.length === columns && first.every(({ words }) => words.length <= MAX_TERM_WORDS);
  const supported = figures || (headed ? ruled || terms : led || (ruled && valueShare > FIGURES_SHARE / 2));
  return PATTERN_LINES - Number(headed) - Number(supported);
}

function hasTooFewRecords(measured: Measurements, { leaders }: Grid): boolean {
  const { headed, records, rows } = measured;
  if (records.length < fewestRecords(measured, !!leaders?.length)) return true;
  return records.length < rows * MIN_RECORD_SHARE && !(headed && records.length === 1);
}

/** The share of the page's height, at its top and at its foot, that a running header or a title block may take. */
const TITLE_BLOCK_SHARE = 0.12;

const isInMargin = ({ rows }: Measurements, { bbox }: Grid, page: PageGeometry): boolean =>
  rows < PATTERN_LINES && Math.min(bbox[3], page.height - bbox[1]) < page.height * TITLE_BLOCK_SHARE;

/** This share of a table's cells line up, unless a header and rules show it to be one. */
const MIN_ALIGNED_SHARE = 0.75;

const isRagged = ({ alignedShare, headed, ruled }: Measurements): boolean =>
  alignedShare < MIN_ALIGNED_SHARE && !(headed && ruled);

/** This share of a table's places hold a cell. Headings say what a blank means, so they allow for more blanks. */
const MIN_FILLED_SHARE = { headed: 0.3, headless: 0.55 };

const isSparse = ({ filledShare, headed }: Measurements): boolean =>
  filledShare < MIN_FILLED_SHARE[headed ? "headed" : "headless"];

/** Two columns whose cells have more words than this on average, with no rules, are the columns of a page. */
const PARAGRAPH_WORDS = 15;

function isTwoColumnsOfParagraphs({ records, ruled }: Measurements): boolean {
  const texts = groupBy(records.flat(), (cell) => cell.col)
    .map((column) => column.flatMap((cell) => cell.words).length / column.length)
    .filter((words) => words > MAX_TERM_WORDS);
  const [, second, third] = texts;
  return !ruled && !!second && !third && texts.every((words) => words > PARAGRAPH_WORDS);
}

/** A cell of this many words that starts in lower case is the middle of a sentence. */
const CLAUSE_WORDS = 4;
/** From this share of such cells on, the text runs on from row to row. Rules speak for a table, so it takes more. */
const RUN_ON_SHARE = { ruled: 0.4, unruled: 0.3 };
/** This many records line up by design, so they outweigh one sign against a table. */
const MANY_RECORDS = 5;

function runsOnAcrossRows({ records, headed, ruled }: Measurements): boolean {
  if (headed && (ruled || records.length >= MANY_RECORDS)) return false;
  const runsOn = (cell: GridCell): boolean => cell.words.length >= CLAUSE_WORDS && startsInLowerCase(cellText(cell));
  return share(records.flat(), runsOn) >= RUN_ON_SHARE[ruled ? "ruled" : "unruled"];
}

/** Labels that end in a colon head lists, which have nothing to do with each other row by row. */
const isListsSideBySide = ({ cells }: Grid): boolean =>
  cells.filter((cell) => cell.row === 0).every((cell) => cellText(cell).endsWith(":"));

/** Items wrap and have notes between them, so this share of rows with a mark on every text makes a list. */
const LIST_SHARE = 0.4;

/** Numbered steps, bullets and numbered headings, in one column or two. */
function isList({ records, valueShare }: Measurements): boolean {
  const isMark = (text: string): boolean =>
    isListMark(text) || (startsWithSubsectionNumber(text) && !/\p{L}{2}/u.test(text));
  const isItem = (cell: GridCell, i: number, row: GridCell[]): boolean =>
    isMark(cellText(cell)) ||
    isMark(cellText(row[i - 1])) ||
    (cell.words.length > 1 && isListMark(cell.words[0]?.text ?? ""));
  return valueShare < 1 / 2 && share(records, (row) => row.every(isItem)) >= LIST_SHARE;
}

/** Long enough to be no callout and no tick of an axis. */
const PART_NUMBER = /^[\w-]{7,}$/;
/** Figures with no word among them are a table only if they fill this share of the grid. */
const FULL_BLOCK_SHARE = 0.85;

function isScatteredFigures({ records, filledShare }: Measurements): boolean {
  const worded = most(records, (row) => row.map(cellText).some((text) => hasWord(text) || PART_NUMBER.test(text)));
  return !worded && (records.length < MANY_RECORDS || filledShare < FULL_BLOCK_SHARE);
}

/** The usual label has no more words than this, unless values follow it. */
const MAX_LABEL_WORDS = 6;
/** Words in a row's last cell: usually, after a term, as in a glossary; usually, after a longer label; and at most. */
const MAX_TEXT_WORDS = { afterTerm: 40, afterLabel: 25, longest: 80 };

function hasLongTexts({ records, valueShare, ruled }: Measurements): boolean {
  if (ruled) return false;
  const label = median(records.map((row) => row[0]?.words.length ?? 0));
  const texts = records.map((row) => row.at(-1)?.words.length ?? 0);
  return (
    (label > MAX_LABEL_WORDS && valueShare <= 1 / 2) ||
    median(texts) > MAX_TEXT_WORDS[label <= MAX_TERM_WORDS ? "afterTerm" : "afterLabel"] ||
    Math.max(...texts) > MAX_TEXT_WORDS.longest
  );
}

/** With no header, it takes short labels with words or part numbers in them, or a full block of figures. */
function headlessReason(measured: Measurements): string | undefined {
  if (isList(measured)) return "it is a list with numbers or bullets";
  if (isScatteredFigures(measured)) return "it has no header, hardly a word, and too few figures";
  if (hasLongTexts(measured)) return "it has no header or rules, and its texts are too long for cells";
  return undefined;
}

/** Why the grid is no table; undefined when it is one. `rules` are the page's horizontal ones, from top to bottom. */
export function implausibleReason(grid: Grid, page: PageGeometry, rules: readonly Rule[]): string | undefined {
  const measured = measure(grid, rules);
  if (hasTooFewRecords(measured, grid)) return "too few of its rows have several cells";
  if (isInMargin(measured, grid, page))
    return "it is a line or two at the page's edge, as a running header or footer is";
  if (isRagged(measured)) return "too few of its cells line up";
  if (isSparse(measured)) return "too many of its cells are empty";
  if (isTwoColumnsOfParagraphs(measured)) return "it is two columns of paragraphs";
  if (runsOnAcrossRows(measured)) return "its sentences run on from row to row";
  if (isListsSideBySide(grid)) return "its first row is labels that end in a colon, each over a list of its own";
  return drawingLabelsReason(grid, measured, page) ?? (measured.headed ? undefined : headlessReason(measured));
}
