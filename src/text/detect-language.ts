import { LANGUAGES } from "./languages/index.js";
import type { Language } from "./languages/language.js";
import { memoize } from "./memoize.js";
import { isUnspaced } from "./scripts.js";
import { commonest } from "./tally.js";
import { languageOf, parseWords, wordsIn } from "./word-lists.js";

const LANGUAGES_OF_WORD = new Map<string, string[]>();
for (const { codes, functionWords } of LANGUAGES) {
  for (const word of parseWords(functionWords)) {
    LANGUAGES_OF_WORD.set(word, [...(LANGUAGES_OF_WORD.get(word) ?? []), codes[0]]);
  }
}

/** The smallest share first: Japanese also has the letters of Chinese, and is recognised by a few of its own. */
const SCRIPTS = LANGUAGES.flatMap(({ codes: [code], script }) => (script ? { code, ...script } : [])).sort(
  (a, b) => a.share - b.share,
);

/** With fewer function words than this, the text does not show its language. */
const MIN_FUNCTION_WORDS = 8;

export const isFunctionWord = (word: string, language: string): boolean =>
  LANGUAGES_OF_WORD.get(word)?.includes(language) ?? false;

/** The text decides, because a PDF's declared language is usually that of the program that made it. */
export function detectLanguage(sample: string, declared = ""): string {
  const count = (pattern: RegExp): number => sample.match(pattern)?.length ?? 0;
  const allLetters = count(/\p{L}/gu);
  const script = SCRIPTS.find(({ letters, share }) => count(letters) > share * allLetters);
  if (script) return script.code;
  const words = sample.match(/(?<!\S)\p{Ll}{2,}(?!\S)/gu) ?? [];
  const votes = words.flatMap((word) => LANGUAGES_OF_WORD.get(word) ?? []);
  const declaredCode = /^[a-z]{2}(?![a-z])/.exec(declared.toLowerCase())?.[0];
  return (votes.length >= MIN_FUNCTION_WORDS ? commonest(votes) : declaredCode) ?? "en";
}

const smallWordsOf = memoize((code) => {
  const lists = (of: Language): (string | undefined)[] => [
    of.functionWords,
    of.stopWords,
    ...Object.values(of.roles ?? {}),
  ];
  return new Set(wordsIn(lists, [languageOf(code) ?? []].flat()).flatMap((phrase) => phrase.split(" ")));
});

/** One word of another language may be chance. */
const MIN_SMALL_WORDS = 2;

/** The language of a short text. It has few function words, so another than `expected` must have more of its small words. */
export function languageOfSentence(sentence: string, expected: string): string {
  if (isUnspaced(sentence)) return detectLanguage(sentence, expected);
  // A single letter is as likely a unit.
  const words = [...new Set(sentence.toLowerCase().match(/\p{L}{2,}/gu))];
  const votes = memoize((code) => words.filter((word) => smallWordsOf(code).has(word)).length);
  const others = LANGUAGES.map(({ codes }) => codes[0]).filter((code) => votes(code) >= MIN_SMALL_WORDS);
  return others.reduce((best, code) => (votes(code) > votes(best) ? code : best), expected);
}
