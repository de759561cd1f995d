// Bands of even shade: the dark ones carry white headings, and the light ones mark a table's header and rows.
import type { Box } from "../../../manual/box.js";
import { contains, grow, height } from "../../geometry/box.js";
import type { GreyImage } from "../../pdf/document.js";
import { type Run, rowRuns } from "./blobs.js";
import { greyQuantile, PX_PER_PT, WHITE } from "./image.js";

/** A band holds at least a short word of small print. */
const MIN_WIDTH_PT = 20;
const MIN_HEIGHT_PT = 7;
/** The share of a row of pixels that is dark: through a band's lettering, and at its bottom edge. */
const MIN_ROW_SHARE = 0.3;
const EDGE_ROW_SHARE = 0.9;
/** White print is used on shades darker than this, and is at least this much lighter than they are. */
const DARK_THRESHOLD = 150;
const MIN_CONTRAST = 70;
/** A band's own shade varies by less than this; that of a photograph varies more. */
const MAX_SHADE_VARIATION = MIN_CONTRAST / 3;
/** The quantiles of a band's greys that stand for any black print, its darker shade, its shade and its white print. */
const QUANTILES = [0.02, 0.2, 0.5, 0.995];
/** The border that stays dark, so that the band keeps its outline. */
const BORDER_PX = 3;

/** Rectangles darker than `threshold`, whatever is printed in them. */
export function findBands(image: GreyImage, threshold: number, pxPerPt: number): Box[] {
  const bands: Box[] = [];
  for (const run of rowRuns(image, threshold, Math.round(MIN_WIDTH_PT * pxPerPt))) {
    const row: Box = [run.from + BORDER_PX, run.at, run.to - BORDER_PX, run.at + 1];
    if (bands.some((band) => contains(grow(band, BORDER_PX), row))) continue;
    const band: Box = [run.from, run.at, run.to, bottomOf(image, threshold, run)];
    if (height(band) >= MIN_HEIGHT_PT * pxPerPt) bands.push(band);
  }
  return bands;
}

function bottomOf({ width, height, data }: GreyImage, threshold: number, { at, from, to }: Run): number {
  let bottom = at;
  for (let y = at; y < height; y++) {
    const isDark = (x: number): boolean => (data[y * width + x] as number) < threshold;
    let dark = 0;
    for (let x = from; x < to; x++) if (isDark(x)) dark++;
    const hasSides = y - at < BORDER_PX || (isDark(from + BORDER_PX) && isDark(to - 1 - BORDER_PX));
    if (dark < MIN_ROW_SHARE * (to - from) || !hasSides) break;
    if (dark >= EDGE_ROW_SHARE * (to - from)) bottom = y + 1;
  }
  return bottom;
}

/** Makes white print on dark bands black on white, and returns those bands with their shade. */
export function invertDarkBands(image: GreyImage): { bbox: Box; grey: number }[] {
  return findBands(image, DARK_THRESHOLD, PX_PER_PT).flatMap((bbox) => {
    const inside = grow(bbox, -BORDER_PX);
    const [darkest, low, grey, lightest] = QUANTILES.map((share) => greyQuantile(image, inside, share)) as Box;
    const isEven = grey < DARK_THRESHOLD && grey - low < MAX_SHADE_VARIATION;
    const hasWhitePrint = lightest - grey >= Math.max(MIN_CONTRAST, grey - darkest);
    if (!isEven || !hasWhitePrint) return [];
    const inverse = Uint8ClampedArray.from(
      { length: 256 },
      (_, value) => (WHITE * (lightest - value)) / (lightest - grey),
    );
    for (let y = inside[1]; y < inside[3]; y++) {
      const row = image.data.subarray(y * image.width + inside[0], y * image.width + inside[2]);
      row.set(row.map((value) => inverse[value] as number));
    }
    return [{ bbox, grey }];
  });
}
