import type { Box } from "../../manual/box.js";

/** [a, b, c, d, e, f] takes (x, y) to (ax + cy + e, bx + dy + f). */
export type Matrix = [number, number, number, number, number, number];

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

/** The transform that applies `inner` first. */
export function compose(outer: Matrix, inner: Matrix): Matrix {
  return [
    outer[0] * inner[0] + outer[2] * inner[1],
    outer[1] * inner[0] + outer[3] * inner[1],
    outer[0] * inner[2] + outer[2] * inner[3],
    outer[1] * inner[2] + outer[3] * inner[3],
    outer[0] * inner[4] + outer[2] * inner[5] + outer[4],
    outer[1] * inner[4] + outer[3] * inner[5] + outer[5],
  ];
}

export function transformBox(m: Matrix, box: Box): Box {
  const ax = m[0] * box[0];
  const bx = m[0] * box[2];
  const cy = m[2] * box[1];
  const dy = m[2] * box[3];
  const ex = m[1] * box[0];
  const fx = m[1] * box[2];
  const gy = m[3] * box[1];
  const hy = m[3] * box[3];
  return [
    Math.min(ax, bx) + Math.min(cy, dy) + m[4],
    Math.min(ex, fx) + Math.min(gy, hy) + m[5],
    Math.max(ax, bx) + Math.max(cy, dy) + m[4],
    Math.max(ex, fx) + Math.max(gy, hy) + m[5],
  ];
}
