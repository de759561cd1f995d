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

/** The bounding box of the transformed box. */
export function transformBox(m: Matrix, box: Box): Box {
  const aLeft = m[0] * box[0];
  const aRight = m[0] * box[2];
  const bLeft = m[1] * box[0];
  const bRight = m[1] * box[2];
  const cTop = m[2] * box[1];
  const cBottom = m[2] * box[3];
  const dTop = m[3] * box[1];
  const dBottom = m[3] * box[3];
  return [
    Math.min(aLeft, aRight) + Math.min(cTop, cBottom) + m[4],
    Math.min(bLeft, bRight) + Math.min(dTop, dBottom) + m[5],
    Math.max(aLeft, aRight) + Math.max(cTop, cBottom) + m[4],
    Math.max(bLeft, bRight) + Math.max(dTop, dBottom) + m[5],
  ];
}
