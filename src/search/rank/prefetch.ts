// The first stage: sparse and dense matches from the store, fused into a short list of pages.
import type { LibraryReader, Match, Scope } from "../../store/library.js";
import { fusedTerms, type Query } from "../query/analyse.js";
import type { QueryVectors } from "../query/embed-query.js";
import { definingPages } from "./definitions.js";

/** Each is 0 for a passage that is not among the matches, and about 1 for a good one. */
export interface PassageScores {
  sparse: number;
  dense: number;
  /** Set by the rerank. */
  late: number;
}

export interface Candidate {
  manual: string;
  page: number;
  /** The sparse match of the page as a whole. */
  whole: number;
  /** The share of the query that is codes which this page defines. */
  defines: number;
  /** By passage id. */
  passages: Map<number, PassageScores>;
  /** The local model's cosine for its nearest passage. */
  cosine: number;
}

export interface StoreSignals {
  whole: number;
  sparse: number;
  dense: number;
  defines: number;
}

export const PREFETCH_WEIGHTS: StoreSignals = { whole: 2, sparse: 1.2, dense: 3, defines: 4 };

const PAGE_MATCHES = 50;
const PASSAGE_MATCHES = 100;

/** The gap in cosine between a passage that answers and one that only shares its subject. */
export const SIMILARITY_RANGE = 0.2;
/** The weight of an embedding model's cosines in a language that it was not trained on. */
const FOREIGN_WEIGHT = 0.5;

export async function prefetch(
  library: LibraryReader,
  scope: Scope,
  query: Query,
  vectors: QueryVectors | undefined,
  pages: number,
): Promise<Candidate[]> {
  const terms = fusedTerms(query);
  const [definitions, wholes, sparse, ...spaces] = await Promise.all([
    definingPages(library, scope, query),
    query.keywordWeight && !scope.type ? library.matchTerms(terms, "page", scope, PAGE_MATCHES) : [],
    query.keywordWeight ? library.matchTerms(terms, "passage", scope, PASSAGE_MATCHES) : [],
    ...(vectors?.dense ?? []).map(({ probe }) => library.matchVector(probe, scope, PASSAGE_MATCHES)),
  ]);

  const candidates = new Map<string, Candidate>();
  const candidateOf = ({ manual, page }: Pick<Match, "manual" | "page">): Candidate => {
    const key = `${page} ${manual}`;
    const candidate = candidates.get(key) ?? { manual, page, whole: 0, defines: 0, passages: new Map(), cosine: 0 };
    candidates.set(key, candidate);
    return candidate;
  };
  for (const definition of definitions) candidateOf(definition).defines += definition.share;
  for (const match of wholes) candidateOf(match).whole = match.score / (wholes[0]?.score || 1);
  for (const match of sparse)
    scoresOf(candidateOf(match), match.passage).sparse = match.score / (sparse[0]?.score || 1);
  for (const [space, matches] of spaces.entries()) {
    const known = vectors?.dense[space]?.language;
    const foreign = new Set(scope.manuals.filter(({ language }) => known && language !== known).map(({ id }) => id));
    // Even unrelated texts have a cosine above 0, so scores are measured from that of the last match.
    const floor = matches.at(-1)?.score ?? 0;
    for (const match of matches) {
      const scores = scoresOf(candidateOf(match), match.passage);
      const weight = foreign.has(match.manual) ? FOREIGN_WEIGHT : 1;
      scores.dense = Math.max(scores.dense, (weight * (match.score - floor)) / SIMILARITY_RANGE);
    }
  }
  for (const match of spaces[0]?.toReversed() ?? []) candidateOf(match).cosine = match.score;

  return [...candidates.values()]
    .map((candidate) => ({ candidate, fused: weightedSum(storeSignals(candidate, query), PREFETCH_WEIGHTS) }))
    .sort((a, b) => b.fused - a.fused || a.candidate.page - b.candidate.page)
    .slice(0, pages)
    .map(({ candidate }) => candidate);
}

export function storeSignals(candidate: Candidate, { keywordWeight }: Query): StoreSignals {
  // The second-best passage counts too: a page on the subject has several near passages, a chance match only one.
  const [first = 0, second = 0] = [...candidate.passages.values()].map(({ dense }) => dense).sort((a, b) => b - a);
  return {
    whole: keywordWeight * candidate.whole,
    sparse: keywordWeight * best(candidate, "sparse"),
    dense: (2 * first + second) / 3,
    defines: candidate.defines,
  };
}

export function weightedSum<Name extends string>(signals: Record<Name, number>, weights: Record<Name, number>): number {
  return (Object.keys(weights) as Name[]).reduce((sum, name) => sum + weights[name] * signals[name], 0);
}

export function scoresOf({ passages }: Candidate, passage: number): PassageScores {
  const scores = passages.get(passage) ?? { sparse: 0, dense: 0, late: 0 };
  passages.set(passage, scores);
  return scores;
}

export function best({ passages }: Candidate, kind: keyof PassageScores): number {
  return Math.max(0, ...[...passages.values()].map((scores) => scores[kind]));
}
