// The abbreviations that a manual spells out: "diesel exhaust fluid (DEF)", "DEF (diesel exhaust fluid)", "DEF: diesel…".
import { fold } from "./tokenize.js";

const ABBREVIATION = /(?<![\p{L}\p{N}])\p{Lu}{2,6}(?![\p{L}\p{N}])/gu;
/** Enough for six long words and the small ones between them. */
const REACH_CHARS = 90;
/** "of", "and" and "de" may give no letter to an abbreviation. */
const MAX_SKIPPED_LETTERS = 3;

export function abbreviationsIn(text: string): [abbreviation: string, meaning: string][] {
  return [...text.matchAll(ABBREVIATION)].flatMap(({ 0: abbreviation, index }): [string, string][] => {
    const before = text.slice(Math.max(0, index - REACH_CHARS), index);
    const after = text.slice(index + abbreviation.length, index + abbreviation.length + REACH_CHARS);
    const letters = [...fold(abbreviation)];
    let words: string[] | undefined;
    if (before.endsWith("(") && /^s?\)/.test(after)) {
      words = wordsFor(letters.toReversed(), wordsIn(before).reverse())?.reverse();
    } else if (/^\s*[(:=;–—-]/.test(after) || (index === 0 && letters.length > 2)) {
      words = wordsFor(letters, wordsIn(after));
    }
    return words ? [[abbreviation, words.join(" ")]] : [];
  });
}

const wordsIn = (text: string): string[] => fold(text).match(/\p{L}{2,}/gu) ?? [];

/** The first words, if their initials are these letters. */
function wordsFor(letters: string[], words: string[]): string[] | undefined {
  let found = 0;
  for (const [index, word] of words.entries()) {
    if (word[0] === letters[found]) found++;
    else if (found === 0 || word.length > MAX_SKIPPED_LETTERS) return undefined;
    if (found === letters.length) return words.slice(0, index + 1);
  }
  return undefined;
}
