// Sets what Tesseract read beside the ink that it read it from.
import type { Box } from "../../manual/box.js";
import { centreX, union } from "../geometry/box.js";
import { checkPunctuation, kindOf, type TypeLine } from "./punctuation.js";
import { repairUnits } from "./repair-units.js";
import type { ReadWord } from "./tesseract.js";

/** A word as it was read, with the boxes of its blobs. */
interface InkedWord extends ReadWord {
  ink: Box[];
}

/** What a word's confidence falls to when its ink says otherwise. */
const DISPUTED = 0.25;
/** A sentence's full stop has a space after it, and a decimal point less than this. */
const MAX_POINT_GAP_EM = 0.3;

/** The words with the bounds of their ink and the signs that it shows. A word may gain a space. */
export function proofread(read: readonly ReadWord[], ink: readonly Box[], line: TypeLine): ReadWord[] {
  const words = joinAtPoints(shareOut(ink, read), line).map((word) => checked(word, line));
  const texts = repairUnits(words.map(({ text }) => text));
  return words.map((word, index) => ({ ...word, text: texts[index] ?? word.text }));
}

/** Tesseract's word boxes are rough, so each word takes the bounds of the blobs that are nearest to it. */
function shareOut(ink: readonly Box[], read: readonly ReadWord[]): InkedWord[] {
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
function joinAtPoints(words: readonly InkedWord[], line: TypeLine): InkedWord[] {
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

function isPointBetween(before: InkedWord, after: InkedWord, line: TypeLine): boolean {
  const isNear = after.left - before.right < MAX_POINT_GAP_EM * line.size;
  const isPointed = [before.ink.at(-1), after.ink[0]].some((box) => box && kindOf(box, line) === ".");
  return isNear && isPointed && /\d$/.test(before.text) && /^\d/.test(after.text);
}

function checked({ ink, ...word }: InkedWord, line: TypeLine): ReadWord {
  // Tesseract gives a lone letter whose cases look alike in both, as "Cc".
  const isDoubled = ink.length === 1 && /^(\p{L})\1$/iu.test(word.text) && word.text[0] !== word.text[1];
  // A bar reaches below the line; a sans-serif I does not.
  const isCapitalI = word.text === "|" && ink.every((box) => box[3] < line.baseline + line.size / 10);
  const read = isCapitalI ? "I" : word.text.slice(0, isDoubled ? 1 : undefined);
  const { text, disputed } = checkPunctuation(read, ink, line);
  return { ...word, text, confidence: Math.round(Math.min(word.confidence, disputed ? DISPUTED : 1) * 100) / 100 };
}
