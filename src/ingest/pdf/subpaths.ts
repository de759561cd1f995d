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

/** A line is level when it strays by less than this over its length. */
const MAX_STRAY_PT = 0.6;
const MAX_SLOPE = 0.02;
/** A box with round corners encloses at least this share of its bounds; a circle encloses 0.79. */
export const MIN_BOX_SOLIDITY = 0.9;
/** A narrower box inside another is a bar, not a hole that could hold text. */
const MIN_HOLE_PT = 3.2;

// pdf.js's codes for the steps of a path.
const MOVE = 0;
const CURVE = 2;
const CLOSE = 4;

export function subpathsOf(path: Float32Array, m: Matrix): Subpath[] {
  const subpaths: Subpath[] = [];
  let current: Subpath | undefined;
  const pointAt = (index: number, curved: boolean): Point => {
    const x = path[index] ?? 0;
    const y = path[index + 1] ?? 0;
    return { x: m[0] * x + m[2] * y + m[4], y: m[1] * x + m[3] * y + m[5], curved };
  };
  for (let index = 0; index < path.length; ) {
    const step = path[index++];
    if (step === CLOSE) {
      const first = current?.points[0];
      if (first) current?.points.push({ x: first.x, y: first.y, curved: false });
      continue;
    }
    const point = step === CURVE ? pointAt(index + 4, true) : pointAt(index, false);
    if (step === MOVE || !current) {
      current = { points: [], bbox: [point.x, point.y, point.x, point.y] };
      subpaths.push(current);
    } else if (step === CURVE) {
      extend(current, midway(current.points.at(-1) ?? point, pointAt(index, true), pointAt(index + 2, true), point));
    }
    extend(current, point);
    index += step === CURVE ? 6 : 2;
  }
  return subpaths.filter(({ points }) => points.length > 1);
}

function extend({ points, bbox }: Subpath, point: Point): void {
  points.push(point);
  bbox[0] = Math.min(bbox[0], point.x);
  bbox[1] = Math.min(bbox[1], point.y);
  bbox[2] = Math.max(bbox[2], point.x);
  bbox[3] = Math.max(bbox[3], point.y);
}

/** The middle of a Bézier curve, which with its ends is outline enough. */
function midway(a: Point, b: Point, c: Point, d: Point): Point {
  return { x: (a.x + 3 * (b.x + c.x) + d.x) / 8, y: (a.y + 3 * (b.y + c.y) + d.y) / 8, curved: true };
}

/** The share of its box that a subpath encloses: 1 for a rectangle, a little less with round corners. */
export function solidity({ points, bbox }: Subpath): number {
  let twice = 0;
  let last = points.at(-1) as Point;
  for (const point of points) {
    twice += last.x * point.y - point.x * last.y;
    last = point;
  }
  return Math.abs(twice) / 2 / area(bbox);
}

export const isRectangle = (subpath: Subpath): boolean => solidity(subpath) > 0.995;

export function isLevel(a: Point, b: Point): boolean {
  const dx = Math.abs(a.x - b.x);
  const dy = Math.abs(a.y - b.y);
  return !b.curved && Math.min(dx, dy) <= Math.min(MAX_STRAY_PT, MAX_SLOPE * Math.max(dx, dy, 1));
}

export const isSquareCornered = ({ points }: Subpath): boolean =>
  points.every((point, index) => isLevel(points[index - 1] ?? point, point));

/** The rectangle that a single level stroke paints. */
export function bandOf(subpath: Subpath, thickness: number): Box | undefined {
  if (subpath.points.length !== 2 || !isSquareCornered(subpath)) return undefined;
  const [left, top, right, bottom] = subpath.bbox;
  const half = thickness / 2;
  return right - left > bottom - top
    ? [left, top - half, right, bottom + half]
    : [left - half, top, right + half, bottom];
}

/** A box with box-shaped holes is a frame or a grid: it is the edges that show. */
export function framesAmong(subpaths: readonly Subpath[]): Set<Subpath> {
  if (subpaths.length < 2) return new Set();
  const isRoomy = ({ bbox }: Subpath): boolean => Math.min(width(bbox), height(bbox)) > MIN_HOLE_PT;
  const boxes = subpaths.filter((subpath) => isRoomy(subpath) && solidity(subpath) >= MIN_BOX_SOLIDITY);
  const outer = boxes.reduce((a, b) => (contains(b.bbox, a.bbox) ? b : a), boxes[0] as Subpath);
  const nested = boxes.filter(({ bbox }) => contains(outer.bbox, bbox));
  return new Set(nested.length > 1 ? nested : []);
}
