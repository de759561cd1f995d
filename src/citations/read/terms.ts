// What a claim and a page are compared by: the stems of their words, their values and their models.
import { fold, squash } from "../../text/fold.js";
import { memoize } from "../../text/memoize.js";
import { isStopWord } from "../../text/stop-words.js";
import { oppositeGroups } from "../../text/synonyms.js";
import { tokenize } from "../../text/tokenize.js";
import type { Value } from "../../text/values.js";
import { anyWord, languageOf } from "../../text/word-lists.js";

/** The term of "no" and "without", and what begins the term of the word after them. */
export const NOT = "not";

/** The mark between two digits is part of a code: T7.5 is not T75. */
const BETWEEN_DIGITS = /(?<=\d)[^\p{L}\d]+(?=\d)/u;

export const numberTerm = (amounts: number[], unit = ""): string => `#${amounts.join("~")} ${unit}`;

export const valueTerm = (value: Value): string =>
  value.kind === "code"
    ? `#${value.text.split(BETWEEN_DIGITS).map(squash).join(".")}`
    : numberTerm(value.amounts, value.unit);

export const modelTerm = (model: string): string => `@${model}`;

export const isNegated = (term: string): boolean => term.startsWith(`${NOT} `);

export const isModelTerm = (term: string): boolean => term.startsWith("@");

export const isWordTerm = (term: string): boolean => !/^[#@]/.test(term);

const rulesOf = memoize((language) => ({
  negation: new RegExp(`^${anyWord((of) => of.grammar?.negations, [languageOf(language) ?? []].flat())}$`, "iu"),
  telling: new Set(oppositeGroups(language).flat()),
}));

/** A word after "no" or "without" is a term of its own, so that "with cab" does not fit the row "without cab". */
export function wordTerms(text: string, stemming: string, language = stemming): string[] {
  const { negation, telling } = rulesOf(language);
  const tokens = tokenize(
    text.replace(/\bw\/o\b|\bnon-/gi, "without ").replace(/\bno(?:\.|['’]s)/gi, "number "),
    stemming,
  );
  let followsNegation = false;
  return tokens.flatMap(({ word, term, parts }, index) => {
    if (negation.test(word)) {
      followsNegation = true;
      return [NOT];
    }
    // A capital letter alone names a variant, as in "frame A", unless it begins a sentence.
    const isLetter = /^\p{Lu}$/u.test(word) && (index > 0 || tokens.length === 1);
    // "ON" is a state, where "on" is a preposition.
    const isTelling = telling.has(fold(word)) && (word.length > 2 || word === word.toUpperCase());
    if (isStopWord(word, language) && !isLetter && !isTelling) return [];
    const terms = parts.length && !/^[\p{L}\p{M}]+$/u.test(word) ? parts : [term];
    const negated = followsNegation ? terms.map((part) => `${NOT} ${part}`) : terms;
    followsNegation = false;
    return negated;
  });
}
