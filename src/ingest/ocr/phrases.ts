// Joins blobs into phrases along one direction.
import type { Box } from "../../manual/box.js";
import { boundsOf, centreY, height, overlapX, overlapY, union, width } from "../geometry/box.js";
import type { Rule } from "../geometry/page-geometry.js";
import type { Blob } from "./raster/blobs.js";
import { PX_PER_PT } from "./raster/image.js";

/** A blob with its box as its line of text sees it: x and y change places for text that runs up or down. */
export interface Piece {
  bbox: Box;
  blob: Blob;
}

export interface Phrase {
  bbox: Box;
  sideways: boolean;
  letters: Piece[];
  /** Dots, commas, dashes and accents. */
  marks: Piece[];
}

/** The small letters of 5-point print. A lower blob is a mark. */
export const MIN_LETTER_PX = 2.4 * PX_PER_PT;

// The rest are in letter heights.
/** A spaced dash, as in "9 - 13", stays inside its phrase. */
const MAX_GAP = 1.7;
/** Beyond a word space the next letter may be another column's, so it must match more closely. */
const WORD_SPACE = 0.7;
const NEAR_MATCH = { shared: 0.45, heightRatio: 2.6 };
const FAR_MATCH = { shared: 0.75, heightRatio: 1.8 };
/** How far from a phrase's end a dash, or any other mark, may stand, and how far from its middle line. */
const DASH_REACH = 0.8;
const MARK_REACH = 0.45;
const MARK_RISE = 0.72;
/** A comma or a degree sign is as high as a small letter, but this much lower than its phrase. */
const HOST_RATIO = 1.7;
const LETTERS_IN_END = 6;

const transposed = (box: Box): Box => [box[1], box[0], box[3], box[2]];

export const pieceOf = (blob: Blob, sideways: boolean): Piece => ({
  blob,
  bbox: sideways ? transposed(blob.bbox) : blob.bbox,
});

export const boxInScan = ({ bbox, sideways }: { bbox: Box; sideways: boolean }): Box =>
  sideways ? transposed(bbox) : bbox;

/** Sweeps along the lines, adding each letter to the phrase whose end is most level with it. */
export function chain(blobs: readonly Blob[], rules: readonly Rule[], sideways: boolean): Phrase[] {
  const pieces = blobs.map((blob) => pieceOf(blob, sideways)).filter(({ bbox }) => height(bbox) >= MIN_LETTER_PX);
  const phrases: Phrase[] = [];
  const ends = new Map<Phrase, Box>();
  for (const piece of pieces.sort((a, b) => a.bbox[0] - b.bbox[0])) {
    const { bbox } = piece;
    let best: { phrase: Phrase; fit: number } | undefined;
    ends.forEach((end, phrase) => {
      if (bbox[0] - end[2] > MAX_GAP * FAR_MATCH.heightRatio * height(end)) ends.delete(phrase);
      else if (follows(end, bbox) && !isRuledOff(end, bbox, rules, sideways)) {
        const fit = overlapY(end, bbox) + Math.min(0, overlapX(end, bbox)) / 4;
        if (!best || fit > best.fit) best = { phrase, fit };
      }
    });
    const phrase = best?.phrase ?? { bbox, sideways, letters: [], marks: [] };
    if (phrase.letters.push(piece) === 1) phrases.push(phrase);
    phrase.bbox = union([phrase.bbox, bbox]);
    ends.set(phrase, endOf(phrase));
  }
  return phrases;
}

/** The height of the last few letters, without the one that strays furthest: it may touch the next line. */
function endOf({ letters, bbox }: Phrase): Box {
  const last = letters.slice(-LETTERS_IN_END);
  if (last.length <= LETTERS_IN_END / 2) return bbox;
  const tops = last.map((piece) => piece.bbox[1]).sort((a, b) => a - b);
  const bottoms = last.map((piece) => piece.bbox[3]).sort((a, b) => b - a);
  return [bbox[0], tops[1] as number, bbox[2], bottoms[1] as number];
}

function follows(end: Box, next: Box): boolean {
  const shared = overlapY(end, next);
  if (shared <= 0) return false;
  const low = Math.min(height(end), height(next));
  const high = Math.max(height(end), height(next));
  const gap = next[0] - end[2];
  const match = gap > WORD_SPACE * low ? FAR_MATCH : NEAR_MATCH;
  return gap <= MAX_GAP * high && shared >= match.shared * low && high <= match.heightRatio * low;
}

function isRuledOff(a: Box, b: Box, rules: readonly Rule[], sideways: boolean): boolean {
  const [left, right] = [Math.min(a[2], b[2]), Math.max(a[0], b[0])];
  if (right - left < PX_PER_PT) return false;
  const crossing = sideways ? "horizontal" : "vertical";
  const level = centreY(b);
  return rules.some(
    ({ direction, at, from, to }) => at > left && at < right && direction === crossing && from < level && to > level,
  );
}

/** Gives each mark, and each comma or degree sign that made a phrase of its own, to its phrase. Returns the rest. */
export function attachMarks(phrases: Phrase[], marks: readonly Blob[], rules: readonly Rule[]): Blob[] {
  const attach = (blob: Blob, hostHeight: number): boolean => {
    const host = phrases.find((phrase) => height(phrase.bbox) > hostHeight && reaches(phrase, blob, rules));
    host?.marks.push(pieceOf(blob, host.sideways));
    return host !== undefined;
  };
  for (const phrase of phrases.filter(({ letters }) => letters.length <= 2)) {
    phrase.letters = phrase.letters.filter(({ blob }) => !attach(blob, HOST_RATIO * height(phrase.bbox)));
  }
  const strays = marks.filter((blob) => !attach(blob, 0));
  for (const phrase of phrases) {
    const [left, , right] = boundsOf([...phrase.letters, ...phrase.marks]);
    phrase.bbox = [left, phrase.bbox[1], right, phrase.bbox[3]];
  }
  return strays;
}

function reaches({ bbox, sideways, letters }: Phrase, blob: Blob, rules: readonly Rule[]): boolean {
  const mark = boxInScan({ bbox: blob.bbox, sideways });
  if (Math.abs(centreY(mark) - centreY(bbox)) > MARK_RISE * height(bbox) || letters.length === 0) return false;
  const reach = width(mark) > 1.5 * height(mark) ? DASH_REACH : MARK_REACH;
  return -overlapX(bbox, mark) <= reach * height(bbox) && !isRuledOff(bbox, mark, rules, sideways);
}
