// Tesseract's own page analysis skips lone values and merges neighbouring cells. So the letters are grouped here into
// phrases, which end at a rule or a wide gap, and each phrase is read alone.
import { area, height, overlapX, width } from "../geometry/box.js";
import type { Rule } from "../geometry/page-geometry.js";
import { median, pairs, share } from "../statistics.js";
import { attachMarks, chain, MIN_LETTER_PX, type Phrase, pieceOf } from "./phrases.js";
import type { Blob } from "./raster/blobs.js";
import { PX_PER_PT } from "./raster/image.js";
import type { CleanScan } from "./raster/preprocess.js";
import { findBullets, findDashes, findLeaders, isAlertTriangle, type Sign } from "./symbols.js";

/** Where a scan's print is, found without reading it. */
export interface Survey {
  scan: CleanScan;
  phrases: Phrase[];
  signs: Sign[];
  /** Blobs that cannot be print. */
  artwork: Blob[];
}

/** Body text. */
export const USUAL_SIZE_PX = 10 * PX_PER_PT;
/** The capitals of a cover; blurred print may run three such letters together. */
const MAX_LETTER_PX = 48 * PX_PER_PT;
/** The capitals of 5-point print. */
const MIN_LINE_PX = 3.4 * PX_PER_PT;
/** In letter heights: letters of one word are nearer than this, and lines of text are further apart. */
const TIGHT_GAP = 0.3;
/** In line heights: how far a letter may be off the line, and how low it may be. */
const LINE_SLACK = 0.1;
const MIN_LETTER_SHARE = 0.45;
/** A letter inks more of its box than this. */
const MIN_LETTER_DENSITY = 0.2;

export function survey(scan: CleanScan): Survey {
  const { rules } = scan;
  const artwork = scan.blobs.filter(isArtwork);
  const leaders = findLeaders(scan.blobs);
  const bullets = findBullets(scan.blobs);
  const print = without(scan.blobs, [...artwork, ...leaders.flatMap(({ blobs }) => blobs), ...bullets]);
  const { sideways, isOnItsSide } = sidewaysPhrases(print, rules);
  const rest = without(
    print,
    sideways.flatMap(({ letters }) => letters.map(({ blob }) => blob)),
  );
  const marks = rest.filter(({ bbox }) => Math.min(height(bbox), isOnItsSide ? width(bbox) : Infinity) < MIN_LETTER_PX);
  const phrases = [...sideways, ...chain(without(rest, marks), rules, false)];
  const strays = attachMarks(phrases, marks, rules);
  const sign =
    (text: string) =>
    (blob: Blob): Sign => ({ text, bbox: pieceOf(blob, isOnItsSide).bbox, sideways: isOnItsSide, blobs: [blob] });
  const signs = [...leaders, ...bullets.map(sign("•")), ...findDashes(strays, isOnItsSide).map(sign("-"))];
  return { scan, phrases: phrases.filter(({ letters }) => letters.length > 0), signs, artwork };
}

/** The height of the line that the middle letter of the page is in. */
export const usualLineHeight = (phrases: readonly Phrase[]): number =>
  median(phrases.flatMap(({ bbox, letters }) => letters.map(() => height(bbox))));

export function without<Item>(items: readonly Item[], unwanted: readonly Item[]): Item[] {
  const set = new Set(unwanted);
  return items.filter((item) => !set.has(item));
}

function isArtwork(blob: Blob): boolean {
  const sides = [width(blob.bbox), height(blob.bbox)];
  return Math.min(...sides) > MAX_LETTER_PX || Math.max(...sides) > 3 * MAX_LETTER_PX || isAlertTriangle(blob);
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
  return pairs(letters).reduce(
    (sum, [{ bbox: a }, { bbox: b }]) =>
      sum + (-overlapX(a, b) < TIGHT_GAP * Math.max(height(a), height(b)) ? 1 : -0.5),
    0,
  );
}

/** Letters stand on a line and are about as dense as each other; the scraps of a drawing are not. */
export function isEvenlySet({ letters, bbox: line }: Phrase): boolean {
  const onLine = (side: 1 | 3): number => {
    const level = median(letters.map(({ bbox }) => bbox[side]));
    return share(letters, ({ bbox }) => Math.abs(bbox[side] - level) <= LINE_SLACK * height(line));
  };
  const solid = share(
    letters,
    ({ bbox, blob }) => blob.pixels > MIN_LETTER_DENSITY * area(bbox) && height(bbox) > MIN_LETTER_SHARE * height(line),
  );
  const isLegible = height(line) >= MIN_LINE_PX && width(line) >= LINE_SLACK * height(line);
  return isLegible && Math.min(Math.max(onLine(1), onLine(3)), solid) >= 0.5;
}
