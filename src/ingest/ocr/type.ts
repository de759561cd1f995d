// Measures the print itself: where each word stands, how large it is and how heavy.
import type { Box } from "../../manual/box.js";
import { centreX, height, union } from "../geometry/box.js";
import { ASCENT, type Word } from "../geometry/page-geometry.js";
import type { GreyImage } from "../pdf/document.js";
import { quantile } from "../tables/statistics.js";
import { checkPunctuation, kindOf, type TypeLine } from "./punctuation.js";
import { rowRuns } from "./raster/blobs.js";
import { cut, INK_LEVEL, WHITE } from "./raster/image.js";
import { repairUnits } from "./repair.js";
import type { Strip } from "./strip.js";
import type { ReadWord } from "./tesseract.js";

/** A word in the scan's pixels, with the width of its upright strokes as a share of its size. */
export interface ScannedWord extends Word {
  weight: number;
  confidence: number;
}

/** Shares of the font's size that are much the same in all text faces. */
const CAPITAL_HEIGHT = 0.71;
const SMALL_LETTER_HEIGHT = 0.5;
/** What a word's confidence falls to when its ink says otherwise. */
const DISPUTED = 0.25;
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

/** A word as it was read, with the boxes of its blobs. */
interface InkedWord extends ReadWord {
  ink: Box[];
}

export function placeWords(strip: Strip, read: readonly ReadWord[]): ScannedWord[] {
  const baseline = quantile(
    strip.letters.map((box) => box[3]),
    0.4,
  );
  const size = sizeOf(strip.letters, baseline, read.map(({ text }) => text).join(""));
  const [top, bottom] = [baseline - ASCENT * size, baseline + (1 - ASCENT) * size];
  const words = joinAtPoints(inkWords(strip, read), { baseline, size }).map((word) =>
    checked(word, { baseline, size }),
  );
  const texts = repairUnits(words.map(({ text }) => text));
  return words.flatMap(({ left, right, confidence }, index) => {
    const text = texts[index] ?? "";
    const middle = [left, baseline - 0.45 * size, right, baseline - 0.1 * size].map(Math.round) as Box;
    const weight = strokeWidth(cut(strip.image, middle)) / size;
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

function checked(word: InkedWord, line: TypeLine): InkedWord {
  // Tesseract gives a lone letter whose cases look alike in both, as "Cc".
  const isDoubled = word.ink.length === 1 && /^(\p{L})\1$/iu.test(word.text) && word.text[0] !== word.text[1];
  const { text, disputed } = checkPunctuation(isDoubled ? word.text.slice(0, 1) : word.text, word.ink, line);
  return { ...word, text, confidence: Math.round(Math.min(word.confidence, disputed ? DISPUTED : 1) * 100) / 100 };
}

/** Makes one word again of a number whose decimal point was read as a space. */
function joinAtPoints(words: readonly InkedWord[], line: TypeLine): InkedWord[] {
  const joined: InkedWord[] = [];
  for (const word of words) {
    const before = joined.at(-1);
    const edges = [before?.ink.at(-1), word.ink[0]];
    const isPointed = edges.some((box) => box && kindOf(box, line) === ".");
    if (
      before &&
      isPointed &&
      /\d \d/.test(`${before.text.at(-1)} ${word.text[0]}`) &&
      word.left - before.right < 0.3 * line.size
    ) {
      const confidence = Math.min(before.confidence, word.confidence);
      Object.assign(before, {
        text: before.text + word.text,
        right: word.right,
        ink: [...before.ink, ...word.ink],
        confidence,
      });
    } else joined.push(word);
  }
  return joined;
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
function inkWords({ letters, marks }: Strip, read: readonly ReadWord[]): InkedWord[] {
  const words = read.map((word): InkedWord => ({ ...word, ink: [] }));
  for (const box of [...letters, ...marks].sort((a, b) => a[0] - b[0])) {
    const x = centreX(box);
    const distances = read.map(({ left, right }, index) =>
      Math.max(left - x, x - Math.min(right, read[index + 1]?.left ?? right), 0),
    );
    words[distances.indexOf(Math.min(...distances))]?.ink.push(box);
  }
  return words.map((word) =>
    word.ink.length > 0 ? { ...word, left: union(word.ink)[0], right: union(word.ink)[2] } : word,
  );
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
