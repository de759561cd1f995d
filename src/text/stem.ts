import { newStemmer } from "snowball-stemmers";
import { memoize } from "./memoize.js";
import { languageOf } from "./word-lists.js";

/** Shorter words are mostly units and abbreviations, whose last letter is no ending. */
const MIN_STEMMED_LETTERS = 4;

/** Languages without a stemmer get the English one, for the English terms that their manuals borrow. */
export const stemmerFor = memoize((language): ((word: string) => string) => {
  const { stemmer: algorithm = "english", keyboardSpelling } = languageOf(language) ?? {};
  const stemmer = newStemmer(algorithm);
  const respell = (word: string): string => (keyboardSpelling ? word.replace(keyboardSpelling, "") : word);
  return memoize((word) => (word.length >= MIN_STEMMED_LETTERS && stemmer.stem(respell(word))) || word);
});
