// Page segmentation: sorts a scan's blobs into phrases, symbols and artwork.
// Tesseract's own page analysis skips lone values and merges neighbouring cells. So the letters are grouped here into
// phrases, which end at a rule or a wide gap, and each phrase is read alone.
import { area, height, width } from "../geometry/box.js";
import { median, share, without } from "../statistics.js";
import { attachMarks, groupIntoPhrases, MIN_LETTER_PX, type OrientedBlob, orientBlob, type Phrase } from "./phrases.js";
import type { Blob } from "./raster/blobs.js";
import { PX_PER_PT } from "./raster/image.js";
import type { PreprocessedScan } from "./raster/preprocess.js";
import { findSidewaysPhrases } from "./sideways-text.js";
import { findBullets, findDashes, findLeaders, isAlertTriangle, type ShapeSymbol } from "./symbols.js";

/** Where a scan's print is, found without reading it. */
export interface Segmentation {
  scan: PreprocessedScan;
  phrases: Phrase[];
  symbols: ShapeSymbol[];
  /** Blobs that cannot be print. */
  artwork: Blob[];
}

export const BODY_TEXT_SIZE_PX = 10 * PX_PER_PT;
/** The capitals of a cover. */
const MAX_LETTER_PX = 48 * PX_PER_PT;
/** Blurred print may run three such letters together. */
const MAX_BLOB_LENGTH_PX = 3 * MAX_LETTER_PX;
/** The capitals of 5-point print. */
const MIN_LINE_PX = 3.4 * PX_PER_PT;
/** In heights of the line: how far a letter may be off it, a letter's least height, and a phrase's least width. */
const ALIGNMENT_TOLERANCE = 0.1;
const MIN_LETTER_HEIGHT = 0.45;
const MIN_PHRASE_WIDTH = 0.1;
/** A letter inks more of its box than this. */
const MIN_LETTER_DENSITY = 0.2;

export function segment(scan: PreprocessedScan): Segmentation {
  const { rules } = scan;
  const artwork = scan.blobs.filter(isArtwork);
  const leaders = findLeaders(scan.blobs);
  const bullets = findBullets(scan.blobs);
  const print = without(scan.blobs, [...artwork, ...leaders.flatMap(({ blobs }) => blobs), ...bullets]);
  const { sideways, isPageSideways } = findSidewaysPhrases(print, rules);
  const rest = without(
    print,
    sideways.flatMap(({ letters }) => letters.map(({ blob }) => blob)),
  );
  const marks = rest.filter(
    ({ bbox }) => Math.min(height(bbox), isPageSideways ? width(bbox) : Infinity) < MIN_LETTER_PX,
  );
  const phrases = [...sideways, ...groupIntoPhrases(without(rest, marks), rules, false)];
  const unattached = attachMarks(phrases, marks, rules);
  const toSymbol = (blob: Blob, text: string): ShapeSymbol => {
    const { bbox } = orientBlob(blob, isPageSideways);
    return { text, bbox, sideways: isPageSideways, blobs: [blob] };
  };
  const dashes = findDashes(unattached, isPageSideways).map((blob) => toSymbol(blob, "-"));
  const symbols = [...leaders, ...bullets.map((blob) => toSymbol(blob, "•")), ...dashes];
  return { scan, phrases: phrases.filter(({ letters }) => letters.length > 0), symbols, artwork };
}

/** The median height of the phrases, weighted by their letters. */
export const medianLineHeight = (phrases: readonly Phrase[]): number =>
  median(phrases.flatMap(({ bbox, letters }) => letters.map(() => height(bbox))));

function isArtwork(blob: Blob): boolean {
  const sides = [width(blob.bbox), height(blob.bbox)];
  return Math.min(...sides) > MAX_LETTER_PX || Math.max(...sides) > MAX_BLOB_LENGTH_PX || isAlertTriangle(blob);
}

/** Whether half of the blobs are aligned, and half are as high and dense as letters. Bits of a drawing are not. */
export function looksLikeText({ letters, bbox: line }: Phrase): boolean {
  const alignedShare = (side: 1 | 3): number => {
    const level = median(letters.map(({ bbox }) => bbox[side]));
    return share(letters, ({ bbox }) => Math.abs(bbox[side] - level) <= ALIGNMENT_TOLERANCE * height(line));
  };
  const isLetterLike = ({ bbox, blob }: OrientedBlob): boolean =>
    blob.pixels > MIN_LETTER_DENSITY * area(bbox) && height(bbox) > MIN_LETTER_HEIGHT * height(line);
  const isLegible = height(line) >= MIN_LINE_PX && width(line) >= MIN_PHRASE_WIDTH * height(line);
  // The line may be upside down, so its baseline may be at either side.
  return isLegible && Math.max(alignedShare(1), alignedShare(3)) >= 0.5 && share(letters, isLetterLike) >= 0.5;
}
