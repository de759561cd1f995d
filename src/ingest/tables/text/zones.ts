// A page set in columns is searched for tables one column at a time, or the columns themselves would pass for a table.
// A zone is such a column, or a stretch of the page that has none.
import type { Box } from "../../../manual/box.js";
import { boundsOf, width } from "../../geometry/box.js";
import { findGutters, type Strip } from "../../geometry/columns.js";
import type { Rule } from "../../geometry/page-geometry.js";
import { median, runs } from "../../statistics.js";
import { allWords, type Phrase, type TextLine, textLines } from "../phrases.js";
import { ALIGNED_PT, PATTERN_LINES } from "../tolerances.js";
import { areIndependent, measureSide, type Side, shareRows } from "./gutter-sides.js";

/**
 * Every table has gutters, so only those where a page's columns start are tried: the second column of two, then the
 * second and third of three. Each is a share of the text's width, and may be off by the tolerance.
 */
const COLUMN_START_SHARES = [0.515, 0.345, 0.68];
const START_TOLERANCE_SHARE = 0.055;
/** A column that takes more than this share of the text's width is one of two. */
const HALF_PAGE_SHARE = 0.42;
/** Fewer lines than this do not show whether the sides keep level. */
const MIN_LINES = 4;
/** A phrase that takes more than this share of a column's width is too long for a cell of a narrow table. */
const WIDE_PHRASE_SHARE = 0.75;
/** Rules stand this close to the text that they rule. */
const RULE_REACH_PT = 10;
/** A rule that reaches this far past the start of a column, on both sides, crosses the gutter. */
const RULE_CROSSING_PT = 30;
/** The rules of the right column start no further than this to the left of its text. */
const RULE_OVERHANG_PT = 20;
/** One under the running header and one over the footer. More rules across a gutter are a table's. */
const MAX_PAGE_RULES = 2;

function isRuledAcross(lines: TextLine[], x: number, rules: readonly Rule[]): boolean {
  const [, top, , bottom] = boundsOf(lines);
  const crosses = ({ at, from, to }: Rule): boolean =>
    at > top - RULE_REACH_PT && at < bottom + RULE_REACH_PT && from < x - RULE_CROSSING_PT && to > x + RULE_CROSSING_PT;
  return rules.filter(crosses).length > MAX_PAGE_RULES;
}

/** Whether the side is a table by itself: it has dot leaders, or rules that span its columns and stop at the gutter. */
function isOwnTable({ lines, tabular }: Side, x: number, rules: readonly Rule[]): boolean {
  if (!tabular) return false;
  if (lines.filter((line) => line.leaders.length).length >= PATTERN_LINES) return true;
  const [left, top, right, bottom] = boundsOf(lines.filter((line) => line.phrases.length > 1));
  const spansSide = ({ at, from, to }: Rule): boolean =>
    at > top && at < bottom + RULE_REACH_PT && from < left + ALIGNED_PT && to > right - ALIGNED_PT;
  const stopsAtGutter = ({ from, to }: Rule): boolean => to < x + ALIGNED_PT || from > x - RULE_OVERHANG_PT;
  return rules.filter((rule) => spansSide(rule) && stopsAtGutter(rule)).length > 1;
}

/** The lines on each side of the gutter at x, if those are two columns of the page. */
function columnsAt(lines: TextLine[], x: number, text: Box, rules: readonly Rule[]): TextLine[][] | undefined {
  if (lines.length < MIN_LINES || isRuledAcross(lines, x, rules)) return undefined;
  const columnWidth = Math.min(x - text[0], text[2] - x);
  const halves = columnWidth > width(text) * HALF_PAGE_SHARE;
  const isWide = ({ bbox }: Phrase): boolean => width(bbox) > columnWidth * WIDE_PHRASE_SHARE;
  if (!halves && lines.filter(({ phrases }) => phrases.some(isWide)).length <= 1) return undefined;
  const [onLeft, onRight] = [lines.filter(({ bbox }) => bbox[0] < x), lines.filter(({ bbox }) => bbox[2] > x)];
  if (onLeft.length <= 1 || onRight.length <= 1) return undefined;

  const left = measureSide(textLines(allWords(onLeft).filter((word) => word.bbox[0] < x)), columnWidth);
  const right = measureSide(textLines(allWords(onRight).filter((word) => word.bbox[0] >= x)), columnWidth);
  // Thirds are a common division of a table too, so the narrow side must be running text.
  if (!halves && !(x < text[0] + width(text) / 2 ? left : right).runningText) return undefined;
  const twoTables = halves && isOwnTable(left, x, rules) && isOwnTable(right, x, rules);
  const apart = twoTables || (areIndependent(left, right) && !shareRows(lines, [left, right]));
  return apart ? [left.lines, right.lines] : undefined;
}

/** Dot leaders tie a label to its value, so no gutter runs through them. */
const stripOf = ({ bbox, phrases, leaders }: TextLine): Strip<{ bbox: Box }> => ({
  top: bbox[1],
  bottom: bbox[3],
  pieces: [...phrases, ...leaders].sort((a, b) => a.bbox[0] - b.bbox[0]),
});

/** An x near `expected` that lies just left of several flush phrases. Of several, the one that least text runs across. */
function columnStart(lines: TextLine[], expected: number, tolerance: number): number | undefined {
  const printed = lines.flatMap(({ phrases }) => phrases);
  const starts = printed.map(({ bbox }) => bbox[0]).filter((x) => Math.abs(x - expected) < tolerance);
  const flush = runs(
    starts.sort((a, b) => a - b),
    (_, next, last) => next - last > ALIGNED_PT,
  ).filter((run) => run.length > 1);
  const crossings = (x: number): number =>
    lines.filter(({ phrases, leaders }) => [...phrases, ...leaders].some(({ bbox }) => bbox[0] < x && x < bbox[2]))
      .length;
  return flush.map(([x]) => (x as number) - ALIGNED_PT).sort((a, b) => crossings(a) - crossings(b))[0];
}

/** Splits the zone wherever a gutter near this share of the text's width parts two columns of the page. */
function splitZone(zone: TextLine[], startShare: number, text: Box, rules: readonly Rule[]): TextLine[][] {
  const x = columnStart(zone, text[0] + startShare * width(text), START_TOLERANCE_SHARE * width(text));
  if (x === undefined) return [zone];
  const gutters = findGutters(zone.map(stripOf), median(zone.map(({ size }) => size)), x);
  const zones: TextLine[][] = [];
  let done = 0;
  for (const { first, last } of gutters.sort((a, b) => a.first - b.first)) {
    const columns = first >= done && columnsAt(zone.slice(first, last + 1), x, text, rules);
    if (!columns) continue;
    zones.push(zone.slice(done, first), ...columns);
    done = last + 1;
  }
  return [...zones, zone.slice(done)].filter((lines) => lines.length > 1);
}

/** `text` is the box of all text on the page; `rules` are its horizontal rules. */
export function zonesOf(lines: TextLine[], text: Box, rules: readonly Rule[]): TextLine[][] {
  return COLUMN_START_SHARES.reduce(
    (zones, startShare) => zones.flatMap((zone) => splitZone(zone, startShare, text, rules)),
    [lines],
  );
}
