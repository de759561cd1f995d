import { newStemmer } from "snowball-stemmers";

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

/** A manual repeats a few thousand words; the bound keeps a long-running server's memory flat. */
const MAX_REMEMBERED_WORDS = 50_000;

type Stemmer = (word: string) => string;
const stemmers = new Map<string, Stemmer>();

/** Languages without a stemmer get the English one, for the English terms that their manuals borrow. */
export function stemmerFor(language: string): Stemmer {
  const algorithm = ALGORITHMS[language] ?? "english";
  const stemmer = stemmers.get(algorithm) ?? rememberingStemmer(algorithm);
  stemmers.set(algorithm, stemmer);
  return stemmer;
}

function rememberingStemmer(algorithm: string): Stemmer {
  const stemmer = newStemmer(algorithm);
  const stems = new Map<string, string>();
  // A keyboard without umlauts writes "Tuer" for "Tür".
  const respell = (word: string): string => (algorithm === "german" ? word.replace(/(?<=[aou])e/g, "") : word);
  return (word) => {
    if (word.length < MIN_STEMMED_LETTERS) return word;
    let stem = stems.get(word);
    if (stem === undefined) {
      if (stems.size >= MAX_REMEMBERED_WORDS) stems.clear();
      stem = stemmer.stem(respell(word)) || word;
      stems.set(word, stem);
    }
    return stem;
  };
}
