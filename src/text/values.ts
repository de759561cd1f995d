// Reads the quantities and codes of a text. A claim and a page are read by the same rules.
import { pairName, pairsInWords } from "../codes/pairs.js";
import { wordsOf } from "./codes/runs.js";
import { type DecimalMark, NUMERAL, numeralValue } from "./numbers.js";
import { leadingUnit } from "./units.js";

interface Written {
  text: string;
  start: number;
  end: number;
}

export interface Quantity extends Written {
  kind: "number";
  /** One number, or the two ends of a range. */
  amounts: number[];
  unit?: string;
}

export interface Code extends Written {
  kind: "code";
}

export type Value = Quantity | Code;

const SPELLED = "zero one two three four five six seven eight nine ten eleven twelve".split(" ");
const NUMBER = new RegExp(
  String.raw`((?<![\p{L}\d§)%°"”]|\p{L}\.)(?:\+/?-|[-–+]|[−±] ?))?(${NUMERAL}|${SPELLED.join("|")})`,
  "iuy",
);
const NUMBER_START = new RegExp(
  String.raw`[-–−+±]|(?<![\p{L}\d.])\.(?=\d)|[\d¼-¾⅐-⅞]|\b(?:${SPELLED.join("|")})\b`,
  "giu",
);
const RANGE_LINK = /^(?:\s?(?:[-–—−~～]|\.{2,3}|…)\s?|\s(?:to|through|thru|bis|à|tot)\s)/i;
/** Letters that may be joined to a number without making a code of it: 2x4, 3rd, M8x1.25 is a code by its M. */
const COUNTING = /^(?:x[\d.]*\p{L}*|st|nd|rd|th|-\p{Ll}{3,}.*)$/u;

export function readValues(text: string, mark: DecimalMark): Value[] {
  const codes = codesIn(text, mark);
  const rest = blankOut(text, codes, "§");
  const quantities: Quantity[] = [];
  for (const { index } of rest.matchAll(NUMBER_START)) {
    const quantity = index >= (quantities.at(-1)?.end ?? 0) && quantityAt(rest, index, mark);
    if (quantity) quantities.push(quantity);
  }
  return [...codes, ...quantities].sort((a, b) => a.start - b.start);
}

/** The text with these stretches overwritten, so that all else keeps its place. */
export function blankOut(text: string, stretches: Written[], filler: string): string {
  const characters = text.split("");
  for (const { start, end } of stretches) characters.fill(filler, start, end);
  return characters.join("");
}

function codesIn(text: string, mark: DecimalMark): Code[] {
  const pairs = pairsInWords(text).map(({ start, end, ...pair }) => ({ text: pairName(pair), start, end }));
  const words = wordsOf(text).filter(
    (word) => isCode(word, text, mark) && !pairs.some(({ start, end }) => start < word.end && word.start < end),
  );
  return [...pairs, ...words].map((code) => ({ ...code, kind: "code" }));
}

function isCode(word: Written, text: string, mark: DecimalMark): boolean {
  if (/^\p{L}/u.test(word.text)) {
    const isUnit = (leadingUnit(text.slice(word.start))?.length ?? 0) >= word.text.length;
    return !isUnit && /[\d_]|^\p{L}?\p{Ll}\p{Lu}/u.test(word.text) && !/^x[\d.]+$/.test(word.text);
  }
  if (/^0x[\da-f]|^\d{10,}$/i.test(word.text)) return true;
  const quantity = quantityAt(text, word.start, mark);
  if (!quantity) return !/^\d+(?:[/,:]\d+)+\p{L}*$/u.test(word.text);
  const rest = text.slice(quantity.end, word.end);
  if (quantity.unit && /^(?:$|\/|-\D)/.test(rest)) return false;
  if (rest) return !COUNTING.test(rest) && !/^[/:]/.test(rest);
  // A range rises, and its ends are neither padded with zeros nor as long as the halves of a part number.
  const [low = 0, high] = quantity.amounts;
  return high !== undefined && quantity.end === word.end && (high <= low || /(?:^|-)0\d|\d{5}-\d{5}/.test(word.text));
}

function quantityAt(text: string, start: number, mark: DecimalMark): Quantity | undefined {
  const first = numberAt(text, start, mark);
  if (!first) return undefined;
  const link = RANGE_LINK.exec(text.slice(first.end, first.end + 10))?.[0] ?? betweenLink(text, start, first.end);
  const second = link ? numberAt(text, first.end + link.length, mark) : undefined;
  const isRange = second && (!first.unit || first.unit === second.unit);
  const { end, unit } = isRange ? second : first;
  const amounts = isRange ? [first.amount, second.amount] : [first.amount];
  // "one" and "two" are seldom values unless they measure something.
  if (!unit && /^\W*\p{L}/u.test(text.slice(start, end))) return undefined;
  return { kind: "number", text: text.slice(start, end), start, end, amounts, unit };
}

function betweenLink(text: string, start: number, end: number): string | undefined {
  if (!/\b(?:between|zwischen|entre|tra|tussen) $/i.test(text.slice(Math.max(0, start - 10), start))) return undefined;
  return /^ (?:and|und|et|y|e|en) /.exec(text.slice(end, end + 5))?.[0];
}

function numberAt(
  text: string,
  start: number,
  mark: DecimalMark,
): { amount: number; end: number; unit?: string } | undefined {
  NUMBER.lastIndex = start;
  const [written, sign = "", numeral = ""] = NUMBER.exec(text) ?? [];
  if (!written) return undefined;
  const spelled = SPELLED.indexOf(numeral.toLowerCase());
  const size = spelled < 0 ? numeralValue(numeral, mark) : spelled;
  if (size === undefined) return undefined;
  const amount = /^[-–−]/.test(sign) ? -size : size;
  const end = start + written.length;
  const gap = /^(?:\s?\[|[\s-])?/.exec(text.slice(end, end + 2))?.[0] ?? "";
  const unit = spelled >= 0 && !gap ? undefined : leadingUnit(text.slice(end + gap.length));
  if (!unit) return { amount, end };
  const unitEnd = end + gap.length + unit.length;
  return { amount, end: gap.endsWith("[") && text[unitEnd] === "]" ? unitEnd + 1 : unitEnd, unit: unit.unit };
}
