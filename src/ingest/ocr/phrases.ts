// Tesseract's own page analysis skips lone values and merges neighbouring cells. So the letters are grouped here into
// phrases, which end at a rule or a wide gap, and each phrase is read alone.
import type { Box } from "../../manual/box.js";
import { area, boundsOf, centreX, centreY, height, overlapX, overlapY, union, width } from "../geometry/box.js";
import type { Rule } from "../geometry/page-geometry.js";
import { quantile } from "../tables/statistics.js";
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

export interface Segments {
  phrases: Phrase[];
  /** Small blobs that belong to no phrase. */
  strays: Piece[];
  /** Most of the text runs up or down. */
  isOnItsSide: boolean;
  /** Blobs too large to be print. */
  artwork: Blob[];
}

/** From the small letters of 5-point print to the capitals of a cover. */
const MIN_LETTER_PX = 2.4 * PX_PER_PT;
const MAX_LETTER_PX = 48 * PX_PER_PT;
/** The gaps below are in letter heights. A spaced dash, as in "9 - 13", stays inside its phrase. */
const MAX_GAP = 1.7;
const MARK_REACH = 0.8;
/** Letters of one word are nearer than this, and lines of text are further apart. */
const TIGHT_GAP = 0.3;
const MAX_HEIGHT_RATIO = 2.6;

export const transposed = (box: Box): Box => [box[1], box[0], box[3], box[2]];

function isArtwork(blob: Blob): boolean {
  const [short, long] = [width(blob.bbox), height(blob.bbox)].sort((a, b) => a - b) as [number, number];
  return short > MAX_LETTER_PX || long > 3 * MAX_LETTER_PX || isTriangle(blob);
}

/** The safety alert symbol, which would read as an A: it has a point on top, and unlike an A, a base. */
function isTriangle({ bbox, runs }: Blob): boolean {
  if (height(bbox) < 3 * MIN_LETTER_PX || width(bbox) < height(bbox) || width(bbox) > 1.3 * height(bbox)) return false;
  const isNarrowTop = runs.every(
    ({ at, from, to }) =>
      at > bbox[1] + height(bbox) / 4 || Math.max(centreX(bbox) - from, to - centreX(bbox)) < width(bbox) / 4,
  );
  return (
    isNarrowTop && runs.some(({ at, from, to }) => at > bbox[3] - height(bbox) / 8 && to - from > 0.9 * width(bbox))
  );
}

/** Letters stand on a line and are about as dense as each other; the scraps of a drawing are not. */
export function isEvenlySet({ letters, bbox }: Phrase): boolean {
  const onLine = (side: 1 | 3): number => {
    const line = quantile(
      letters.map((piece) => piece.bbox[side]),
      0.5,
    );
    return letters.filter((piece) => Math.abs(piece.bbox[side] - line) <= 0.1 * height(bbox)).length;
  };
  const solid = letters.filter(
    ({ bbox: box, blob }) => blob.pixels > 0.2 * area(box) && height(box) > 0.45 * height(bbox),
  );
  const isLegible = height(bbox) >= 1.4 * MIN_LETTER_PX && width(bbox) >= 0.1 * height(bbox);
  return isLegible && Math.min(Math.max(onLine(1), onLine(3)), solid.length) >= 0.5 * letters.length;
}

export function findPhrases(blobs: readonly Blob[], rules: readonly Rule[]): Segments {
  const print = blobs.filter((blob) => !isArtwork(blob));
  const { sideways, isOnItsSide } = sidewaysPhrases(print, rules);
  const taken = new Set(sideways.flatMap(({ letters }) => letters.map(({ blob }) => blob)));
  const rest = print.filter((blob) => !taken.has(blob));
  const isMark = ({ bbox }: Blob): boolean =>
    height(bbox) < MIN_LETTER_PX || (isOnItsSide && width(bbox) < MIN_LETTER_PX);
  const phrases = [
    ...sideways,
    ...chain(
      rest.filter((blob) => !isMark(blob)),
      rules,
      false,
    ),
  ];
  const strays = attachMarks(phrases, rest.filter(isMark), rules).map((blob) => pieceOf(blob, isOnItsSide));
  return {
    phrases: phrases.filter(({ letters }) => letters.length > 0),
    strays,
    isOnItsSide,
    artwork: blobs.filter(isArtwork),
  };
}

/** Text runs the way in which its letters stand closest. */
function sidewaysPhrases(blobs: readonly Blob[], rules: readonly Rule[]): { sideways: Phrase[]; isOnItsSide: boolean } {
  const tightAcross = new Map<Blob, number>();
  for (const phrase of chain(blobs, rules, false)) {
    const tight = tightness(phrase);
    for (const { blob } of phrase.letters) tightAcross.set(blob, tight);
  }
  const leaning = (phrase: Phrase): number => {
    const tight = tightness(phrase);
    return phrase.letters.reduce((sum, { blob }) => sum + Math.sign(tight - (tightAcross.get(blob) ?? 0)), 0);
  };
  const all = chain(blobs, rules, true);
  const sure = all.filter((phrase) => tightness(phrase) >= 2 && leaning(phrase) > phrase.letters.length / 2);
  // Where most of the page is on its side, so are the short values that show no direction of their own.
  const isOnItsSide = sure.reduce((sum, { letters }) => sum + letters.length, 0) > tightAcross.size / 2;
  return { sideways: isOnItsSide ? all.filter((phrase) => leaning(phrase) >= 0) : sure, isOnItsSide };
}

