// The signals by which a page is ranked, and their weights.

import type { Page } from "../../manual/page.js";
import { isContentsOrIndex } from "../../manual/page.js";
import { modelFit } from "../../text/model-names.js";
import type { WeightedSignal } from "../hit.js";
import type { Query } from "../query/analyse.js";
import { type Concept, knownShare } from "../query/concepts.js";
import { coverage, type LineMatch, phrasing } from "./coverage.js";
import { best, type Candidate, PREFETCH_WEIGHTS, storeSignals } from "./prefetch.js";

interface Signal {
  weight: number;
  /** What its value is. `search --explain` prints this. */
  meaning: string;
}

/** Most weights are rounded from a fit to labelled questions. docs/search.md has the method. */
const SIGNALS = {
  whole: { weight: PREFETCH_WEIGHTS.whole, meaning: "keyword match of the whole page, as a share of the best" },
  sparse: { weight: PREFETCH_WEIGHTS.sparse, meaning: "keyword match of its best passage, as a share of the best" },
  dense: { weight: PREFETCH_WEIGHTS.dense, meaning: "nearness in meaning of its two best passages" },
  defines: { weight: PREFETCH_WEIGHTS.defines, meaning: "share of the query that is codes which the page defines" },
  late: { weight: 1.5, meaning: "token-by-token match (MaxSim) of its best passage" },
  line: { weight: 1.4, meaning: "share of the query in its best line, with that line's headings" },
  // One word is all that separates "voltage high" from "voltage low".
  complete: { weight: 2.5, meaning: "how nearly that line has the whole query" },
  section: { weight: 2, meaning: "share of the query under one heading" },
  heading: { weight: 1, meaning: "share of the query in the headings of one passage" },
  kind: { weight: 1.6, meaning: "share of the query in steps or a figure, when it asks for those" },
  phrase: { weight: 0.6, meaning: "share of the query's word pairs that stand together in one line" },
  model: { weight: 0.8, meaning: "the best line is for the model asked about" },
  otherModel: { weight: -3, meaning: "the best line is only for other models" },
  otherManual: { weight: -1, meaning: "only other manuals cover the model asked about" },
  lacksCode: { weight: -1, meaning: "the query has a code that the page lacks" },
  contents: { weight: -3, meaning: "it is a contents or index page" },
  repeats: { weight: -1.5, meaning: "better pages that matched with the same passage" },
} satisfies Record<string, Signal>;

export type Signals = Record<keyof typeof SIGNALS, number>;

/** The share of the query above which `complete` begins to count. */
const NEARLY_COMPLETE = 0.8;

export function explainSignals(signals: Signals): WeightedSignal[] {
  return Object.entries(SIGNALS).map(([name, signal]) => ({ name, value: signals[name as keyof Signals], ...signal }));
}

/** The logarithm of the odds that the page answers, up to a constant. */
export function scoreOf(signals: Signals): number {
  return explainSignals(signals).reduce((sum, { value, weight }) => sum + value * weight, 0);
}

/** `repeats` is 0 here, since it depends on the other pages. */
export function signalsOf(
  candidate: Candidate,
  page: Page,
  lines: LineMatch[],
  concepts: Concept[],
  query: Query,
): Signals {
  // In a library of several languages, a manual may have fewer of the words than the best has.
  const keywordWeight = Math.min(query.keywordWeight, knownShare(concepts));
  const most = (scores: number[]): number => keywordWeight * scores.reduce((a, b) => Math.max(a, b), 0);
  const together = (some: LineMatch[]): number =>
    coverage(
      some.flatMap(({ texts }) => texts),
      concepts,
    );
  const covers = lines.map((line) => coverage(line.texts, concepts));
  const bestLine = lines[covers.reduce((top, cover, at) => (cover > (covers[top] ?? 0) ? at : top), 0)];
  const sections = consecutiveRuns(lines, ({ line }) => line.element.heading_path.at(-1));
  const fit = modelFit(bestLine?.line.models ?? [], query.models);
  const ofKind = lines.filter(({ line }) => line.element.type === query.kind);
  return {
    ...storeSignals(candidate, query),
    late: best(candidate, "late"),
    line: most(covers),
    complete: Math.max(0, most(covers) - NEARLY_COMPLETE) / (1 - NEARLY_COMPLETE),
    section: most(sections.map(together)),
    heading: most(
      consecutiveRuns(lines, ({ group }) => group).map(([first]) =>
        coverage(first?.headings.slice(-2) ?? [], concepts),
      ),
    ),
    kind: most(consecutiveRuns(ofKind, ({ group }) => group).map(together)),
    phrase: most(lines.map((line) => phrasing(line.texts, concepts))),
    model: Number(fit > 0),
    otherModel: Number(fit < 0),
    otherManual: Number(query.covering.length > 0 && !query.covering.includes(candidate.manual)),
    lacksCode: Number(lackedCodes(lines, concepts).length > 0),
    contents: Number(isContentsOrIndex(page)),
    repeats: 0,
  };
}

function consecutiveRuns(lines: LineMatch[], keyOf: (line: LineMatch) => unknown): LineMatch[][] {
  const found: LineMatch[][] = [];
  for (const line of lines) {
    const last = found.at(-1);
    if (last?.[0] && keyOf(last[0]) === keyOf(line)) last.push(line);
    else found.push([line]);
  }
  return found;
}

/** The codes of the query that no line has. A model's name does not count: a page may hold for the model without naming it. */
export function lackedCodes(lines: LineMatch[], concepts: Concept[]): string[] {
  const isOnPage = (at: number): boolean => lines.some((line) => line.texts.some(({ presence }) => presence[at]));
  return concepts.filter((concept, at) => concept.isCode && !isOnPage(at) && !concept.isModel).map(({ word }) => word);
}
