// Measures the print itself: where each word stands, how large it is and how heavy.
import type { Box } from "../../manual/box.js";
import { height, union } from "../geometry/box.js";
import { ASCENT, type Word } from "../geometry/page-geometry.js";
import type { GreyImage } from "../pdf/document.js";
import { quantile } from "../statistics.js";
import { proofread } from "./correct-words.js";
import type { Strip } from "./line-image.js";
import { rowRuns } from "./raster/blobs.js";
import { cut, INK_LEVEL, WHITE } from "./raster/image.js";
import type { ReadWord } from "./tesseract.js";

/** A word in the scan's pixels, with the width of its upright strokes as a share of its size. */
export interface ScannedWord extends Word {
  weight: number;
  confidence: number;
}

/** Shares of the font's size that are much the same in all text faces. */
const CAPITAL_HEIGHT = 0.71;
const SMALL_LETTER_HEIGHT = 0.5;
/** Between these heights most letters are upright strokes. */
const STEMS = { top: 0.45, bottom: 0.1 };
/** Descenders reach below the baseline and few letters end above it, so it is a little short of the middle ending. */
const ON_BASELINE = 0.4;
/** Bold strokes are about half as wide again as the page's ordinary ones. */
const BOLD_RATIO = 1.28;
/** The weight of ordinary print, for a page with too few words to show its own. */
const USUAL_WEIGHT = 0.1;
const MIN_WEIGHED_WORDS = 40;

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
  const { letters, marks, image, angle } = strip;
  const bottoms = letters.map((box) => box[3]);
  const baseline = quantile(bottoms, ON_BASELINE);
  const size = sizeOf(letters, baseline, read.map(({ text }) => text).join(""));
  const [top, bottom] = [baseline - ASCENT * size, baseline + (1 - ASCENT) * size];
  return proofread(read, [...letters, ...marks], { baseline, size }).flatMap(({ text, left, right, confidence }) => {
    const stems: Box = [left, baseline - STEMS.top * size, right, baseline - STEMS.bottom * size];
    const weight = strokeWidth(cut(image, stems.map(Math.round) as Box)) / size;
    const at = (character: number): number => left + ((right - left) * character) / text.length;
    return [...text.matchAll(/\S+/g)].map(({ 0: part, index }) => {
      const bbox = strip.toScan([at(index), top, at(index + part.length), bottom]);
      return { ...plainWord(part, bbox, size, angle, confidence), weight };
    });
  });
}

/** From the height of the middle one of the tall letters, or of the small ones where the text has no other. */
function sizeOf(letters: readonly Box[], baseline: number, text: string): number {
  const tall = text.match(/[\p{Lu}\p{Lo}\dbdfhkl]/gu)?.length ?? 0;
  const heights = letters.map((box) => baseline - box[1]).sort((a, b) => b - a);
  const size =
    tall > 0
      ? (heights[Math.floor((letters.length * tall) / text.length / 2)] ?? 0) / CAPITAL_HEIGHT
      : quantile(heights, 0.3) / SMALL_LETTER_HEIGHT;
  return Math.max(size, height(union(letters)) / 2);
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
  const ordinary = Math.min(
    quantile(weights, 0.25) || USUAL_WEIGHT,
    weights.length < MIN_WEIGHED_WORDS ? USUAL_WEIGHT : Infinity,
  );
  // A dash is one long stroke, which says nothing of its weight.
  return words.map(({ weight, ...word }) => ({
    ...word,
    bold: weight > BOLD_RATIO * ordinary && /[\p{L}\d]/u.test(word.text),
  }));
}
