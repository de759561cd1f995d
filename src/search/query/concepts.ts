// Reads a query as concepts: its meaningful words, each with the forms in which a manual may have it.

import { isCodeOrLongNumber } from "../../text/codes/find-codes.js";
import { fold } from "../../text/fold.js";
import { stemmerFor } from "../../text/stem.js";
import { isStopWord } from "../../text/stop-words.js";
import { type Token, tokenize } from "../../text/tokenize.js";
import { type Form, phraseForms, wordForms } from "./forms.js";
import type { QueryModels } from "./models.js";
import type { Vocabulary } from "./vocabulary.js";
import { correctTypo } from "./word-variants.js";

export interface Concept {
  /** As typed. */
  word: string;
  /** The IDF of its best form. */
  rarity: number;
  /** How much it counts in the query: the root of its rarity, since a question's rarest word is often incidental. */
  weight: number;
  /** Set when it names a model. */
  isModel?: true;
  /** Whether it is a fault code, a parameter, a part number or a model, which no similar one can stand for. */
  isCode: boolean;
  /** Only forms that the manual has; none for a word that it lacks. */
  forms: Form[];
  /** The manual's word, when this one was taken for a typing error. */
  corrected?: string;
}

const CORRECTED_WEIGHT = 0.8;

/** A model's name counts this much: it selects among the answers, and must not outweigh what is asked. */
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
    .flatMap((token) => splitOffPrefix(token, language, vocabulary))
    .map((token) => ({ ...token }));
  const phrases = phraseForms(tokens, language, vocabulary);
  const isAllCapitals = query === query.toUpperCase();
  // A stop word in capitals is a name: CAN, DO, ON.
  const isIgnored = ({ word }: Token): boolean =>
    isStopWord(word, language) && (isAllCapitals || !/^\p{Lu}{2,}$/u.test(word));
  const kept = tokens.every(isIgnored) ? tokens : tokens.filter((token) => !isIgnored(token));
  return kept
    .filter(({ term }, index) => kept.findIndex((other) => other.term === term) === index)
    .slice(0, MAX_CONCEPTS)
    .map((token) => {
      const concept = conceptOf(token, phrases.get(token) ?? [], language, vocabulary);
      return modelTerms.has(token.term)
        ? { ...concept, isModel: true, weight: MODEL_EMPHASIS * concept.weight }
        : concept;
    });
}

/** "spn5745" as "spn 5745", when the manual prints the one as a column heading and the other under it. */
function splitOffPrefix(token: Token, language: string, { pagesWith }: Vocabulary): Token[] {
  const [, label, number] = /^(\p{L}{3,})-?(\d+)$/u.exec(token.word) ?? [];
  const apart = label && !pagesWith(token.term) ? tokenize(`${label} ${number}`, language) : [];
  return apart[0] && pagesWith(apart[0].term) ? apart : [token];
}

function conceptOf(token: Token, phrases: Form[], language: string, vocabulary: Vocabulary): Concept {
  const isKnown = ({ terms }: Form): boolean => terms.length > 0 && terms.every(vocabulary.pagesWith);
  const forms = [...wordForms(token, language, vocabulary), ...phrases].filter(isKnown);
  const corrected = forms.length ? undefined : correctTypo(fold(token.word), language, vocabulary);
  if (corrected) forms.push({ terms: [stemmerFor(language)(corrected)], weight: CORRECTED_WEIGHT });
  const [best] = forms.sort((a, b) => b.weight - a.weight);
  const rarity = Math.max(...(best?.terms ?? [token.term]).map(vocabulary.rarity));
  return {
    word: token.word,
    rarity,
    weight: Math.sqrt(rarity),
    forms,
    corrected,
    isCode: isCodeOrLongNumber(token.word),
  };
}

/** The query's side of the sparse match. A synonym never counts for more than the typed word, even if it is rarer. */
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
