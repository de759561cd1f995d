// Corrects the words that the engine read by comparing them with the blobs of ink in the line image.
import type { Box } from "../../manual/box.js";
import { centreX, union } from "../geometry/box.js";
import type { EngineWord } from "./engine.js";
import { checkPunctuation, classifyBlob, type LineMetrics } from "./punctuation.js";
import { repairUnits } from "./repair-units.js";

/** A word as it was read, with the boxes of its blobs. */
interface InkedWord extends EngineWord {
  ink: Box[];
}

/** The confidence of a word whose ink contradicts the reading. */
const DISPUTED_CONFIDENCE = 0.25;
/** A sentence's full stop has a space after it, and a decimal point less than this. */
const MAX_POINT_GAP_EM = 0.3;
/** A vertical bar descends further below the baseline than this; a sans-serif I does not. */
const BAR_DESCENT_EM = 0.1;

/** Gives each word the bounds and the punctuation of its ink, and repairs units. A word may gain spaces. */
export function correctWords(read: readonly EngineWord[], ink: readonly Box[], line: LineMetrics): EngineWord[] {
  const words = joinAtDecimalPoints(assignInk(ink, read), line).map((word) => correctWord(word, line));
  const texts = repairUnits(words.map(({ text }) => text));
  return words.map((word, index) => ({ ...word, text: texts[index] ?? word.text }));
}

/** Tesseract's word boxes are rough, so each word takes the bounds of the blobs that are nearest to it. */
function assignInk(ink: readonly Box[], read: readonly EngineWord[]): InkedWord[] {
  const words = read.map((word): InkedWord => ({ ...word, ink: [] }));
  for (const box of ink.toSorted((a, b) => a[0] - b[0])) {
    const x = centreX(box);
    const distances = read.map(({ left, right }, index) =>
      Math.max(left - x, x - Math.min(right, read[index + 1]?.left ?? right), 0),
    );
    words[distances.indexOf(Math.min(...distances))]?.ink.push(box);
  }
  for (const word of words) if (word.ink.length > 0) [word.left, , word.right] = union(word.ink);
  return words;
}

/** Makes one word again of a number whose decimal point was read as a space. */
function joinAtDecimalPoints(words: readonly InkedWord[], line: LineMetrics): InkedWord[] {
  const joined: InkedWord[] = [];
  for (const word of words) {
    const before = joined.at(-1);
    if (before && isPointBetween(before, word, line)) {
      before.text += word.text;
      before.right = word.right;
      before.ink.push(...word.ink);
      before.confidence = Math.min(before.confidence, word.confidence);
    } else joined.push(word);
  }
  return joined;
}

function isPointBetween(before: InkedWord, after: InkedWord, line: LineMetrics): boolean {
  const isNear = after.left - before.right < MAX_POINT_GAP_EM * line.size;
  const hasPoint = [before.ink.at(-1), after.ink[0]].some((box) => box && classifyBlob(box, line) === ".");
  return isNear && hasPoint && /\d$/.test(before.text) && /^\d/.test(after.text);
}

function correctWord({ ink, ...word }: InkedWord, line: LineMetrics): EngineWord {
  // Tesseract reports a lone letter in both cases, as "Cc", when its capital and lower case look alike.
  const isDoubled = ink.length === 1 && /^(\p{L})\1$/iu.test(word.text) && word.text[0] !== word.text[1];
  const isCapitalI = word.text === "|" && ink.every((box) => box[3] < line.baseline + BAR_DESCENT_EM * line.size);
  const read = isCapitalI ? "I" : word.text.slice(0, isDoubled ? 1 : undefined);
  const { text, disputed } = checkPunctuation(read, ink, line);
  return {
    ...word,
    text,
    confidence: Math.round(Math.min(word.confidence, disputed ? DISPUTED_CONFIDENCE : 1) * 100) / 100,
  };
}
