import { overlapArea } from "../geometry/box.js";
import type { Strip } from "./line-image.js";
import { stretch } from "./raster/image.js";
import type { Tesseract } from "./tesseract.js";
import { placeWords, type ScannedWord } from "./typography.js";

/** A phrase is read a second time when a value in it, or another word, is rated lower than this. */
const SURE_VALUE = 0.85;
const SURE_WORD = 0.5;
/** The most that a value is rated when the two readings have different digits. */
const CONTESTED = 0.7;
/** Wider print gives the network more steps for each character, and points and spaces a better chance. */
const WIDENING = 1.4;

export function meanConfidence(words: readonly ScannedWord[]): number {
  const length = words.reduce((sum, { text }) => sum + text.length, 0);
  return words.reduce((sum, { text, confidence }) => sum + text.length * confidence, 0) / Math.max(1, length);
}

export function readStrip(tesseract: Tesseract, strip: Strip, widening = 1): ScannedWord[] {
  const read = tesseract.read(widening === 1 ? strip.image : stretch(strip.image, widening), "line");
  return placeWords(
    strip,
    read.map((word) => ({ ...word, left: word.left / widening, right: word.right / widening })),
  );
}

/** Reads a doubtful phrase again, and keeps the better reading. */
export function confirm(tesseract: Tesseract, strip: Strip, first: ScannedWord[]): ScannedWord[] {
  const isDoubtful = ({ text, confidence }: ScannedWord): boolean =>
    confidence < (/\d/.test(text) ? SURE_VALUE : SURE_WORD);
  if (first.length > 0 && !first.some(isDoubtful)) return first;
  const second = readStrip(tesseract, strip, WIDENING);
  const [better, other] = meanConfidence(second) > meanConfidence(first) ? [second, first] : [first, second];
  return better.map((word) => ({ ...word, confidence: weighed(word, other) }));
}

const digitsOf = (words: readonly ScannedWord[]): string => words.map(({ text }) => text.replace(/\D/g, "")).join("");

function weighed(word: ScannedWord, otherReading: readonly ScannedWord[]): number {
  const rivals = otherReading.filter(({ bbox }) => overlapArea(bbox, word.bbox) > 0);
  const twin = rivals.find(({ text }) => text === word.text);
  if (twin) return Math.max(word.confidence, twin.confidence);
  const isContested = meanConfidence(rivals) >= SURE_WORD && !digitsOf(rivals).includes(digitsOf([word]));
  return isContested ? Math.min(word.confidence, CONTESTED) : word.confidence;
}
