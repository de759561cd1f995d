// Where in its line a code is printed. That shows whether the line defines the code or only mentions it.

import type { Line } from "../manual/lines.js";
import { isInTable } from "../manual/lines.js";
import type { RowValue } from "../manual/tables/rows.js";
import { couldBeCode } from "../text/codes/find-codes.js";
import { kindOf, kindsIn, specificKinds } from "../text/codes/kinds.js";
import { isMnemonic } from "../text/codes/spelling.js";
import { isUnspaced, UNSPACED } from "../text/scripts.js";
import type { Span } from "../text/span.js";
import { anyWord } from "../text/word-lists.js";
import { captionOf } from "./captions.js";
import { kindsHeaded, kindsLabelled } from "./stated-kinds.js";

export const PLACEMENT_WEIGHTS = {
  /** It begins a heading. */
  heading: 6,
  /** It begins a row, or a cell in a column of codes. */
  key: 5,
  /** It begins a table's caption, or a heading or a caption gives it in brackets after its name. */
  title: 4.5,
  /** It begins a paragraph, and is not merely the first word of a sentence; or it begins a cell that explains it. */
  lead: 4,
  /** It is a whole cell in some other column, or ends a row of dots. */
  cell: 3,
  /** It stands in brackets or quotes, as beside its name, within a heading, or before a cell's prose. */
  named: 2,
  mention: 1,
};

export type Placement = keyof typeof PLACEMENT_WEIGHTS;

/** Words such as "Fault code", or the other codes of the same entry, take no more room than this. */
const MAX_OPENING_CHARS = 40;
/** The item, stock and supplier numbers before a part number take no more room than this. */
const MAX_LISTED_CHARS = 60;

const AND_OR = anyWord((of) => [of.grammar?.and, of.grammar?.or]);
const SEPARATOR = new RegExp(String.raw`[,/&?]|(?<=[\d\p{Lu}]):(?! )|(?<!\p{L})${AND_OR}(?!\p{L})`, "u");
/** After a code and any index of it: a word in lower case that leads to no further code, a comparison, or a stop. */
const REST_OF_SENTENCE = new RegExp(
  String.raw`^(?:\[[^\]]*\])?(?: (?!${AND_OR} \p{L}+\d)\p{Ll}+\s|\s?[=<>]\s?(?:[-\d]|\p{Lu}+[;,])|\)[.,]|\.$)`,
  "u",
);
/** After a name and the range of its bits, as in "MODE1:MODE0" or "MODE<1:0>": a colon or a dash, and words. */
const EXPLANATION = /^(?:\[[^\]]*\]|<[^>]*>|:\w+)?(?::| [-–—]) .*\p{Ll}{3}/u;
const PROSE = new RegExp(String.raw`\p{Ll}{3}|[${UNSPACED}]{2}`, "u");
const SECTION_NUMBER = /^\d+(?:\.\d+)+\.?(?:\s|$)/;

export const defines = (placement: Placement): boolean => PLACEMENT_WEIGHTS[placement] >= PLACEMENT_WEIGHTS.cell;
export const opensEntry = (placement: Placement): boolean => PLACEMENT_WEIGHTS[placement] >= PLACEMENT_WEIGHTS.lead;

export function placementOf({ start, end }: Omit<Span, "text">, line: Line, cell?: RowValue): Placement {
  const text = cell?.text ?? line.text;
  const [before, code, after] = [text.slice(0, start), text.slice(start, end), text.slice(end)];
  const caption = captionOf(line);
  if (caption) {
    const isFirstWord = caption.of === "table" && offsetOf(cell, line) + start === caption.start;
    return isFirstWord || followsItsName(before, after) ? "title" : "mention";
  }
  if (line.element.type === "figure") return "mention";
  if (line.kind === "heading") return placementInHeading(before, code, after, line, cell);
  const isLettered = /\p{L}/u.test(code);
  const isSubject = start <= MAX_LISTED_CHARS && continuesSentence(after);
  if (hasOnlyOpeningWords(before)) {
    if (cell && cell === firstCellOf(line)) return isFirstWordOfLabel(code, after, cell) ? "cell" : "key";
    if (!cell && !isSubject) return "lead";
    if (cell && isAlone(after) && isCodeColumn(cell) && !(isSubject && isLettered)) return "key";
    if (kindsLabelled(line, cell)) return "cell";
    if (cell && !isEntryOfAnother(line)) {
      if (isLettered && EXPLANATION.test(after)) return "lead";
      if (isAlone(after) && !isSubject) return "cell";
    }
    if (!isSubject) return "named";
  }
  if (!isSubject && isListed(before, after) && !isEntryOfAnother(line)) return "cell";
  if (!isEnclosed(before, after)) return "mention";
  return isLettered && namesRow(before, line, cell) ? "cell" : "named";
}

