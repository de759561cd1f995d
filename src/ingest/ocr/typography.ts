// Measures each word's baseline, font size and weight from its ink, since the engine reports none of them.
import type { Box } from "../../manual/box.js";
import { height, union } from "../geometry/box.js";
import { ASCENT, type Word } from "../geometry/page-geometry.js";
import type { GreyImage } from "../pdf/document.js";
import { quantile } from "../statistics.js";
import { correctWords } from "./correct-words.js";
import type { EngineWord } from "./engine.js";
import type { LineImage } from "./line-image.js";
import { rowRuns } from "./raster/blobs.js";
import { crop, INK_THRESHOLD, WHITE } from "./raster/image.js";

/** A word in the scan's pixels, with its weight. */
export interface OcrWord extends Word {
  /** The width of its stems (vertical strokes), in em. */
  weight: number;
  confidence: number;
}

/** These are much the same in all text typefaces. */
const CAP_HEIGHT_EM = 0.71;
const X_HEIGHT_EM = 0.5;
/** Between these heights above the baseline, most letters are only stems. */
const STEM_ZONE_EM = { top: 0.45, bottom: 0.1 };
/** Descenders end below the baseline and few letters end above it, so it is a little above the median bottom edge. */
const BASELINE_QUANTILE = 0.4;
/** A lower-case phrase has its x-height here among its letters' heights, below those with dots or ascenders. */
const X_HEIGHT_QUANTILE = 0.3;
/** Some runs cross a bar or a bowl and are long, so a stem's width is a little under the median. */
const STEM_QUANTILE = 0.4;
/** Much of a page may be bold, so its regular weight is taken from the lighter words. */
const REGULAR_QUANTILE = 0.25;
/** Bold strokes are about half as wide again as the page's ordinary ones. */
const BOLD_RATIO = 1.28;
/** The weight of ordinary print, for a page with too few words to show its own. */
const REGULAR_WEIGHT_EM = 0.1;
const MIN_MEASURED_WORDS = 40;
/** A shorter word has too few stems to measure. */
const MIN_MEASURED_LETTERS = 3;

export const createWord = (
  text: string,
  bbox: Box,
  size: number,
  angle: Word["angle"],
  confidence: number,
): OcrWord => ({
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

/** Corrects the engine's words against the ink, and gives each its box in the scan, its size and its weight. */
export function measureWords(line: LineImage, read: readonly EngineWord[]): OcrWord[] {
  const { letters, marks, image, angle } = line;
  const bottoms = letters.map((box) => box[3]);
  const baseline = quantile(bottoms, BASELINE_QUANTILE);
  const size = estimateFontSize(letters, baseline, read.map(({ text }) => text).join(""));
  const [top, bottom] = [baseline - ASCENT * size, baseline + (1 - ASCENT) * size];
  return correctWords(read, [...letters, ...marks], { baseline, size }).flatMap(({ text, left, right, confidence }) => {
    const stems: Box = [left, baseline - STEM_ZONE_EM.top * size, right, baseline - STEM_ZONE_EM.bottom * size];
    const weight = strokeWidth(crop(image, stems.map(Math.round) as Box)) / size;
    // A corrected word may have gained spaces. Its parts share its width by their lengths.
    const xOf = (character: number): number => left + ((right - left) * character) / text.length;
    return [...text.matchAll(/\S+/g)].map(({ 0: part, index }) => {
      const bbox = line.toScan([xOf(index), top, xOf(index + part.length), bottom]);
      return { ...createWord(part, bbox, size, angle, confidence), weight };
    });
  });
}

/** From the median height of the tall letters, or from the x-height when the text has none. */
function estimateFontSize(letters: readonly Box[], baseline: number, text: string): number {
  const tall = text.match(/[\p{Lu}\p{Lo}\dbdfhkl]/gu)?.length ?? 0;
  const heights = letters.map((box) => baseline - box[1]).sort((a, b) => b - a);
  const size =
    tall > 0
      ? (heights[Math.floor((letters.length * tall) / text.length / 2)] ?? 0) / CAP_HEIGHT_EM
      : quantile(heights, X_HEIGHT_QUANTILE) / X_HEIGHT_EM;
  return Math.max(size, height(union(letters)) / 2);
}

/** The typical width of the strokes that cross a slice of a word. A grey edge pixel counts by its darkness. */
function strokeWidth(slice: GreyImage): number {
  const widths = rowRuns(slice, INK_THRESHOLD).map(({ at, from, to }) => {
    const pixels = slice.data.subarray(
      at * slice.width + Math.max(0, from - 1),
      at * slice.width + Math.min(slice.width, to + 1),
    );
    return pixels.reduce((sum, grey) => sum + 1 - grey / WHITE, 0);
  });
  return quantile(widths, STEM_QUANTILE);
}

export function markBold(words: readonly OcrWord[]): Word[] {
  const weights = words
    .filter(({ text, weight }) => text.length >= MIN_MEASURED_LETTERS && weight > 0)
    .map(({ weight }) => weight);
  const measured = quantile(weights, REGULAR_QUANTILE) || REGULAR_WEIGHT_EM;
  const regular = weights.length < MIN_MEASURED_WORDS ? Math.min(measured, REGULAR_WEIGHT_EM) : measured;
  // A dash is one long stroke, which says nothing of its weight.
  return words.map(({ weight, ...word }) => ({
    ...word,
    bold: weight > BOLD_RATIO * regular && /[\p{L}\d]/u.test(word.text),
  }));
}
