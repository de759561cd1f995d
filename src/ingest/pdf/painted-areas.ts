// Finds the paint over and under a word, which decides whether the word can be seen.
import type { Box } from "../../manual/box.js";
import { centreY, containsCentre } from "../geometry/box.js";
import type { Paint } from "./graphics-state.js";

/** A fill, an image or a broad stroke, which text may stand on or be covered by. */
export interface PaintedArea {
  bbox: Box;
  paint: Paint;
  /** Nothing under its box shows. */
  opaque: boolean;
  /** How many glyphs the page drew before it. */
  paintOrder: number;
}

/** The areas that contain the centre of a box, in the order of painting. */
export type PaintedAreaLookup = (box: Box) => PaintedArea[];

/** The index cuts the page into this many horizontal strips, so that a look-up searches only one. */
const BUCKETS = 40;

export function indexPaintedAreas(areas: readonly PaintedArea[], pageHeight: number): PaintedAreaLookup {
  const bucketOf = (y: number): number => Math.max(0, Math.min(BUCKETS - 1, Math.floor((y / pageHeight) * BUCKETS)));
  const buckets = Array.from({ length: BUCKETS }, (): PaintedArea[] => []);
  for (const area of areas) {
    for (let bucket = bucketOf(area.bbox[1]); bucket <= bucketOf(area.bbox[3]); bucket++) buckets[bucket]?.push(area);
  }
  return (box) => buckets[bucketOf(centreY(box))]?.filter(({ bbox }) => containsCentre(bbox, box)) ?? [];
}
