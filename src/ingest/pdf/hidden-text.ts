import { contains, grow } from "../geometry/box.js";
import type { Paint } from "./graphics-state.js";
import type { PaintedArea, PaintedAreaLookup } from "./painted-areas.js";
import { PAPER_WHITE } from "./shapes.js";
import type { DrawnWord } from "./words.js";

/** Smaller type cannot be read in print, though labels on large schematics come close. */
const MIN_SIZE_PT = 1;
/** Colours whose channels all differ by less than this, of 255, look the same. */
const MIN_CONTRAST = 8;
/** A word's box is taller than its letters, so a patch may be this much smaller and still cover them. */
const COVER_SLACK_EM = 0.15;

/** Marks the words that a reader cannot see. */
export function markHidden(words: readonly DrawnWord[], areasAt: PaintedAreaLookup): void {
  const hidden = words.filter((drawn) => isHidden(drawn, areasAt(drawn.word.bbox)));
  // A searchable scan has invisible text on or under the image of the page. That is the page's real text.
  const onImage = new Set(hidden.filter((drawn) => areasAt(drawn.word.bbox).some(({ paint }) => paint === "image")));
  const isOcrLayer = onImage.size > words.length - hidden.length;
  for (const drawn of hidden) if (!(isOcrLayer && onImage.has(drawn))) drawn.word.hidden = true;
}

function isHidden({ word, span, paintOrder }: DrawnWord, areas: readonly PaintedArea[]): boolean {
  if (span.invisible || word.size < MIN_SIZE_PT) return true;
  const letters = grow(word.bbox, -COVER_SLACK_EM * word.size);
  const isCovered = areas.some((area) => area.paintOrder > paintOrder && area.opaque && contains(area.bbox, letters));
  const background = areas.findLast((area) => area.paintOrder <= paintOrder)?.paint ?? PAPER_WHITE;
  return isCovered || looksSame(span.paint, background);
}

function looksSame(a: Paint, b: Paint): boolean {
  if (a[0] !== "#" || b[0] !== "#") return false;
  const channel = (paint: Paint, at: number): number => Number.parseInt(paint.slice(at, at + 2), 16);
  return [1, 3, 5].every((at) => Math.abs(channel(a, at) - channel(b, at)) < MIN_CONTRAST);
}
