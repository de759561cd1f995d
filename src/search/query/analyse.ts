import type { Build, LibraryReader } from "../../store/library.js";
import { type Concept, conceptsOf, knownShare, termWeights } from "./concepts.js";
import { kindAskedFor } from "./intent.js";
import { vocabularyOf } from "./vocabulary.js";

export interface Query {
  text: string;
  /** The query as read for each language of the manuals in scope. */
  concepts: Map<string, Concept[]>;
  /** Term to weight, for the sparse match. */
  terms: Record<string, number>;
  /** What a match of words is worth, from 0 to 1. When the manuals lack the words that matter, the rest mislead. */
  trust: number;
  kind: ReturnType<typeof kindAskedFor>;
  /** The models asked for. */
  models: string[];
}

export async function analyse(
  library: LibraryReader,
  manuals: Build[],
  text: string,
  models: string[],
): Promise<Query> {
  const lexicons = await Promise.all(manuals.map((manual) => library.lexicon(manual)));
  const vocabulary = vocabularyOf(lexicons, manuals);
  const query: Query = { text, concepts: new Map(), terms: {}, trust: 0, kind: kindAskedFor(text), models };
  for (const language of new Set(manuals.map((manual) => manual.language))) {
    const concepts = conceptsOf(text, language, vocabulary, models);
    query.concepts.set(language, concepts);
    query.trust = Math.max(query.trust, knownShare(concepts));
    Object.assign(query.terms, termWeights(concepts, vocabulary));
  }
  return query;
}
