// Basic operations on grey images.
import type { Box } from "../../../manual/box.js";
import type { Angle } from "../../geometry/page-geometry.js";
import type { GreyImage } from "../../pdf/document.js";

/** Pages are read at 288 dots an inch, where the full stop of small print is still three pixels wide. */
export const PX_PER_PT = 4;
export const WHITE = 255;
/** Once the background is normalised, darker pixels are ink. */
export const INK_THRESHOLD = 160;
/** A quantile is taken from a grid of about this many pixels each way. */
const SAMPLES_PER_SIDE = 100;

export const blankImage = (width: number, height: number): GreyImage => ({
  width,
  height,
  data: new Uint8Array(width * height).fill(WHITE),
});

/** A copy of a box of whole pixels. What lies outside the image is white. */
export function crop(image: GreyImage, [left, top, right, bottom]: Box): GreyImage {
  const part = blankImage(right - left, bottom - top);
  const [from, to] = [Math.max(0, left), Math.min(image.width, right)];
  for (let y = Math.max(0, top); y < Math.min(image.height, bottom) && from < to; y++) {
    part.data.set(
      image.data.subarray(y * image.width + from, y * image.width + to),
      (y - top) * part.width + from - left,
    );
  }
  return part;
}

export function erase({ width, height, data }: GreyImage, box: Box): void {
  const [from, to] = [Math.max(0, Math.floor(box[0])), Math.min(width, Math.ceil(box[2]))];
  for (let y = Math.max(0, Math.floor(box[1])); y < Math.min(height, box[3]) && from < to; y++) {
    data.fill(WHITE, y * width + from, y * width + to);
  }
}

/** Rotates an image anticlockwise, so that text standing at `angle` is upright. */
export function rotateImage(image: GreyImage, angle: Angle): GreyImage {
  const { width, height, data } = image;
  if (angle === 0) return image;
  if (angle === 180) return { width, height, data: data.toReversed() };
  const rotated = blankImage(height, width);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const target = angle === 90 ? (width - 1 - x) * height + y : x * height + height - 1 - y;
      rotated.data[target] = data[y * width + x] as number;
    }
  }
  return rotated;
}

/** Interpolates the grey at a point, plus 0.5 so that storing it in a byte rounds it. White outside the image. */
export function sampleBilinear({ width, height, data }: GreyImage, x: number, y: number): number {
  if (x < 0 || y < 0 || x >= width - 1 || y >= height - 1) return WHITE;
  const right = x - (x | 0);
  const down = y - (y | 0);
  const at = (y | 0) * width + (x | 0);
  const upper = (data[at] as number) * (1 - right) + (data[at + 1] as number) * right;
  const lower = (data[at + width] as number) * (1 - right) + (data[at + width + 1] as number) * right;
  return upper * (1 - down) + lower * down + 0.5;
}

export function stretchHorizontally(image: GreyImage, widening: number): GreyImage {
  const result = blankImage(Math.ceil(image.width * widening), image.height);
  for (let y = 0; y < result.height; y++) {
    for (let x = 0; x < result.width; x++) result.data[y * result.width + x] = sampleBilinear(image, x / widening, y);
  }
  return result;
}

/** The grey that `share` of a box's pixels are darker than, judged from a sample of them. */
export function greyQuantile({ width, data }: GreyImage, [left, top, right, bottom]: Box, share: number): number {
  const step = Math.max(1, Math.floor(Math.sqrt((right - left) * (bottom - top)) / SAMPLES_PER_SIDE));
  const greys: number[] = [];
  for (let y = top; y < bottom; y += step)
    for (let x = left; x < right; x += step) greys.push(data[y * width + x] as number);
  return Uint8Array.from(greys).sort()[Math.floor(share * (greys.length - 1))] ?? WHITE;
}
