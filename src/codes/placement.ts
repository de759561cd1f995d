// Where in its line a code is printed. That shows whether the line defines the code or only mentions it.

import type { Line } from "../manual/lines.js";
import { pageLines } from "../manual/lines.js";
import type { Page } from "../manual/page.js";
import { isContentsOrIndex } from "../manual/page.js";
import type { RowValue } from "../manual/tables/rows.js";
import { kindOf, kindsIn } from "../text/codes/kinds.js";
import type { Span } from "../text/span.js";
import { anyWord, wholeWord } from "../text/word-lists.js";
import { kindsTitled } from "./titled-kinds.js";

const WEIGHTS = {
  /** It begins a heading. */
  heading: 6,
  /** It begins a row, or a cell in a column of codes. */
  key: 5,
  /** It begins a paragraph, and is not merely the first word of a sentence. */
  lead: 4,
  /** It is a whole cell in some other column, or ends a row of dots. */
  cell: 3,
  /** It stands in brackets or quotes, as beside its name, within a heading, or before a cell's prose. */
  named: 2,
  mention: 1,
};

export type Placement = keyof typeof WEIGHTS;

/** Among equal placements, those under a title such as "Fault codes" or "Parts list" come first. */
const TITLED_BONUS = 0.2;
/**
 * A code with only numbers beside it, as in a cross-reference list, keeps this share of its weight, and always weighs
 * less than a cell that has words beside it.
 */
const UNEXPLAINED_SHARE = 0.5;
/** Words such as "Fault code", or the other codes of the same entry, take no more room than this. */
const MAX_OPENING_CHARS = 40;
/** The item, stock and supplier numbers before a part number take no more room than this. */
const MAX_LISTED_CHARS = 60;

/** The heading of a column that points elsewhere, as in a cross-reference list. */
const POINTER_HEADING = new RegExp(
  wholeWord((of) => [of.labels?.figure, of.labels?.page]),
  "iu",
);
const AND_OR = anyWord((of) => [of.grammar?.and, of.grammar?.or]);
const CONJUNCTION = new RegExp(`^${AND_OR}$`, "u");
const ENDS_IN_SEPARATOR = new RegExp(String.raw`(?:[,/&]|(?<!\p{L})${AND_OR})\s?$`, "u");
/** After a code and any index of it: a word in lower case that leads to no further code, a comparison, or a stop. */
const REST_OF_SENTENCE = new RegExp(
  String.raw`^(?:\[[^\]]*\])?(?: (?!${AND_OR} \p{L}+\d)\p{Ll}+\s|\s?[=<>]\s?[-\d]|\)[.,]|\.$)`,
  "u",
);

export const defines = (placement: Placement): boolean => WEIGHTS[placement] >= WEIGHTS.cell;
export const opensEntry = (placement: Placement): boolean => WEIGHTS[placement] >= WEIGHTS.lead;

export function placementOf({ start, end }: Omit<Span, "text">, line: Line, cell?: RowValue): Placement {
  const text = cell?.text ?? line.text;
  if (line.element.type === "figure") return "mention";
  const [before, after] = [text.slice(0, start), text.slice(end)];
  // An icon may have a column of its own before the code.
  const isFirst = line.row?.values.find((value) => /[\p{L}\d]/u.test(value.text)) === cell;
  const isSubject = start <= MAX_LISTED_CHARS && continuesSentence(after);
  if (hasOnlyOpeningWords(before)) {
    if (line.kind === "heading" && isFirst && !cell?.col) return "heading";
    if (line.kind !== "heading" && isFirst && cell) return "key";
    if (!cell && !isSubject) return "lead";
    const isAlone = cell && !/\p{Ll}{3}/u.test(after.slice(0, MAX_OPENING_CHARS));
    if (isAlone && isCodeColumn(cell)) return "key";
    if (isAlone && !isEntryOfAnother(line)) return "cell";
    if (!isSubject) return "named";
  }
  if (line.kind !== "heading" && !isSubject && isListed(before, after) && !isEntryOfAnother(line)) return "cell";
  const isEnclosed = /[("“„«'‘]\s?$/.test(before.slice(-2)) && /^\s?[)"”“»'’]/.test(after);
  return isEnclosed || line.kind === "heading" ? "named" : "mention";
}

const isCodeColumn = (cell: RowValue): boolean => kindsIn(cell.headings.at(-1) ?? "").length > 0;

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
  const words = before.replace(/^\d+(?:\.\d+)+\.?\s/, "").match(/[\p{L}\d]+/gu) ?? [];
  if (words.every((word) => kindOf(word))) return true;
  return ENDS_IN_SEPARATOR.test(before) && words.every((word) => /\p{L}\d/u.test(word) || CONJUNCTION.test(word));
}

/** Whether the code follows a row of dots, or other numbers and codes with no sentence around them. */
function isListed(before: string, after: string): boolean {
  if (/\.{3} ?$/.test(before.slice(-4))) return !after;
  return (
    before.length <= MAX_LISTED_CHARS &&
    /^[^\p{Ll}=<>(]*\d[^\p{Ll}=<>(]*[\s/]$/u.test(before) &&
    !/^\d+[.)] /.test(before)
  );
}

/** "p2175 is too low" and "p2175 = 1" speak of the code; "p2175 Motor blocked" and "E1: low water" explain it. */
function continuesSentence(after: string): boolean {
  return REST_OF_SENTENCE.test(after.slice(0, MAX_OPENING_CHARS));
}

/** Orders the occurrences of one code: the higher the weight, the likelier that it is the definition. */
export function weightOf(placement: Placement, line: Line, code: string, page: Page): number {
  if (isContentsOrIndex(page) || line.element.type === "figure") return WEIGHTS[placement] / 10;
  const isTitled = kindsTitled(line).some((kind) => kind !== "any");
  const weight = WEIGHTS[placement] + (isTitled ? TITLED_BONUS : 0);
  if (isExplained(line, code, page)) return weight;
  const isPointer = line.row?.values.some(({ headings }) => POINTER_HEADING.test(headings.join(" ")));
  return Math.min(weight * UNEXPLAINED_SHARE, isPointer ? WEIGHTS.mention : WEIGHTS.cell - TITLED_BONUS);
}

/** Whether there is a word beside the code or, when it stands alone, in the line under it. */
function isExplained(line: Line, code: string, page: Page): boolean {
  const wordsOf = (one: Line | undefined): string =>
    one?.row?.values.map(({ text }) => text).join(" ") ?? one?.text ?? "";
  const beside = wordsOf(line).replace(code, "");
  const lines = pageLines(page);
  return /\p{L}{3}/u.test(/[\p{L}\d]/u.test(beside) ? beside : wordsOf(lines[lines.indexOf(line) + 1]));
}
