// Tells a table pasted as a picture from a drawing or a photograph, so that only the first costs a reading.

import type { GreyImage } from "../pdf/document.js";
import { type Blob, rowRuns } from "./raster/blobs.js";
import { INK_LEVEL } from "./raster/image.js";
import { isEvenlySet, type Survey } from "./segmentation.js";

/** Enough to see the gaps between lines of text. */
export const GLANCE_PX_PER_PT = 1.5;
const MIN_ROWS = 3;
const ROW_HEIGHT_PT = { least: 3, most: 30 };
/** A row of pixels through a line of text crosses at least this many more strokes than one between the lines. */
const MIN_STROKES = 4;
/** Of a table's ink that is not rules, at least this share is print. */
const MIN_PRINT_SHARE = 0.8;

/** A first look, at a small rendering: whether busy rows of pixels alternate with quiet ones, as lines of text do. */
export function hasRowsOfText(glance: GreyImage): boolean {
  const strokes = new Uint16Array(glance.height + 1);
  for (const { at } of rowRuns(glance, INK_LEVEL)) strokes[at] = (strokes[at] as number) + 1;
  // The quiet rows of a ruled table still cross its upright rules.
  const quiet = strokes.toSorted()[Math.floor(glance.height / 3)] ?? 0;
  let [rows, busyRows, textRows, start] = [0, 0, 0, 0];
  strokes.forEach((count, y) => {
    if (count >= 1.5 * quiet + MIN_STROKES) return;
    const points = (y - start) / GLANCE_PX_PER_PT;
    busyRows += y - start;
    if (points >= ROW_HEIGHT_PT.least && points <= ROW_HEIGHT_PT.most)
      [rows, textRows] = [rows + 1, textRows + y - start];
    start = y + 1;
  });
  return rows >= MIN_ROWS && textRows >= MIN_PRINT_SHARE * busyRows;
}

/** The second look, at the blobs: whether nearly all the ink that is not rules is print. */
export function isMostlyPrint({ scan, phrases }: Survey): boolean {
  const inkOf = (blobs: readonly Blob[]): number => blobs.reduce((sum, { pixels }) => sum + pixels, 0);
  const print = phrases.filter(isEvenlySet).flatMap(({ letters, marks }) => [...letters, ...marks]);
  return print.length > 0 && inkOf(print.map(({ blob }) => blob)) >= MIN_PRINT_SHARE * inkOf(scan.blobs);
}
