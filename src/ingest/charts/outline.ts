// The shape of a box, a diamond or a circle, as one span of pixels for each row.
import type { Box } from "../../manual/box.js";
import type { Run } from "../ocr/raster/blobs.js";
import { pairs } from "../statistics.js";
import type { Point } from "./ink.js";

export interface Outline {
  bbox: Box;
  /** One for each row, from the top. */
  runs: Run[];
}

/** By how many pixels to move the left, top, right and bottom. */
export type Growth = Box;

/** For each row that has runs, one from the first of them to the last. */
function spansOf(runs: readonly Run[]): Run[] {
  const rows = new Map<number, Run>();
  for (const { at, from, to } of runs) {
    const row = rows.get(at);
    rows.set(at, { at, from: Math.min(from, row?.from ?? from), to: Math.max(to, row?.to ?? to) });
  }
  return [...rows.values()].sort((a, b) => a.at - b.at);
}

export function encloses({ bbox, runs }: Outline, { x, y }: Point): boolean {
  const run = runs[Math.round(y) - bbox[1]];
  return run !== undefined && x >= run.from && x < run.to;
}

export const areaOf = ({ runs }: Pick<Outline, "runs">): number =>
  runs.reduce((sum, { from, to }) => sum + to - from, 0);

export function grown({ bbox, runs }: Outline, [left, top, right, bottom]: Growth): Outline {
  const rows: Run[] = [];
  for (let row = -top; row < runs.length + bottom; row++) {
    let [from, to] = [Infinity, -Infinity];
    for (let near = Math.max(0, row - bottom); near <= Math.min(runs.length - 1, row + top); near++) {
      from = Math.min(from, (runs[near] as Run).from);
      to = Math.max(to, (runs[near] as Run).to);
    }
    rows.push({ at: bbox[1] + row, from: from - left, to: to + right });
  }
  return { bbox: [bbox[0] - left, bbox[1] - top, bbox[2] + right, bbox[3] + bottom], runs: rows };
}

export const grownBy = (outline: Outline, pixels: number): Outline => grown(outline, [pixels, pixels, pixels, pixels]);

/** The pixels that `outer` has and `inner` lacks. */
export function pixelsBetween(inner: Outline, outer: Outline): Point[] {
  const pixels: Point[] = [];
  for (const { at: y, from, to } of outer.runs) {
    const skipped = inner.runs[y - inner.bbox[1]];
    for (let x = from; x < (skipped?.from ?? to); x++) pixels.push({ x, y });
    for (let x = skipped?.to ?? to; x < to; x++) pixels.push({ x, y });
  }
  return pixels;
}

/** The convex hull. Its left and right sides are each found by Andrew's monotone chain. */
export function convexHull(runs: readonly Run[]): Outline {
  const rows = spansOf(runs);
  const rightSide = (points: Point[]): number[] => {
    const hull: Point[] = [];
    for (const { x, y } of points) {
      for (let [a, b] = hull.slice(-2); a && b && (b.x - a.x) * (y - a.y) <= (x - a.x) * (b.y - a.y); ) {
        hull.pop();
        [a, b] = hull.slice(-2);
      }
      hull.push({ x, y });
    }
    const between = ([a, b]: [Point, Point]): number[] =>
      Array.from({ length: b.y - a.y }, (_, down) => Math.round(a.x + ((b.x - a.x) * down) / (b.y - a.y)));
    return [...pairs(hull).flatMap(between), (hull.at(-1) as Point).x];
  };
  const lefts = rightSide(rows.map(({ at, from }) => ({ x: -from, y: at })));
  const rights = rightSide(rows.map(({ at, to }) => ({ x: to, y: at })));
  const top = (rows[0] as Run).at;
  return {
    bbox: [-Math.max(...lefts), top, Math.max(...rights), top + rights.length],
    runs: rights.map((to, row) => ({ at: top + row, from: -(lefts[row] as number), to })),
  };
}
