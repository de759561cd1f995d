import type { Page } from "../../manual/page.js";
import type { Build, LibraryReader, Scope } from "../../store/library.js";
import { modelFit } from "../../text/model-names.js";
import type { Query } from "../query/analyse.js";
import type { QueryVectors } from "../query/embed-query.js";
import { type LineMatch, matchLines, type Reading } from "./coverage.js";
import { addLateScores } from "./late-interaction.js";
import { type Candidate, type PassageScores, prefetch } from "./prefetch.js";
import { withRepeatsLower } from "./repeats.js";
import { lackedCodes, type Signals, scoreOf, signalsOf } from "./signals.js";

export interface RankedPage {
  manual: Build;
  page: Page;
  /** The page's lines that the filters allow, as the question matches them. */
  lines: LineMatch[];
  /** The same lines for each wording, the question first. */
  readings: Reading[];
  /** The store's scores for the passage that a line is in. */
  scoresOf(line: LineMatch): PassageScores | undefined;
  /** The codes of the query that it does not have. */
  lacks: string[];
  cosine: number;
  signals: Signals;
  score: number;
  /** Set when it was moved ahead of better pages that are for other models. It then has the score of the best. */
  promoted?: true;
}

/** How many pages are reranked beyond the number asked for. */
const EXTRA_CANDIDATES = 6;

/** Prefetches, fuses, and reranks the leading pages by late interaction and by the words of their lines. */
export async function rankPages(
  library: LibraryReader,
  scope: Scope,
  query: Query,
  vectors: QueryVectors | undefined,
  limit: number,
): Promise<RankedPage[]> {
  const candidates = await prefetch(library, scope, query, vectors, limit + EXTRA_CANDIDATES);
  if (vectors) await addLateScores(library, scope, vectors.tokens, candidates);
  const hasVectors = candidates.some(({ cosine }) => cosine > 0);
  const read = scope.manuals.map((manual) =>
    readCandidates(
      library,
      manual,
      candidates.filter((candidate) => candidate.manual === manual.id),
      scope,
      query,
      hasVectors,
    ),
  );
  const pages = (await Promise.all(read)).flat().sort((a, b) => b.score - a.score || a.page.page - b.page.page);
  return withOwnModelFirst(withRepeatsLower(pages));
}

/** A page for another model never ranks ahead of one for the model asked about, however well its words match. */
function withOwnModelFirst(pages: RankedPage[]): RankedPage[] {
  const [first] = pages;
  const own = pages.find(({ signals }) => !signals.otherModel);
  if (!first || own === first || !own?.signals.model) return pages;
  return [{ ...own, score: first.score, promoted: true }, ...pages.filter((page) => page !== own)];
}

async function readCandidates(
  library: LibraryReader,
  manual: Build,
  candidates: Candidate[],
  scope: Scope,
  query: Query,
  hasVectors: boolean,
): Promise<RankedPage[]> {
  if (!candidates.length) return [];
  const pages = await library.pages(
    manual,
    candidates.map(({ page }) => page),
  );
  const { firstPassages } = await library.lexicon(manual);
  const wordings = query.wordings.map(({ concepts }) => concepts.get(manual.language) ?? []);
  return candidates.flatMap((candidate) => {
    const page = pages.find((some) => some.page === candidate.page);
    if (!page) return [];
    const all = wordings.map((concepts) => ({ concepts, lines: matchLines(page, manual.language, concepts) }));
    const readings = all.map((one) => ({ ...one, lines: one.lines.filter((line) => isInScope(line, scope)) }));
    const { lines, concepts } = readings[0] as Reading;
    if (all[0]?.lines.length && !lines.length) return [];
    const signals = signalsOf(candidate, page, readings, query, hasVectors);
    // The passage for the whole page comes first.
    const first = (firstPassages?.[page.page] ?? 0) + 1;
    const scoresOf = ({ group }: LineMatch): PassageScores | undefined => candidate.passages.get(first + group);
    return {
      manual,
      page,
      lines,
      readings,
      scoresOf,
      lacks: lackedCodes(lines, concepts),
      cosine: candidate.cosine,
      signals,
      score: scoreOf(signals),
    };
  });
}

function isInScope({ line: { element, models } }: LineMatch, { type, sections, models: wanted = [] }: Scope): boolean {
  const path = element.heading_path;
  return (
    (!type || element.type === type) &&
    (!sections || !path.length || path.some((heading) => sections.includes(heading))) &&
    modelFit(models, wanted) >= 0
  );
}
