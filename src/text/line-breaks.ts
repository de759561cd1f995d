// Where a line of print ends in the middle of a word or a phrase.
import { anyWord, onlyWord, wholeWord } from "./word-lists.js";

const UNFINISHED = new RegExp(
  String.raw`(?:\S[-‐\u00ad]|[,/&(]|(?<!\d)${wholeWord((of) => of.grammar?.unfinished)})$`,
  "iu",
);
const AFTER_HANGING_HYPHEN = new RegExp(
  String.raw`^${anyWord((of) => of.grammar?.afterHangingHyphen)}(?![-\p{L}\d])`,
  "u",
);
const HYPHENATED_PREFIX = onlyWord((of) => of.grammar?.hyphenatedPrefixes);

/** Whether the line cannot be the end of its cell or its sentence. One or two characters alone are a value. */
export const breaksOff = (line: string): boolean => UNFINISHED.test(line) && !/^\S{1,2}$/.test(line);

/** Whether the text ends in a hyphen that `joinAtHyphen` should decide on, and not in a dash. */
export const endsInHyphen = (text: string): boolean => /[^\s-][-‐]$/.test(text.slice(-2));

/** Removes the hyphen only between plain lower-case syllables: that of a code, a part number or a range stays. */
export function joinAtHyphen(text: string, nextLine: string): string {
  const head = text.slice(text.lastIndexOf(" ") + 1, -1).replace(/^[("'“„[]+/, "");
  if (AFTER_HANGING_HYPHEN.test(nextLine) && /\p{L}$/u.test(head)) return `${text} ${nextLine}`;
  const endsInSyllable = /(^|[/'’]|-(?=\p{Lu}))\p{L}\p{Ll}+$/u.test(head) && !/\d/.test(head);
  const resumesWord = /^\p{Ll}{2,}(?![\p{L}\d_-])/u.test(nextLine);
  return endsInSyllable && resumesWord && !HYPHENATED_PREFIX.test(head)
    ? text.slice(0, -1) + nextLine
    : text + nextLine;
}
