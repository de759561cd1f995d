// Finds the text that runs up or down a scan, such as a rotated column heading or a whole landscape page.
import { height, overlapX } from "../geometry/box.js";
import type { Rule } from "../geometry/page-geometry.js";
import { pairs } from "../statistics.js";
import { groupIntoPhrases, type Phrase } from "./phrases.js";
import type { Blob } from "./raster/blobs.js";

/** The letters of a word are nearer to each other than this, and lines of text are further apart. */
const TIGHT_GAP_HEIGHTS = 0.3;
/** A wide gap counts for less than a tight one, because text has word spaces too. */
const WIDE_GAP_SCORE = -0.5;
/** Three letters close together: fewer show no direction. */
const MIN_SIDEWAYS_TIGHTNESS = 2;

/** Groups the blobs in both directions. Text runs in the direction in which its letters are closer together. */
export function findSidewaysPhrases(
  blobs: readonly Blob[],
  rules: readonly Rule[],
): { sideways: Phrase[]; isPageSideways: boolean } {
  const horizontalTightness = new Map<Blob, number>();
  for (const phrase of groupIntoPhrases(blobs, rules, false)) {
    const tight = tightness(phrase);
    for (const { blob } of phrase.letters) horizontalTightness.set(blob, tight);
  }
  // Each letter votes 1 if this phrase is tighter than its horizontal one, and -1 if it is looser.
  const sidewaysVotes = (phrase: Phrase): number => {
    const tight = tightness(phrase);
    return phrase.letters.reduce((sum, { blob }) => sum + Math.sign(tight - (horizontalTightness.get(blob) ?? 0)), 0);
  };
  const candidates = groupIntoPhrases(blobs, rules, true);
  const clearlySideways = candidates.filter(
    (phrase) => tightness(phrase) >= MIN_SIDEWAYS_TIGHTNESS && sidewaysVotes(phrase) > phrase.letters.length / 2,
  );
  // Where most of the page is on its side, so are the short values that show no direction of their own.
  const isPageSideways =
    clearlySideways.reduce((sum, { letters }) => sum + letters.length, 0) > horizontalTightness.size / 2;
  return {
    sideways: isPageSideways ? candidates.filter((phrase) => sidewaysVotes(phrase) >= 0) : clearlySideways,
    isPageSideways,
  };
}

/** Scores how much a phrase is spaced like words: 1 for each tight gap, less a penalty for each wide one. */
function tightness({ letters }: Phrase): number {
  return pairs(letters).reduce(
    (sum, [{ bbox: a }, { bbox: b }]) =>
      sum + (-overlapX(a, b) < TIGHT_GAP_HEIGHTS * Math.max(height(a), height(b)) ? 1 : WIDE_GAP_SCORE),
    0,
  );
}
