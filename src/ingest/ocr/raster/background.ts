// Background normalisation: estimates the paper's shade at each place by a morphological closing, and divides by it.
import type { Box } from "../../../manual/box.js";
import type { GreyImage } from "../../pdf/document.js";
import { findBands } from "./bands.js";
import { blankImage, greyQuantile, PX_PER_PT, WHITE } from "./image.js";

/** The background is estimated in squares of a point. */
const BLOCK_PX = PX_PER_PT;
/** Strokes up to twice this wide are print; a wider dark area is shading. */
const CLOSING_RADIUS_PT = 2;
/** Nothing darker is background, so that solid black stays ink. */
const DARKEST_BACKGROUND = 110;
/** Shading is at least this much darker than the paper. */
const MIN_SHADE = 12;
/** Faded print is darkened by at most this much of the scale, so that a blank page's grain stays paper. */
const MAX_FADING = 120;
/** Most of the background is paper, so a light quantile of it is the paper's shade. */
const PAPER_QUANTILE = 0.8;
/** The darkest pixels, but for a few outliers, are taken as black. */
const BLACK_QUANTILE = 0.002;

/** Makes paper and shading white, and print black, in place. Returns the shaded areas. */
export function normaliseBackground(image: GreyImage): { bbox: Box; grey: number }[] {
  const withoutPrint = extremeFilter(lightestOfBlocks(image), CLOSING_RADIUS_PT, "max");
  // One block more than the first filter, so that shading is covered to its very edge. Its box is shrunk again below.
  const background = extremeFilter(withoutPrint, CLOSING_RADIUS_PT + 1, "min");
  divide(image, background);
  const paper = greyQuantile(background, [0, 0, background.width, background.height], PAPER_QUANTILE);
  return findBands(background, paper - MIN_SHADE, 1).map((band) => ({
    bbox: band.map((edge, side) => (edge + (side < 2 ? 1 : -1)) * BLOCK_PX) as Box,
    grey: Math.min(WHITE, greyQuantile(background, band, 0.5) + WHITE - paper),
  }));
}

/** Downsamples to one pixel a block: the lightest of every second pixel in it. */
function lightestOfBlocks({ width, height, data }: GreyImage): GreyImage {
  const blocks = blankImage(Math.ceil(width / BLOCK_PX), Math.ceil(height / BLOCK_PX));
  blocks.data.fill(0);
  for (let y = 0; y < height; y += 2) {
    const row = Math.floor(y / BLOCK_PX) * blocks.width;
    for (let x = 0; x < width; x += 2) {
      const block = row + ((x / BLOCK_PX) | 0);
      const grey = data[y * width + x] as number;
      if (grey > (blocks.data[block] as number)) blocks.data[block] = grey;
    }
  }
  return blocks;
}

/** Grey-scale dilation or erosion: each pixel takes the lightest or the darkest grey in a square around it. */
function extremeFilter({ width, height, data }: GreyImage, radius: number, extreme: "max" | "min"): GreyImage {
  const sign = extreme === "max" ? 1 : -1;
  const along = (source: Uint8Array, step: number): Uint8Array => {
    const result = source.slice();
    for (let shift = -radius * step; shift <= radius * step; shift += step) {
      for (let at = Math.max(0, -shift), end = source.length - Math.max(0, shift); at < end; at++) {
        const grey = source[at + shift] as number;
        if (sign * (grey - (result[at] as number)) > 0) result[at] = grey;
      }
    }
    return result;
  };
  return { width, height, data: along(along(data, 1), width) };
}

function divide(image: GreyImage, background: GreyImage): void {
  const { width, height, data } = image;
  const black = Math.min(MAX_FADING, greyQuantile(image, [0, 0, width, height], BLACK_QUANTILE));
  // The new grey for each pair of background (high byte) and pixel (low byte).
  const lookup = new Uint8ClampedArray(256 * 256).map((_, index) => {
    const paper = Math.max(index >> 8, DARKEST_BACKGROUND + black / 2);
    return (WHITE * ((index & 0xff) - black)) / (paper - black);
  });
  for (let y = 0; y < height; y++) {
    const row = Math.floor(y / BLOCK_PX) * background.width;
    for (let x = 0, at = y * width; x < width; x++, at++) {
      const paper = background.data[row + ((x / BLOCK_PX) | 0)] as number;
      data[at] = lookup[(paper << 8) | (data[at] as number)] as number;
    }
  }
}
