import { messageOf, UserError } from "../errors.js";
import type { Meter } from "../inference/openai/meter.js";
import { remoteQueryVectors } from "../inference/openai/query-vectors.js";
import { log } from "../log.js";
import type { ElementType } from "../manual/element-base.js";
import type { Build, LibraryReader, Scope } from "../store/library.js";
import { hitsOf } from "./evidence/hits.js";
import type { Hit } from "./hit.js";
import { isUnrelated, matchNotes, unknownWordNotes, unreadNotes, vectorNotes } from "./notes.js";
import { analyse, type Query } from "./query/analyse.js";
import { embedQuery, type QueryVectors } from "./query/embed-query.js";
import { resolveModels, resolveSections } from "./query/scope.js";
import type { RankedPage } from "./rank/rank.js";
import { rankPages } from "./rank/rank.js";
import { explainSignals, scoreOf } from "./rank/signals.js";

export type { Hit } from "./hit.js";

export interface SearchRequest {
  query: string;
  manuals: Build[];
  model?: string;
  section?: string;
  type?: ElementType;
  limit: number;
  mode?: "hybrid" | "keyword" | "semantic";
  /** Counts what the query's remote embedding costs. */
  meter?: Meter;
  /** Gives each hit its `explanation`. */
  explain?: boolean;
}

export interface SearchResult {
  hits: Hit[];
  /** What the agent should know of this search: missing vectors, terms that the manual lacks, a weak match. */
  notes: string[];
}

export async function search(library: LibraryReader, request: SearchRequest): Promise<SearchResult> {
  const { manuals, limit, mode = "hybrid" } = request;
  if (!/[\p{L}\p{N}]/u.test(request.query)) {
    throw new UserError("The query has no words. Ask a question or give a code.");
  }
  const scope = await scopeOf(library, request);
  const query = await analyse(library, manuals, request.query, scope.models);
  const { vectors, notes } = mode === "keyword" ? { notes: [] } : await vectorsOf(library, query, request);
  // While vectors are missing, a semantic search goes by the words too, and its notes say so.
  const byMeaningAlone = mode === "semantic" && vectors && manuals.every(({ indexing }) => indexing.state === "ready");
  const ranked = await rankPages(
    library,
    scope,
    byMeaningAlone ? { ...query, keywordWeight: 0 } : query,
    vectors,
    limit,
  );
  const pages = ranked.filter(({ lacks }) => !(lacks.length && asksOnlyForCode(query))).slice(0, limit);
  const hits = await hitsOf(library, pages, query, isUnrelated(pages));
  return {
    hits: request.explain ? hits.map((hit, at) => withExplanation(hit, pages[at] as RankedPage)) : hits,
    notes: [...matchNotes(pages), ...unknownWordNotes(query, manuals), ...unreadNotes(manuals), ...notes],
  };
}

function withExplanation(hit: Hit, { signals, promoted }: RankedPage): Hit {
  return { ...hit, explanation: { score: scoreOf(signals), signals: explainSignals(signals), promoted } };
}

async function scopeOf(library: LibraryReader, { manuals, model, section, type }: SearchRequest): Promise<Scope> {
  const models = model ? resolveModels(manuals, model) : undefined;
  return {
    manuals: manuals.filter((manual) => !models || manual.models.some((name) => models.includes(name))),
    models,
    sections: section ? await resolveSections(library, manuals, section) : undefined,
    type,
  };
}

/** Whether the query is a code and no more. The nearest page to "SPN 5746" is another fault's, and worse than none. */
function asksOnlyForCode(query: Query): boolean {
  const [concepts = []] = query.concepts.values();
  const isCodeOrItsName = (_: unknown, at: number): boolean =>
    concepts.slice(at, at + 2).some(({ word }) => /\d/.test(word));
  return !query.isCodeList && concepts.some(({ isCode }) => isCode) && concepts.every(isCodeOrItsName);
}

async function vectorsOf(
  library: LibraryReader,
  query: Query,
  { manuals, meter }: SearchRequest,
): Promise<{ vectors?: QueryVectors; notes: string[] }> {
  const models = await library.embeddingModels();
  const remote = await remoteQueryVectors(query.text, models, { meter });
  const notes = [...vectorNotes(manuals), ...(remote.note ? [remote.note] : [])];
  try {
    const vectors = models && (await embedQuery(query, models));
    if (Object.keys(remote.vectors).length) vectors?.dense.push({ probe: remote.vectors });
    return { vectors, notes };
  } catch (error) {
    log(`The query could not be embedded: ${messageOf(error)}`);
    return { notes: [...notes, "Only keywords were matched: the embedding model failed. Run `manual-mcp doctor`."] };
  }
}
