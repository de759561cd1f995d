import type { LibraryReader, Scope } from "../../store/library.js";
import { type Candidate, SIMILARITY_RANGE, scoresOf } from "./prefetch.js";

/** MaxSim is the dearest match, and a page's answer is seldom outside its best few. */
const PASSAGES_PER_PAGE = 3;

/** Scores the leading passages of each candidate by MaxSim over token vectors. */
export async function addLateScores(
  library: LibraryReader,
  scope: Scope,
  tokens: Float32Array[],
  candidates: Candidate[],
): Promise<void> {
  const leading = candidates.flatMap(({ manual, page, passages }) =>
    [...passages]
      .sort(([, a], [, b]) => b.sparse + b.dense - a.sparse - a.dense)
      .slice(0, PASSAGES_PER_PAGE)
      .map(([passage]) => ({ manual, page, passage })),
  );
  if (!leading.length || !tokens.length) return;
  const matches = await library.matchTokens(tokens, leading, scope);
  const top = matches[0]?.score ?? 0;
  for (const { manual, page, passage, score } of matches) {
    const candidate = candidates.find((some) => some.page === page && some.manual === manual);
    if (candidate) scoresOf(candidate, passage).late = Math.max(0, 1 - (top - score) / SIMILARITY_RANGE);
  }
}
