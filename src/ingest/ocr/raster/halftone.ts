// In black and white, a shaded cell is a screen of dots, each as large as a decimal point. Blurred, it is a shade again.
import { centreX, centreY, grow, height, width } from "../../geometry/box.js";
import type { GreyImage } from "../../pdf/document.js";
import type { Blob } from "./blobs.js";
import { cut, PX_PER_PT } from "./image.js";

const CELL_PX = 8 * PX_PER_PT;
const MAX_DOT_PX = 1.5 * PX_PER_PT;
/** Print, dot leaders and dirt put fewer dots than this in a cell. */
const MIN_DOTS = 12;
/** Five pixels span the coarsest screens of office printers, 60 lines an inch. */
const BLUR_REACH_PX = 2;

/** The corners of the cells that are screened, and of the cells around them, where print hides the screen. */
export function screenedCells(blobs: readonly Blob[]): [number, number][] {
  const ROW = 1 << 14;
  const dots = new Map<number, number>();
  for (const { bbox } of blobs) {
    if (Math.max(width(bbox), height(bbox)) > MAX_DOT_PX) continue;
    const cell = (Math.floor(centreY(bbox) / CELL_PX) + 1) * ROW + Math.floor(centreX(bbox) / CELL_PX) + 1;
    dots.set(cell, (dots.get(cell) ?? 0) + 1);
  }
  const around = (cell: number): number[] =>
    [-ROW, 0, ROW].flatMap((row) => [cell + row - 1, cell + row, cell + row + 1]);
  const cells = new Set([...dots].flatMap(([cell, count]) => (count >= MIN_DOTS ? around(cell) : [])));
  return [...cells].map((cell) => [((cell % ROW) - 1) * CELL_PX, (Math.floor(cell / ROW) - 1) * CELL_PX]);
}

export function blurCells(image: GreyImage, cells: readonly [number, number][]): GreyImage {
  const blurred = { ...image, data: image.data.slice() };
  const span = 2 * BLUR_REACH_PX + 1;
  for (const [left, top] of cells) {
    const { width: stride, data } = cut(image, grow([left, top, left + CELL_PX, top + CELL_PX], BLUR_REACH_PX));
    for (let y = Math.max(0, -top); y < Math.min(CELL_PX, image.height - top); y++) {
      for (let x = Math.max(0, -left); x < Math.min(CELL_PX, image.width - left); x++) {
        let sum = 0;
        for (let down = 0; down < span; down++) {
          for (let across = 0; across < span; across++) sum += data[(y + down) * stride + x + across] as number;
        }
        blurred.data[(top + y) * image.width + left + x] = sum / span ** 2;
      }
    }
  }
  return blurred;
}