/** How many neighbours stand as close as the letters of a word, less half of those that do not. */
function tightness({ letters }: Phrase): number {
  return letters.slice(1).reduce((sum, { bbox }, index) => {
    const before = (letters[index] as Piece).bbox;
    return sum + (-overlapX(before, bbox) < TIGHT_GAP * Math.max(height(before), height(bbox)) ? 1 : -0.5);
  }, 0);
}

const pieceOf = (blob: Blob, sideways: boolean): Piece => ({
  blob,
  bbox: sideways ? transposed(blob.bbox) : blob.bbox,
});

/** Sweeps along the lines, adding each letter to the phrase whose end is most level with it. */
function chain(blobs: readonly Blob[], rules: readonly Rule[], sideways: boolean): Phrase[] {
  const pieces = blobs.map((blob) => pieceOf(blob, sideways)).filter(({ bbox }) => height(bbox) >= MIN_LETTER_PX);
  const phrases: Phrase[] = [];
  let open: { phrase: Phrase; end: Box }[] = [];
  pieces
    .sort((a, b) => a.bbox[0] - b.bbox[0])
    .forEach((piece, index) => {
      const { bbox } = piece;
      if (index % 64 === 0)
        open = open.filter(({ end }) => bbox[0] - end[2] <= MAX_GAP * MAX_HEIGHT_RATIO * height(end));
      let best: (typeof open)[number] | undefined;
      for (const candidate of open) {
        if (!follows(candidate.end, bbox) || (best && fit(best.end, bbox) >= fit(candidate.end, bbox))) continue;
        if (!isRuledOff(candidate.end, bbox, rules, sideways)) best = candidate;
      }
      if (!best) {
        best = { phrase: { bbox, sideways, letters: [], marks: [] }, end: bbox };
        open.push(best);
        phrases.push(best.phrase);
      }
      const { phrase } = best;
      phrase.letters.push(piece);
      phrase.bbox = union([phrase.bbox, bbox]);
      best.end = endOf(phrase);
    });
  return phrases;
}

/** The height of the last few letters, without the one that strays furthest: it may touch the next line. */
function endOf({ letters, bbox }: Phrase): Box {
  const last = letters.slice(-6);
  if (last.length < 4) return bbox;
  const tops = last.map((piece) => piece.bbox[1]).sort((a, b) => a - b);
  const bottoms = last.map((piece) => piece.bbox[3]).sort((a, b) => b - a);
  return [bbox[0], tops[1] as number, bbox[2], bottoms[1] as number];
}

const fit = (end: Box, next: Box): number => overlapY(end, next) + Math.min(0, overlapX(end, next)) / 4;

function follows(end: Box, next: Box): boolean {
  const shared = overlapY(end, next);
  if (shared <= 0) return false;
  const [low, high] = [Math.min(height(end), height(next)), Math.max(height(end), height(next))];
  const gap = next[0] - end[2];
  // Across a wide gap the next letter may be another column's, so it must match more closely.
  if (gap > 0.7 * low) return gap <= MAX_GAP * high && shared >= 0.75 * low && high <= 1.8 * low;
  return shared >= 0.45 * low && high <= MAX_HEIGHT_RATIO * low;
}

function isRuledOff(a: Box, b: Box, rules: readonly Rule[], sideways: boolean): boolean {
  const [from, to] = [Math.min(a[2], b[2]), Math.max(a[0], b[0])];
  if (to - from < PX_PER_PT) return false;
  const direction = sideways ? "horizontal" : "vertical";
  const level = centreY(b);
  return rules.some(
    (rule) => rule.at > from && rule.at < to && rule.direction === direction && rule.from < level && rule.to > level,
  );
}

/** Gives each small blob, and each comma or degree sign that made a phrase of its own, to the phrase around it. */
function attachMarks(phrases: Phrase[], blobs: readonly Blob[], rules: readonly Rule[]): Blob[] {
  const hostOf = (blob: Blob, tallerThan: number): Phrase | undefined =>
    phrases.find((phrase) => {
      const { bbox } = pieceOf(blob, phrase.sideways);
      const size = height(phrase.bbox);
      if (Math.abs(centreY(bbox) - centreY(phrase.bbox)) > 0.72 * size || size <= tallerThan) return false;
      const near = -overlapX(phrase.bbox, bbox) <= MARK_REACH * size;
      return near && phrase.letters.length > 0 && !isRuledOff(phrase.bbox, bbox, rules, phrase.sideways);
    });
  const attach = (blob: Blob, host: Phrase | undefined): boolean =>
    host?.marks.push(pieceOf(blob, host.sideways)) !== undefined;
  for (const phrase of phrases.filter(({ letters }) => letters.length <= 2)) {
    const tallerThan = 1.7 * height(phrase.bbox);
    phrase.letters = phrase.letters.filter(({ blob }) => !attach(blob, hostOf(blob, tallerThan)));
  }
  const strays = blobs.filter((blob) => !attach(blob, hostOf(blob, 0)));
  for (const phrase of phrases) {
    const [left, , right] = boundsOf([...phrase.letters, ...phrase.marks]);
    phrase.bbox = [left, phrase.bbox[1], right, phrase.bbox[3]];
  }
  return strays;
}
