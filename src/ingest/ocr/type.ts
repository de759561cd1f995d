// Measures the print itself: where each word stands, how large it is and how heavy.
import type { Box } from "../../manual/box.js";
import { centreX, height, union } from "../geometry/box.js";
import type { Word } from "../geometry/page-geometry.js";
import type { GreyImage } from "../pdf/document.js";
import { checkPunctuation } from "./punctuation.js";
import { rowRuns } from "./raster/blobs.js";
import { cut, INK_LEVEL, WHITE } from "./raster/image.js";
import type { Strip } from "./read-phrase.js";
import { repairUnits } from "./repair.js";
import type { ReadWord } from "./tesseract.js";

/** A word in the scan's pixels, with the width of its upright strokes as a share of its size. */
export interface ScannedWord extends Word {
  weight: number;
}

/** Shares of the font's size that are much the same in all text faces. */
const CAPITAL_HEIGHT = 0.71;
const SMALL_LETTER_HEIGHT = 0.5;
const ASCENT = 0.8;
/** Bold strokes are about half as wide again as the page's ordinary ones. */
const BOLD_RATIO = 1.28;
/** No ordinary print is heavier, so a page that is all bold is still seen to be. */
const MAX_ORDINARY_WEIGHT = 0.125;

export const quantile = (values: readonly number[], share: number): number =>
  values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))] ?? 0;

export const plainWord = (
  text: string,
  bbox: Box,
  size: number,
  angle: Word["angle"],
  confidence: number,
): ScannedWord => ({
  text,
  bbox,
  size,
  font: "",
  bold: false,
  italic: false,
  angle,
  confidence,
  weight: 0,
});

export function placeWords(strip: Strip, read: readonly ReadWord[]): ScannedWord[] {
  const baseline = quantile(
    strip.letters.map((box) => box[3]),
    0.4,
  );
  const size = sizeOf(strip.letters, baseline, read.map(({ text }) => text).join(""));
  const [top, bottom] = [baseline - ASCENT * size, baseline + (1 - ASCENT) * size];
  const ink = inkOfWords(strip, read);
  const checked = read.map(({ text }, index) => checkPunctuation(text, ink[index] ?? [], { baseline, size }));
  const texts = repairUnits(checked.map(({ text }) => text));
  return read.flatMap((word, index) => {
    const text = texts[index] ?? "";
    const [left, , right] = ink[index]?.length ? union(ink[index]) : [word.left, 0, word.right];
    const confidence = Math.round(Math.min(word.confidence, checked[index]?.disputed ? 0.5 : 1) * 100) / 100;
    const weight =
      strokeWidth(
        cut(strip.image, [left, baseline - 0.45 * size, right, baseline - 0.1 * size].map(Math.round) as Box),
      ) / size;
    const at = (character: number): number => left + ((right - left) * character) / text.length;
    return [...text.matchAll(/\S+/g)].map(({ 0: part, index: first }) => ({
      ...plainWord(
        part,
        strip.toScan([at(first), top, at(first + part.length), bottom]),
        size,
        strip.angle,
        confidence,
      ),
      weight,
    }));
  });
}

function sizeOf(letters: readonly Box[], baseline: number, text: string): number {
  const tall = text.match(/[\p{Lu}\p{Lo}\dbdfhkl]/gu)?.length ?? 0;
  const heights = letters.map((box) => baseline - box[1]).sort((a, b) => b - a);
  const size =
    tall > 0
      ? (heights[Math.floor((letters.length * tall) / text.length / 2)] ?? 0) / CAPITAL_HEIGHT
      : quantile(heights, 0.3) / SMALL_LETTER_HEIGHT;
  return Math.max(size, height(union(letters)) / 2);
}

/** Tesseract's word boxes are rough, so each word takes the bounds of the blobs that are nearest to it. */
function inkOfWords({ letters, marks }: Strip, read: readonly ReadWord[]): Box[][] {
  const ink: Box[][] = read.map(() => []);
  for (const box of [...letters, ...marks]) {
    const x = centreX(box);
    const distances = read.map(({ left, right }, index) =>
      Math.max(left - x, x - Math.min(right, read[index + 1]?.left ?? right), 0),
    );
    ink[distances.indexOf(Math.min(...distances))]?.push(box);
  }
  return ink;
}

/** The usual width of the strokes that cross a slice of a word, counting grey edges for their part. */
function strokeWidth(slice: GreyImage): number {
  const widths = rowRuns(slice, INK_LEVEL).map(({ at, from, to }) => {
    const pixels = slice.data.subarray(
      at * slice.width + Math.max(0, from - 1),
      at * slice.width + Math.min(slice.width, to + 1),
    );
    return pixels.reduce((sum, grey) => sum + 1 - grey / WHITE, 0);
  });
  return quantile(widths, 0.4);
}

export function markBold(words: readonly ScannedWord[]): Word[] {
  const weights = words.filter(({ text, weight }) => text.length > 2 && weight > 0).map(({ weight }) => weight);
  const ordinary = Math.min(quantile(weights, 0.25), weights.length < 40 ? MAX_ORDINARY_WEIGHT * 0.8 : Infinity);
  return words.map(({ weight, ...word }) => ({
    ...word,
    bold: weights.length > 0 && weight > BOLD_RATIO * ordinary,
    ...(process.env.W && { weight }),
  }));
}