function placementInHeading(before: string, code: string, after: string, line: Line, cell?: RowValue): Placement {
  // A condition or a formula in bold type is easily taken for a heading.
  if (/^\s?=/.test(after) && isMnemonic(code)) return "mention";
  if (hasOnlyOpeningWords(before)) {
    if (cell && isMnemonic(code) && headsOthers(line, cell)) return "named";
    if (cell === firstCellOf(line) && !(isInTable(line) && cell?.col)) return "heading";
    // Beside other cells it may be part of a box's title. Alone over a later column, it heads that column.
    if (cell && cell !== firstCellOf(line) && isAlone(after)) return "cell";
  }
  const isCalledByKind = specificKinds(kindsIn(/^ \p{L}+$/u.exec(after)?.[0] ?? "")).length > 0;
  return !isInTable(line) && (isCalledByKind || followsItsName(before, after)) ? "title" : "named";
}

/** An icon may have a column of its own before the code, and so may the number of a section. */
function firstCellOf(line: Line): RowValue | undefined {
  const isNumbering = (text: string): boolean =>
    line.kind === "heading" && !isInTable(line) && SECTION_NUMBER.exec(text)?.[0] === text;
  return line.row?.values.find(({ text }) => /[\p{L}\d]/u.test(text) && !isNumbering(text));
}

/** Where a cell begins in a line that is set with tabs. */
function offsetOf(cell: RowValue | undefined, { row }: Line): number {
  return row?.values.slice(0, cell?.col).reduce((offset, { text }) => offset + text.length + 1, 0) ?? 0;
}

/** Whether a cell heads a column of figures or a group of other codes, as a bit's name does in a truth table. */
function headsOthers({ element, row }: Line, { col }: RowValue): boolean {
  if (element.type !== "table" || !row) return false;
  const below = element.cells.filter((cell) => cell.col === col && cell.row > row.row && cell.text).slice(0, 2);
  return below.length > 1 && below.every(({ text }) => /^\S*[\d_]\S*$/.test(text));
}

/** Where the display is shown as a picture, a row has its code only after its name: "Low water (E12)". */
function namesRow(before: string, line: Line, cell?: RowValue): boolean {
  const earlier = line.row?.values.filter(({ col }) => col < (cell?.col ?? 0)) ?? [];
  const isName = /^[^.,;:()]+\($/.test(before) && before.length <= MAX_LISTED_CHARS;
  return line.kind === "row" && isName && !earlier.some(({ text }) => /\p{L}/u.test(text));
}

/** "RESET pulse too short", under the heading "Condition", is about more than the signal RESET. */
function isFirstWordOfLabel(code: string, after: string, cell: RowValue): boolean {
  return isMnemonic(code) && /^ \p{L}+ \p{Ll}/u.test(after) && cell.headings.length > 0 && !isCodeColumn(cell);
}

const isAlone = (after: string): boolean => !PROSE.test(after.slice(0, MAX_OPENING_CHARS));

const isEnclosed = (before: string, after: string): boolean =>
  /[(（"“„«'‘]\s?$/.test(before.slice(-2)) && /^\s?[)）"”“»'’]/.test(after);

/** "Low water (E12)". */
const followsItsName = (before: string, after: string): boolean =>
  /^\s?[)）][.:]?$/.test(after) && /[(（]\s?$/.test(before) && /\p{L}/u.test(before);

const isCodeColumn = (cell: RowValue): boolean => kindsHeaded(cell).length > 0;

/** A parameter that a fault's row names is not defined there. */
function isEntryOfAnother({ row }: Line): boolean {
  const [first] = row?.values ?? [];
  return first !== undefined && isCodeColumn(first) && /^\p{L}\S*$/u.test(first.text);
}

/**
 * Whether only a bullet, a section's number, words such as "Fault code" or other codes of the same entry come first.
 */
function hasOnlyOpeningWords(before: string): boolean {
  if (!before || before.length > MAX_OPENING_CHARS) return !before;
  const words = before.replace(SECTION_NUMBER, "").match(/[\p{L}\d_]+/gu) ?? [];
  if (words.every((word) => kindOf(word))) return true;
  const pieces = before.replace(SECTION_NUMBER, "").split(SEPARATOR);
  const isOneCode = (piece: string): boolean =>
    /^[^\p{L}\d]*(?:\p{L}\S*)?\s*$/u.test(piece) && (couldBeCode(piece.trim()) || !/\p{L}/u.test(piece));
  return !pieces.at(-1)?.trim() && pieces.every(isOneCode);
}

/** Whether the code follows a row of dots, or other numbers and codes with no sentence around them. */
function isListed(before: string, after: string): boolean {
  if (/\.{3} ?$/.test(before.slice(-4))) return !after;
  return (
    before.length <= MAX_LISTED_CHARS &&
    /^[^\p{Ll}=<>(]*\d[^\p{Ll}=<>(]*[\s/]$/u.test(before) &&
    !/^\d+[.)] /.test(before) &&
    !isUnspaced(before)
  );
}

/** "p2175 is too low" and "p2175 = 1" speak of the code; "p2175 Motor blocked" and "E1: low water" explain it. */
function continuesSentence(after: string): boolean {
  return REST_OF_SENTENCE.test(after.slice(0, MAX_OPENING_CHARS));
}
