// Descreening. In a black-and-white scan, shading is a halftone screen of dots, each as large as a decimal point.
// Blurring turns it into an even shade again.
import { centreX, centreY, grow, height, width } from "../../geometry/box.js";
import type { GreyImage } from "../../pdf/document.js";
import type { Blob } from "./blobs.js";
import { crop, PX_PER_PT } from "./image.js";

/** Dots up to `MAX_DOT_PX` wide are counted in square tiles of this size. */
const TILE_PX = 8 * PX_PER_PT;
const MAX_DOT_PX = 1.5 * PX_PER_PT;
/** Print, dot leaders and dirt put fewer dots than this in a tile. */
const MIN_DOTS = 12;
/** Five pixels span the coarsest screens of office printers, 60 lines an inch. */
const BLUR_RADIUS_PX = 2;
/** More columns than any image has, so that each tile has its own key. Rows and columns count from 1. */
const GRID_COLUMNS = 1 << 14;

/** The top left corners of the tiles with halftone, and of the tiles around them, where print hides the screen. */
export function findHalftoneTiles(blobs: readonly Blob[]): [number, number][] {
  const dots = new Map<number, number>();
  for (const { bbox } of blobs) {
    if (Math.max(width(bbox), height(bbox)) > MAX_DOT_PX) continue;
    const tile = (Math.floor(centreY(bbox) / TILE_PX) + 1) * GRID_COLUMNS + Math.floor(centreX(bbox) / TILE_PX) + 1;
    dots.set(tile, (dots.get(tile) ?? 0) + 1);
  }
  const around = (tile: number): number[] =>
    [-GRID_COLUMNS, 0, GRID_COLUMNS].flatMap((row) => [tile + row - 1, tile + row, tile + row + 1]);
  const tiles = new Set([...dots].flatMap(([tile, count]) => (count >= MIN_DOTS ? around(tile) : [])));
  return [...tiles].map((tile) => [
    ((tile % GRID_COLUMNS) - 1) * TILE_PX,
    (Math.floor(tile / GRID_COLUMNS) - 1) * TILE_PX,
  ]);
}

/** A copy of the image with a box blur over the tiles. */
export function blurTiles(image: GreyImage, tiles: readonly [number, number][]): GreyImage {
  const blurred = { ...image, data: image.data.slice() };
  const span = 2 * BLUR_RADIUS_PX + 1;
  for (const [left, top] of tiles) {
    const { width: stride, data } = crop(image, grow([left, top, left + TILE_PX, top + TILE_PX], BLUR_RADIUS_PX));
    for (let y = Math.max(0, -top); y < Math.min(TILE_PX, image.height - top); y++) {
      for (let x = Math.max(0, -left); x < Math.min(TILE_PX, image.width - left); x++) {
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
