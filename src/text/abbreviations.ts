// The abbreviations that a manual spells out: "diesel exhaust fluid (DEF)", "DEF (diesel exhaust fluid)", "DEF: diesel…".
import { fold } from "./fold.js";

/** In brackets, before a bracket or a separator, or at the start of a line as in a glossary. */
const ABBREVIATION = /(?<=\()\p{Lu}{2,6}(?=s?\))|(?<![\p{L}\p{N}])\p{Lu}{2,6}(?= *[(:=;–—-])|^\p{Lu}{3,6}(?=[ \t])/gmu;
/** Enough for six long words and the small ones between them. */
const REACH_CHARS = 90;
/** "of", "and" and "de" may give no letter to an abbreviation. */
const MAX_SKIPPED_LETTERS = 3;

export function abbreviationsIn(text: string): [abbreviation: string, meaning: string][] {
  return [...text.matchAll(ABBREVIATION)].flatMap(({ 0: abbreviation, index }): [string, string][] => {
    const end = index + abbreviation.length;
    const before =
      text
        .slice(Math.max(0, index - REACH_CHARS), index)
        .split("\n")
        .at(-1) ?? "";
    const [after = ""] = text.slice(end, end + REACH_CHARS).split("\n");
    const letters = [...fold(abbreviation)];
    const words = /^s?\)/.test(after)
      ? wordsFor(letters.toReversed(), wordsIn(before).reverse())?.reverse()
      : wordsFor(letters, wordsIn(after));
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
