import { contains, grow } from "../geometry/box.js";
import type { Ink } from "./graphics-state.js";
import type { Coat, CoatFinder } from "./painted-areas.js";
import { PAPER } from "./shapes.js";
import type { DrawnWord } from "./words.js";

/** Smaller type cannot be read in print, though labels on large schematics come close. */
const MIN_SIZE_PT = 1;
/** Colours whose channels all differ by less than this, of 255, look the same. */
const MIN_CONTRAST = 8;
/** A word's box is taller than its letters, so a patch may be this much smaller and still cover them. */
const COVER_SLACK_EM = 0.15;

/** Marks the words that a reader cannot see. */
export function markHidden(words: readonly DrawnWord[], coatsAt: CoatFinder): void {
  const hidden = words.filter((drawn) => isHidden(drawn, coatsAt(drawn.word.bbox)));
  // A scan that was already recognised keeps its text unseen, on or under the picture of the page.
  const onPicture = new Set(hidden.filter((drawn) => coatsAt(drawn.word.bbox).some(({ ink }) => ink === "image")));
  const isScanLayer = onPicture.size > words.length - hidden.length;
  for (const drawn of hidden) if (!(isScanLayer && onPicture.has(drawn))) drawn.word.hidden = true;
}

function isHidden({ word, setting, order }: DrawnWord, coats: readonly Coat[]): boolean {
  if (setting.invisible || word.size < MIN_SIZE_PT) return true;
  const letters = grow(word.bbox, -COVER_SLACK_EM * word.size);
  if (coats.some((coat) => coat.order > order && coat.opaque && contains(coat.bbox, letters))) return true;
  return looksSame(setting.ink, coats.findLast((coat) => coat.order <= order)?.ink ?? PAPER);
}

function looksSame(a: Ink, b: Ink): boolean {
  if (a[0] !== "#" || b[0] !== "#") return false;
  const channel = (ink: Ink, at: number): number => Number.parseInt(ink.slice(at, at + 2), 16);
  return [1, 3, 5].every((at) => Math.abs(channel(a, at) - channel(b, at)) < MIN_CONTRAST);
}
