import { newStemmer } from "snowball-stemmers";
import { memoize } from "./memoize.js";

const ALGORITHMS: Record<string, string> = {
  ar: "arabic",
  ca: "catalan",
  cs: "czech",
  da: "danish",
  de: "german",
  en: "english",
  es: "spanish",
  fi: "finnish",
  fr: "french",
  hu: "hungarian",
  it: "italian",
  nb: "norwegian",
  nl: "dutch",
  no: "norwegian",
  pt: "portuguese",
  ro: "romanian",
  ru: "russian",
  sl: "slovene",
  sv: "swedish",
  tr: "turkish",
};

/** Shorter words are mostly units and abbreviations, whose last letter is no ending. */
const MIN_STEMMED_LETTERS = 4;

const stemmerOf = memoize((algorithm) => {
  const stemmer = newStemmer(algorithm);
  // A keyboard without umlauts writes "Tuer" for "Tür".
  const respell = (word: string): string => (algorithm === "german" ? word.replace(/(?<=[aou])e/g, "") : word);
  return memoize((word) => (word.length >= MIN_STEMMED_LETTERS && stemmer.stem(respell(word))) || word);
});

/** Languages without a stemmer get the English one, for the English terms that their manuals borrow. */
export function stemmerFor(language: string): (word: string) => string {
  return stemmerOf(ALGORITHMS[language] ?? "english");
}
