// One number as it is written: with its sign, as a fraction, or in either convention of decimal mark.
import { PLACEHOLDER } from "./span.js";
import { commonest } from "./tally.js";

export type DecimalMark = "." | ",";

const VULGAR_FRACTION = "[¼-¾⅐-⅞]";
/** Only the denominators of sizes and turns, because 50/60 and 12/24 are two numbers each. */
const FRACTION = String.raw`\d{1,2}[/⁄](?:2|3|4|8|16|32|64)(?!\d|[.,/]\d)`;
const FRACTIONS = String.raw`(?:\d+[ -])?${FRACTION}|(?:\d+ ?)?${VULGAR_FRACTION}`;
const DECIMAL = String.raw`\d+(?:[.,]\d+)*|(?<![\p{L}\d.])\.\d+`;
const groupedBy = (separator: string): string => String.raw`[1-9]\d{0,2}(?:${separator}\d{3})+(?![\d/])(?:[.,]\d+)?`;

// The sources of patterns, for the flag "u".

/** A number with no sign. */
export const NUMERAL = `(?:${FRACTIONS}|${groupedBy(String.raw`[ \u00a0\u2009\u202f'’]`)}|${DECIMAL})`;
/** The same, for text in which "410 520" may well be two numbers. */
export const UNGROUPED_NUMERAL = `(?:${FRACTIONS}|${groupedBy("['’]")}|${DECIMAL})`;
/** A sign. After a word, a number or a unit, a dash joins a code or a range instead: "E-40", "20-40", "5%-10%". */
export const SIGN = String.raw`(?:(?:±|\+/?-) ?|(?<![\p{sc=Latin}\p{sc=Cyrillic}\d)%°"”${PLACEHOLDER}]|\p{L}\.)(?:[-‐‑–+]|− ?))`;

const VULGAR = new RegExp(VULGAR_FRACTION);
const MIXED_NUMBER = new RegExp(String.raw`^\d+[ -]${FRACTION}$`);

export const isMinus = (sign: string): boolean => /^[-‐‑–−]/.test(sign);
export const isPlusOrMinus = (sign: string): boolean => /^(?:±|\+\/?-)/.test(sign);

/** Whether it is a whole number and a fraction, such as "1-1/2". */
export const isMixedNumber = (text: string): boolean => MIXED_NUMBER.test(text);

/** A fraction that is set with a raised numerator, "2³⁄16", in ordinary figures: "2 3/16". */
export function withPlainFractions(text: string): string {
  return text.replace(/(\d?)([⁰¹²³⁴-⁹]+) ?[⁄/] ?([\d₀-₉]+)/g, (_, whole, over, under) =>
    `${whole && `${whole} `}${over}/${under}`.normalize("NFKC"),
  );
}

/** The mark that most of a text's decimals have. Three digits after a mark may be thousands, and show nothing. */
export function decimalMarkIn(text: string): DecimalMark | undefined {
  const marks = [...text.matchAll(/(?<![\p{L}\d.,])\d+([.,])\d{1,2}(?= ?[\p{Ll}°%AVW])/gu)].map(
    ([, mark]) => mark as DecimalMark,
  );
  return marks.length > 1 ? commonest(marks) : undefined;
}

export function decimalMarkOf(language: string): DecimalMark {
  try {
    return new Intl.NumberFormat(language).format(0.5).includes(",") ? "," : ".";
  } catch {
    return ".";
  }
}

/**
 * A numeral in its normal form: "1 1/2" for 1½ and 1-1/2, "1234.50" for 1.234,50. Zeros stay, since parameter 1.10 is
 * not 1.1. Undefined for what only looks like a number, such as 2.3.3 or 12/4.
 * `mark` settles "1,500" and "1.500"; without it, both are 1500.
 */
export function normalNumeral(numeral: string, mark?: DecimalMark): string | undefined {
  const text = numeral.replace(VULGAR, (sign) => ` ${sign.normalize("NFKC")}`).trim();
  const [, whole, numerator, denominator] = /^(?:(\d+)[ -]+)?(\d+)[/⁄](\d+)$/.exec(text) ?? [];
  if (numerator) {
    return Number(numerator) < Number(denominator) ? `${whole ?? ""} ${numerator}/${denominator}`.trim() : undefined;
  }
  const figures = text.replace(/[^\d.,]/g, "");
  const [withPoint, withComma] = [readDecimal(figures, "."), readDecimal(figures, ",")];
  const prefersComma = mark ? mark === "," : withComma?.includes(".") === false;
  return prefersComma ? (withComma ?? withPoint) : (withPoint ?? withComma);
}

/** The figures with `mark` as their decimal mark and the other as the separator of thousands, if they can be so read. */
function readDecimal(figures: string, mark: DecimalMark): string | undefined {
  const [whole = "", decimals, ...more] = figures.split(mark);
  if (more.length || !/^(?:\d*|[1-9]\d{0,2}(?:[.,]\d{3})+)$/.test(whole)) return undefined;
  const digits = whole.replace(/\D/g, "") || "0";
  if (decimals === undefined) return digits;
  return /^\d+$/.test(decimals) ? `${digits}.${decimals}` : undefined;
}

export function numeralValue(numeral: string, mark: DecimalMark): number | undefined {
  const valueOfPart = (part: string): number => {
    const [numerator, denominator = 1] = part.split("/");
    return Number(numerator) / Number(denominator);
  };
  return normalNumeral(numeral, mark)
    ?.split(" ")
    .reduce((sum, part) => sum + valueOfPart(part), 0);
}
