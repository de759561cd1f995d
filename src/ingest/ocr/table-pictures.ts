// Tells a table pasted as a picture from a drawing or a photograph, so that only tables are read.
import type { GreyImage } from "../pdf/document.js";
import { type Blob, rowRuns } from "./raster/blobs.js";
import { INK_THRESHOLD } from "./raster/image.js";
import { looksLikeText, type Segmentation } from "./segmentation.js";

/** Enough to see the gaps between lines of text. */
export const PREVIEW_PX_PER_PT = 1.5;
/** A header and two rows. */
const MIN_TEXT_LINES = 3;
/** A band of any other height is a rule or a part of a drawing. */
const LINE_HEIGHT_PT = { min: 3, max: 30 };
/** A row of pixels through text crosses this many times the strokes of a row between the lines, and this many more. */
const TEXT_STROKES = { factor: 1.5, extra: 4 };
/** Of a table's ink that is not rules, at least this share is print. */
const MIN_PRINT_SHARE = 0.8;

/** The cheap test, on a small rendering: whether the count of strokes in each row of pixels shows lines of text. */
export function hasRowsOfText(preview: GreyImage): boolean {
  // The extra row has no strokes, and so ends the last band.
  const strokes = new Uint16Array(preview.height + 1);
  for (const { at } of rowRuns(preview, INK_THRESHOLD)) strokes[at] = (strokes[at] as number) + 1;
  // The lower tertile stands for a row between the lines, which in a ruled table still crosses the vertical rules.
  const betweenLines = strokes.toSorted()[Math.floor(preview.height / 3)] ?? 0;
  const bandHeights: number[] = [];
  let bandTop = 0;
  strokes.forEach((count, y) => {
    if (count >= TEXT_STROKES.factor * betweenLines + TEXT_STROKES.extra) return;
    bandHeights.push(y - bandTop);
    bandTop = y + 1;
  });
  const lineHeights = bandHeights.filter((pixels) => {
    const points = pixels / PREVIEW_PX_PER_PT;
    return points >= LINE_HEIGHT_PT.min && points <= LINE_HEIGHT_PT.max;
  });
  return lineHeights.length >= MIN_TEXT_LINES && total(lineHeights) >= MIN_PRINT_SHARE * total(bandHeights);
}

const total = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);

/** The exact test, on the segmented image: whether nearly all the ink that is not rules is print. */
export function isMostlyPrint({ scan, phrases }: Segmentation): boolean {
  const inkOf = (blobs: readonly Blob[]): number => total(blobs.map(({ pixels }) => pixels));
  const print = phrases.filter(looksLikeText).flatMap(({ letters, marks }) => [...letters, ...marks]);
  return print.length > 0 && inkOf(print.map(({ blob }) => blob)) >= MIN_PRINT_SHARE * inkOf(scan.blobs);
}
