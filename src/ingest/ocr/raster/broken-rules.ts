// A hairline comes out of a black-and-white scanner in pieces, and some tables are ruled with dashes to begin with.
import { centreX, centreY, height, width } from "../../geometry/box.js";
import type { Rule } from "../../geometry/page-geometry.js";
import type { GreyImage } from "../../pdf/document.js";
import type { Blob } from "./blobs.js";
import { erase, INK_LEVEL, PX_PER_PT, WHITE } from "./image.js";

const MAX_THICKNESS_PX = 1.25 * PX_PER_PT;
const MAX_GAP_PX = 3.5 * PX_PER_PT;
const MIN_LENGTH_PX = 40 * PX_PER_PT;
/** A line has paper on both sides, but for its crossings; the letters of a line of text have not. */
const MIN_CLEAR_SHARE = 0.85;
/** The stems of the ones down a column are clear too, but far thicker than they are apart. */
const MAX_MEAN_THICKNESS_PX = 0.85 * PX_PER_PT;

/** Follows each sliver of ink both ways, and erases and returns the lines that it turns out to be part of. */
export function liftBrokenRules(image: GreyImage, blobs: readonly Blob[]): Rule[] {
  const rules: Rule[] = [];
  for (const { bbox, pixels } of blobs) {
    const [long, short] = [Math.max(width(bbox), height(bbox)), Math.min(width(bbox), height(bbox))];
    if (short > MAX_THICKNESS_PX || long < 3 * short || pixels / long > MAX_MEAN_THICKNESS_PX) continue;
    const direction = width(bbox) > height(bbox) ? "horizontal" : "vertical";
    const [along, at] = direction === "horizontal" ? [centreX(bbox), centreY(bbox)] : [centreY(bbox), centreX(bbox)];
    if (
      rules.some(
        (rule) =>
          rule.direction === direction && Math.abs(rule.at - at) < MAX_GAP_PX && rule.from <= along && rule.to >= along,
      )
    )
      continue;
    const rule = follow(image, direction, Math.floor(at), Math.floor(along));
    if (rule) rules.push(rule);
  }
  for (const { direction, at, from, to } of rules) {
    const [near, far] = [at - MAX_THICKNESS_PX + 1, at + MAX_THICKNESS_PX];
    erase(image, direction === "horizontal" ? [from, near, to, far] : [near, from, far, to]);
  }
  return rules;
}

function follow(
  { width, height, data }: GreyImage,
  direction: Rule["direction"],
  at: number,
  start: number,
): Rule | undefined {
  const [length, alongStep, acrossStep] = direction === "horizontal" ? [width, 1, width] : [height, width, 1];
  const isInk = (along: number, off: number): boolean =>
    (data[along * alongStep + (at + off) * acrossStep] ?? WHITE) < INK_LEVEL;
  let [inked, clear] = [0, 0];
  const [from = start, to = start] = [-1, 1].map((step) => {
    let end = start;
    for (let along = start; along >= 0 && along < length && Math.abs(along - end) <= MAX_GAP_PX; along += step) {
      if (!isInk(along, 0) && !isInk(along, -1) && !isInk(along, 1)) continue;
      end = along;
      inked++;
      if (![-MAX_THICKNESS_PX, -3, 3, MAX_THICKNESS_PX].some((off) => isInk(along, off))) clear++;
    }
    return end;
  });
  const isRule = to - from >= MIN_LENGTH_PX && clear >= MIN_CLEAR_SHARE * inked;
  return isRule ? { direction, at, from, to: to + 1, thickness: PX_PER_PT / 2 } : undefined;
}
