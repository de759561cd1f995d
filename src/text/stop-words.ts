// Manuals seldom say "how" or "my", so a search that went by rarity alone would take these for a question's subject.
import { fold } from "./fold.js";
import { memoize } from "./memoize.js";
import { withEnglish, wordsIn } from "./word-lists.js";

const stopWordsOf = memoize((language) => new Set(wordsIn((of) => of.stopWords, withEnglish(language)).map(fold)));

/** Whether a word only frames a question, in the manual's language or in English. */
export const isStopWord = (word: string, language: string): boolean => stopWordsOf(language).has(fold(word));
