// The first stage: sparse and dense matches from the store, fused into a short list of pages.
import type { LibraryReader, Match, Scope } from "../../store/library.js";
import type { QueryVectors } from "../query/embed-query.js";

/** Each from 0 to 1, beside the best of its kind for this query. */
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
  /** By passage id. */
  passages: Map<number, PassageScores>;
  /** The cosine of its nearest passage. */
  cosine: number;
}

const PAGE_MATCHES = 60;
const PASSAGE_MATCHES = 150;

export async function prefetch(
  library: LibraryReader,
  scope: Scope,
  terms: Record<string, number>,
  vectors: QueryVectors | undefined,
  pages: number,
): Promise<Candidate[]> {
  const hasTerms = Object.keys(terms).length > 0;
  const [wholes, sparse, ...spaces] = await Promise.all([
    hasTerms && !scope.type ? library.matchTerms(terms, "page", scope, PAGE_MATCHES) : [],
    hasTerms ? library.matchTerms(terms, "passage", scope, PASSAGE_MATCHES) : [],
    ...(vectors?.dense ?? []).map((vector) => library.matchVector(vector, scope, PASSAGE_MATCHES)),
  ]);

  const candidates = new Map<string, Candidate>();
  const candidateOf = ({ manual, page }: Match): Candidate => {
    const key = `${page} ${manual}`;
    const candidate = candidates.get(key) ?? { manual, page, whole: 0, passages: new Map(), cosine: 0 };
    candidates.set(key, candidate);
    return candidate;
  };
  for (const match of rescale(wholes, 0)) candidateOf(match).whole = match.score;
  for (const match of rescale(sparse, 0)) scoresOf(candidateOf(match), match.passage).sparse = match.score;
  for (const dense of spaces) {
    // Unrelated texts have no cosine of 0, so the last match marks the floor.
    for (const match of rescale(dense, dense.at(-1)?.score ?? 0)) {
      const scores = scoresOf(candidateOf(match), match.passage);
      scores.dense = Math.max(scores.dense, match.score);
    }
  }
  for (const match of spaces[0]?.toReversed() ?? []) candidateOf(match).cosine = match.score;

  return [...candidates.values()]
    .map((candidate) => ({ candidate, fused: candidate.whole + best(candidate, "sparse") + best(candidate, "dense") }))
    .sort((a, b) => b.fused - a.fused || a.candidate.page - b.candidate.page)
    .slice(0, pages)
    .map(({ candidate }) => candidate);
}

export function scoresOf({ passages }: Candidate, passage: number): PassageScores {
  const scores = passages.get(passage) ?? { sparse: 0, dense: 0, late: 0 };
  passages.set(passage, scores);
  return scores;
}

export function best({ passages }: Candidate, kind: keyof PassageScores): number {
  return Math.max(0, ...[...passages.values()].map((scores) => scores[kind]));
}

/** Scores from 0 at the floor to 1 for the first match. */
export function rescale(matches: Match[], floor: number): Match[] {
  const range = (matches[0]?.score ?? 0) - floor;
  return matches.map((match) => ({ ...match, score: range > 0 ? Math.max(0, match.score - floor) / range : 1 }));
}
