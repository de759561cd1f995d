// Which lines of a page to quote.

import { modelFit } from "../../text/model-names.js";
import type { PassageLine } from "../passages/passage-line.js";
import { coverage, type Reading } from "../rank/coverage.js";
import type { RankedPage } from "../rank/rank.js";
import { lineScores } from "./line-scores.js";
import { quoteLine } from "./quote.js";
import { footnoteLines, rowsWithAskedKey, vitalLines } from "./whole-units.js";

/** A line that scores less than this share of the best is not quoted. */
const MIN_SHARE = 0.2;
/**
 * A row with this share of the query is the row asked for, also in another spelling ("four" for "4"). Rows with less
 * would only invite a wrong reading.
 */
const EXACT_COVERAGE = 0.94;
const BARE_VALUE_CHARS = 30;
/** Print that could not be decoded. */
const UNREADABLE = /\ufffd{4}/;

/**
 * The best lines that fit in `chars`, best first. The best is given whatever its length,
 * but no others are taken from the elements in `quoted`, which an earlier hit has quoted. Then come the lines
 * that make them whole, whatever room is left.
 */
export function chooseLines(ranked: RankedPage, models: string[], chars: number, quoted: Set<string>): PassageLine[] {
  const scores = lineScores(ranked, models);
  const lines = ranked.lines.map(({ line }) => line).filter(({ text }) => !UNREADABLE.test(text));
  const superseded = supersededRows(ranked, models);
  const order = ranked.lines
    .map(({ line }, at) => ({ line, score: scores[at] ?? 0, before: ranked.lines[at - 1]?.line }))
    .filter(({ line }) => !superseded.has(line) && !UNREADABLE.test(line.text))
    .sort((a, b) => b.score - a.score);
  const chosen: PassageLine[] = [];
  let room = chars;
  for (const { line, score, before } of order) {
    if (room <= 0 || score < MIN_SHARE * (order[0]?.score ?? 0)) break;
    const added = [line, ...(before && isLabelOf(before, line) ? [before] : [])].filter((one) => !chosen.includes(one));
    const cost = added.reduce((sum, one) => sum + costOf(one, models, chosen), 0);
    if (chosen.length && (cost > room || quoted.has(line.element.id))) continue;
    chosen.push(...added);
    room -= cost;
  }
  const [best] = chosen;
  const ofTable = lines.filter((line) => line.element === best?.element && modelFit(line.models, models) >= 0);
  return [
    ...new Set([
      ...chosen,
      ...(best ? rowsWithAskedKey(best, ofTable, ranked) : []),
      ...vitalLines(lines, chosen),
      ...footnoteLines(lines, chosen),
    ]),
  ];
}

/** A warning is given whole, so its first line costs all of it. */
function costOf(line: PassageLine, models: string[], chosen: PassageLine[]): number {
  const { element, byLanguageModel } = line;
  if (element.type !== "warning" || byLanguageModel) return quoteLine(line, models, chosen).length;
  return chosen.some((other) => other.element === element) ? 0 : element.text.length;
}

/** A value on a line of its own never goes without the line above it, which says what it is. */
function isLabelOf(before: PassageLine, { text, place }: PassageLine): boolean {
  return !place && !before.place && text.length <= BARE_VALUE_CHARS && /\d/.test(text);
}

/** The rows not to quote: the neighbours of a row that has the whole query, or of one for the model asked about. */
function supersededRows({ readings }: RankedPage, models: string[]): Set<PassageLine> {
  const { lines, concepts } = readings[0] as Reading;
  const rows = lines.filter(({ line }) => line.place);
  const covers = rows.map(({ texts }) => coverage(texts, concepts));
  const best = Math.max(EXACT_COVERAGE, ...covers);
  const exact = rows.filter((_, at) => (covers[at] ?? 0) >= best).map(({ line }) => line);
  const fitting = rows.map(({ line }) => line).filter((line) => modelFit(line.models, models) > 0);
  const isSuperseded = (line: PassageLine): boolean =>
    (exact.some(({ element }) => element === line.element) &&
      !exact.some(({ place }) => place?.row === line.place?.row)) ||
    (modelFit(line.models, models) < 0 && fitting.some(({ element }) => element === line.element));
  const superseded = rows.map(({ line }) => line).filter(isSuperseded);
  return new Set(superseded.length < lines.length ? superseded : []);
}
