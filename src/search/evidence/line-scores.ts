// Scores each line of a page as evidence, by its own words and by those of its neighbours.
import { modelFit } from "../../text/model-names.js";
import type { PassageLine } from "../passages/passage-line.js";
import { knownShare } from "../query/concepts.js";
import { coverage, type Reading } from "../rank/coverage.js";
import type { RankedPage } from "../rank/rank.js";

// Weights, relative to 1 for a line that has the whole query in its words, labels and headings.
const DISTINCTION_WEIGHT = 0.8;
const DENSE_WEIGHT = 0.4;
const LATE_WEIGHT = 0.3;
const OTHER_MODEL_SHARE = 0.5;

// The shares of a line's score that spread to its neighbours. An answer tends to follow the words that announce it.
const AFTER_COLON_SHARE = 0.97;
const FORWARD_SHARE = 0.85;
const BACK_SHARE = 0.6;
const STEP_SHARE = 0.6;
const SECTION_SHARE = 0.5;
/** How much of `SECTION_SHARE` is lost beside a line that has the whole query. */
const SURE_DISCOUNT = 0.7;
/** This share of a line's own score is added, to order lines that get the same from their neighbours. */
const OWN_SHARE = 0.15;

export function lineScores(ranked: RankedPage, models: string[]): number[] {
  const own = ownScores(ranked, models);
  const lines = ranked.lines.map(({ line }) => line);
  const inElement = bestOfEach(lines, own, ({ element }) => element);
  const inSection = bestOfEach(lines, own, ({ element }) => element.heading_path.at(-1));
  const passed = spreadToNeighbours(lines, own);
  // When no line has the whole query, more of the section is quoted.
  const sectionShare = SECTION_SHARE * (1 - SURE_DISCOUNT * ranked.signals.complete);
  return lines.map(({ element }, at) => {
    const steps = element.type === "procedure" ? STEP_SHARE * (inElement[at] ?? 0) : 0;
    return Math.max(passed[at] ?? 0, steps, sectionShare * (inSection[at] ?? 0)) + OWN_SHARE * (own[at] ?? 0);
  });
}

function ownScores({ lines, readings, scoresOf }: RankedPage, models: string[]): number[] {
  const ofWordings = readings.map(wordingScores);
  return lines.map((match, at) => {
    const { dense = 0, late = 0 } = scoresOf(match) ?? {};
    const scores = ofWordings.map((ofLines) => ofLines[at] ?? 0);
    // The mean favours what the wordings agree on, and the best keeps a line that only one of them found.
    const wording = (scores.reduce((a, b) => a + b) / scores.length + Math.max(...scores)) / 2;
    const meaning = DENSE_WEIGHT * dense + LATE_WEIGHT * late;
    return (wording + meaning) * (modelFit(match.line.models, models) < 0 ? OTHER_MODEL_SHARE : 1);
  });
}

function wordingScores({ lines, concepts }: Reading): number[] {
  // A query word that few lines of the page have says more about which line is meant than one that all have.
  const distinctive = concepts.map((concept, at) => {
    const linesWith = lines.filter(({ texts }) => texts.some(({ presence }) => presence[at])).length;
    return { ...concept, weight: linesWith && concept.weight * Math.log(1 + lines.length / linesWith) };
  });
  const keywordWeight = knownShare(concepts);
  return lines.map(
    ({ texts }) => keywordWeight * (coverage(texts, concepts) + DISTINCTION_WEIGHT * coverage(texts, distinctive)),
  );
}

function bestOfEach(lines: PassageLine[], scores: number[], keyOf: (line: PassageLine) => unknown): number[] {
  const best = new Map<unknown, number>();
  for (const [at, line] of lines.entries())
    best.set(keyOf(line), Math.max(scores[at] ?? 0, best.get(keyOf(line)) ?? 0));
  return lines.map((line) => best.get(keyOf(line)) ?? 0);
}

/** A score spreads along sentences, and from a sentence to every row of the table after it, but not from row to row. */
function spreadToNeighbours(lines: PassageLine[], own: number[]): number[] {
  const scores = [...own];
  const pass = (from: number, to: number, share: number): void => {
    const [source, target] = [lines[from], lines[to]];
    if (source?.element.heading_path.at(-1) !== target?.element.heading_path.at(-1)) return;
    scores[to] = Math.max(scores[to] ?? 0, share * (scores[from] ?? 0));
  };
  let lastSentence = -1;
  for (const [at, { place }] of lines.entries()) {
    const from = place && place.row === lines[at - 1]?.place?.row ? at - 1 : lastSentence;
    if (from >= 0) pass(from, at, !place && lines[from]?.text.endsWith(":") ? AFTER_COLON_SHARE : FORWARD_SHARE);
    if (!place) lastSentence = at;
  }
  for (let at = lines.length - 1; at > 0; at--) {
    if (lines[at]?.place?.row === lines[at - 1]?.place?.row) pass(at, at - 1, BACK_SHARE);
  }
  return scores;
}
