// Reads units as manuals and people spell them. Case counts in a symbol (mW and MW, mPa and MPa) and not in a word.
import { LANGUAGES } from "./languages/index.js";
import type { Language } from "./languages/language.js";
import { isUnspaced, SPACED_LETTER } from "./scripts.js";
import { GENERAL_UNITS, UNIT_SYMBOLS, type UnitSymbol } from "./unit-symbols.js";
import { anyWord, onlyWord, wholeWord, wordsIn } from "./word-lists.js";

export const UNITS = Object.keys(UNIT_SYMBOLS) as UnitSymbol[];

/** From this length a spelling may be written in any case. */
const MIN_CASELESS_CHARS = 3;
/** Shorter symbols that are no other unit in capitals, as in the heading "WEIGHT (KG)". */
const SHORT_CASELESS = ["lb", "ft", "in", "kg", "mm", "cm", "oz", "qt", "hr"];
const MAX_SPELLING_CHARS = 26;

const namesOf = (unit: UnitSymbol, languages?: Language[]): string[] => wordsIn((of) => of.units?.[unit], languages);

/** The unit's symbols, and its names in these languages. */
export function spellingsOf(unit: UnitSymbol, languages: Language[] = LANGUAGES): string[] {
  return [unit, ...UNIT_SYMBOLS[unit], ...namesOf(unit, languages)];
}

/** "ft. lb", "ft-lb" and "ft·lb" are one spelling. The hyphen of "min-1" is a minus. */
const withoutSeparators = (spelling: string): string => spelling.replace(/(?<!min)-|[\s.·•⋅∙*]/g, "");

const BY_SPELLING = new Map<string, UnitSymbol>();
const BY_LOWER_CASE = new Map<string, UnitSymbol>();
// Backwards, so that of two units with one spelling the earlier is kept.
for (const unit of UNITS.toReversed()) {
  const names = namesOf(unit);
  for (const written of spellingsOf(unit)) {
    const spelling = withoutSeparators(written);
    BY_SPELLING.set(spelling, unit);
    if (spelling.length < MIN_CASELESS_CHARS && !SHORT_CASELESS.includes(spelling)) continue;
    BY_LOWER_CASE.set(spelling.toLowerCase(), unit);
    const hasPlural = names.includes(written) || spelling.length > MIN_CASELESS_CHARS;
    if (hasPlural) BY_LOWER_CASE.set(`${spelling.toLowerCase()}s`, unit);
  }
}

/** The characters at which a spelling can end: the last of a word, or a sign such as % or ". */
const POSSIBLE_END = new RegExp(
  String.raw`(?:${SPACED_LETTER}|[\dµ])(?!${SPACED_LETTER}|\d)|(?!${SPACED_LETTER})[^\dµ\s.·•⋅∙*/(-]`,
  "gu",
);
/** A spelling does not run on into the next sentence, nor take in the article of "5 psi a day". */
const RUNS_INTO_PROSE = /\.\s(?:(?!Lb|Ft)\p{Lu}\p{Ll}|A$)|\sa$/u;
const ALSO_A_WORD = onlyWord((of) => of.quantities?.unitsAlsoWords);
const PROSE_FOLLOWS = new RegExp(String.raw`^ (?!${wholeWord((of) => of.quantities?.afterUnit)})[\p{L}\d]`, "iu");

/** The unit that `text` begins with, and the characters that it takes. The longest wins: "ft-lb" is not "ft". */
export function leadingUnit(text: string): { unit: UnitSymbol; length: number } | undefined {
  const head = text.slice(0, MAX_SPELLING_CHARS + 1);
  if (!/^[^\s.·•⋅∙*-]/.test(head)) return undefined;
  for (const { index } of [...head.matchAll(POSSIBLE_END)].reverse()) {
    const length = index + 1;
    const written = head.slice(0, length);
    if (length > MAX_SPELLING_CHARS || RUNS_INTO_PROSE.test(written)) continue;
    const unit = unitSpelled(written);
    if (unit) return ALSO_A_WORD.test(written) && PROSE_FOLLOWS.test(head.slice(length)) ? undefined : { unit, length };
  }
  return undefined;
}

function unitSpelled(written: string): UnitSymbol | undefined {
  const spelling = withoutSeparators(written.normalize("NFKC").replace("′′", "″").replace("−", "-"));
  return (
    BY_SPELLING.get(spelling) ??
    BY_SPELLING.get(withoutSeparators(written)) ??
    BY_LOWER_CASE.get(spelling.toLowerCase())
  );
}

/** In a heading these are more often something else: "A" or "L" a dimension, "min" a column of least values. */
const AMBIGUOUS_IN_LABEL = /^(?:\p{L}|min|мин|in|us|second|bit|day)$/iu;

/** The units that a heading or a row's label states, in order: "Capacity, gal (L)" has gal and L. */
export function unitsNamedIn(label: string): UnitSymbol[] {
  const units: UnitSymbol[] = [];
  let end = 0;
  for (const { index } of label.matchAll(/(?<![\p{L}\d])[\p{L}°º%"]|1\/min/gu)) {
    const before = label.slice(0, index);
    const found = index >= end ? leadingUnit(label.slice(index)) : undefined;
    if (!found) continue;
    end = index + found.length;
    if (!/\d\s?$/.test(before) && isStatedAsUnit(label.slice(index, end), before, label.slice(end)))
      units.push(found.unit);
  }
  return units;
}

/** An ambiguous spelling counts only where punctuation sets it off as a unit: "Rating [A]", "Length in m". */
function isStatedAsUnit(written: string, before: string, after: string): boolean {
  const isIntroduced = /(?:[([（,/]|\bin)\s?$/.test(before);
  if (isUnspaced(written)) return isIntroduced;
  return !AMBIGUOUS_IN_LABEL.test(written) || ((isIntroduced || /^\s?\(/.test(after)) && !/^M(?:in|IN)/.test(written));
}

const UNIT_COLUMN = new RegExp(`^${anyWord((of) => of.quantities?.unitColumn)}`, "iu");

export const headsUnitColumn = (heading: string): boolean => UNIT_COLUMN.test(heading);

/** Whether a value in one unit can be a value in the other, with no conversion. */
export function unitsAgree(one: UnitSymbol, other: UnitSymbol): boolean {
  return one === other || GENERAL_UNITS[one] === other || GENERAL_UNITS[other] === one;
}
