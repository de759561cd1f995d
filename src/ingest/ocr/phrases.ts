// Groups blobs into phrases: the words of one line, up to the next rule or wide gap.
import type { Box } from "../../manual/box.js";
import { boundsOf, centreY, height, overlapX, overlapY, union, width } from "../geometry/box.js";
import type { Rule } from "../geometry/page-geometry.js";
import type { Blob } from "./raster/blobs.js";
import { PX_PER_PT } from "./raster/image.js";

/** A blob with its box in line coordinates, where x runs along the text. For sideways text, x and y are swapped. */
export interface OrientedBlob {
  bbox: Box;
  blob: Blob;
}

export interface Phrase {
  /** In line coordinates; `boxInScan` converts it. */
  bbox: Box;
  /** The text runs up or down the page. */
  sideways: boolean;
  letters: OrientedBlob[];
  /** Dots, commas, dashes and accents. */
  marks: OrientedBlob[];
}

/** The x-height of 5-point print. A blob that is less high is a mark. */
export const MIN_LETTER_PX = 2.4 * PX_PER_PT;
/** No rule fits into a narrower gap. */
const MIN_RULED_GAP_PX = PX_PER_PT;

/** A spaced dash, as in "9 - 13", stays inside its phrase. */
const MAX_GAP_HEIGHTS = 1.7;
/** Beyond a word space the next letter may be another column's, so it must match more closely. */
const WORD_SPACE_HEIGHTS = 0.7;
/** How much of the smaller height a letter must share with a phrase, and how much the two heights may differ. */
const NEAR_MATCH = { shared: 0.45, heightRatio: 2.6 };
const FAR_MATCH = { shared: 0.75, heightRatio: 1.8 };
/** When several phrases could take a letter, a pixel of gap counts this much against a pixel of shared height. */
const GAP_WEIGHT = 0.25;
/** The next letter is compared with this many last letters, and not with the bounds of the whole phrase. */
const TAIL_LETTERS = 6;

/** How far from a phrase's end a dash, or any other mark, may stand, and how far from its centre line. */
const MAX_DASH_GAP_HEIGHTS = 0.8;
const MAX_MARK_GAP_HEIGHTS = 0.45;
const MAX_MARK_OFFSET_HEIGHTS = 0.72;
/** A mark that is this many times as wide as high is a dash. */
const MIN_DASH_ASPECT = 1.5;
/** A comma or a degree sign can be as high as a small letter, but its phrase is this many times higher. */
const MIN_HOST_HEIGHT_RATIO = 1.7;
/** Only a phrase of so few blobs, such as a double quotation mark, may be the marks of another. */
const MAX_MARK_PHRASE_BLOBS = 2;

const transposed = (box: Box): Box => [box[1], box[0], box[3], box[2]];

export const orientBlob = (blob: Blob, sideways: boolean): OrientedBlob => ({
  blob,
  bbox: sideways ? transposed(blob.bbox) : blob.bbox,
});

export const boxInScan = ({ bbox, sideways }: { bbox: Box; sideways: boolean }): Box =>
  sideways ? transposed(bbox) : bbox;

/** Sweeps along the lines, adding each letter to the phrase whose tail is most level with it. */
export function groupIntoPhrases(blobs: readonly Blob[], rules: readonly Rule[], sideways: boolean): Phrase[] {
  const letters = blobs.map((blob) => orientBlob(blob, sideways)).filter(({ bbox }) => height(bbox) >= MIN_LETTER_PX);
  const phrases: Phrase[] = [];
  // The phrases that the sweep has not yet left behind, each with its tail.
  const openPhrases = new Map<Phrase, Box>();
  for (const letter of letters.sort((a, b) => a.bbox[0] - b.bbox[0])) {
    const { bbox } = letter;
    let best: { phrase: Phrase; score: number } | undefined;
    openPhrases.forEach((tail, phrase) => {
      if (bbox[0] - tail[2] > MAX_GAP_HEIGHTS * FAR_MATCH.heightRatio * height(tail)) openPhrases.delete(phrase);
      else if (canFollow(tail, bbox) && !hasRuleBetween(tail, bbox, rules, sideways)) {
        const score = overlapY(tail, bbox) + Math.min(0, overlapX(tail, bbox)) * GAP_WEIGHT;
        if (!best || score > best.score) best = { phrase, score };
      }
    });
    const phrase = best?.phrase ?? { bbox, sideways, letters: [], marks: [] };
    if (!best) phrases.push(phrase);
    phrase.letters.push(letter);
    phrase.bbox = union([phrase.bbox, bbox]);
    openPhrases.set(phrase, tailOf(phrase));
  }
  return phrases;
}

