// Finds the values of a sentence, and what the characters directly beside each one say of it.
import { fold } from "../../text/fold.js";
import { labelsIn } from "../../text/labels.js";
import type { DecimalMark } from "../../text/numbers.js";
import { countsIn } from "../../text/quantities.js";
import { blankOut, PLACEHOLDER, type Span } from "../../text/span.js";
import { leadingUnit } from "../../text/units.js";
import { readValues, type Value } from "../../text/values.js";
import { languageOf } from "../../text/word-lists.js";

export interface Adjoining {
  /** The word after it, which may be a unit that is not known, or what is counted. */
  nextWord?: string;
  /** Whether a hyphen joins it to that word, as in "3-point". */
  isHyphenated: boolean;
  /** Whether it is a factor or a term of a formula: "0.7 VDD", "VDD − 0.4". */
  isInFormula: boolean;
  /** Whether a dash stands before it, apart, and may be a minus: "below - 10 °C". */
  hasLooseDash: boolean;
  /** What it is "per": the "ton" of "6 gal/ton". */
  per?: string;
}

/** The numbers of list items, callouts and footnotes. */
const MARKS = new RegExp(
  [
    String.raw`^\d{1,2}[.)] (?=\p{L})`,
    String.raw`(?<=^|[.!:] )\d{1,2}\) `,
    // "(7)" and "[3]", but not the second unit of "22 Nm (16)".
    String.raw`(?<=^|[\p{L}\])] ?)(?<!\d ?\p{L}{1,4} ?)[([]\d{1,2}[)\]]`,
    String.raw`\*\d(?!\d)`,
  ].join("|"),
  "gu",
);
const NEXT_WORD = /^[ -]?([\p{L}µ][\p{L}\d/²³]*)/u;
/** A symbol or a number, an operator, and then the value's first character. */
const FORMULA_BEFORE = /(?:\p{Lu}{2}|\p{Lu}\)) [-−–+×] .$|[\d%] ?[+×] ?.?$/u;
/** The symbol of a voltage, a current, a time or a frequency: "VDD", "tOSC". */
const FORMULA_AFTER = /^ ?[×*x]? ?[VITft]_?[A-Z]{2,3}\b/;
const PER = /^(?:\s?\/\s?|\sper\s)(\p{L}[\p{L}\d²³]*)/u;

/** "Figure 3-2" and "step 3" point to a place, and state no value. The 5 of "step 5 mm" is one. */
export function withoutPointers(text: string): string {
  const labels = labelsIn(text).filter(({ end }) => !leadingUnit(text.slice(end).trimStart()));
  return blankOut(text, labels).replace(MARKS, (mark) => " ".repeat(mark.length));
}

/** `codes` are known to stand in the text, perhaps in a spelling that would not be read as one: "DF 001". */
export function valuesIn(text: string, language: string, mark: DecimalMark, codes: Span[]): Value[] {
  const localUnits = new Map(Object.entries(languageOf(language)?.localUnits ?? {}));
  const rest = blankOut(text, codes, PLACEHOLDER).replace(/\p{L}+/gu, (word) => localUnits.get(word) ?? word);
  const values = readValues(rest, mark).map((value) =>
    value.kind === "code" ? value : { ...value, text: text.slice(value.start, value.end) },
  );
  return [
    ...codes.map((code): Value => ({ ...code, kind: "code" })),
    ...values,
    ...countsIn(blankOut(rest, values), language),
  ].sort((a, b) => a.start - b.start);
}

export function adjoiningOf({ start, end }: Value, text: string): Adjoining {
  const after = text.slice(end);
  const per = PER.exec(after)?.[1];
  return {
    nextWord: NEXT_WORD.exec(after)?.[1],
    isHyphenated: /^-\p{L}/u.test(after),
    isInFormula: FORMULA_AFTER.test(after) || FORMULA_BEFORE.test(text.slice(0, start + 1)),
    hasLooseDash: /\p{L} [-–] $/u.test(text.slice(0, start)),
    per: per && fold(per),
  };
}
