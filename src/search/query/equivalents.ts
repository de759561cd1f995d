// Phrases that may stand for each other: spellings, synonyms, and the manual's own abbreviations.

import type { Lexicon } from "../../manual/passage.js";
import { spellingGroups, synonymGroups } from "../../text/synonyms.js";
import { tokenize } from "../../text/tokenize.js";

interface Equivalent {
  phrase: string[];
  others: string[][];
  /** What a match on one of the others is worth, relative to a match on the phrase itself. */
  weight: number;
}

/** By the first term of the phrase. */
type Equivalents = Map<string, Equivalent[]>;

const SPELLING_WEIGHT = 0.95;
const ABBREVIATION_WEIGHT = 0.9;
const SYNONYM_WEIGHT = 0.6;

const generalByLanguage = new Map<string, Equivalents[]>();
const abbreviationsByLexicon = new WeakMap<Lexicon, Equivalents>();

export function equivalentsFor(language: string, lexicons: Lexicon[]): Equivalents[] {
  const trade = generalByLanguage.get(language) ?? [
    indexGroups(spellingGroups(language), SPELLING_WEIGHT, language),
    indexGroups(synonymGroups(language), SYNONYM_WEIGHT, language),
  ];
  generalByLanguage.set(language, trade);
  const own = lexicons.map((lexicon) => {
    const known =
      abbreviationsByLexicon.get(lexicon) ??
      indexGroups(Object.entries(lexicon.abbreviations), ABBREVIATION_WEIGHT, language);
    abbreviationsByLexicon.set(lexicon, known);
    return known;
  });
  return [...trade, ...own];
}

function indexGroups(groups: string[][], weight: number, language: string): Equivalents {
  const index: Equivalents = new Map();
  for (const group of groups) {
    const termsOf = (text: string): string[] => tokenize(text, language).map(({ term }) => term);
    // Several spellings may have the same terms: "ft-lb" and "ft·lb".
    const phrases = [...new Map(group.map(termsOf).map((terms) => [terms.join(" "), terms])).values()];
    for (const phrase of phrases) {
      const [first = ""] = phrase;
      index.set(first, [...(index.get(first) ?? []), { phrase, others: phrases.filter((p) => p !== phrase), weight }]);
    }
  }
  return index;
}
