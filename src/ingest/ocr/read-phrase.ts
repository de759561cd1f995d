// Passes a line image to the engine, and settles a doubtful reading with a second one.
import { overlapArea } from "../geometry/box.js";
import type { OcrEngine } from "./engine.js";
import type { LineImage } from "./line-image.js";
import { stretchHorizontally } from "./raster/image.js";
import { measureWords, type OcrWord } from "./typography.js";

/** A phrase is read a second time when a value in it, or another word, is rated lower than this. */
const SURE_VALUE_CONFIDENCE = 0.85;
const SURE_WORD_CONFIDENCE = 0.5;
/** The most that a value is rated when the two readings have different digits. */
const CONTESTED_CONFIDENCE = 0.7;
/** Stretching gives the LSTM more time steps for each character, so it misses fewer decimal points and spaces. */
const WIDENING = 1.4;

/** Weighted by the length of each word. */
export function meanConfidence(words: readonly OcrWord[]): number {
  const length = words.reduce((sum, { text }) => sum + text.length, 0);
  return words.reduce((sum, { text, confidence }) => sum + text.length * confidence, 0) / Math.max(1, length);
}

export function readLineImage(engine: OcrEngine, line: LineImage, widening = 1): OcrWord[] {
  const read = engine.readLine(widening === 1 ? line.image : stretchHorizontally(line.image, widening));
  return measureWords(
    line,
    read.map((word) => ({ ...word, left: word.left / widening, right: word.right / widening })),
  );
}

/** Reads a doubtful phrase again, and keeps the better reading. */
export function rereadIfDoubtful(engine: OcrEngine, line: LineImage, first: OcrWord[]): OcrWord[] {
  const isDoubtful = ({ text, confidence }: OcrWord): boolean =>
    confidence < (/\d/.test(text) ? SURE_VALUE_CONFIDENCE : SURE_WORD_CONFIDENCE);
  if (first.length > 0 && !first.some(isDoubtful)) return first;
  const second = readLineImage(engine, line, WIDENING);
  const [better, other] = meanConfidence(second) > meanConfidence(first) ? [second, first] : [first, second];
  return better.map((word) => ({ ...word, confidence: combinedConfidence(word, other) }));
}

const digitsOf = (words: readonly OcrWord[]): string => words.map(({ text }) => text.replace(/\D/g, "")).join("");

/** A word gains confidence when the other reading agrees, and loses it when that is credible and has other digits. */
function combinedConfidence(word: OcrWord, otherReading: readonly OcrWord[]): number {
  const overlapping = otherReading.filter(({ bbox }) => overlapArea(bbox, word.bbox) > 0);
  const same = overlapping.find(({ text }) => text === word.text);
  if (same) return Math.max(word.confidence, same.confidence);
  const isContested =
    meanConfidence(overlapping) >= SURE_WORD_CONFIDENCE && !digitsOf(overlapping).includes(digitsOf([word]));
  return isContested ? Math.min(word.confidence, CONTESTED_CONFIDENCE) : word.confidence;
}
