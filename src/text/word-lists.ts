// Gathers the word lists of languages/, and makes regular expressions of them. These need the flag "u", and
// "i" as well to match capitals.
import { LANGUAGES } from "./languages/index.js";
import type { Language, Words } from "./languages/language.js";
import { isUnspaced, SPACED_LETTER } from "./scripts.js";

export type ListOf = (language: Language) => Words | undefined | (Words | undefined)[];

const BY_CODE = new Map(LANGUAGES.flatMap((language) => language.codes.map((code) => [code, language] as const)));

export const languageOf = (code: string): Language | undefined => BY_CODE.get(code);

/** A manual's language and English, whose terms and questions turn up in manuals of every language. */
export function withEnglish(code: string): Language[] {
  return LANGUAGES.filter(({ codes }) => codes.includes(code) || codes.includes("en"));
}

/** The words of one list, with their optional letters written out: "cause(s)" gives "cause" and "causes". */
export function parseWords(list: Words = ""): string[] {
  return list
    .split(",")
    .map((word) => word.trim())
    .filter(Boolean)
    .flatMap(withOptionalLetters);
}

function withOptionalLetters(word: string): string[] {
  const [, before, options, after = ""] = /^(.*?)\((.*?)\)(.*)$/.exec(word) ?? [];
  if (options === undefined) return [word];
  return ["", ...options.split("|")].flatMap((letters) => withOptionalLetters(`${before}${letters}${after}`));
}

/** The words that the languages have in a list, each once. */
export function wordsIn(listOf: ListOf, languages: Language[] = LANGUAGES): string[] {
  return [...new Set(languages.flatMap(listOf).flatMap((list) => parseWords(list)))];
}

const escapeRegExp = (text: string): string => text.replace(/[.*+?^${}()|[\]\\/]/g, "\\$&");

/** An apostrophe may be straight, curled or left out, and a title in Chinese or Japanese may be letter-spaced. */
function patternOf(word: string): string {
  if (isUnspaced(word)) return [...word].map(escapeRegExp).join(String.raw`\s*`);
  return word
    .split("*")
    .map((part) => escapeRegExp(part).replaceAll("'", "['’]?"))
    .join(String.raw`\p{L}*`);
}

/** A pattern for any of the words, also inside a longer word. It tries the longest first. */
export function anyOf(words: string[]): string {
  const patterns = words.toSorted((a, b) => b.length - a.length).map(patternOf);
  return `(?:${patterns.join("|") || "(?!)"})`;
}

/** A pattern for any word of a list, also inside a longer word. */
export const anyWord = (listOf: ListOf, languages?: Language[]): string => anyOf(wordsIn(listOf, languages));

/** A pattern for any word of a list, whole. In a script without spaces, a word may stand anywhere. */
export function wholeWord(listOf: ListOf, languages?: Language[]): string {
  const words = wordsIn(listOf, languages);
  const spaced = anyOf(words.filter((word) => !isUnspaced(word)));
  return `(?:(?<!${SPACED_LETTER})${spaced}(?!${SPACED_LETTER})|${anyOf(words.filter(isUnspaced))})`;
}

/** Matches a text that is one word of a list and nothing else. */
export const onlyWord = (listOf: ListOf): RegExp => new RegExp(`^${anyWord(listOf)}$`, "iu");

export const capitalise = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/** A pattern for any word of a list as a label prints it, "Revision" or "REVISION", for use without the flag "i". */
export function capitalisedWord(listOf: ListOf): string {
  return anyOf(wordsIn(listOf).flatMap((word) => [capitalise(word), word.toUpperCase()]));
}
