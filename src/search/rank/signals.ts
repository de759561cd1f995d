// What is known of how well a page answers, and what each thing counts for.
import type { Page } from "../../manual/page.js";
import { isSignpost } from "../build-index.js";
import type { Concept } from "../query/concepts.js";
import { modelFit } from "../query/models.js";
import { best, type Candidate } from "./prefetch.js";
import { coverage, type LineMatch, phrasing, withContext } from "./wording.js";

const WEIGHTS = {
  whole: 0.6,
  sparse: 0.5,
  dense: 0.6,
  late: 0.8,
  line: 0.8,
  page: 0.5,
  phrase: 0.4,
  heading: 0.4,
  model: 0.3,
  signpost: -1,
};

export type Signals = Record<keyof typeof WEIGHTS, number>;

export function signalsOf(
  candidate: Candidate,
  page: Page,
  lines: LineMatch[],
  concepts: Concept[],
  models: string[],
): Signals {
  const most = (score: (line: LineMatch) => number): number =>
    lines.reduce((top, line) => Math.max(top, score(line)), 0);
  const covers = lines.map((line) => coverage(withContext(line), concepts));
  const top = covers.reduce((a, b) => Math.max(a, b), 0);
  return {
    whole: candidate.whole,
    sparse: best(candidate, "sparse"),
    dense: best(candidate, "dense"),
    late: best(candidate, "late"),
    line: top,
    page: coverage(lines.flatMap(withContext), concepts),
    phrase: most((line) => phrasing(withContext(line), concepts)),
    heading: most(({ headings }) => coverage(headings.slice(-2), concepts)),
    model: modelFit(lines[covers.indexOf(top)]?.line.models ?? [], models),
    signpost: Number(isSignpost(page)),
  };
}

export function scoreOf(signals: Signals): number {
  return Object.entries(WEIGHTS).reduce((sum, [name, weight]) => sum + weight * signals[name as keyof Signals], 0);
}
