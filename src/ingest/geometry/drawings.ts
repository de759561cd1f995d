import type { Box } from "../../manual/box.js";
import { centreX, centreY, height, overlapX, overlapY, rounded, union, width } from "./box.js";

/** Small strokes within one square of this size share a box, so that a detailed drawing stays a short list. */
const CELL_PT = 24;
const TOUCH_PT = 2;

/** Fewer boxes that cover the same ground. */
export function condenseDrawings(boxes: readonly Box[]): Box[] {
  const cells = new Map<number, Box[]>();
  for (const box of boxes) {
    // Only strokes of a like size share a box, or one long leader line would swallow its neighbours.
    const scale = Math.ceil(Math.log2(Math.max(1, width(box) / CELL_PT, height(box) / CELL_PT)));
    const key = (Math.floor(centreY(box) / CELL_PT) * 4096 + Math.floor(centreX(box) / CELL_PT)) * 16 + scale;
    const cell = cells.get(key) ?? [];
    cells.set(key, cell);
    const near = cell.findIndex((other) => Math.min(overlapX(other, box), overlapY(other, box)) > -TOUCH_PT);
    if (near < 0) cell.push(box);
    else cell[near] = union([cell[near] as Box, box]);
  }
  return [...cells.values()].flat().map(rounded);
}
