// Tesseract loses the text beside a table's lines, so they are found first, kept for the table finder, and erased.
import type { Rule } from "../../geometry/page-geometry.js";
import type { GreyImage } from "../../pdf/document.js";
import { columnRuns, connectedComponents, type Run, rowRuns } from "./blobs.js";
import { erase, PX_PER_PT } from "./image.js";

/** A hairline comes out grey, so rules are sought at a lighter threshold than ink. */
const RULE_THRESHOLD = 200;
/** The shortest rule: the side of a cell that holds one line of small print. */
const MIN_RUN_PX = 8 * PX_PER_PT;
/** A longer straight stroke is part of no letter, if it is also this many times as long as thick. */
const LONG_PX = 26 * PX_PER_PT;
const MIN_ASPECT = 14;
/** A thicker stroke is shading or a part of a drawing. */
const MAX_THICKNESS_PX = 6 * PX_PER_PT;
/** Scanning breaks a line for up to this long, and makes it miss a crossing by as much. */
const MAX_BREAK_PX = 2 * PX_PER_PT;
/** The pieces of a broken line are in line to within this. */
const MAX_PIECE_OFFSET_PX = 0.75 * PX_PER_PT;
/** A page that curls makes a line drift by a pixel over this length; a curve or a diagonal drifts more. */
const LENGTH_PER_DRIFT_PX = 100;

/** A straight stroke, in pixels. */
interface Stroke extends Rule {
  runs: Run[];
}

/** Finds the rules of a page with a normalised background, in pixels, and erases them from it. */
export function extractRules(image: GreyImage): Rule[] {
  const strokes = [
    ...joinBrokenStrokes(strokesOf(rowRuns(image, RULE_THRESHOLD, MIN_RUN_PX), "horizontal")),
    ...joinBrokenStrokes(strokesOf(columnRuns(image, RULE_THRESHOLD, MIN_RUN_PX), "vertical")),
  ];
  const long = strokes.filter(isLong);
  const rules = strokes.filter((stroke) => isLong(stroke) || spansBetween(stroke, long));
  for (const rule of rules) eraseStroke(image, rule);
  return rules.map(({ runs, ...rule }) => rule);
}

const isLong = ({ from, to, thickness }: Rule): boolean => to - from >= Math.max(LONG_PX, MIN_ASPECT * thickness);

function strokesOf(runs: Run[], direction: Rule["direction"]): Stroke[] {
  return connectedComponents(runs).flatMap(({ bbox: [from, first, to, last], runs, pixels }) => {
    const thickness = pixels / (to - from);
    const at = runs.reduce((sum, run) => sum + (run.at + 0.5) * (run.to - run.from), 0) / pixels;
    const isStraight = last - first <= 2 * thickness + PX_PER_PT + (to - from) / LENGTH_PER_DRIFT_PX;
    return thickness <= MAX_THICKNESS_PX && isStraight ? [{ direction, at, from, to, thickness, runs }] : [];
  });
}

/** Joins the pieces of a broken line. The strokes of letters in a row are not joined, as none of them is long. */
function joinBrokenStrokes(strokes: Stroke[]): Stroke[] {
  const joined: Stroke[] = [];
  for (const stroke of strokes.sort((a, b) => a.from - b.from)) {
    const before = joined.find(
      (other) =>
        Math.abs(other.at - stroke.at) <= MAX_PIECE_OFFSET_PX &&
        Math.abs(stroke.from - other.to) <= MAX_BREAK_PX &&
        (isLong(other) || isLong(stroke)),
    );
    if (before) Object.assign(before, { to: stroke.to, runs: before.runs.concat(stroke.runs) });
    else joined.push(stroke);
  }
  return joined;
}

/** A short stroke is a rule when it runs from one rule to another, as the side of a single cell does. */
function spansBetween({ direction, at, from, to, thickness }: Rule, rules: readonly Rule[]): boolean {
  if (to - from < (MIN_ASPECT / 2) * thickness) return false;
  const crossing = rules.filter(
    (rule) => rule.direction !== direction && at >= rule.from - MAX_BREAK_PX && at <= rule.to + MAX_BREAK_PX,
  );
  return [from, to].every((end) => crossing.some((rule) => Math.abs(rule.at - end) <= rule.thickness / 2 + PX_PER_PT));
}

/** Erases two pixels more on each side, for the ragged edge whose runs were too short to be found. */
function eraseStroke(image: GreyImage, { direction, runs }: Stroke): void {
  for (const { at, from, to } of runs) {
    erase(image, direction === "horizontal" ? [from - 1, at - 2, to + 1, at + 3] : [at - 2, from - 1, at + 3, to + 1]);
  }
}
