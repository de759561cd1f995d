// Whether a claimed value and a printed one are the same in number, sign and unit.
import { areSiblings, codeShape, compareSpelling } from "../../text/codes/spelling.js";
import { convert, dimensionOf } from "../../text/conversions.js";
import { fold } from "../../text/fold.js";
import type { Quantity } from "../../text/quantities.js";
import type { Span } from "../../text/span.js";
import type { UnitSymbol } from "../../text/unit-symbols.js";
import { unitsAgree } from "../../text/units.js";
import type { PageValue } from "../read/page-value.js";
import type { StatedValue } from "../read/stated-values.js";

export interface Match {
  printed: PageValue;
  /** "unstated" when one of the two has no unit that is known. */
  unit: "same" | "converted" | "unstated" | "different";
  /** Set when the claim has only one end of a printed range. */
  end?: "low" | "high";
}

/** A conversion is rounded to the digits that it is written with, but by no more than this share: 10 ft is 3 m. */
const MAX_ROUNDING = 0.02;
/** Manuals round the second unit of a value by up to this share. */
const PRINTED_ROUNDING = 0.05;
/** Room for the error of floating point. */
const EPSILON = 1e-9;

const areEqual = (a: number, b: number): boolean => Math.abs(a - b) <= EPSILON * Math.abs(b);

export function matchOf(claimed: StatedValue, printed: PageValue): Match | undefined {
  const { value } = claimed;
  if (value.kind === "code" || printed.value.kind === "code") {
    return isSameCode(claimed, printed) ? { printed, unit: "same" } : undefined;
  }
  const { amounts } = printed.value;
  const [ours, theirs] = [claimed.toleranceOf, printed.toleranceOf];
  if (ours && theirs) {
    const isOfAnother = ours.unit === theirs.unit && ours.amounts[0] !== theirs.amounts[0];
    // "+0.2" is not "± 0.2".
    if (isOfAnother || value.isTolerance !== printed.value.isTolerance) return undefined;
  }
  const isSignOpen = hasOpenSign(printed);
  const asPrinted = placeAmong(value.amounts, amounts, (a, b) => areEqual(isSignOpen ? Math.abs(a) : a, b));
  const unit = compareUnits(claimed, printed);
  if (asPrinted && unit !== "different") return { printed, unit, ...asPrinted };
  const converted = convertedAmounts(printed, value.unit);
  const asConverted = converted && placeAmong(value.amounts, converted, (a, b) => isRoundingOf(a, b, value));
  if (asConverted) return { printed, unit: "converted", ...asConverted };
  return asPrinted && { printed, unit, ...asPrinted };
}

/** A dash that stands apart is mostly punctuation, but before a temperature it is as often a minus. */
export function hasOpenSign({ hasLooseDash, units }: PageValue): boolean {
  return hasLooseDash && units.some((unit) => dimensionOf(unit) === "temperature");
}

/** A long number may be read as a code on one side and as a number on the other. */
function isSameCode({ value: claimed }: StatedValue, { value: printed }: StatedValue): boolean {
  if (claimed.kind !== printed.kind && /\p{L}/u.test(claimed.text + printed.text)) return false;
  // A terminal pair is printed as "AI3-GND".
  const spellings = [printed.text, printed.text.replace(/(?<=\d)-\p{L}{3,}$/u, "")];
  return spellings.some((text) => ["same", "regrouped"].includes(compareSpelling(claimed.text, text)));
}

function placeAmong(
  claimed: number[],
  printed: number[],
  equal: (a: number, b: number) => boolean,
): Pick<Match, "end"> | undefined {
  const [ours, theirs] = [claimed, printed].map((amounts) => amounts.toSorted((a, b) => a - b)) as [number[], number[]];
  if (ours.length >= theirs.length) return ours.every((a, at) => equal(a, theirs[at] ?? NaN)) ? {} : undefined;
  const at = theirs.findIndex((amount) => equal(ours[0] ?? NaN, amount));
  return at < 0 ? undefined : { end: at ? "high" : "low" };
}

/** A word that is written like the symbol of a unit: "kBd", "mm/s". */
const isSymbol = (word = ""): boolean => /^\p{L}{0,2}\p{Lu}\p{L}{0,2}$|\//u.test(word);

