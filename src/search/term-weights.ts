// The document's side of the two sparse methods. The store multiplies either by a term's IDF.
import { fold } from "../text/fold.js";
import { tokenize } from "../text/tokenize.js";

/** BM25's usual constants: how soon repeats stop counting, and how much length is held against a text. */
const K1 = 1.2;
const B = 0.75;

/** The terms of a passage. Two arrays take a fifth of the memory of a record, and a long manual has millions of these pairs. */
export interface TermCounts {
  terms: string[];
  counts: number[];
  length: number;
}

export function countTerms(lists: string[][]): TermCounts {
  const counts = new Map<string, number>();
  let length = 0;
  for (const terms of lists) {
    for (const term of terms) counts.set(term, (counts.get(term) ?? 0) + 1);
    length += terms.length;
  }
  return { terms: [...counts.keys()], counts: [...counts.values()], length };
}

export function bm25Weights(
  { terms, counts, length }: TermCounts,
  meanLength: number,
  factor: number,
): Record<string, number> {
  const damping = K1 * (1 - B + (B * length) / meanLength);
  const weights: Record<string, number> = Object.create(null);
  counts.forEach((count, at) => {
    weights[terms[at] as string] = (factor * count * (K1 + 1)) / (count + damping);
  });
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
