// What a claim and a row are compared by: their words, and the values that stand beside the one being checked.

import { codeKey } from "../text/codes/spelling.js";
import { fold } from "../text/fold.js";
import { blankOut } from "../text/span.js";
import { isStopWord } from "../text/stop-words.js";
import { tokenize } from "../text/tokenize.js";
import type { Value } from "../text/values.js";
import { onlyWord } from "../text/word-lists.js";

const NEGATION = onlyWord((of) => of.grammar?.negations);
/** Columns are headed "Max" and "Typ" where a claim says "maximum" and "typically". */
const LIMIT = /^(max|min|typ|nom)(?:im[au]|ic|is|in)/;

export function valueTerms(value: Value): string[] {
  return value.kind === "code" ? [`#${codeKey(value.text)}`] : value.amounts.map((amount) => `#${amount}`);
}

/** A word after "no" or "without" is a term of its own, so that "with cab" does not fit the row "without cab". */
export function termsAround(text: string, values: Value[], language: string): string[] {
  const words = blankOut(text, values);
  const tokens = tokenize(words.replace(/\bw\/o\b/gi, "without").replace(/\bno\./gi, "number "), language);
  const terms = tokens.flatMap(({ word, term, parts }, index) => {
    if (isStopWord(word, language) && !/^\p{Lu}$/u.test(word)) return [];
    if (NEGATION.test(fold(word))) return ["not"];
    const negated = NEGATION.test(fold(tokens[index - 1]?.word ?? ""));
    return (parts.length ? parts : [LIMIT.exec(fold(word))?.[1] ?? term]).map((part) =>
      negated ? `not ${part}` : part,
    );
  });
  return [...terms, ...values.flatMap(valueTerms)];
}
