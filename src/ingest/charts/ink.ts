// The lines and edges of a page's line art, as a mask. All of this folder measures in its pixels.
import type { Box } from "../../manual/box.js";
import { contains, grow, height, width } from "../geometry/box.js";
import { type Blob, connectedComponents, rowRuns } from "../ocr/raster/blobs.js";
import { WHITE } from "../ocr/raster/image.js";
import type { GreyImage } from "../pdf/document.js";

/** At 216 dots an inch the smallest arrowhead, 3 points wide, is still told from its line. */
export const PX_PER_PT = 3;

/** A length in points, in whole pixels. */
export const pt = (points: number): number => Math.round(points * PX_PER_PT);

export interface Point {
  x: number;
  y: number;
}

/** 1 for ink and 0 for paper. */
export type Mask = GreyImage;

/** A pixel is ink when it is this much darker than one nearby: a hairline, or the edge of a pale box. */
const EDGE = { reachPx: 2, contrast: 24 };
/** The inside of a heavy line or an arrowhead is further from the paper, and much darker. */
const HEAVY_LINE = { reachPx: 7, contrast: 100 };
/** A smaller enclosed area is the inside of an arrowhead or a dot. */
const MAX_HOLE_PX = pt(8);
/** The letters of a scan reach this far out of their word's box. */
const LETTER_OVERHANG_PX = pt(1.5);

export const isInk = ({ width, height, data }: Mask, { x, y }: Point): boolean =>
  x >= 0 && x < width && y < height && data[Math.round(y) * width + Math.round(x)] === 1;

const blankMask = ({ width, height }: Mask): Mask => ({ width, height, data: new Uint8Array(width * height) });

export const paperAreas = (mask: Mask): Blob[] => connectedComponents(rowRuns(mask, 1));

export function inkBlobs(mask: Mask): Blob[] {
  const { width, height, data } = mask;
  const runs: Blob["runs"] = [];
  for (let start = data.indexOf(1); start >= 0; ) {
    const end = data.indexOf(0, start);
    const at = Math.floor(start / width);
    if (end < 0 || at >= height) break;
    runs.push({ at, from: start - at * width, to: end - at * width });
    start = data.indexOf(1, end);
  }
  return connectedComponents(runs);
}

/** Sets a blob's pixels, and those within `margin` of them. The mask's outermost pixels stay paper. */
export function paint({ width, height, data }: Mask, { runs }: Pick<Blob, "runs">, value: 0 | 1, margin = 0): void {
  for (const { at, from, to } of runs) {
    const [left, right] = [Math.max(1, from - margin), Math.min(width - 1, to + margin)];
    for (let y = Math.max(1, at - margin); y <= Math.min(height - 2, at + margin); y++)
      data.fill(value, y * width + left, y * width + right);
  }
}

/** Ink is told by contrast and not by darkness, so a filled box gives its outline. `text` are the boxes of the words. */
export function inkOf(lineArt: GreyImage, text: readonly Box[]): Mask {
  const ink = contrastMask(lineArt);
  const words = text.map((box) => grow(box, LETTER_OVERHANG_PX));
  for (const blob of inkBlobs(ink)) if (words.some((word) => contains(word, blob.bbox))) paint(ink, blob, 0);
  return withHolesFilled(ink);
}

export const extentOf = ({ bbox }: Blob): number => Math.max(width(bbox), height(bbox));

export function withHolesFilled(mask: Mask): Mask {
  for (const hole of paperAreas(mask)) if (extentOf(hole) <= MAX_HOLE_PX) paint(mask, hole, 1);
  return mask;
}

/** A mask of the size of `like`, with the blobs thickened by `margin`. */
export function thickened(like: Mask, blobs: Blob[], margin: number): Mask {
  const mask = blankMask(like);
  for (const blob of blobs) paint(mask, blob, 1, margin);
  return mask;
}

function contrastMask(image: GreyImage): Mask {
  const { width, height, data } = image;
  const mask = blankMask(image);
  const lightest = (at: number, reach: number): number =>
    Math.max(
      data[at - reach] as number,
      data[at + reach] as number,
      data[at - reach * width] as number,
      data[at + reach * width] as number,
    );
  const darkEnough = WHITE - HEAVY_LINE.contrast;
  const margin = HEAVY_LINE.reachPx;
  for (let y = margin; y < height - margin; y++) {
    for (let at = y * width + margin, end = (y + 1) * width - margin; at < end; at++) {
      const grey = data[at] as number;
      if (grey > WHITE - EDGE.contrast) continue;
      let isInked = lightest(at, EDGE.reachPx) - grey >= EDGE.contrast;
      for (let reach = HEAVY_LINE.reachPx; !isInked && reach > EDGE.reachPx && grey <= darkEnough; reach -= 2)
        isInked = lightest(at, reach) - grey >= HEAVY_LINE.contrast;
      if (isInked) mask.data[at] = 1;
    }
  }
  return mask;
}
