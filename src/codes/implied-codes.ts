// Codes that a page gives without spelling them out.
import type { RowValue } from "../manual/tables/rows.js";

/** "F", "Pr.", "E-xx" or "Fault (F)" over a column of numbers. */
const PREFIX_HEADINGS = [
  /^(?!no\b|nr\b)(\p{L}{1,3})[-.\s]*(?:[x#*_…]*|no\.?|code)$/iu,
  /\((\p{Lu}{1,3})[-.x#…]*\)/u,
  /\b(SPN|FMI|CID|PID|SID|MID)\b/,
  /\b(\p{Lu}{1,2})-?(?:xx|XX|##)/u,
];

/** "E31-E35", "F01 to F05", "r0046.0...31". */
const RANGE = /^(\p{L}{1,3}[ -]?(?:\d+\.)?)(\d+)(?: ?(?:[-–~…]|\.{2,3}| to ) ?\1|(?:…|\.{2,3}))(\d+)(?!\d)/u;
/** As many as a word has bits. A wider range is a block of numbers, not all of which are in use. */
const MAX_RANGE_MEMBERS = 32;

/** The code that a number makes with a prefix that stands only in its column's heading. */
export function withHeadingPrefix({ text, headings }: RowValue): string[] {
  if (!/^(?=.*\d)[\dA-F]+(?:[-.]\d+)?$/.test(text)) return [];
  const heading = headings.at(-1) ?? "";
  if (/\bhex/i.test(heading)) return [`0x${text}`];
  const prefix = PREFIX_HEADINGS.map((pattern) => pattern.exec(heading)?.[1]).find(Boolean);
  if (!prefix) return [];
  return [prefix.length > 1 ? `${prefix} ${text}` : `${prefix}${text}`];
}

/** Each address of a value that takes up several registers: "5004 - 5005". */
export function addressesIn(text: string): string[] {
  const [, first = "", last] = /^(\d{2,}) ?[-–~] ?(\d+)$/.exec(text) ?? [];
  return numbersFrom(first, Number(last));
}

/** Each code of the range that a text begins with. */
export function membersOfRange(text: string): string[] {
  const [, prefix, first = "", last] = RANGE.exec(text) ?? [];
  return numbersFrom(first, Number(last)).map((number) => `${prefix}${number}`);
}

/** The bits between the two that a text begins with, as in "MODE3:MODE0", and where that name of a field ends. */
export function bitsOfField(text: string): { bits: string[]; end: number } {
  const [field = "", name, last, first = ""] = /^(\p{L}\w*?\p{L})(\d+):\1(\d+)(?!\w)/u.exec(text) ?? [];
  return {
    bits: numbersFrom(first, Number(last))
      .slice(1, -1)
      .map((number) => `${name}${number}`),
    end: field.length,
  };
}

function numbersFrom(first: string, last: number): string[] {
  const length = last - Number(first) + 1;
  if (!(length > 1 && length <= MAX_RANGE_MEMBERS)) return [];
  return Array.from({ length }, (_, step) => String(Number(first) + step).padStart(first.length, "0"));
}
