import type { Build, LibraryReader } from "../../store/library.js";
import { type Concept, conceptsOf, termWeights } from "./concepts.js";
import { vocabularyOf } from "./vocabulary.js";

export interface Query {
  text: string;
  /** The query as read for each language of the manuals in scope. */
  concepts: Map<string, Concept[]>;
  /** Term to weight, for the sparse match. */
  terms: Record<string, number>;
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
  const query: Query = { text, concepts: new Map(), terms: {}, models };
  for (const language of new Set(manuals.map((manual) => manual.language))) {
    const concepts = conceptsOf(text, language, vocabulary);
    query.concepts.set(language, concepts);
    Object.assign(query.terms, termWeights(concepts, vocabulary));
  }
  return query;
}
