// What is known of how well a page answers, and what each thing counts for.

import type { Page } from "../../manual/page.js";
import { isContentsOrIndex } from "../../manual/page.js";
import { modelFit } from "../../text/model-names.js";
import type { Query } from "../query/analyse.js";
import { type Concept, knownShare } from "../query/concepts.js";
import { coverage, type LineMatch, phrasing } from "./coverage.js";
import { best, type Candidate, PREFETCH_WEIGHTS, type StoreSignals, storeSignals, weightedSum } from "./prefetch.js";

export interface Signals extends StoreSignals {
  /** MaxSim of its best passage. */
  late: number;
  /** The share of the query in its best line, with that line's labels and headings. */
  line: number;
  /** How nearly that line has the whole query. One word is all that tells "voltage high" from "voltage low". */
  complete: number;
  /** The share of the query in all that stands under one heading. */
  section: number;
  /** The same, for a heading alone: such a page defines what others mention. */
  heading: number;
  /** The same, for a passage of the kind that is asked for: steps, or a figure. */
  kind: number;
  /** The share of the query's neighbouring words that are neighbours in one line. */
  phrase: number;
  /** 1 when the best line is for the model asked for. */
  model: number;
  /** 1 when it is only for others. However well it is worded, that is a wrong answer. */
  otherModel: number;
  /** 1 when the query has a code that the page has not. */
  lacksCode: number;
  /** 1 for a contents or index page. */
  contents: number;
}

const NEARLY_COMPLETE = 0.8;

/** Most are rounded from a fit on five manuals of the acceptance corpus. docs/search.md has the figures. */
const WEIGHTS: Signals = {
  ...PREFETCH_WEIGHTS,
  late: 1.5,
  line: 1.4,
  complete: 2.5,
  section: 2,
  heading: 1,
  kind: 1.6,
  phrase: 0.6,
  model: 0.8,
  otherModel: -3,
  lacksCode: -1,
  contents: -3,
};

/** The logarithm of the odds that the page answers, up to a constant. */
export const scoreOf = (signals: Signals): number => weightedSum(signals, WEIGHTS);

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
  const sections = runs(lines, ({ line }) => line.element.heading_path.at(-1));
  const fit = modelFit(bestLine?.line.models ?? [], query.models);
  const ofKind = lines.filter(({ line }) => line.element.type === query.kind);
  return {
    ...storeSignals(candidate, query),
    late: best(candidate, "late"),
    line: most(covers),
    complete: Math.max(0, most(covers) - NEARLY_COMPLETE) / (1 - NEARLY_COMPLETE),
    section: most(sections.map(together)),
    heading: most(
      runs(lines, ({ group }) => group).map(([first]) => coverage(first?.headings.slice(-2) ?? [], concepts)),
    ),
    kind: most(runs(ofKind, ({ group }) => group).map(together)),
    phrase: most(lines.map((line) => phrasing(line.texts, concepts))),
    model: Number(fit > 0),
    otherModel: Number(fit < 0),
    lacksCode: Number(lackedCodes(lines, concepts).length > 0),
    contents: Number(isContentsOrIndex(page)),
  };
}

function runs(lines: LineMatch[], keyOf: (line: LineMatch) => unknown): LineMatch[][] {
  const found: LineMatch[][] = [];
  for (const line of lines) {
    const last = found.at(-1);
    if (last?.[0] && keyOf(last[0]) === keyOf(line)) last.push(line);
    else found.push([line]);
  }
  return found;
}

/** A model's name does not count: a page may hold for the model without naming it. */
export function lackedCodes(lines: LineMatch[], concepts: Concept[]): string[] {
  const isOnPage = (at: number): boolean => lines.some((line) => line.texts.some(({ presence }) => presence[at]));
  return concepts.filter((concept, at) => concept.isCode && !isOnPage(at) && !concept.isModel).map(({ word }) => word);
}
