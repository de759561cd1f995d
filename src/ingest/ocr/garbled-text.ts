import type { Word } from "../geometry/page-geometry.js";

/** A font is judged only from this many words of some length. */
const MIN_JUDGED_WORDS = 8;
const MIN_WORD_LENGTH = 4;
const MAX_UNMAPPED_SHARE = 0.3;
/** Pages of codes and formulas have up to a third of odd words. */
const MAX_ODD_SHARE = 0.55;
/** Garbage agrees with OCR on next to nothing. */
const MIN_AGREEMENT = 0.3;

/** What words, numbers and codes seldom have: an unknown glyph, a rare sign inside, a heap of accents or consonants. */
const ODDITIES = [
  /\ufffd/,
  /.[!"#$%&*;<>?@\\^`{|}~][^.,:)\]]/,
  /^[!%&*;?@\\^`)\]]./,
  /[¡-ÿ]{4}/,
  /[b-df-hj-np-tv-xz]{6}|[B-DF-HJ-NP-TV-XZ]{5}/,
];

/** Glyph numbers taken for Unicode fall all over the alphabets between Hebrew and the phonetic signs. */
function mixesScripts(text: string): boolean {
  const blocks = text.match(/[\u0590-\u1dff]/g)?.map((letter) => letter.charCodeAt(0) >> 8);
  return blocks !== undefined && new Set(blocks).size > 1;
}

/** The words set in fonts whose codes do not say what their glyphs show. */
export function garbledWords(words: readonly Word[]): Word[] {
  const byFont = new Map<string, Word[]>();
  for (const word of words) if (!byFont.get(word.font)?.push(word)) byFont.set(word.font, [word]);
  return [...byFont.values()].filter(isGarbled).flat();
}

/** Whether OCR read much the same as words that looked garbled, which were then a listing or a table of codes. */
export function bearsOut(read: readonly Word[], suspected: readonly Word[]): boolean {
  const texts = new Set(read.map(({ text }) => text));
  const long = suspected.filter(({ text }) => text.length >= MIN_WORD_LENGTH);
  return long.filter(({ text }) => texts.has(text)).length > MIN_AGREEMENT * long.length;
}

function isGarbled(words: readonly Word[]): boolean {
  const long = words.filter(({ text }) => text.length >= MIN_WORD_LENGTH);
  const unmapped = long.filter(({ text }) => text.split("\ufffd").length > MAX_UNMAPPED_SHARE * text.length + 1);
  if (unmapped.length > Math.max(1, long.length * MAX_UNMAPPED_SHARE)) return true;
  const distinct = [...new Set(long.map(({ text }) => text))];
  return (
    distinct.length >= MIN_JUDGED_WORDS &&
    distinct.filter((text) => mixesScripts(text) || ODDITIES.some((oddity) => oddity.test(text))).length >
      MAX_ODD_SHARE * distinct.length
  );
}
