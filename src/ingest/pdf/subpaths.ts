import type { Box } from "../../manual/box.js";
import { area } from "../geometry/box.js";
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
