// The document's side of the two sparse methods. The store multiplies either by a term's IDF.
import { fold, tokenize } from "./tokenize.js";

/** BM25's usual constants: how soon repeats stop counting, and how much length is held against a text. */
const K1 = 1.2;
const B = 0.75;

export function bm25Weights(terms: string[], meanLength: number): Record<string, number> {
  const counts = new Map<string, number>();
  for (const term of terms) counts.set(term, (counts.get(term) ?? 0) + 1);
  const damping = K1 * (1 - B + (B * terms.length) / meanLength);
  const weights: Record<string, number> = {};
  for (const [term, count] of counts) weights[term] = (count * (K1 + 1)) / (count + damping);
  return weights;
}

/** BM42 weighs a term by the attention that the model pays to its word, damped as its authors do. */
export function bm42Weights(text: string, attention: [string, number][], language: string): Record<string, number> {
  const byWord = new Map<string, number>();
  for (const [word, weight] of attention) byWord.set(fold(word), Math.max(weight, byWord.get(fold(word)) ?? 0));
  const least = Math.min(1, ...byWord.values());
  const weights = new Map<string, number>();
  for (const { word, term, parts } of tokenize(text, language)) {
    // The model cuts words at punctuation and between CJK characters, and does not know every word.
    const pieces = [...fold(word).split(/[^\p{L}\p{N}]+/u), ...parts];
    const weight = Math.sqrt(Math.log1p(Math.max(least, ...pieces.map((piece) => byWord.get(piece) ?? 0))));
    for (const each of [term, ...parts]) weights.set(each, Math.max(weight, weights.get(each) ?? 0));
  }
  return Object.fromEntries(weights);
}
