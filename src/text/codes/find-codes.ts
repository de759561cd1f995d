// What a code is: a fault code, parameter, register, signal or part number, as opposed to a word or a quantity.
// `isCode` decides. `couldBeCode` is wider and `leadingCode` narrower, for callers that also know where a word stands.
import type { DecimalMark } from "../numbers.js";
import { quantityAt } from "../quantities.js";
import { overlaps, type Span } from "../span.js";
import { leadingUnit } from "../units.js";
import { pairName, pairsInWords } from "./pairs.js";
import { wordsOf } from "./runs.js";

export interface Code extends Span {
  kind: "code";
}

/** The source of a pattern for the bodies whose standards manuals cite by number. */
export const STANDARDS_BODY = "(?:ISO|IEC|EN|DIN|SAE|ANSI|NFPA|UL|CSA|ASME)";

/** A number that the abbreviation before it makes a code of: "SPN 5745", "ISO 9001". */
const PREFIXED_NUMBER = new RegExp(
  String.raw`(?<![\p{sc=Latin}\p{N}])(?:SPN|FMI|DTC|PID|MID|CID|${STANDARDS_BODY}) \d+(?:-\d+)*(?![\p{sc=Latin}\p{N}])`,
  "gu",
);
/** The letters of a display code, such as "oL" or "ocA". */
const DISPLAY_CASE = /^\p{L}?\p{Ll}\p{Lu}/u;
/** Letters that may follow a number without making a code of it: 2x4, 3rd, 3-phase. */
const COUNTING_SUFFIX = /^(?:x[\d.]*\p{L}*|st|nd|rd|th|-\p{Ll}{3,}.*)$/u;
/** Too short for a part number, and by far the commonest word with digits. */
const PLAIN_NUMBER = /^\d{1,9}(?:[.,]\d+)?$/;

/** Shorter codes are mostly callouts, such as "B2". Without a letter they mostly number a section or a figure: "5.3.11". */
const MIN_DISTINCTIVE_CHARS = 3;
const MIN_DISTINCTIVE_DIGITS = 7;

/** Whether a word is unlike ordinary prose: it has a digit, an underscore, or a capital after its first letter. */
export const couldBeCode = (word: string): boolean => /[\d_]|.\p{Lu}/u.test(word);

/** Whether a word is a code wherever it stands: "F01015", "oL", "0x2103", "114250-35070", but not "12V" or "5-15". */
export const isCode = (word: string): boolean => isCodeIn(word, { text: word, start: 0, end: word.length }, ".");

/** Whether a word is a code, or a number long enough to be one: three digits or more. */
export const isCodeOrLongNumber = (word: string): boolean => /^\d{3,}$/.test(word) || isCode(word);

/** Whether a code means something out of its context, as a fault code or a part number does. */
export function isDistinctive(code: string): boolean {
  const count = code.match(/[\p{L}\p{N}]/gu)?.length ?? 0;
  return count >= (/\p{L}/u.test(code) ? MIN_DISTINCTIVE_CHARS : MIN_DISTINCTIVE_DIGITS);
}

/** The code of the fault or parameter that an entry begins with: "F01015", "p1210", "SPN 5745". */
export const leadingCode = (text: string): string | undefined =>
  /^(?:[A-Z]{1,4}[- ]?|[a-z])\d{3,6}(?![\p{L}\p{N}.,-])/u.exec(text)?.[0];

/** The codes of a text. An SPN with its FMI is one code, in its normal spelling. */
export function codesIn(text: string, mark: DecimalMark = "."): Code[] {
  const pairs = pairsInWords(text).map(({ start, end, ...pair }) => ({ text: pairName(pair), start, end }));
  const words = wordsOf(text).filter(
    (word) => isCodeIn(text, word, mark) && !pairs.some((pair) => overlaps(pair, word)),
  );
  return [...pairs, ...words].map((code) => ({ ...code, kind: "code" }));
}

/** The codes of a text and the numbers that an abbreviation names, such as "ISO 9001": in order, each once. */
export function identifiersIn(text: string): string[] {
  if (!/\d/.test(text)) return [];
  const prefixed = [...text.matchAll(PREFIXED_NUMBER)].map(({ 0: found, index }) => ({
    text: found,
    start: index,
    end: index + found.length,
  }));
  const others = codesIn(text).filter((code) => /\d/.test(code.text) && !prefixed.some((one) => overlaps(one, code)));
  return [...new Set([...prefixed, ...others].sort((a, b) => a.start - b.start).map((found) => found.text))];
}

function isCodeIn(text: string, word: Span, mark: DecimalMark): boolean {
  return /^\p{L}/u.test(word.text) ? isLetteredCode(text, word) : isNumberedCode(text, word, mark);
}

/** A word that begins with a letter is a code by a digit, an underscore or its case, unless it is a unit such as "m3". */
function isLetteredCode(text: string, word: Span): boolean {
  if (!(/[\d_]/.test(word.text) || DISPLAY_CASE.test(word.text)) || /^x[\d.]+$/.test(word.text)) return false;
  return (leadingUnit(text.slice(word.start))?.length ?? 0) < word.text.length;
}

/** A word that begins with a digit is a code when it cannot be read as a quantity. */
function isNumberedCode(text: string, word: Span, mark: DecimalMark): boolean {
  if (PLAIN_NUMBER.test(word.text)) return false;
  if (/^0x[\da-f]|^\d{10,}$/i.test(word.text)) return true;
  const quantity = quantityAt(text, word.start, mark);
  // Numbers that a slash, comma or colon joins are a list or a ratio.
  if (!quantity) return !/^\d+(?:[/,:]\d+)+\p{L}*$/u.test(word.text);
  const rest = text.slice(quantity.end, word.end);
  if (quantity.unit && /^(?:$|\/|-\D)/.test(rest)) return false;
  if (rest) return !COUNTING_SUFFIX.test(rest) && !/^[/:]/.test(rest);
  // A range rises, and its ends are neither padded with zeros nor as long as the halves of a part number.
  const [low = 0, high] = quantity.amounts;
  return high !== undefined && quantity.end === word.end && (high <= low || /(?:^|-)0\d|\d{5}-\d{5}/.test(word.text));
}
