// What each line of a page is worth as evidence: for its own words, and for the lines that it stands with.
import { modelFit } from "../../text/model-names.js";
import type { PassageLine } from "../passages/line.js";
import { knownShare } from "../query/concepts.js";
import { coverage, type LineMatch } from "../rank/coverage.js";
import type { RankedPage } from "../rank/rank.js";

// Beside 1 for having the whole query, with labels and headings.
const DISTINCTION_WEIGHT = 0.8;
const DENSE_WEIGHT = 0.4;
const LATE_WEIGHT = 0.3;
const OTHER_MODEL_SHARE = 0.5;

// The shares of a line's worth that pass to others. An answer tends to follow the words that announce it.
const AFTER_COLON_SHARE = 0.97;
const FORWARD_SHARE = 0.85;
const BACK_SHARE = 0.6;
const STEP_SHARE = 0.6;
const SECTION_SHARE = 0.5;
/** What a line's own worth adds to what is passed to it, so that it still orders lines that get the same. */
const OWN_SHARE = 0.15;

export function lineValues(ranked: RankedPage, models: string[]): number[] {
  const own = ownValues(ranked, models);
  const lines = ranked.lines.map(({ line }) => line);
  const inElement = bestOfEach(lines, own, ({ element }) => element);
  const inSection = bestOfEach(lines, own, ({ element }) => element.heading_path.at(-1));
  const passed = passedOn(lines, own);
  // The less sure the match of words, the more of its section is worth reading.
  const sectionShare = SECTION_SHARE * (1 - ranked.signals.complete / 2);
  return lines.map(({ element }, at) => {
    const steps = element.type === "procedure" ? STEP_SHARE * (inElement[at] ?? 0) : 0;
    return Math.max(passed[at] ?? 0, steps, sectionShare * (inSection[at] ?? 0)) + OWN_SHARE * (own[at] ?? 0);
  });
}

function ownValues({ lines, concepts, scoresOf }: RankedPage, models: string[]): number[] {
  // A word that is on every line is why the page was found. One that is on a few says which line is meant.
  const distinctive = concepts.map((concept, at) => {
    const linesWith = lines.filter(({ texts }) => texts.some(({ presence }) => presence[at])).length;
    return { ...concept, weight: linesWith && concept.weight * Math.log(1 + lines.length / linesWith) };
  });
  const keywordWeight = knownShare(concepts);
  const worth = (match: LineMatch): number => {
    const { dense = 0, late = 0 } = scoresOf(match) ?? {};
    const wording = coverage(match.texts, concepts) + DISTINCTION_WEIGHT * coverage(match.texts, distinctive);
    const meaning = DENSE_WEIGHT * dense + LATE_WEIGHT * late;
    return (keywordWeight * wording + meaning) * (modelFit(match.line.models, models) < 0 ? OTHER_MODEL_SHARE : 1);
  };
  return lines.map(worth);
}

function bestOfEach(lines: PassageLine[], values: number[], keyOf: (line: PassageLine) => unknown): number[] {
  const best = new Map<unknown, number>();
  for (const [at, line] of lines.entries())
    best.set(keyOf(line), Math.max(values[at] ?? 0, best.get(keyOf(line)) ?? 0));
  return lines.map((line) => best.get(keyOf(line)) ?? 0);
}

/** Worth passes along sentences, and from a sentence to every row of the table after it, but not from row to row. */
function passedOn(lines: PassageLine[], own: number[]): number[] {
  const values = [...own];
  const pass = (from: number, to: number, share: number): void => {
    const [source, target] = [lines[from], lines[to]];
    if (source?.element.heading_path.at(-1) !== target?.element.heading_path.at(-1)) return;
    values[to] = Math.max(values[to] ?? 0, share * (values[from] ?? 0));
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
  return values;
}
