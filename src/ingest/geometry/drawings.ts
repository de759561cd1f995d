import type { Box } from "../../manual/box.js";
import { centreX, centreY, height, overlapX, overlapY, rounded, union, width } from "./box.js";

/** Small strokes within one square of this size share a box, so that a detailed drawing stays a short list. */
const CELL_PT = 24;
/** Strokes that are nearer to each other than this count as touching. */
const MAX_GAP_PT = 2;
/** More columns and size classes than the largest page has, so that each cell and class has its own key. */
const GRID_COLUMNS = 4096;
const SIZE_CLASSES = 16;

/** Merges the boxes of neighbouring strokes into fewer boxes that cover the same area. */
export function condenseDrawings(boxes: readonly Box[]): Box[] {
  const cells = new Map<number, Box[]>();
  for (const box of boxes) {
    // Only strokes of a like size share a box, or one long leader line would swallow its neighbours.
    const sizeClass = Math.ceil(Math.log2(Math.max(1, width(box) / CELL_PT, height(box) / CELL_PT)));
    const [row, column] = [Math.floor(centreY(box) / CELL_PT), Math.floor(centreX(box) / CELL_PT)];
    const key = (row * GRID_COLUMNS + column) * SIZE_CLASSES + sizeClass;
    const cell = cells.get(key) ?? [];
    cells.set(key, cell);
    const near = cell.findIndex((other) => Math.min(overlapX(other, box), overlapY(other, box)) > -MAX_GAP_PT);
    if (near < 0) cell.push(box);
    else cell[near] = union([cell[near] as Box, box]);
  }
  return [...cells.values()].flat().map(rounded);
}
