import type { Build, LibraryReader } from "../../store/library.js";
import type { Pair } from "../../text/codes/pairs.js";
import { type Concept, conceptsOf, knownShare, termWeights } from "./concepts.js";
import { kindAskedFor } from "./intent.js";
import { manualsNamed, type QueryModels, readQueryModels, withModelAsText } from "./models.js";
import { readPastedText } from "./pasted-text.js";
import { readRewordings } from "./rewordings.js";
import type { ModelChoice } from "./scope.js";
import { type Vocabulary, vocabularyOf } from "./vocabulary.js";

/** One way of putting the question. */
export interface Wording {
  /** As typed, or without the timestamps and counters of a pasted message. */
  text: string;
  /** The wording as read for each language of the manuals in scope. */
  concepts: Map<string, Concept[]>;
  /** Term to weight, for the sparse match. */
  terms: Record<string, number>;
  /** The share of it that the manuals have words for. */
  known: number;
}

/** Codes, models and the kind of answer come from the question alone, since a rewording is the caller's guess. */
export interface Query {
  /** The question, and then its rewordings. */
  wordings: [Wording, ...Wording[]];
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
  [typed = "", ...also]: string[],
  chosen: ModelChoice | undefined,
  unlearntModels: string[],
): Promise<Query> {
  const { text, ...pasted } = await readPastedText(library, manuals, typed);
  const inText = readQueryModels(text, manuals);
  const asText = [...unlearntModels, ...(chosen && !chosen.covering.length ? [chosen.name] : [])];
  const named = asText.reduce((query, name) => withModelAsText(query, name), inText);
  const lexicons = await Promise.all(manuals.map((manual) => library.lexicon(manual)));
  const vocabulary = vocabularyOf(lexicons, manuals);
  const read = (one: QueryModels): Wording => wordingOf(one, manuals, vocabulary);
  const wordings: Query["wordings"] = [{ ...read(named), text }, ...readRewordings(also, named, manuals).map(read)];
  return {
    wordings,
    keywordWeight: Math.max(...wordings.map(({ known }) => known)),
    kind: kindAskedFor(text),
    models: chosen?.models ?? named.models,
    covering: (chosen?.covering.length ? chosen.covering : manualsNamed(named, manuals)).map(({ id }) => id),
    ...pasted,
  };
}

function wordingOf(named: QueryModels, manuals: Build[], vocabulary: Vocabulary): Wording {
  const wording: Wording = { text: named.text, concepts: new Map(), terms: {}, known: 0 };
  for (const language of new Set(manuals.map((manual) => manual.language))) {
    const concepts = conceptsOf(named, language, vocabulary);
    wording.concepts.set(language, concepts);
    wording.known = Math.max(wording.known, knownShare(concepts));
    Object.assign(wording.terms, termWeights(concepts, vocabulary));
  }
  return wording;
}

/** A wording's concepts in the language of the first manual, for what does not depend on the language. */
export function firstReading({ concepts }: Wording): Concept[] {
  const [first = []] = concepts.values();
  return first;
}

/** The terms of all wordings. One that several of them have counts more. */
export function fusedTerms({ wordings }: Query): Record<string, number> {
  const sums = new Map<string, number>();
  for (const [term, weight] of wordings.flatMap(({ terms }) => Object.entries(terms))) {
    sums.set(term, weight + (sums.get(term) ?? 0));
  }
  return Object.fromEntries(sums);
}
