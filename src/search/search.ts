import { messageOf, UserError } from "../errors.js";
import type { Meter } from "../inference/openai/meter.js";
import { remoteQueryVectors } from "../inference/openai/query-vectors.js";
import { log } from "../log.js";
import type { ElementType } from "../manual/element-base.js";
import { type Build, isBuilt, type LibraryReader, type Scope, type StoredManual } from "../store/library.js";
import { EVIDENCE_CHARS, hitsOf } from "./evidence/hits.js";
import type { Hit } from "./hit.js";
import { chooseManuals, type ManualChoice } from "./manuals/choose-manuals.js";
import { folderOf } from "./manuals/names.js";
import { newerRevisionNote, otherRevisions, revisionOf } from "./manuals/revisions.js";
import { unreadNotes } from "./manuals/unread.js";
import {
  choiceNotes,
  isUnrelated,
  isWeakMatch,
  languageNotes,
  matchNotes,
  modelNotes,
  unknownWordNotes,
  vectorNotes,
} from "./notes.js";
import { analyse, firstReading, type Query } from "./query/analyse.js";
import { embeddedText, embedQuery, type QueryVectors } from "./query/embed-query.js";
import { type ModelChoice, resolveModel, resolveSections } from "./query/scope.js";
import type { RankedPage } from "./rank/rank.js";
import { rankPages } from "./rank/rank.js";
import { conflictNotes, withNewerFirst } from "./rank/revised-pages.js";
import { explainSignals, scoreOf } from "./rank/signals.js";

export type { Hit } from "./hit.js";

export interface SearchRequest {
  query: string;
  /** Other wordings of the same question. */
  also?: string[];
  /** The question that this one is a part of. Its names choose the manual when the query has none. */
  partOf?: string;
  manuals: Build[];
  /** The manuals that would be searched too, but are queued or have failed. */
  unread?: StoredManual[];
  model?: string;
  section?: string;
  type?: ElementType;
  limit: number;
  /** The room for the first hit's evidence, where several searches share one reply. */
  evidenceChars?: number;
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
  const { query, also = [], unread = [] } = request;
  if (!/[\p{L}\p{N}]/u.test(query)) throw new UserError("The query has no words. Ask a question or give a code.");
  const all = [...request.manuals, ...unread];
  const choice = await choiceOf(library, all, request);
  const manuals = choice.manuals.filter(isBuilt);
  // An unread manual is known by its file name alone, so it may be the one that is meant.
  const inQuestion = [...new Set([...choice.manuals, ...unread])];
  const onChoice = choiceNotes(choice, all);
  if (!manuals.length) return { hits: [], notes: [...onChoice, ...unreadNotes(inQuestion)] };
  const wordings = { query: choice.withoutNames(query), also: also.map(choice.withoutNames) };
  const { hits, notes } = await searchIn(library, { ...request, ...wordings, manuals }, inQuestion, choice);
  const stored = await library.manuals();
  const found = manuals.filter(({ id }) => hits.some(({ manual }) => manual === id));
  const severalFit = onChoice.length > 0 && manuals.length > 1;
  const withSource = (hit: Hit): Hit => {
    const manual = found.find(({ id }) => id === hit.manual) as Build;
    const isAmbiguous = severalFit || otherRevisions(manual, stored).length > 0;
    return isAmbiguous ? { ...hit, revision: revisionOf(manual), folder: folderOf(manual) } : hit;
  };
  const onRevisions = found.flatMap((manual) => newerRevisionNote(manual, stored) ?? []);
  return { hits: hits.map(withSource), notes: [...onChoice, ...unreadNotes(inQuestion), ...onRevisions, ...notes] };
}

async function choiceOf(library: LibraryReader, all: StoredManual[], request: SearchRequest): Promise<ManualChoice> {
  const { query, partOf, model, unread } = request;
  // The `model` argument has its own rules for the manuals that are read, but must not pass over an unread one.
  const ofModel = model && unread?.length ? await chooseManuals(library, all, model) : undefined;
  if (ofModel && !ofModel.manuals.some(isBuilt)) return ofModel;
  const own = await chooseManuals(library, all, query);
  return own.names.length || !partOf ? own : chooseManuals(library, all, partOf);
}

/** `inQuestion` has the manuals that are searched, and those that would be if they had been read. */
async function searchIn(
  library: LibraryReader,
  request: SearchRequest,
  inQuestion: StoredManual[],
  { unlearntModels }: ManualChoice,
): Promise<SearchResult> {
  const { manuals, also = [], limit, mode = "hybrid", evidenceChars = EVIDENCE_CHARS } = request;
  const chosen = request.model ? resolveModel(manuals, request.model) : undefined;
  const scope = await scopeOf(library, request, chosen);
  const query = await analyse(library, manuals, [request.query, ...also], chosen, unlearntModels);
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
  const fitting = withNewerFirst(ranked.filter(({ lacks }) => !(lacks.length && asksOnlyForCode(query))));
  const pages = fitting.slice(0, limit);
  const { hits, leadingLines } = await hitsOf(library, pages, query, isUnrelated(pages) ? 0 : evidenceChars);
  return {
    hits: request.explain ? hits.map((hit, at) => withExplanation(hit, pages[at] as RankedPage)) : hits,
    notes: [
      ...conflictNotes(fitting, leadingLines),
      ...(chosen ? modelNotes(chosen, manuals, pages) : []),
      ...languageNotes(query, manuals),
      ...matchNotes(pages),
      ...unknownWordNotes(query, inQuestion),
      ...notes,
    ],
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
  const concepts = firstReading(query.wordings[0]).filter(({ isModel }) => !isModel);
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
  const remote = await remoteQueryVectors(embeddedText(query), models, { meter });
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
