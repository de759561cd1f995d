// What the text of a cell looks like, whatever the language.
import type { Word } from "../geometry/page-geometry.js";

import { share } from "../statistics.js";

/** A longer text is a description, whatever figures it has. */
const MAX_VALUE_CHARS = 40;
/** A value that begins with a word has few letters for its digits: "SAE 40", "ca. 100 kg". */
const MAX_LETTERS_PER_DIGIT = 2;

/** Cheap, and good enough to judge a cell by; `textOf` gives the text that is kept. */
export const roughText = (words: readonly Word[]): string =>
  words.length === 1 ? (words[0] as Word).text : words.map((word) => word.text).join(" ");

export const cellText = (cell: { words: readonly Word[] } | undefined): string => roughText(cell?.words ?? []);

/** A number, a measure, a code or a mark for "none": what stands on one line and does not wrap. */
export function isValue(text: string): boolean {
  if (text.length > MAX_VALUE_CHARS) return false;
  if (!/\d/.test(text)) return /^([-–—−*x×✓✔●○•.…]{1,3}|n\/?a|n\.a\.)$/i.test(text);
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  const leadsWithFigure = !text.includes(" ") || /^\P{L}*\d/u.test(text);
  // One long word may be its unit.
  return leadsWithFigure ? count(/\p{L}{4,}/gu) <= 1 : count(/\p{L}/gu) <= MAX_LETTERS_PER_DIGIT * count(/\d/g);
}

/** A cell is bold when more than this share of its words is, since a unit or a note mark may be set plain. */
const BOLD_SHARE = 0.6;

export const isBold = (words: readonly Word[]): boolean => share(words, (word) => word.bold) > BOLD_SHARE;

export const startsInLowerCase = (text: string): boolean => /^\p{Ll}(?![\p{Lu}\d.)])/u.test(text);

export const hasWord = (text: string): boolean => /\p{L}{3}|\p{Lo}/u.test(text);
