// Reads a query as the things that it asks about, each with the ways in which a manual may have put it.
import { stemmerFor } from "../terms/stem.js";
import { isStopWord } from "../terms/stop-words.js";
import { fold, type Token, tokenize } from "../terms/tokenize.js";
import { equivalentsFor } from "./equivalents.js";
import { modelsNamedIn } from "./models.js";
import { endsOfCompound, longerWords, mendTypo, splitCompound } from "./respell.js";
import type { Vocabulary } from "./vocabulary.js";

/** One way to write a concept. A text has it when it has all the terms. */
export interface Form {
  terms: string[];
  /** 1 for the query's own word. */
  weight: number;
}

export interface Concept {
  /** As typed. */
  word: string;
  /** The IDF of its best form. */
  rarity: number;
  /** Its part in the query. It grows slower than rarity, since a question's rarest word is often an aside. */
  weight: number;
  /** Set when it names a model that is asked for. */
  isModel?: true;
  /** Only forms that the manual has; none for a word that it lacks. */
  forms: Form[];
  /** The manual's word that it was taken for. */
  mended?: string;
}

const PIECES_WEIGHT = 0.9;
const MENDED_WEIGHT = 0.8;
const COMPOUND_WEIGHT = 0.6;
const ONE_PIECE_WEIGHT = 0.4;
/** A model's name selects among the answers, and must not outweigh what is asked. */
const MODEL_EMPHASIS = 0.4;
/** No question needs more, and the cost of a search grows with each. */
const MAX_CONCEPTS = 48;

export function conceptsOf(query: string, language: string, vocabulary: Vocabulary, models: string[]): Concept[] {
  // Copies, so that a word that stands twice is two tokens.
  const tokens = tokenize(query, language).map((token) => ({ ...token }));
  const phrases = phraseForms(tokens, language, vocabulary);
  const shouted = query === query.toUpperCase();
  // Capitals make a name of a small word: CAN, DO, ON.
  const frames = ({ word }: Token): boolean => isStopWord(word, language) && (shouted || !/^\p{Lu}{2,}$/u.test(word));
  const meant = tokens.every(frames) ? tokens : tokens.filter((token) => !frames(token));
  return meant
    .filter(({ term }, index) => meant.findIndex((other) => other.term === term) === index)
    .slice(0, MAX_CONCEPTS)
    .map((token) => conceptOf(token, phrases.get(token) ?? [], language, vocabulary))
    .map((concept) =>
      modelsNamedIn(concept.word, models).length
        ? { ...concept, isModel: true, weight: MODEL_EMPHASIS * concept.weight }
        : concept,
    );
}

function conceptOf(token: Token, phrases: Form[], language: string, vocabulary: Vocabulary): Concept {
  const isKnown = ({ terms }: Form): boolean => terms.length > 0 && terms.every(vocabulary.pagesWith);
  const forms = [...wordForms(token, language, vocabulary), ...phrases].filter(isKnown);
  const mended = forms.length ? undefined : mendTypo(fold(token.word), language, vocabulary);
  if (mended) forms.push({ terms: [stemmerFor(language)(mended)], weight: MENDED_WEIGHT });
  const [best] = forms.sort((a, b) => b.weight - a.weight);
  const rarity = Math.max(...(best?.terms ?? [token.term]).map(vocabulary.rarity));
  return { word: token.word, rarity, weight: Math.sqrt(rarity), forms, mended };
}

function wordForms({ word, term, parts }: Token, language: string, vocabulary: Vocabulary): Form[] {
  const own = { terms: [term], weight: 1 };
  const each = (terms: string[], weight: number): Form[] => terms.map((one) => ({ terms: [one], weight }));
  if (/\d/.test(term)) {
    // The pieces of 3/8 or 2-14 say nothing apart, and no one piece of a code may stand for it.
    const pieces = /\p{L}/u.test(term) ? parts.filter((part) => !/\p{L}\d|\d\p{L}/u.test(part)) : [];
    // A table gives the number of 460V in a cell and its unit in a heading.
    const number = /^(\d[\d.]+)\p{L}{1,3}$/u.exec(term)?.slice(1) ?? [];
    return [own, { terms: pieces, weight: PIECES_WEIGHT }, ...each(number, COMPOUND_WEIGHT)];
  }
  const isKnown = vocabulary.pagesWith(term) > 0;
  const pieces = parts.length || isKnown ? parts : (splitCompound(fold(word), language, vocabulary) ?? []);
  const ends = isKnown ? [] : [fold(word), ...parts].flatMap((part) => endsOfCompound(part, language, vocabulary));
  const meaningful = [...parts, ...ends].filter((part) => !isStopWord(part, language));
  return [
    own,
    { terms: pieces, weight: parts.length ? PIECES_WEIGHT : COMPOUND_WEIGHT },
    ...each(longerWords(term, language, vocabulary), COMPOUND_WEIGHT),
    ...each(
      meaningful.flatMap((part) => [part, ...longerWords(part, language, vocabulary)]),
      ONE_PIECE_WEIGHT,
    ),
  ];
}

/** Forms that come of a word and its neighbours: a phrase's equivalents, or two words that the manual writes as one. */
function phraseForms(tokens: Token[], language: string, vocabulary: Vocabulary): Map<Token, Form[]> {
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

/** The query's side of the sparse match. No other form may outweigh the word itself by being rarer. */
export function termWeights(concepts: Concept[], vocabulary: Vocabulary): Record<string, number> {
  const weights = new Map<string, number>();
  for (const concept of concepts) {
    const shares = new Map<string, number>();
    for (const { terms, weight } of concept.forms) {
      const rarity = terms.reduce((sum, term) => sum + vocabulary.rarity(term), 0);
      const share = weight * (concept.isModel ? MODEL_EMPHASIS : 1) * Math.min(1, concept.rarity / rarity);
      for (const term of terms) shares.set(term, Math.max(share, shares.get(term) ?? 0));
    }
    for (const [term, share] of shares) weights.set(term, share + (weights.get(term) ?? 0));
  }
  return Object.fromEntries(weights);
}

/** A fault code, parameter, part number or model, as opposed to a word or a quantity such as 12V. */
export function isCode({ word }: Concept): boolean {
  return /^\p{L}.*\d|^\d{3,}$|^\d{2,}-\d{2,}/u.test(word);
}

/** The share of the query that the manuals have words for. */
export function knownShare(concepts: Concept[]): number {
  const total = concepts.reduce((sum, { weight }) => sum + weight, 0);
  return total && concepts.reduce((sum, { weight, forms }) => sum + weight * (forms[0]?.weight ?? 0), 0) / total;
}
