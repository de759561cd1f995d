import type { Word } from "../geometry/page-geometry.js";

/** A font is judged only from this many words of some length. */
const MIN_JUDGED_WORDS = 8;
const MIN_WORD_LENGTH = 4;
const MAX_UNMAPPED_SHARE = 0.3;
/** Pages of codes and formulas have up to a third of odd words. */
const MAX_ODD_SHARE = 0.55;

/** Signs that no word, number or code has inside it, letters that flip case twice, or a heap of accents or consonants. */
const ODD =
  /\ufffd|[\p{L}\d][!"#$%&*;<>?@\\^`{|}~]+[\p{L}\d]|[!"#$%&'*;<>?@\\^`{|}~]{2}\p{L}|^[$%&*;?@\\^`)]\p{L}{3}|[¡-ÿ]{4}|[b-df-hj-np-tv-xz]{6}|^[B-DF-HJ-NP-TV-XZ\d[\]\\]*[B-DF-HJ-NP-TV-XZ]{5}/u;

/** The words set in fonts whose codes do not say what their glyphs show. */
export function garbledWords(words: readonly Word[]): Word[] {
  const byFont = new Map<string, Word[]>();
  for (const word of words) if (!byFont.get(word.font)?.push(word)) byFont.set(word.font, [word]);
  return [...byFont.values()].filter(isGarbled).flat();
}

function isGarbled(words: readonly Word[]): boolean {
  const long = words.filter(({ text }) => text.length >= MIN_WORD_LENGTH);
  const unmapped = long.filter(({ text }) => text.split("\ufffd").length > MAX_UNMAPPED_SHARE * text.length + 1);
  if (unmapped.length > Math.max(1, long.length * MAX_UNMAPPED_SHARE)) return true;
  const distinct = [...new Set(long.map(({ text }) => text))];
  return (
    distinct.length >= MIN_JUDGED_WORDS &&
    distinct.filter((text) => ODD.test(text)).length > MAX_ODD_SHARE * distinct.length
  );
}
