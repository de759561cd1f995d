// Flattens a PDF path into polylines, and tests their shape.
import type { Box } from "../../manual/box.js";
import { area, contains, height, width } from "../geometry/box.js";
import type { Matrix } from "./matrix.js";

export interface Point {
  x: number;
  y: number;
  /** Reached by a curve. */
  curved: boolean;
}

/** One unbroken line of a path, on the displayed page. A closed one ends on its first point. */
export interface Subpath {
  points: Point[];
  bbox: Box;
}

/** A line counts as horizontal or vertical when it deviates by no more than this, and by no more than this slope. */
const MAX_DEVIATION_PT = 0.6;
const MAX_SLOPE = 0.02;
/** A box with round corners encloses at least this share of its bounds; a circle encloses 0.79. */
export const MIN_BOX_RECTANGULARITY = 0.9;
/** A true rectangle encloses all of its bounds, but for rounding errors. */
const MIN_RECTANGLE_RECTANGULARITY = 0.995;
/** A narrower box inside another is a bar, not a hole that could hold text. */
const MIN_HOLE_PT = 3.2;

// pdf.js's codes for the steps of a path.
const MOVE_TO = 0;
const CURVE_TO = 2;
const CLOSE_PATH = 4;

export function subpathsOf(path: Float32Array, ctm: Matrix): Subpath[] {
  const subpaths: Subpath[] = [];
  let current: Subpath | undefined;
  const pointAt = (index: number, curved: boolean): Point => {
    const x = path[index] ?? 0;
    const y = path[index + 1] ?? 0;
    return { x: ctm[0] * x + ctm[2] * y + ctm[4], y: ctm[1] * x + ctm[3] * y + ctm[5], curved };
  };
  for (let index = 0; index < path.length; ) {
    const step = path[index++];
    if (step === CLOSE_PATH) {
      const first = current?.points[0];
      if (first) current?.points.push({ x: first.x, y: first.y, curved: false });
      continue;
    }
    const point = step === CURVE_TO ? pointAt(index + 4, true) : pointAt(index, false);
    if (step === MOVE_TO || !current) {
      current = { points: [], bbox: [point.x, point.y, point.x, point.y] };
      subpaths.push(current);
    } else if (step === CURVE_TO) {
      addPoint(
        current,
        bezierMidpoint(current.points.at(-1) ?? point, pointAt(index, true), pointAt(index + 2, true), point),
      );
    }
    addPoint(current, point);
    index += step === CURVE_TO ? 6 : 2;
  }
  return subpaths.filter(({ points }) => points.length > 1);
}

function addPoint({ points, bbox }: Subpath, point: Point): void {
  points.push(point);
  bbox[0] = Math.min(bbox[0], point.x);
  bbox[1] = Math.min(bbox[1], point.y);
  bbox[2] = Math.max(bbox[2], point.x);
  bbox[3] = Math.max(bbox[3], point.y);
}

/** A cubic Bézier curve is approximated by its two ends and this point. */
function bezierMidpoint(a: Point, b: Point, c: Point, d: Point): Point {
  return { x: (a.x + 3 * (b.x + c.x) + d.x) / 8, y: (a.y + 3 * (b.y + c.y) + d.y) / 8, curved: true };
}

/** The share of its box that a subpath encloses: 1 for a rectangle, a little less with round corners. */
export function rectangularity({ points, bbox }: Subpath): number {
  // The shoelace formula.
  let twiceArea = 0;
  let last = points.at(-1) as Point;
  for (const point of points) {
    twiceArea += last.x * point.y - point.x * last.y;
    last = point;
  }
  return Math.abs(twiceArea) / 2 / area(bbox);
}

export const isRectangle = (subpath: Subpath): boolean => rectangularity(subpath) > MIN_RECTANGLE_RECTANGULARITY;

export function isAxisAligned(a: Point, b: Point): boolean {
  const dx = Math.abs(a.x - b.x);
  const dy = Math.abs(a.y - b.y);
  return !b.curved && Math.min(dx, dy) <= Math.min(MAX_DEVIATION_PT, MAX_SLOPE * Math.max(dx, dy, 1));
}

export const isRectilinear = ({ points }: Subpath): boolean =>
  points.every((point, index) => isAxisAligned(points[index - 1] ?? point, point));

/** The rectangle that a single horizontal or vertical stroke paints. */
export function strokedRectangle(subpath: Subpath, thickness: number): Box | undefined {
  if (subpath.points.length !== 2 || !isRectilinear(subpath)) return undefined;
  const [left, top, right, bottom] = subpath.bbox;
  const half = thickness / 2;
  return right - left > bottom - top
    ? [left, top - half, right, bottom + half]
    : [left - half, top, right + half, bottom];
}

/** The subpaths of a filled box with box-shaped holes. That is a frame or a grid, of which only the edges show. */
export function findFrames(subpaths: readonly Subpath[]): Set<Subpath> {
  if (subpaths.length < 2) return new Set();
  const couldHoldText = ({ bbox }: Subpath): boolean => Math.min(width(bbox), height(bbox)) > MIN_HOLE_PT;
  const boxes = subpaths.filter(
    (subpath) => couldHoldText(subpath) && rectangularity(subpath) >= MIN_BOX_RECTANGULARITY,
  );
  const outer = boxes.reduce((a, b) => (contains(b.bbox, a.bbox) ? b : a), boxes[0] as Subpath);
  const nested = boxes.filter(({ bbox }) => contains(outer.bbox, bbox));
  return new Set(nested.length > 1 ? nested : []);
}
