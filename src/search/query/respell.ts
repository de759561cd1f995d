// Other ways in which the manual may have written a word: with a letter changed, in two, or inside a compound.
import { stemmerFor } from "../terms/stem.js";
import type { Vocabulary } from "./vocabulary.js";

/** One letter makes another real word of too many shorter ones: brake and brace, valve and value. */
const MIN_MENDED_LETTERS = 6;
const MIN_COMPOUND_PART_LETTERS = 3;
const MIN_EMBEDDED_LETTERS = 4;
const MAX_COMPOUNDS = 8;

/** Languages that write a compound as one word, so that "Filter" must find "Flusenfilter". */
const COMPOUNDING = ["da", "de", "fi", "hu", "nb", "nl", "no", "sv"];

/** The manual's commonest word that is one slip of the hand away. Never for a code: that has digits. */
export function mendTypo(word: string, language: string, vocabulary: Vocabulary): string | undefined {
  if (word.length < MIN_MENDED_LETTERS || !/^\p{L}+$/u.test(word)) return undefined;
  const stem = stemmerFor(language);
  return vocabulary.lexicons
    .flatMap(({ spellings = [] }) => spellings.filter((known) => known[0] === word[0] && isOneSlipApart(word, known)))
    .sort((a, b) => vocabulary.pagesWith(stem(b)) - vocabulary.pagesWith(stem(a)))[0];
}

function isOneSlipApart(a: string, b: string): boolean {
  if (Math.abs(a.length - b.length) > 1) return false;
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  const restsAgree = (skipA: number, skipB: number): boolean => a.slice(same + skipA) === b.slice(same + skipB);
  const swapped = a[same] === b[same + 1] && a[same + 1] === b[same] && restsAgree(2, 2);
  return swapped || restsAgree(1, 1) || restsAgree(1, 0) || restsAgree(0, 1);
}

/** The terms of the two words that the manual has for this one: "shutdown" as "shut down". */
export function splitCompound(word: string, language: string, vocabulary: Vocabulary): string[] | undefined {
  const stem = stemmerFor(language);
  const splits: string[][] = [];
  for (let at = MIN_COMPOUND_PART_LETTERS; at <= word.length - MIN_COMPOUND_PART_LETTERS; at++) {
    splits.push([stem(word.slice(0, at)), stem(word.slice(at))]);
  }
  const pages = (terms: string[]): number => Math.min(...terms.map(vocabulary.pagesWith));
  return splits.filter(pages).sort((a, b) => pages(b) - pages(a))[0];
}

/** The manual's compounds that begin or end with this term. */
export function compoundsWith(term: string, language: string, vocabulary: Vocabulary): string[] {
  if (!COMPOUNDING.includes(language) || term.length < MIN_EMBEDDED_LETTERS) return [];
  const stem = stemmerFor(language);
  const compounds = vocabulary.lexicons
    .flatMap(({ spellings = [] }) => spellings.filter((word) => word.includes(term)).map(stem))
    .filter((known) => known !== term && (known.startsWith(term) || known.endsWith(term)));
  return [...new Set(compounds)].sort((a, b) => a.length - b.length).slice(0, MAX_COMPOUNDS);
}
