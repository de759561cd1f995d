import { messageOf, UserError } from "../errors.js";
import type { Meter } from "../inference/openai/meter.js";
import { remoteQueryVectors } from "../inference/openai/query-vectors.js";
import { log } from "../log.js";
import type { ElementType } from "../manual/element-base.js";
import type { Build, LibraryReader, Scope } from "../store/library.js";
import { hitsOf } from "./evidence/hits.js";
import type { Hit } from "./hit.js";
import {
  isUnrelated,
  isWeakMatch,
  matchNotes,
  modelNotes,
  unknownWordNotes,
  unreadNotes,
  vectorNotes,
} from "./notes.js";
import { analyse, type Query } from "./query/analyse.js";
import { embedQuery, type QueryVectors } from "./query/embed-query.js";
import { type ModelChoice, resolveModel, resolveSections } from "./query/scope.js";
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
  const chosen = request.model ? resolveModel(manuals, request.model) : undefined;
  const scope = await scopeOf(library, request, chosen);
  const query = await analyse(library, manuals, request.query, chosen);
  const { vectors, notes } = mode === "keyword" ? { notes: [] } : await vectorsOf(library, query, request);
  // While vectors are missing, a semantic search goes by the words too, and its notes say so.
  const byMeaningAlone = mode === "semantic" && vectors && manuals.every(({ indexing }) => indexing.state === "ready");
  const rank = (some: Build[]): Promise<RankedPage[]> =>
    rankPages(
      library,
      { ...scope, manuals: some },
      byMeaningAlone ? { ...query, keywordWeight: 0 } : query,
      vectors,
      limit,
    );
  const hasOthers = chosen?.covering.length && chosen.covering.length < scope.manuals.length;
  const ranked = withLead(await rank(scope.manuals), hasOthers ? await rank(chosen.covering) : []);
  const pages = ranked.filter(({ lacks }) => !(lacks.length && asksOnlyForCode(query))).slice(0, limit);
  const hits = await hitsOf(library, pages, query, isUnrelated(pages));
  const onModel = chosen ? modelNotes(chosen, manuals, pages) : [];
  return {
    hits: request.explain ? hits.map((hit, at) => withExplanation(hit, pages[at] as RankedPage)) : hits,
    notes: [...onModel, ...matchNotes(pages), ...unknownWordNotes(query, manuals), ...unreadNotes(manuals), ...notes],
  };
}

function withExplanation(hit: Hit, { signals, promoted }: RankedPage): Hit {
  return { ...hit, explanation: { score: scoreOf(signals), signals: explainSignals(signals), promoted } };
}

/** A manual that names no model may be for another machine, so a good page of the model's own manuals comes first. */
function withLead(ranked: RankedPage[], [own]: RankedPage[]): RankedPage[] {
  if (!own || isWeakMatch(own)) return ranked;
  const others = ranked.filter(({ manual, page }) => manual.id !== own.manual.id || page.page !== own.page.page);
  return [{ ...own, score: Math.max(own.score, others[0]?.score ?? 0) }, ...others];
}

async function scopeOf(
  library: LibraryReader,
  { manuals, section, type }: SearchRequest,
  chosen?: ModelChoice,
): Promise<Scope> {
  return {
    manuals: chosen?.possible ?? manuals,
    models: chosen?.models,
    sections: section ? await resolveSections(library, manuals, section) : undefined,
    type,
  };
}

/** Whether the query is a code and no more. The nearest page to "SPN 5746" is another fault's, and worse than none. */
function asksOnlyForCode(query: Query): boolean {
  const [all = []] = query.concepts.values();
  const concepts = all.filter(({ isModel }) => !isModel);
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
