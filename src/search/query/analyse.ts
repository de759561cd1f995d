import type { Build, LibraryReader } from "../../store/library.js";
import type { Pair } from "../../text/codes/pairs.js";
import { type Concept, conceptsOf, knownShare, termWeights } from "./concepts.js";
import { kindAskedFor } from "./intent.js";
import { manualsNamed, readQueryModels, withModelAsText } from "./models.js";
import { readPastedText } from "./pasted-text.js";
import type { ModelChoice } from "./scope.js";
import { vocabularyOf } from "./vocabulary.js";

export interface Query {
  /** As typed, or without the timestamps and counters of a pasted message. */
  text: string;
  /** The query as read for each language of the manuals in scope. */
  concepts: Map<string, Concept[]>;
  /** Term to weight, for the sparse match. */
  terms: Record<string, number>;
  /** What a match of words is worth, from 0 to 1. It is lower when the manuals lack the query's rare words. */
  keywordWeight: number;
  kind: ReturnType<typeof kindAskedFor>;
  /** Every label that fits the models asked for. */
  models: string[];
  /** The ids of the manuals that cover them. */
  covering: string[];
  /** Its SPN and FMI pairs. */
  pairs: Pair[];
  /** Whether it is a message with several codes, which no one page need have. */
  isCodeList: boolean;
}

/** `chosen` is the `model` argument, which overrides any model that the text names. */
export async function analyse(
  library: LibraryReader,
  manuals: Build[],
  typed: string,
  chosen?: ModelChoice,
): Promise<Query> {
  const { text, ...pasted } = await readPastedText(library, manuals, typed);
  const inText = readQueryModels(text, manuals);
  const named = chosen && !chosen.covering.length ? withModelAsText(inText, chosen.name) : inText;
  const models = chosen?.models ?? named.models;
  const covering = (chosen?.covering.length ? chosen.covering : manualsNamed(named, manuals)).map(({ id }) => id);
  const lexicons = await Promise.all(manuals.map((manual) => library.lexicon(manual)));
  const vocabulary = vocabularyOf(lexicons, manuals);
  const kind = kindAskedFor(text);
  const query: Query = { text, concepts: new Map(), terms: {}, keywordWeight: 0, kind, models, covering, ...pasted };
  for (const language of new Set(manuals.map((manual) => manual.language))) {
    const concepts = conceptsOf(named, language, vocabulary);
    query.concepts.set(language, concepts);
    query.keywordWeight = Math.max(query.keywordWeight, knownShare(concepts));
    Object.assign(query.terms, termWeights(concepts, vocabulary));
  }
  return query;
}
