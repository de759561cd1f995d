// The forms in which a manual may have one word of a query: its pieces, compounds, synonyms and abbreviations.

import { fold } from "../../text/fold.js";
import { isMixedNumber } from "../../text/numbers.js";
import { isStopWord } from "../../text/stop-words.js";
import { type Token, tokenize } from "../../text/tokenize.js";
import { equivalentsFor } from "./equivalents.js";
import type { Vocabulary } from "./vocabulary.js";
import { endsOfCompound, longerWords, splitCompound } from "./word-variants.js";

/** A text matches a form when it has all its terms. */
export interface Form {
  terms: string[];
  /** 1 for the query's own word. */
  weight: number;
  /** Set when the terms must follow each other: "E 12" is E12, but "E11 at 12 V" is not. */
  joined?: true;
}

const PIECES_WEIGHT = 0.9;
const RELATED_WEIGHT = 0.6;
const ONE_PIECE_WEIGHT = 0.4;

export function wordForms({ word, term, parts }: Token, language: string, vocabulary: Vocabulary): Form[] {
  const own = { terms: [term], weight: 1 };
  const each = (terms: string[], weight: number): Form[] => terms.map((one) => ({ terms: [one], weight }));
  if (/\d/.test(term)) {
    // "E12" may be printed "E 12", and "1-1/2" as "1½". The pieces of 3/8 or 2-14 mean something else apart.
    const pieces =
      /\p{L}/u.test(term) || isMixedNumber(term) ? parts.filter((part) => !/\p{L}\d|\d\p{L}/u.test(part)) : [];
    // A table gives the number of 460V in a cell and its unit in a heading.
    const number = /^(\d[\d.]+)\p{L}{1,3}$/u.exec(term)?.slice(1) ?? [];
    return [own, { terms: pieces, weight: PIECES_WEIGHT, joined: true }, ...each(number, RELATED_WEIGHT)];
  }
  const isKnown = vocabulary.pagesWith(term) > 0;
  const pieces = parts.length || isKnown ? parts : (splitCompound(fold(word), language, vocabulary) ?? []);
  const ends = isKnown ? [] : [fold(word), ...parts].flatMap((part) => endsOfCompound(part, language, vocabulary));
  const meaningful = [...parts, ...ends].filter((part) => !isStopWord(part, language));
  return [
    own,
    { terms: pieces, weight: parts.length ? PIECES_WEIGHT : RELATED_WEIGHT },
    ...each(longerWords(term, language, vocabulary), RELATED_WEIGHT),
    ...each(
      meaningful.flatMap((part) => [part, ...longerWords(part, language, vocabulary)]),
      ONE_PIECE_WEIGHT,
    ),
  ];
}

/** Forms made from a word and its neighbours: a phrase's equivalents, or two words that the manual writes as one. */
export function phraseForms(tokens: Token[], language: string, vocabulary: Vocabulary): Map<Token, Form[]> {
  const forms = new Map(tokens.map((token): [Token, Form[]] => [token, []]));
  const offer = (span: Token[], form: Form): void => {
    for (const token of span) forms.get(token)?.push(form);
  };
  const tables = equivalentsFor(language, vocabulary.lexicons);
  for (const [index, token] of tokens.entries()) {
    for (const { phrase, others, weight } of tables.flatMap((table) => table.get(token.term) ?? [])) {
      if (!phrase.every((term, offset) => tokens[index + offset]?.term === term)) continue;
      for (const terms of others) offer(tokens.slice(index, index + phrase.length), { terms, weight });
    }
    const next = tokens[index + 1];
    if (!next || /\d/.test(token.word) || isStopWord(token.word, language)) continue;
    const terms = tokenize(token.word + next.word, language).map(({ term }) => term);
    if (terms.length === 1) offer([token, next], { terms, weight: 1 });
  }
  return forms;
}
