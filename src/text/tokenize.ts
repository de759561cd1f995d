// Search terms, for the index and for queries. A library stores them, so a word keeps the term that it has.
import { fold, plainCharacters } from "./fold.js";
import { memoize } from "./memoize.js";
import { normalNumeral } from "./numbers.js";
import { UNSPACED } from "./scripts.js";
import { stemmerFor } from "./stem.js";

export interface Token {
  /** As written. */
  word: string;
  /** Its normal form: "P-0301" is "p0301", "Valves" is "valv", "41,7" is "41.7". */
  term: string;
  /** What else finds it: the pieces of an identifier or a hyphenated word, or the characters of a CJK pair. */
  parts: string[];
}

/** These scripts are matched by overlapping pairs of characters. Korean has spaces, but joins endings to its words. */
const PAIRED = String.raw`${UNSPACED}\p{sc=Hangul}`;
const ALPHANUMERIC = String.raw`(?:(?![${PAIRED}])[\p{L}\p{N}\p{M}])+`;
/** A slash joins only a fraction or single letters (3/8, A/C); elsewhere it stands between alternatives. */
const JOINER = String.raw`[-‐‑_.·•⋅]|(?<=\d)[,/⁄](?=\d)|(?<=(?<![\p{L}\p{N}])\p{L})/(?=\p{L}(?![\p{L}\p{N}]))`;
const WORD = new RegExp(`[${PAIRED}]+|${ALPHANUMERIC}(?:(?:${JOINER})${ALPHANUMERIC})*`, "gu");
const IS_PAIRED = new RegExp(`^[${PAIRED}]`, "u");
const POSSESSIVE = /['’]s\b/g;
const NUMBER_OR_LETTERS = /\d+(?:\.\d+)*|[\p{L}\p{M}]+/gu;

/** Longer runs are hashes, addresses and broken text, and are cut so that they cannot swell the index. */
const MAX_WORD_CHARS = 64;

const readerFor = memoize((language) => {
  const stem = stemmerFor(language);
  return memoize((word): Token[] =>
    IS_PAIRED.test(word) ? characterPairs(word) : [wordToken(word.slice(0, MAX_WORD_CHARS), stem)],
  );
});

/** Tokens are shared between calls: do not change them. */
export function tokenize(text: string, language: string): Token[] {
  const read = readerFor(language);
  const tokens: Token[] = [];
  const words = plainCharacters(text).replace(POSSESSIVE, "").match(WORD) ?? [];
  for (const word of words) for (const token of read(word)) tokens.push(token);
  return tokens;
}

/** Every term that the text is found by, repeats included. */
export function termsOf(text: string, language: string): string[] {
  const terms: string[] = [];
  for (const { term, parts } of tokenize(text, language)) {
    terms.push(term);
    for (const part of parts) terms.push(part);
  }
  return terms;
}

function characterPairs(run: string): Token[] {
  const characters = [...run];
  if (characters.length === 1) return [{ word: run, term: run, parts: [] }];
  return characters.slice(1).map((second, index) => {
    const pair = `${characters[index]}${second}`;
    return { word: pair, term: pair, parts: [...pair] };
  });
}

function wordToken(word: string, stem: (word: string) => string): Token {
  if (/^[A-Za-z]+$/.test(word)) return { word, term: stem(word.toLowerCase()), parts: [] };
  const normal = (piece: string): string => (/\d/.test(piece) ? piece : stem(piece));
  const folded = withNormalNumbers(fold(word)).replace(/[‐‑]/g, "-").replaceAll("⁄", "/");
  // A joiner between digits is kept, or 3/8 would be 38.
  const term = normal(folded.replace(/(?<!\d)[-_./·•⋅]|[-_./·•⋅](?!\d)/g, ""));
  const segments = folded.split(/[-_,/·•⋅]|(?<!\d)\.|\.(?!\d)/);
  const all = [...segments, ...(folded.match(NUMBER_OR_LETTERS) ?? [])].map(normal);
  // The 2 of 1/2 is no 2, but 5-15 is a range and 3/8-16 has a 3/8.
  const pieces = /(?<!\d)\d{1,2}\/\d{1,2}(?!\d)/.test(term) && !/\p{L}/u.test(term) ? folded.split("-") : all;
  return { word, term, parts: [...new Set(pieces)].filter((part) => part && part !== term) };
}

/** 1,500 and 1.500 are both 1500, and 41,7 is 41.7, whatever the language: people type either. */
function withNormalNumbers(word: string): string {
  return word.replace(/\d+(?:[.,]\d+)+/g, (numeral) => normalNumeral(numeral) ?? numeral);
}
