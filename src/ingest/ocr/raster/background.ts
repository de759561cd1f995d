import type { Box } from "../../../manual/box.js";
import type { GreyImage } from "../../pdf/document.js";
import { findBands } from "./bands.js";
import { blankImage, greyQuantile, PX_PER_PT, WHITE } from "./image.js";

/** The background is judged in squares of a point. */
const BLOCK_PX = PX_PER_PT;
/** Strokes up to twice this wide are print; a wider dark area is shading. */
const REACH_PT = 2;
/** Nothing darker is background, so that solid black stays ink. */
const DARKEST_BACKGROUND = 110;
/** Shading is at least this much darker than the paper. */
const MIN_SHADE = 12;
/** Faded print is darkened by at most this much of the scale, so that a blank page's grain stays paper. */
const MAX_FADING = 120;

/** Makes paper and shading white, and print black, in place. Returns the shaded areas. */
export function evenOut(image: GreyImage): { bbox: Box; grey: number }[] {
  const background = spread(spread(lightestOfBlocks(image), REACH_PT, 1), REACH_PT + 1, -1);
  divide(image, background);
  const paper = greyQuantile(background, [0, 0, background.width, background.height], 0.8);
  return findBands(background, paper - MIN_SHADE, 1).map((band) => ({
    bbox: band.map((edge, side) => (edge + (side < 2 ? 1 : -1)) * BLOCK_PX) as Box,
    grey: Math.min(WHITE, greyQuantile(background, band, 0.5) + WHITE - paper),
  }));
}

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

/** Each pixel takes the lightest (`sign` 1) or darkest (-1) grey within `reach`. */
function spread({ width, height, data }: GreyImage, reach: number, sign: number): GreyImage {
  const along = (source: Uint8Array, step: number): Uint8Array => {
    const result = source.slice();
    for (let shift = -reach * step; shift <= reach * step; shift += step) {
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
  const black = Math.min(MAX_FADING, greyQuantile(image, [0, 0, width, height], 0.002));
  const table = new Uint8ClampedArray(256 * 256).map((_, index) => {
    const paper = Math.max(index >> 8, DARKEST_BACKGROUND + black / 2);
    return (WHITE * ((index & 0xff) - black)) / (paper - black);
  });
  for (let y = 0; y < height; y++) {
    const row = Math.floor(y / BLOCK_PX) * background.width;
    for (let x = 0, at = y * width; x < width; x++, at++) {
      data[at] = table[((background.data[row + ((x / BLOCK_PX) | 0)] as number) << 8) | (data[at] as number)] as number;
    }
  }
}
