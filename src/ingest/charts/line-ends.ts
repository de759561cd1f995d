// The loose ends of strokes: where each points, and whether it has an arrowhead.
import { median } from "../statistics.js";
import { isInk, type Mask, type Point, pt } from "./ink.js";
import { directionFrom, type Joint, pointsFrom, type Stroke } from "./strokes.js";

export interface LineEnd {
  joint: Joint;
  /** Its last pixel of ink. */
  tip: Point;
  /** A unit vector, out of the line. */
  direction: Point;
  shape: "arrowhead" | "bare" | "unclear";
}

/** The largest arrowhead: its length, and its width on each side of the line. */
const HEAD_LENGTH_PX = pt(20);
const HEAD_SPREAD_PX = pt(6);
/** An arrowhead is wider than its line by this much on each side, and this long at least. */
const MIN_SPREAD_PX = 1.5;
const MIN_HEAD_PX = 5;
/** Of its widening, no more than these shares happen in its back half, and within two pixels. */
const MAX_LATE_RISE = 0.75;
const MAX_STEP_RISE = 0.55;
/** Where a stroke starts from the side of another line, this much of it is that line. */
const JOINT_PX = 3;
/** A bare end stays as thin as its line for this length. The heaviest line spreads this far to each side. */
const BARE_PX = pt(6);
const MAX_LINE_SPREAD_PX = pt(1);
/** A shorter stroke gives no reliable direction but along an axis. */
const MIN_SLANTED_PX = pt(7);

export const hasArrowhead = ({ shape }: LineEnd): boolean => shape === "arrowhead";

export const along = (from: Point, { x, y }: Point, distance: number): Point => ({
  x: from.x + x * distance,
  y: from.y + y * distance,
});

export function lineEndAt(joint: Joint, ink: Mask): LineEnd {
  const stroke = joint.strokes[0] as Stroke;
  const inward = directionFrom(stroke, joint);
  const direction = { x: -inward.x, y: -inward.y };
  // In a stubby arrowhead the thinned line can end in a barb, so the line's axis is taken from further back.
  const last = pointsFrom(stroke, joint).slice(0, BARE_PX);
  const start = {
    x: direction.x === 0 ? median(last.map(({ x }) => x)) : joint.x,
    y: direction.y === 0 ? median(last.map(({ y }) => y)) : joint.y,
  };
  // Thinning shortens a line, most of all inside an arrowhead.
  let overhang = 0;
  while (overhang < HEAD_LENGTH_PX && isInk(ink, along(start, direction, overhang + 1))) overhang++;
  const tip = along(start, direction, overhang);
  const length = Math.min(HEAD_LENGTH_PX, overhang + stroke.points.length - JOINT_PX);
  const spreads = Array.from({ length }, (_, back) => spreadAt(along(tip, inward, back), direction, ink));
  // A stub that is little more than an arrowhead is thinned askew, and then measured askew.
  const isAskew = length < MIN_SLANTED_PX && direction.x !== 0 && direction.y !== 0;
  return { joint, tip, direction, shape: isAskew ? "unclear" : shapeOf(spreads) };
}

/** How far ink reaches to both sides of a line. It need not be solid, so an open arrowhead spreads like a filled one. */
function spreadAt(centre: Point, { x, y }: Point, ink: Mask): number {
  const reach = (side: Point): number => {
    let distance = HEAD_SPREAD_PX;
    while (distance > 0 && !isInk(ink, along(centre, side, distance))) distance--;
    return distance;
  };
  const [left, right] = [reach({ x: y, y: -x }), reach({ x: -y, y: x })];
  // The line found may be a pixel off the middle. Ink much further out on one side belongs to something else.
  return Math.min((left + right) / 2, Math.min(left, right) + 1);
}

/** From its tip an arrowhead widens steadily, and then ends at once. Seen from behind, or a dot, widens at once. */
function shapeOf(spreads: number[]): LineEnd["shape"] {
  const fall = spreads.findIndex((spread, back) => Math.max(...spreads.slice(0, back)) - spread >= MIN_SPREAD_PX);
  const head = fall < 0 ? spreads : spreads.slice(0, fall);
  const widest = Math.max(...head);
  const ramp = head.slice(0, head.indexOf(widest) + 1);
  const rise = widest - (ramp[0] ?? 0);
  const isSteady =
    (ramp[ramp.length >> 1] ?? 0) >= widest - MAX_LATE_RISE * rise &&
    ramp.every((spread, back) => spread - (ramp[back - 2] ?? spread) <= Math.max(1, MAX_STEP_RISE * rise));
  const endsAtOnce = head.length - ramp.length < Math.max(ramp.length, JOINT_PX);
  if (ramp.length >= MIN_HEAD_PX && rise >= MIN_SPREAD_PX && widest >= 2 * MIN_SPREAD_PX && isSteady && endsAtOnce)
    return "arrowhead";
  const isEven = Math.max(...spreads.slice(0, BARE_PX)) < Math.min(median(spreads), MAX_LINE_SPREAD_PX) + MIN_SPREAD_PX;
  return spreads.length >= MIN_HEAD_PX && isEven ? "bare" : "unclear";
}
