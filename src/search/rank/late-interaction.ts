import type { LibraryReader, Scope } from "../../store/library.js";
import { type Candidate, SIMILARITY_RANGE, scoresOf } from "./prefetch.js";

/** MaxSim is costly. It is computed for each candidate's best passage, then for the next best, up to this many in all. */
const RERANKED_PASSAGES = 24;

/** Scores the leading passages of each candidate by MaxSim over token vectors. */
export async function addLateScores(
  library: LibraryReader,
  scope: Scope,
  tokens: Float32Array[],
  candidates: Candidate[],
): Promise<void> {
  const ranked = candidates.map(({ manual, page, passages }) =>
    [...passages]
      .map(([passage, { sparse, dense }]) => ({ manual, page, passage, fused: sparse + dense }))
      .sort(byFused),
  );
  const others = ranked.flatMap((passages) => passages.slice(1)).sort(byFused);
  const leading = [...ranked.flatMap((passages) => passages.slice(0, 1)), ...others].slice(
    0,
    Math.max(RERANKED_PASSAGES, candidates.length),
  );
  if (!leading.length || !tokens.length) return;
  const matches = await library.matchTokens(tokens, leading, scope);
  const top = matches[0]?.score ?? 0;
  for (const { manual, page, passage, score } of matches) {
    const candidate = candidates.find((some) => some.page === page && some.manual === manual);
    if (candidate) scoresOf(candidate, passage).late = Math.max(0, 1 - (top - score) / SIMILARITY_RANGE);
  }
}

const byFused = (a: { fused: number }, b: { fused: number }): number => b.fused - a.fused;
