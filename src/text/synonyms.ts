// Groups of words that stand for each other, or against each other. Nothing here belongs to one product or publisher.
import type { Words } from "./languages/language.js";
import { isStopWord } from "./stop-words.js";
import { GENERAL_UNITS } from "./unit-symbols.js";
import { spellingsOf, UNITS } from "./units.js";
import { parseWords, withEnglish } from "./word-lists.js";

const parseGroups = (groups: Words = ""): string[][] => groups.split(/[;\n]/).map((group) => parseWords(group));

/** Other spellings of the same word, unit or number. */
export function spellingGroups(language: string): string[][] {
  const languages = withEnglish(language);
  // Search cuts "1/min" into two common terms, and would find the "A" of amperes in every sentence.
  const isSearchable = (spelling: string): boolean =>
    /^[\p{L}\p{N}][^/]*$/u.test(spelling) && !isStopWord(spelling, language);
  const units = [...UNITS.map((unit) => spellingsOf(unit, languages)), ...Object.entries(GENERAL_UNITS)];
  return [
    ...units.map((spellings) => spellings.filter(isSearchable)),
    ...languages.flatMap(({ quantities }) => parseWords(quantities?.numbers).map((word, value) => [`${value}`, word])),
    ...languages.flatMap(({ spellings }) => parseGroups(spellings)),
  ].filter((group) => group.length > 1);
}

/** Words that rule each other out: a value for one of them is not the value for another. */
export function oppositeGroups(language: string): string[][] {
  return withEnglish(language).flatMap(({ opposites }) => (opposites ? parseGroups(opposites) : []));
}

/** Words that often, but not always, mean the same. */
export function synonymGroups(language: string): string[][] {
  return withEnglish(language).flatMap(({ synonyms }) => (synonyms ? parseGroups(synonyms) : []));
}
