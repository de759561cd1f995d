// The terms and words that the manuals in scope have.
import type { Lexicon } from "../../manual/passage.js";
import type { Build } from "../../store/library.js";
import { inverseFrequency } from "../../store/scoring.js";
import { memoize } from "../../text/memoize.js";

export interface Vocabulary {
  lexicons: Lexicon[];
  pagesWith(term: string): number;
  rarity(term: string): number;
  /** The longer words, as they are spelt, that have these letters in them. A leading space marks a word's start. */
  wordsWith(letters: string): string[];
}

/** One string is searched many times faster than a list of words, which matters in a large library. */
const joinedSpellings = new WeakMap<Lexicon, string>();

export function vocabularyOf(lexicons: Lexicon[], manuals: Build[]): Vocabulary {
  const pagesWith = memoize((term) =>
    lexicons.reduce(
      (sum, { pagesWithTerm }) => sum + (Object.hasOwn(pagesWithTerm, term) ? (pagesWithTerm[term] ?? 0) : 0),
      0,
    ),
  );
  return {
    lexicons,
    pagesWith,
    rarity: (term) => inverseFrequency(pagesWith(term), manuals),
    wordsWith: memoize((letters) => [...new Set(lexicons.flatMap((lexicon) => wordsWith(lexicon, letters)))]),
  };
}

function wordsWith(lexicon: Lexicon, letters: string): string[] {
  const text = joinedSpellings.get(lexicon) ?? ` ${lexicon.spellings?.join(" ") ?? ""} `;
  joinedSpellings.set(lexicon, text);
  const words: string[] = [];
  for (let at = text.indexOf(letters); at >= 0; at = text.indexOf(letters, at + 1)) {
    words.push(text.slice(text.lastIndexOf(" ", at) + 1, text.indexOf(" ", at + 1)));
  }
  return words;
}