/** A phrase's box at the height of its last letters, without the highest and the lowest: they may touch another line. */
function tailOf({ letters, bbox }: Phrase): Box {
  const last = letters.slice(-TAIL_LETTERS);
  if (last.length <= TAIL_LETTERS / 2) return bbox;
  const tops = last.map((letter) => letter.bbox[1]).sort((a, b) => a - b);
  const bottoms = last.map((letter) => letter.bbox[3]).sort((a, b) => b - a);
  return [bbox[0], tops[1] as number, bbox[2], bottoms[1] as number];
}

function canFollow(tail: Box, next: Box): boolean {
  const shared = overlapY(tail, next);
  if (shared <= 0) return false;
  const smaller = Math.min(height(tail), height(next));
  const larger = Math.max(height(tail), height(next));
  const gap = next[0] - tail[2];
  const match = gap > WORD_SPACE_HEIGHTS * smaller ? FAR_MATCH : NEAR_MATCH;
  return gap <= MAX_GAP_HEIGHTS * larger && shared >= match.shared * smaller && larger <= match.heightRatio * smaller;
}

function hasRuleBetween(a: Box, b: Box, rules: readonly Rule[], sideways: boolean): boolean {
  const [left, right] = [Math.min(a[2], b[2]), Math.max(a[0], b[0])];
  if (right - left < MIN_RULED_GAP_PX) return false;
  const crossing = sideways ? "horizontal" : "vertical";
  const level = centreY(b);
  return rules.some(
    ({ direction, at, from, to }) => at > left && at < right && direction === crossing && from < level && to > level,
  );
}

/** Gives each mark, and each comma or degree sign that made a phrase of its own, to its phrase. Returns the rest. */
export function attachMarks(phrases: Phrase[], marks: readonly Blob[], rules: readonly Rule[]): Blob[] {
  const attach = (blob: Blob, minHostHeight: number): boolean => {
    const host = phrases.find((phrase) => height(phrase.bbox) > minHostHeight && isWithinReach(phrase, blob, rules));
    host?.marks.push(orientBlob(blob, host.sideways));
    return host !== undefined;
  };
  for (const phrase of phrases.filter(({ letters }) => letters.length <= MAX_MARK_PHRASE_BLOBS)) {
    phrase.letters = phrase.letters.filter(({ blob }) => !attach(blob, MIN_HOST_HEIGHT_RATIO * height(phrase.bbox)));
  }
  const unattached = marks.filter((blob) => !attach(blob, 0));
  for (const phrase of phrases) {
    const [left, , right] = boundsOf([...phrase.letters, ...phrase.marks]);
    phrase.bbox = [left, phrase.bbox[1], right, phrase.bbox[3]];
  }
  return unattached;
}

function isWithinReach({ bbox, sideways, letters }: Phrase, blob: Blob, rules: readonly Rule[]): boolean {
  const mark = boxInScan({ bbox: blob.bbox, sideways });
  if (Math.abs(centreY(mark) - centreY(bbox)) > MAX_MARK_OFFSET_HEIGHTS * height(bbox) || letters.length === 0)
    return false;
  const reach = width(mark) > MIN_DASH_ASPECT * height(mark) ? MAX_DASH_GAP_HEIGHTS : MAX_MARK_GAP_HEIGHTS;
  return -overlapX(bbox, mark) <= reach * height(bbox) && !hasRuleBetween(bbox, mark, rules, sideways);
}
