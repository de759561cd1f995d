// Whether a question is in its manual's language. A question is too short for `detectLanguage` to tell.
import { isFunctionWord } from "../../text/detect-language.js";
import { LANGUAGES } from "../../text/languages/index.js";
import { languageOf } from "../../text/word-lists.js";
import type { Wording } from "./analyse.js";
import { knownShare } from "./concepts.js";

/** A manual that has this share of a wording's words can be searched with it, whatever its language. */
const MIN_KNOWN_SHARE = 0.6;

export function isInOtherLanguage({ text, concepts }: Wording, language: string): boolean {
  const words = (concepts.get(language) ?? []).filter(({ word }) => !/\d/.test(word));
  if (!words.length || knownShare(words) >= MIN_KNOWN_SHARE || !languageOf(language)) return false;
  const script = languageOf(language)?.script;
  if (script) return !text.match(script.letters);
  if (LANGUAGES.some((other) => other.script && text.match(other.script.letters))) return true;
  const typed = text.toLowerCase().match(/\p{L}+/gu) ?? [];
  const votes = (code: string): number => typed.filter((word) => isFunctionWord(word, code)).length;
  const forOthers = Math.max(...LANGUAGES.map(({ codes: [code] }) => (code === language ? 0 : votes(code))));
  // Keywords show no language. Those that an English manual lacks are mostly shop words, and English too.
  return forOthers > votes(language) || (!votes(language) && language !== "en");
}
