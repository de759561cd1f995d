// What the manuals in scope have words for.
import type { Lexicon } from "../../manual/passage.js";
import type { Build } from "../../store/library.js";
import { inverseFrequency } from "../../store/scoring.js";

export interface Vocabulary {
  lexicons: Lexicon[];
  pagesWith(term: string): number;
  rarity(term: string): number;
}

export function vocabularyOf(lexicons: Lexicon[], manuals: Build[]): Vocabulary {
  const pagesWith = (term: string): number =>
    lexicons.reduce(
      (sum, { pagesWithTerm }) => sum + (Object.hasOwn(pagesWithTerm, term) ? (pagesWithTerm[term] ?? 0) : 0),
      0,
    );
  return { lexicons, pagesWith, rarity: (term) => inverseFrequency(pagesWith(term), manuals) };
}
