// The signals by which a page is ranked, and their weights.

import { tableCaption } from "../../manual/lines.js";
import type { Page } from "../../manual/page.js";
import { isContentsOrIndex } from "../../manual/page.js";
import { modelFit } from "../../text/model-names.js";
import { wholeWord } from "../../text/word-lists.js";
import type { WeightedSignal } from "../hit.js";
import type { Query } from "../query/analyse.js";
import { type Concept, knownShare } from "../query/concepts.js";
import { coverage, type LineMatch, phrasing, type Reading } from "./coverage.js";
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
  dense: { weight: 2.4, meaning: "nearness in meaning of its two best passages" },
  defines: { weight: PREFETCH_WEIGHTS.defines, meaning: "share of the query that is codes which the page defines" },
  late: { weight: 2.5, meaning: "token-by-token match (MaxSim) of its best passage" },
  line: { weight: 1.8, meaning: "share of the query in its best line, with that line's headings" },
  // One word is all that separates "voltage high" from "voltage low".
  complete: { weight: 2.5, meaning: "how nearly that line has the whole query" },
  section: { weight: 3, meaning: "share of the query under one heading" },
  heading: { weight: 2.3, meaning: "share of the query in the headings of one passage" },
  kind: { weight: 2.8, meaning: "share of the query in steps or a figure, when it asks for those" },
  phrase: { weight: 1.4, meaning: "share of the query's word pairs that stand together in one line" },
  model: { weight: 0.8, meaning: "the best line is for the model asked about" },
  otherModel: { weight: -3, meaning: "the best line is only for other models" },
  otherManual: { weight: -1, meaning: "only other manuals cover the model asked about" },
  lacksCode: { weight: -2, meaning: "the query has a code that the page lacks" },
  contents: { weight: -3, meaning: "it is a contents or index page" },
  // It names every subject that was ever changed, and may give the value that no longer holds.
  history: { weight: -3, meaning: "the best line is in the manual's revision history" },
  repeats: { weight: -1, meaning: "better pages that matched with the same passage" },
} satisfies Record<string, Signal>;

export type Signals = Record<keyof typeof SIGNALS, number>;

/** The share of the query above which `complete` begins to count. */
const NEARLY_COMPLETE = 0.8;

/** One wording often has other words than the manual, so beside vectors its keyword scores count only this much. */
const LONE_WORDING_TRUST = 1 / 3;

const REVISION_HISTORY = new RegExp(
  wholeWord((of) => of.document?.history),
  "iu",
);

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
  readings: Reading[],
  query: Query,
  hasVectors: boolean,
): Signals {
  const { lines, concepts } = readings[0] as Reading;
  const covers = readings.map((reading) => reading.lines.map(({ texts }) => coverage(texts, reading.concepts)));
  const sums = lines.map((_, at) => covers.reduce((sum, ofLines) => sum + (ofLines[at] ?? 0), 0));
  const bestLine = lines[sums.reduce((top, sum, at) => (sum > (sums[top] ?? 0) ? at : top), 0)];
  const fit = modelFit(bestLine?.line.models ?? [], query.models);
  const ofWordings = readings.map((reading, at) => wordingSignals(reading, covers[at] ?? [], query));
  const mean = (name: keyof WordingSignals): number =>
    ofWordings.reduce((sum, signals) => sum + signals[name], 0) / ofWordings.length;
  const stored = storeSignals(candidate, query);
  const trust = hasVectors && readings.length === 1 ? LONE_WORDING_TRUST : 1;
  return {
    ...stored,
    whole: trust * stored.whole,
    sparse: trust * stored.sparse,
    late: best(candidate, "late"),
    line: mean("line"),
    complete: mean("complete"),
    section: mean("section"),
    heading: mean("heading"),
    kind: mean("kind"),
    phrase: mean("phrase"),
    model: Number(fit > 0),
    otherModel: Number(fit < 0),
    otherManual: Number(query.covering.length > 0 && !query.covering.includes(candidate.manual)),
    lacksCode: Number(lackedCodes(lines, concepts).length > 0),
    contents: Number(isContentsOrIndex(page)),
    history: Number(!!bestLine && isInRevisionHistory(bestLine) && !REVISION_HISTORY.test(query.wordings[0].text)),
    repeats: 0,
  };
}

type WordingSignals = Pick<Signals, "line" | "complete" | "section" | "heading" | "kind" | "phrase">;

/** `covers` has each line's share of the wording. */
function wordingSignals({ lines, concepts }: Reading, covers: number[], query: Query): WordingSignals {
  // In a library of several languages, a manual may have fewer of the words than the best has.
  const keywordWeight = Math.min(query.keywordWeight, knownShare(concepts));
  const most = (scores: number[]): number => keywordWeight * scores.reduce((a, b) => Math.max(a, b), 0);
  const matched = lines.filter(({ texts }) => texts.length);
  const together = (some: LineMatch[]): number => coverage([...new Set(some.flatMap(({ texts }) => texts))], concepts);
  const ofKind = matched.filter(({ line }) => line.element.type === query.kind);
  return {
    line: most(covers),
    complete: Math.max(0, most(covers) - NEARLY_COMPLETE) / (1 - NEARLY_COMPLETE),
    section: most(consecutiveRuns(lines, ({ line }) => line.element.heading_path.at(-1)).map(together)),
    heading: most(
      consecutiveRuns(matched, ({ group }) => group).map(([first]) =>
        coverage(first?.headings.slice(-2) ?? [], concepts),
      ),
    ),
    kind: most(consecutiveRuns(ofKind, ({ group }) => group).map(together)),
    phrase: most(matched.map((line) => phrasing(line.texts, concepts))),
  };
}

const isInRevisionHistory = ({ line: { element } }: LineMatch): boolean =>
  REVISION_HISTORY.test(`${element.heading_path.at(-1) ?? ""}\n${tableCaption(element) ?? ""}`);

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
