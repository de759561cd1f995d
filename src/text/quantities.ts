// A number or a range with its unit. What the words around it make of it is read in roles.ts.
import { LANGUAGES } from "./languages/index.js";
import { type DecimalMark, isMinus, isPlusOrMinus, NUMERAL, numeralValue, SIGN } from "./numbers.js";
import type { Span } from "./span.js";
import type { UnitSymbol } from "./unit-symbols.js";
import { leadingUnit } from "./units.js";
import { anyOf, anyWord, languageOf, parseWords, wholeWord } from "./word-lists.js";

export interface Quantity extends Span {
  kind: "number";
  /** One number, or the two ends of a range. */
  amounts: number[];
  unit?: UnitSymbol;
  /** Whether it has the sign ±. */
  isTolerance?: true;
}

interface Measure {
  amount: number;
  sign: string;
  end: number;
  unit?: UnitSymbol;
}

const SPELLED_NUMBERS = new Map(
  LANGUAGES.flatMap(({ quantities }) => parseWords(quantities?.numbers).map((word, value) => [word, value] as const)),
);
const NUMBER = new RegExp(`(${SIGN})?(${NUMERAL}|${anyOf([...SPELLED_NUMBERS.keys()])})`, "iuy");
const NUMBER_START = new RegExp(
  String.raw`[-‐‑–−+±\d¼-¾⅐-⅞]|\.(?=\d)|${wholeWord((of) => of.quantities?.numbers)}`,
  "giu",
);

const TO = wholeWord((of) => [of.quantities?.to, of.quantities?.shortTo]);
const RANGE_LINK = new RegExp(String.raw`^\s?(?:[-–—−~～]|\.{2,3}|…|${TO})\s?`, "iu");
const BETWEEN = new RegExp(`${wholeWord((of) => of.quantities?.between)} $`, "iu");
const AND = new RegExp(`^ ${anyWord((of) => [of.grammar?.and, of.grammar?.shortAnd])} `, "iu");

/** The longest phrase that is looked for before or after a number. */
const CONTEXT_CHARS = 24;

const textBefore = (text: string, at: number): string => text.slice(Math.max(0, at - CONTEXT_CHARS), at);
const textAfter = (text: string, at: number): string => text.slice(at, at + CONTEXT_CHARS);

/** Every quantity of a text, in order. The digits of a code count too: `readValues` leaves those out. */
export function quantitiesIn(text: string, mark: DecimalMark): Quantity[] {
  const quantities: Quantity[] = [];
  for (const { index } of text.matchAll(NUMBER_START)) {
    const lastEnd = quantities.at(-1)?.end ?? 0;
    const quantity = index >= lastEnd ? quantityAt(text, index, mark) : undefined;
    if (quantity) quantities.push(quantity);
  }
  return quantities;
}

/** The numbers from two that a text spells out and that have no unit: "four bolts". "One" is too often a pronoun. */
export function countsIn(text: string, language: string): Quantity[] {
  const words = new Set(parseWords(languageOf(language)?.quantities?.numbers));
  return [...text.matchAll(/\p{L}+/gu)].flatMap(({ 0: word, index: start }): Quantity[] => {
    const amount = words.has(word.toLowerCase()) ? (SPELLED_NUMBERS.get(word.toLowerCase()) ?? 0) : 0;
    return amount > 1 ? [{ kind: "number", text: word, start, end: start + word.length, amounts: [amount] }] : [];
  });
}

/** The number or range that begins at `start`. */
export function quantityAt(text: string, start: number, mark: DecimalMark): Quantity | undefined {
  const first = measureAt(text, start, mark);
  if (!first) return undefined;
  const link = rangeLink(textBefore(text, start), textAfter(text, first.end));
  const second = link ? measureAt(text, first.end + link.length, mark) : undefined;
  const isRange = second && (!first.unit || first.unit === second.unit);
  const { end, unit } = isRange ? second : first;
  const amounts = isRange ? [first.amount, second.amount] : [first.amount];
  const written = text.slice(start, end);
  // "one" and "two" are seldom values unless they measure something.
  if (!unit && /^\W*\p{L}/u.test(written)) return undefined;
  return {
    kind: "number",
    text: written,
    start,
    end,
    amounts,
    unit,
    isTolerance: isPlusOrMinus(first.sign) || undefined,
  };
}

/** What joins a number to the other end of its range: the " to " of "5 to 8", the " and " of "between 5 and 8". */
function rangeLink(before: string, after: string): string | undefined {
  return RANGE_LINK.exec(after)?.[0] ?? (BETWEEN.test(before) ? AND.exec(after)?.[0] : undefined);
}

/** The one number that begins at `start`, with its unit. That may follow a space, a hyphen or a bracket: "5 [s]". */
export function measureAt(text: string, start: number, mark: DecimalMark): Measure | undefined {
  NUMBER.lastIndex = start;
  const [written, sign = "", numeral = ""] = NUMBER.exec(text) ?? [];
  if (!written) return undefined;
  const spelled = SPELLED_NUMBERS.get(numeral.toLowerCase());
  const size = spelled ?? numeralValue(numeral, mark);
  if (size === undefined) return undefined;
  const amount = isMinus(sign) ? -size : size;
  const end = start + written.length;
  const gap = /^(?:\s?\[|[\s-])?/.exec(text.slice(end, end + 2))?.[0] ?? "";
  const unit = spelled !== undefined && !gap ? undefined : leadingUnit(text.slice(end + gap.length));
  if (!unit) return { amount, sign, end };
  const unitEnd = end + gap.length + unit.length;
  return { amount, sign, end: gap.endsWith("[") && text[unitEnd] === "]" ? unitEnd + 1 : unitEnd, unit: unit.unit };
}
