// Dot leaders lead the eye from a label to its value. They part the two, and are no text of either.
import { width } from "../geometry/box.js";
import type { Word } from "../geometry/page-geometry.js";

/** Fewer dots are an ellipsis. */
export const MIN_LEADER_DOTS = 4;
/** U+FFFD stands for the dots of a font that maps its glyphs to no characters. */
const DOTS = new RegExp(`([.·․‥\\ufffd]{${MIN_LEADER_DOTS},}|…{2,}\\.*)`);
const ONLY_DOTS = /^[.·․‥…\ufffd]+$/;
/** A full stop is about half as wide as the average letter. */
const DOT_WIDTH_RATIO = 0.55;
/** Characters this wide on average, dots included, are those of a typewriter font, whose dots are as wide as letters. */
const MIN_MONOSPACED_EM = 0.59;

export const isDots = (word: Word): boolean => ONLY_DOTS.test(word.text);

/** Cuts "Capacity......45" into its label, its leader and its value. Any other word stays the object that it is. */
export function cutAtLeaders(word: Word): Word[] {
  const pieces = word.angle === 0 && DOTS.test(word.text) ? word.text.split(DOTS).filter(Boolean) : [];
  if (pieces.length <= 1) return [word];
  const dot = width(word.bbox) / word.text.length > MIN_MONOSPACED_EM * word.size ? 1 : DOT_WIDTH_RATIO;
  const weights = pieces.map((text) => text.length * (DOTS.test(text) ? dot : 1));
  const unit = width(word.bbox) / weights.reduce((sum, weight) => sum + weight);
  let right = word.bbox[0];
  return pieces.map((text, i) => {
    const left = right;
    right += (weights[i] as number) * unit;
    return { ...word, text, bbox: [left, word.bbox[1], right, word.bbox[3]] };
  });
}
