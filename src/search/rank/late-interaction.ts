import type { LibraryReader, Scope } from "../../store/library.js";
import { type Candidate, rescale, scoresOf } from "./prefetch.js";

/** MaxSim costs about a tenth of a millisecond a passage, and a page's answer is seldom outside its best few. */
const PASSAGES_PER_PAGE = 3;

/** The gap in mean token similarity between a passage that answers and one that only shares its subject. */
const SIMILARITY_RANGE = 0.2;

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
  for (const { manual, page, passage, score } of rescale(matches, (matches[0]?.score ?? 0) - SIMILARITY_RANGE)) {
    const candidate = candidates.find((some) => some.page === page && some.manual === manual);
    if (candidate) scoresOf(candidate, passage).late = score;
  }
}
