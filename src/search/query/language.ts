// Whether a question is in its manual's language. A question is too short for `detectLanguage` to tell.
import { fold } from "../../text/fold.js";
import { LANGUAGES } from "../../text/languages/index.js";
import { memoize } from "../../text/memoize.js";
import { languageOf, parseWords } from "../../text/word-lists.js";
import type { Wording } from "./analyse.js";
import { knownShare } from "./concepts.js";

/** A manual that has this share of a wording's words can be searched with it, whatever its language. */
const MIN_KNOWN_SHARE = 0.6;

const smallWordsOf = memoize((code) => {
  const { functionWords, stopWords } = languageOf(code) ?? {};
  return new Set([...parseWords(functionWords), ...parseWords(stopWords)].map(fold));
});

export function isInOtherLanguage({ text, concepts }: Wording, language: string): boolean {
  const words = (concepts.get(language) ?? []).filter(({ word }) => !/\d/.test(word));
  if (!words.length || knownShare(words) >= MIN_KNOWN_SHARE || !languageOf(language)) return false;
  const script = languageOf(language)?.script;
  if (script) return !text.match(script.letters);
  if (LANGUAGES.some((other) => other.script && text.match(other.script.letters))) return true;
  // A lone letter is a unit or "I" as often as it is a word of some language.
  const typed = text.toLowerCase().match(/(?<!\S)\p{L}{2,}/gu) ?? [];
  const votes = (code: string): number => typed.filter((word) => smallWordsOf(code).has(fold(word))).length;
  const forOthers = Math.max(...LANGUAGES.map(({ codes: [code] }) => (code === language ? 0 : votes(code))));
  // Keywords show no language. Those that an English manual lacks are mostly shop words, and English too.
  return forOthers > votes(language) || (!votes(language) && language !== "en");
}
