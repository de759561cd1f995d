// Other ways in which the manual may have written a word: with a letter changed, in two, or inside a compound.

import { isOneEditApart } from "../../text/edit-distance.js";
import { stemmerFor } from "../../text/stem.js";
import { languageOf } from "../../text/word-lists.js";
import type { Vocabulary } from "./vocabulary.js";

/** Shorter words are not corrected, since one letter often makes another real word: brake and brace, valve and value. */
const MIN_CORRECTED_LETTERS = 6;
const MIN_COMPOUND_PART_LETTERS = 3;
const MIN_EMBEDDED_LETTERS = 4;
const MIN_CLIPPED_LETTERS = 5;
const MAX_LONGER_WORDS = 8;

const writesCompounds = (language: string): boolean => languageOf(language)?.writesCompounds ?? false;

/** The manual's commonest word that is one typing error away. Never for a code: that has digits. */
export function correctTypo(word: string, language: string, vocabulary: Vocabulary): string | undefined {
  if (word.length < MIN_CORRECTED_LETTERS || !/^\p{L}+$/u.test(word)) return undefined;
  const stem = stemmerFor(language);
  // One error leaves the first two letters or the last three as they were.
  return [...vocabulary.wordsWith(` ${word.slice(0, 2)}`), ...vocabulary.wordsWith(`${word.slice(-3)} `)]
    .filter((known) => known[0] === word[0] && isOneEditApart(word, known))
    .sort((a, b) => vocabulary.pagesWith(stem(b)) - vocabulary.pagesWith(stem(a)))[0];
}

/** The two words that the manual has for this one: "shutdown" as "shut down". */
export function splitCompound(word: string, language: string, vocabulary: Vocabulary): string[] | undefined {
  const stem = stemmerFor(language);
  const splits: string[][] = [];
  for (let at = MIN_COMPOUND_PART_LETTERS; at <= word.length - MIN_COMPOUND_PART_LETTERS; at++) {
    splits.push([stem(word.slice(0, at)), stem(word.slice(at))]);
  }
  const pages = (terms: string[]): number => Math.min(...terms.map(vocabulary.pagesWith));
  return splits.filter(pages).sort((a, b) => pages(b) - pages(a))[0];
}

/** The longest words of the manual that a compound begins and ends with: "Filter" of "Flusenfilter". */
export function endsOfCompound(word: string, language: string, vocabulary: Vocabulary): string[] {
  if (!writesCompounds(language)) return [];
  const stem = stemmerFor(language);
  const count = word.length - MIN_EMBEDDED_LETTERS - MIN_COMPOUND_PART_LETTERS + 1;
  const lengths = Array.from({ length: count }, (_, shorter) => word.length - MIN_COMPOUND_PART_LETTERS - shorter);
  const longest = (cut: (length: number) => string): string[] =>
    lengths
      .map((length) => stem(cut(length)))
      .filter(vocabulary.pagesWith)
      .slice(0, 1);
  return [...longest((length) => word.slice(0, length)), ...longest((length) => word.slice(-length))];
}

/** The manual's words that have this term in them: "crankshaft" for "crank", "Flusenfilter" for "Filter". */
export function longerWords(term: string, language: string, vocabulary: Vocabulary): string[] {
  const compounds = writesCompounds(language);
  if (term.length < MIN_EMBEDDED_LETTERS) return [];
  const stem = stemmerFor(language);
  // In a language without compounds, a word inside another is mostly chance, so only a beginning or an end counts.
  const isRelated = (known: string): boolean =>
    compounds ||
    (known.startsWith(term) && term.length >= MIN_CLIPPED_LETTERS) ||
    (known.endsWith(term) && known.length > term.length + 2 && vocabulary.pagesWith(known.slice(0, -term.length)) > 0);
  const longer = vocabulary.wordsWith(term).map(stem).filter(isRelated);
  return [...new Set(longer)]
    .filter((known) => known !== term)
    .sort((a, b) => a.length - b.length)
    .slice(0, MAX_LONGER_WORDS);
}
