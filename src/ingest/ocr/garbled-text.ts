// Detects text that a font with a wrong or missing Unicode map has turned into nonsense.
import type { Word } from "../geometry/page-geometry.js";
import { groupBy } from "../statistics.js";

/** A font is judged by odd words only when it has this many different words, of at least this length. */
const MIN_JUDGED_WORDS = 8;
const MIN_WORD_LENGTH = 4;
/** A word with a larger share of unknown glyphs is unmapped, and so is a font with a larger share of such words. */
const MAX_UNMAPPED_SHARE = 0.3;
/** Pages of codes and formulas have up to a third of odd words. */
const MAX_ODD_SHARE = 0.55;
/** OCR reads almost none of the words of garbled text the same way. */
const MIN_AGREEMENT = 0.3;

/** What words, numbers and codes seldom have: an unknown glyph, a rare symbol, a long run of accents or consonants. */
const ODD_PATTERNS = [
  /\ufffd/,
  /.[!"#$%&*;<>?@\\^`{|}~][^.,:)\]]/,
  /^[!%&*;?@\\^`)\]]./,
  /[¡-ÿ]{4}/,
  /[b-df-hj-np-tv-xz]{6}|[B-DF-HJ-NP-TV-XZ]{5}/,
];

/** Glyph ids that are taken for Unicode are scattered over the blocks from Hebrew to the phonetic extensions. */
function mixesScripts(text: string): boolean {
  const blocks = text.match(/[\u0590-\u1dff]/g)?.map((letter) => letter.charCodeAt(0) >> 8);
  return blocks !== undefined && new Set(blocks).size > 1;
}

/** All the words of each font whose text is garbled. */
export function findGarbledWords(words: readonly Word[]): Word[] {
  return groupBy(words, ({ font }) => font)
    .filter(isGarbled)
    .flat();
}

/** Whether OCR agrees with words that looked garbled. If so, they are sound: a program listing or a table of codes. */
export function isConfirmedByOcr(read: readonly Word[], suspected: readonly Word[]): boolean {
  const texts = new Set(read.map(({ text }) => text));
  const long = suspected.filter(({ text }) => text.length >= MIN_WORD_LENGTH);
  return long.filter(({ text }) => texts.has(text)).length > MIN_AGREEMENT * long.length;
}

function isGarbled(words: readonly Word[]): boolean {
  const long = words.filter(({ text }) => text.length >= MIN_WORD_LENGTH);
  const unmapped = long.filter(({ text }) => text.split("\ufffd").length > MAX_UNMAPPED_SHARE * text.length + 1);
  if (unmapped.length > Math.max(1, long.length * MAX_UNMAPPED_SHARE)) return true;
  const distinct = [...new Set(long.map(({ text }) => text))];
  const isOdd = (text: string): boolean => mixesScripts(text) || ODD_PATTERNS.some((pattern) => pattern.test(text));
  return distinct.length >= MIN_JUDGED_WORDS && distinct.filter(isOdd).length > MAX_ODD_SHARE * distinct.length;
}
