// Bands of even shade: the dark ones carry white headings, and the light ones mark a table's header and rows.
import type { Box } from "../../../manual/box.js";
import { contains, grow, height } from "../../geometry/box.js";
import type { GreyImage } from "../../pdf/document.js";
import { type Run, rowRuns } from "./blobs.js";
import { greyQuantile, PX_PER_PT, WHITE } from "./image.js";

/** A band holds at least a short word of small print. */
const MIN_WIDTH_PT = 20;
const MIN_HEIGHT_PT = 7;
/** Through its lettering a band stays this dark; at its edges, nearly all of it is. */
const MIN_ROW_SHARE = 0.3;
const EDGE_ROW_SHARE = 0.9;
/** White print is used on shades darker than this, and is at least this much lighter than they are. */
const DARK_LEVEL = 150;
const MIN_CONTRAST = 70;
/** The rim that stays dark, so that the band keeps its outline. */
const RIM_PX = 3;

/** Rectangles darker than `level`, whatever is printed in them. */
export function findBands(image: GreyImage, level: number, pxPerPt: number): Box[] {
  const bands: Box[] = [];
  for (const run of rowRuns(image, level, Math.round(MIN_WIDTH_PT * pxPerPt))) {
    const row: Box = [run.from + RIM_PX, run.at, run.to - RIM_PX, run.at + 1];
    if (bands.some((band) => contains(grow(band, RIM_PX), row))) continue;
    const band: Box = [run.from, run.at, run.to, bottomOf(image, level, run)];
    if (height(band) >= MIN_HEIGHT_PT * pxPerPt) bands.push(band);
  }
  return bands;
}

function bottomOf({ width, height, data }: GreyImage, level: number, { at, from, to }: Run): number {
  let bottom = at;
  for (let y = at; y < height; y++) {
    const isDark = (x: number): boolean => (data[y * width + x] as number) < level;
    let dark = 0;
    for (let x = from; x < to; x++) if (isDark(x)) dark++;
    const hasSides = y - at < RIM_PX || (isDark(from + RIM_PX) && isDark(to - 1 - RIM_PX));
    if (dark < MIN_ROW_SHARE * (to - from) || !hasSides) break;
    if (dark >= EDGE_ROW_SHARE * (to - from)) bottom = y + 1;
  }
  return bottom;
}

/** Makes white print on dark bands black on white, and returns those bands with their shade. */
export function invertDarkBands(image: GreyImage): { bbox: Box; grey: number }[] {
  return findBands(image, DARK_LEVEL, PX_PER_PT).flatMap((bbox) => {
    const inside = grow(bbox, -RIM_PX);
    const [darkest, low, grey, lightest] = [0.02, 0.2, 0.5, 0.995].map((share) =>
      greyQuantile(image, inside, share),
    ) as Box;
    const isEven = grey < DARK_LEVEL && grey - low < MIN_CONTRAST / 3;
    if (!isEven || lightest - grey < Math.max(MIN_CONTRAST, grey - darkest)) return [];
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