function compareUnits(claimed: StatedValue, printed: PageValue): Match["unit"] {
  const unit = (claimed.value as Quantity).unit;
  if (!unit) {
    const [ours, theirs] = [claimed.nextWord, printed.nextWord];
    const differ = isSymbol(ours) && isSymbol(theirs) && ours !== theirs;
    return printed.units.length || differ ? "unstated" : "same";
  }
  if (!printed.units.length) return "unstated";
  if (!printed.units.some((other) => unitsAgree(other, unit))) return "different";
  // Labels that state two units of one kind leave open which this number has.
  const isOpen = printed.units.some((other) => !unitsAgree(other, unit) && dimensionOf(other) === dimensionOf(unit));
  return isOpen || !isPerTheSame(claimed, printed) ? "unstated" : "same";
}

/** 5 mm/s is not 5 mm/min, nor 5 mm. One side may put it in other words: "for each ton". */
function isPerTheSame(claimed: StatedValue, printed: PageValue): boolean {
  const isOneWord = (one: string, other: string): boolean => one.startsWith(other) || other.startsWith(one);
  if (claimed.per && printed.per) return isOneWord(claimed.per, printed.per);
  const per = claimed.per ?? printed.per;
  const terms = claimed.per ? printed.context.flatMap((words) => [...words.terms]) : claimed.ownTerms;
  return !per || terms.some((term) => per.length > 1 && term.length > 1 && isOneWord(term, per));
}

function convertedAmounts({ value, units, role }: PageValue, to?: UnitSymbol): number[] | undefined {
  const [from, ...more] = new Set(units);
  if (value.kind !== "number" || !from || more.length || !to || unitsAgree(from, to)) return undefined;
  const amounts = value.amounts.map((amount) => convert(amount, from, to, role.setting === "tolerance"));
  return amounts.every((amount) => amount !== undefined) ? amounts : undefined;
}

function isRoundingOf(rounded: number, exact: number, { unit }: Quantity): boolean {
  const [mantissa = "", exponent] = Math.abs(rounded).toExponential().split("e");
  const lastDigit = 10 ** (Number(exponent) - (mantissa.split(".")[1]?.length ?? 0));
  // A share of a temperature means nothing, since its zero is a convention.
  const most = unit && dimensionOf(unit) === "temperature" ? 0.5 : MAX_ROUNDING * Math.abs(exact);
  return Math.abs(rounded - exact) <= Math.min(lastDigit / 2, most) + EPSILON * Math.abs(exact);
}

/** Whether a printed value is the claimed one again, in another unit and as the publisher rounded it. */
export function isRestated({ value }: StatedValue, printed: PageValue): boolean {
  if (value.kind !== "number") return false;
  const converted = convertedAmounts(printed, value.unit);
  const isNear = (a: number, b: number): boolean => Math.abs(a - b) <= PRINTED_ROUNDING * Math.abs(b);
  return !!converted && !!placeAmong(value.amounts, converted, isNear);
}

/** Whether a number lies in a printed range of its unit: 230 V in "200-240 V". */
export function liesIn({ value }: StatedValue, { value: range }: StatedValue): boolean {
  if (value.kind !== "number" || range.kind !== "number" || range.amounts.length < 2) return false;
  const agree = value.unit && range.unit ? unitsAgree(value.unit, range.unit) : !range.unit;
  return agree && value.amounts.every((a) => Math.min(...range.amounts) <= a && a <= Math.max(...range.amounts));
}

/** Whether a printed value could be given in place of a claimed one: it measures the same, or is a code of its list. */
export function isOfKind({ value }: StatedValue, printed: StatedValue & Partial<Pick<PageValue, "units">>): boolean {
  const other = printed.value;
  if (value.kind === "code" || other.kind === "code") {
    const letters = ({ text }: Span): string => fold(/^\p{L}*/u.exec(text)?.[0] ?? "");
    const digits = ({ text }: Span): number => text.replace(/\D/g, "").length;
    // The fault F310 and the alarm A120 are of one list, but the model KX12 and the input AI1 are not.
    const isSameSeries =
      letters(value) === letters(other) ||
      (codeShape(value.text) === codeShape(other.text) && digits(value) === digits(other) && letters(value).length < 2);
    return value.kind === other.kind && isSameSeries && areSiblings(value.text, other.text);
  }
  const units = printed.units ?? (other.unit ? [other.unit] : []);
  const { unit } = value;
  return unit ? units.some((one) => dimensionOf(one) === dimensionOf(unit)) : !units.length;
}
