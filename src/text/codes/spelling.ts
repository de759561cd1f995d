// When two spellings are one code. Spaces, dashes and case are a matter of typing; digits and their grouping are not.
import { foldForms, squash } from "../fold.js";
import { couldBeCode } from "./find-codes.js";

/** A number with this many digits is a part or stock number, and people group its digits in any way. */
const LONG_NUMBER_DIGITS = 7;
/** With fewer digits, leaving out a separator makes another code too easily: E1.10, E11.0, E110. */
const MIN_REGROUPED_DIGITS = 4;

const BETWEEN_DIGITS = /(?<=\d)[^\p{L}\p{N}]+(?=\d)/gu;
const PADDING = /(?<![\d-])0+(?=\d)|(?<=^0x)0+(?=.)/g;

/** Letters and digits, with a "-" wherever digits are set apart: "P 09.02" is "p09-02". */
const grouped = (code: string): string => foldForms(code).split(BETWEEN_DIGITS).map(squash).join("-");

/** What a code is indexed under. Codes that share it may still differ; `compareSpelling` decides. */
export function codeKey(code: string): string {
  return squash(code).replace(PADDING, "");
}

/** "padded" differs in leading zeros (F7900, F07900), and "regrouped" in left-out separators (P0902, P09.02). */
export type SpellingMatch = "same" | "padded" | "regrouped" | "different";

export function compareSpelling(typed: string, printed: string): SpellingMatch {
  const [one, other] = [grouped(typed), grouped(printed)];
  if (one === other) return "same";
  if (one.replace(PADDING, "") === other.replace(PADDING, "")) return one.startsWith("0x") ? "same" : "padded";
  const regrouped = squash(one) === squash(other) && (dropsBreaks(one, other) || dropsBreaks(other, one));
  return regrouped ? "regrouped" : "different";
}

/** Whether `joined` is `separated` with separators left out, where that cannot turn it into another code. */
function dropsBreaks(joined: string, separated: string): boolean {
  const [kept, all] = [breaksOf(joined), breaksOf(separated)];
  if (!kept.every((place) => all.includes(place))) return false;
  const groups = separated.match(/\d+/g) ?? [];
  const digits = groups.join("").length;
  if (digits >= LONG_NUMBER_DIGITS) return true;
  // One digit after the only break is a bit or a failure mode: p1108.0 is not p11080.
  const unmistakable = all.length > 1 || groups.every((group) => group.length > 1);
  return digits >= MIN_REGROUPED_DIGITS && !kept.length && unmistakable;
}

/** The offset of each separator, counted in letters and digits. */
function breaksOf(code: string): number[] {
  return [...code.matchAll(/-/g)].map(({ index }, earlier) => index - earlier);
}

/** Whether it is a short or decimal number, which only its position on the page can show to be a code. */
export function isBareNumber(code: string): boolean {
  if (/\p{L}/u.test(code)) return false;
  return (
    code.replace(/\D/g, "").length < LONG_NUMBER_DIGITS || (/^\d+(?:,\d+)*(?:\.\d+)?$/.test(code) && /[.,]/.test(code))
  );
}

/** "408812", "310-4471", "101.2806" and "0840.313" are seldom quantities, which would be rounded and not padded. */
export const hasSerialForm = (number: string): boolean =>
  /^(?:\d{5,}|\d+-\d{4,}|0\d+\.\d{3,})$/.test(number) || (/^\d{3,}\.\d{3,}$/.test(number) && isLongNumber(number));

/** A name made of letters, as a register, a bit or an instruction has: "TXEN", "RxMode", "T0CS", but not "F21". */
export function isMnemonic(word: string): boolean {
  return /^\p{L}[\p{L}\d_]*$/u.test(word) && /.\p{Lu}/u.test(word) && !/^\p{L}{1,3}\d{2,}$/u.test(word);
}

/** The form that the codes of one list share: F07900 and A01016 are both "a0". */
export function codeShape(code: string): string {
  return squash(code)
    .replace(/\p{L}+/gu, "a")
    .replace(/\d+/g, "0");
}

export function isLongNumber(code: string): boolean {
  return code.replace(/\D/g, "").length >= LONG_NUMBER_DIGITS;
}

/** Whether two codes could be neighbours in one list: F07900 and A01016, "oL" and "oH1", but not "E12" and "Step 1". */
export function areSiblings(one: string, other: string): boolean {
  if (codeKey(one) === codeKey(other)) return false;
  const [first = "", second = ""] = [one, other].map((code) => /^\p{L}*/u.exec(squash(code))?.[0]);
  const digits = [one, other].map((code) => code.replace(/\D/g, "").length);
  const areDisplayCodes = [one, other].every((code) => /^\p{L}{2,4}\d{0,2}$/u.test(code) && couldBeCode(code));
  if (areDisplayCodes || digits.includes(0)) return areDisplayCodes;
  const alike = first === second || (first.length === second.length && first.length <= 2 && Math.min(...digits) > 1);
  return (
    alike && (first !== "" || codeShape(one) === codeShape(other)) && Math.abs((digits[0] ?? 0) - (digits[1] ?? 0)) <= 2
  );
}
