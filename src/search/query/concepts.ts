// Reads a query as the things that it asks about, each with the ways in which a manual may have put it.

import { isCodeOrLongNumber } from "../../text/codes/find-codes.js";
import { fold } from "../../text/fold.js";
import { stemmerFor } from "../../text/stem.js";
import { isStopWord } from "../../text/stop-words.js";
import { type Token, tokenize } from "../../text/tokenize.js";
import { type Form, phraseForms, wordForms } from "./forms.js";
import type { QueryModels } from "./models.js";
import { mendTypo } from "./respell.js";
import type { Vocabulary } from "./vocabulary.js";

export interface Concept {
  /** As typed. */
  word: string;
  /** The IDF of its best form. */
  rarity: number;
  /** Its part in the query. It grows slower than rarity, since a question's rarest word is often an aside. */
  weight: number;
  /** Set when it names a model. */
  isModel?: true;
  /** Whether it is a fault code, a parameter, a part number or a model, which no similar one can stand for. */
  isCode: boolean;
  /** Only forms that the manual has; none for a word that it lacks. */
  forms: Form[];
  /** The manual's word that it was taken for. */
  mended?: string;
}

const MENDED_WEIGHT = 0.8;

/** A model's name selects among the answers, and must not outweigh what is asked. */
const MODEL_EMPHASIS = 0.4;
/** No question needs more, and the cost of a search grows with each. */
const MAX_CONCEPTS = 48;

export function conceptsOf(
  { text: query, mentions }: QueryModels,
  language: string,
  vocabulary: Vocabulary,
): Concept[] {
  const modelTerms = new Set(mentions.flatMap(({ text }) => tokenize(text, language).map(({ term }) => term)));
  // Copies, so that a word that stands twice is two tokens.
  const tokens = tokenize(query, language)
    .flatMap((token) => partLabel(token, language, vocabulary))
    .map((token) => ({ ...token }));
  const phrases = phraseForms(tokens, language, vocabulary);
  const shouted = query === query.toUpperCase();
  // Capitals make a name of a small word: CAN, DO, ON.
  const frames = ({ word }: Token): boolean => isStopWord(word, language) && (shouted || !/^\p{Lu}{2,}$/u.test(word));
  const meant = tokens.every(frames) ? tokens : tokens.filter((token) => !frames(token));
  return meant
    .filter(({ term }, index) => meant.findIndex((other) => other.term === term) === index)
    .slice(0, MAX_CONCEPTS)
    .map((token) => {
      const concept = conceptOf(token, phrases.get(token) ?? [], language, vocabulary);
      return modelTerms.has(token.term)
        ? { ...concept, isModel: true, weight: MODEL_EMPHASIS * concept.weight }
        : concept;
    });
}

/** "spn5745" as "spn 5745", when the manual prints the one as a column heading and the other under it. */
function partLabel(token: Token, language: string, { pagesWith }: Vocabulary): Token[] {
  const [, label, number] = /^(\p{L}{3,})-?(\d+)$/u.exec(token.word) ?? [];
  const apart = label && !pagesWith(token.term) ? tokenize(`${label} ${number}`, language) : [];
  return apart[0] && pagesWith(apart[0].term) ? apart : [token];
}

function conceptOf(token: Token, phrases: Form[], language: string, vocabulary: Vocabulary): Concept {
  const isKnown = ({ terms }: Form): boolean => terms.length > 0 && terms.every(vocabulary.pagesWith);
  const forms = [...wordForms(token, language, vocabulary), ...phrases].filter(isKnown);
  const mended = forms.length ? undefined : mendTypo(fold(token.word), language, vocabulary);
  if (mended) forms.push({ terms: [stemmerFor(language)(mended)], weight: MENDED_WEIGHT });
  const [best] = forms.sort((a, b) => b.weight - a.weight);
  const rarity = Math.max(...(best?.terms ?? [token.term]).map(vocabulary.rarity));
  return { word: token.word, rarity, weight: Math.sqrt(rarity), forms, mended, isCode: isCodeOrLongNumber(token.word) };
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

/** The share of the query that the manuals have words for. */
export function knownShare(concepts: Concept[]): number {
  const total = concepts.reduce((sum, { weight }) => sum + weight, 0);
  return total && concepts.reduce((sum, { weight, forms }) => sum + weight * (forms[0]?.weight ?? 0), 0) / total;
}
