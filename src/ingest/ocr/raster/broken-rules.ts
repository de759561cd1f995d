// A hairline comes out of a black-and-white scanner in pieces, and some tables are ruled with dashes to begin with.
import { centreX, centreY, height, width } from "../../geometry/box.js";
import type { Rule } from "../../geometry/page-geometry.js";
import type { GreyImage } from "../../pdf/document.js";
import type { Blob } from "./blobs.js";
import { erase, INK_THRESHOLD, PX_PER_PT, WHITE } from "./image.js";

/** A broken rule is thin, has only short gaps, and is longer than a row of dashes in text. */
const MAX_THICKNESS_PX = 1.25 * PX_PER_PT;
const MAX_GAP_PX = 3.5 * PX_PER_PT;
const MIN_LENGTH_PX = 40 * PX_PER_PT;
/** Tracing starts from a blob that is at least this many times as long as thick. */
const MIN_PIECE_ASPECT = 3;
/** Where to look for paper on each side of a line. */
const SIDE_OFFSETS_PX = [-MAX_THICKNESS_PX, -3, 3, MAX_THICKNESS_PX];
/** The thickness that is reported: that of a hairline. */
const THICKNESS_PX = PX_PER_PT / 2;
/** A line has paper on both sides, but for its crossings; the letters of a line of text have not. */
const MIN_CLEAR_SHARE = 0.85;
/** A column of the digit 1 has paper on both sides too, but its stems are thicker than this. */
const MAX_MEAN_THICKNESS_PX = 0.85 * PX_PER_PT;

/** Traces a line in both directions from each thin blob. Erases and returns the lines that prove to be rules. */
export function extractBrokenRules(image: GreyImage, blobs: readonly Blob[]): Rule[] {
  const rules: Rule[] = [];
  for (const { bbox, pixels } of blobs) {
    const [long, short] = [Math.max(width(bbox), height(bbox)), Math.min(width(bbox), height(bbox))];
    if (short > MAX_THICKNESS_PX || long < MIN_PIECE_ASPECT * short || pixels / long > MAX_MEAN_THICKNESS_PX) continue;
    const direction = width(bbox) > height(bbox) ? "horizontal" : "vertical";
    const [along, at] = direction === "horizontal" ? [centreX(bbox), centreY(bbox)] : [centreY(bbox), centreX(bbox)];
    const passesThroughBlob = (rule: Rule): boolean =>
      rule.direction === direction && Math.abs(rule.at - at) < MAX_GAP_PX && rule.from <= along && rule.to >= along;
    if (rules.some(passesThroughBlob)) continue;
    const rule = traceRule(image, direction, Math.floor(at), Math.floor(along));
    if (rule) rules.push(rule);
  }
  for (const { direction, at, from, to } of rules) {
    const [near, far] = [at - MAX_THICKNESS_PX + 1, at + MAX_THICKNESS_PX];
    erase(image, direction === "horizontal" ? [from, near, to, far] : [near, from, far, to]);
  }
  return rules;
}

function traceRule(
  { width, height, data }: GreyImage,
  direction: Rule["direction"],
  at: number,
  start: number,
): Rule | undefined {
  const [length, alongStep, acrossStep] = direction === "horizontal" ? [width, 1, width] : [height, width, 1];
  const isInk = (along: number, offset: number): boolean =>
    (data[along * alongStep + (at + offset) * acrossStep] ?? WHITE) < INK_THRESHOLD;
  let [inked, clear] = [0, 0];
  const [from = start, to = start] = [-1, 1].map((step) => {
    let end = start;
    for (let along = start; along >= 0 && along < length && Math.abs(along - end) <= MAX_GAP_PX; along += step) {
      if (!isInk(along, 0) && !isInk(along, -1) && !isInk(along, 1)) continue;
      end = along;
      inked++;
      if (!SIDE_OFFSETS_PX.some((offset) => isInk(along, offset))) clear++;
    }
    return end;
  });
  const isRule = to - from >= MIN_LENGTH_PX && clear >= MIN_CLEAR_SHARE * inked;
  return isRule ? { direction, at, from, to: to + 1, thickness: THICKNESS_PX } : undefined;
}
