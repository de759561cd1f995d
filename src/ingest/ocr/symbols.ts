// Recognises some symbols by their shape. Tesseract would make letters of them, or skip them when they stand alone.
import type { Box } from "../../manual/box.js";
import { area, boundsOf, centreX, centreY, grow, height, overlapArea, width } from "../geometry/box.js";
import { type OrientedBlob, orientBlob } from "./phrases.js";
import type { Blob } from "./raster/blobs.js";
import { PX_PER_PT } from "./raster/image.js";

export interface ShapeSymbol {
  text: string;
  /** In line coordinates, as a phrase's box is. */
  bbox: Box;
  sideways: boolean;
  blobs: Blob[];
}

/** A larger round spot is a bullet. */
const MAX_DOT_PX = 2.3 * PX_PER_PT;
/** A dot leader has at least `MIN_DOTS` dots, at most this far apart from centre to centre. */
const MAX_PITCH_PX = 9 * PX_PER_PT;
const MIN_DOTS = 6;
/** How much the pitch of a leader's dots may vary from one to the next. */
const PITCH_TOLERANCE_PX = 0.6 * PX_PER_PT;
/** Where to look for a dot's row, from its own centre line outwards. */
const ROW_OFFSETS_PX = [0, -1, 1, -2, 2];
/** From a hyphen to an em dash, which is also the size of the largest bullet. */
const MIN_DASH_PX = 2 * PX_PER_PT;
const MAX_DASH_PX = 12 * PX_PER_PT;
/** A dash is at least this many times as wide as high. */
const MIN_DASH_ASPECT = 2;
/** A bullet's height differs from its width by at most this share. */
const BULLET_ASPECT_TOLERANCE = 1 / 5;
/** A blob beside a bullet that has less than this share of its ink is a speck. */
const MAX_SPECK_SHARE = 0.25;
/** A disc inks 0.79 of its box. So may a small bold letter, but that has a gap in some of its rows. */
const MIN_SOLID_DENSITY = 0.72;
/** The safety alert symbol is at least as high as the capitals of body text, and about equilateral. */
const MIN_TRIANGLE_PX = 7 * PX_PER_PT;
const MAX_TRIANGLE_ASPECT = 1.3;
/** As shares of its box: at the top its ink stays near the centre line, and at the bottom one run spans nearly all. */
const APEX = { height: 0.25, halfWidth: 0.25 };
const BASE = { height: 0.125, width: 0.9 };

const isSolid = ({ pixels, bbox, runs }: Blob): boolean =>
  pixels > MIN_SOLID_DENSITY * area(bbox) && runs.length <= height(bbox) + 1;

export function findLeaders(blobs: readonly Blob[]): ShapeSymbol[] {
  const dots = blobs.filter(({ bbox }) => Math.max(width(bbox), height(bbox)) <= MAX_DOT_PX);
  const across = rowsOfDots(dots, false);
  // The dots of leaders on successive lines also line up the other way, but further apart.
  const down = rowsOfDots(dots, true);
  const density = (rows: ShapeSymbol[]): number =>
    rows.reduce((sum, { text, bbox }) => sum + text.length ** 2 / width(bbox), 0);
  return density(across) >= density(down) ? across : down;
}

function rowsOfDots(dots: readonly Blob[], sideways: boolean): ShapeSymbol[] {
  const rows: OrientedBlob[][] = [];
  const rowAtLevel = new Map<number, OrientedBlob[]>();
  for (const dot of dots.map((blob) => orientBlob(blob, sideways)).sort((a, b) => a.bbox[0] - b.bbox[0])) {
    const level = Math.round(centreY(dot.bbox));
    const near = ROW_OFFSETS_PX.map((offset) => rowAtLevel.get(level + offset));
    const row = near.find((row) => row && continuesRow(row, dot.bbox)) ?? [];
    if (row.push(dot) === 1) rows.push(row);
    rowAtLevel.set(level, row);
  }
  return rows
    .filter((row) => row.length >= MIN_DOTS)
    .map((row) => ({
      text: ".".repeat(row.length),
      bbox: boundsOf(row),
      sideways,
      blobs: row.map(({ blob }) => blob),
    }));
}

function continuesRow(row: readonly OrientedBlob[], next: Box): boolean {
  const [last = 0, before] = [row.at(-1), row.at(-2)].map((dot) => dot && centreX(dot.bbox));
  const pitch = centreX(next) - last;
  return pitch <= MAX_PITCH_PX && (before === undefined || Math.abs(pitch - (last - before)) <= PITCH_TOLERANCE_PX);
}

/** The dash in a cell that has no value. */
export function findDashes(unattachedMarks: readonly Blob[], sideways: boolean): Blob[] {
  return unattachedMarks.filter((blob) => {
    const { bbox } = orientBlob(blob, sideways);
    return (
      width(bbox) >= Math.max(MIN_DASH_PX, MIN_DASH_ASPECT * height(bbox)) &&
      width(bbox) <= MAX_DASH_PX &&
      isSolid(blob)
    );
  });
}

/** Solid discs and squares, as in a list or a service chart. Unlike a heading's full stop, they stand apart. */
export function findBullets(blobs: readonly Blob[]): Blob[] {
  return blobs.filter((blob) => {
    const size = width(blob.bbox);
    const isSquare = Math.abs(height(blob.bbox) - size) <= BULLET_ASPECT_TOLERANCE * size;
    if (size <= MAX_DOT_PX || size > MAX_DASH_PX || !isSquare || !isSolid(blob)) return false;
    const surroundings = grow(blob.bbox, Math.min(size, MAX_DOT_PX));
    return !blobs.some(
      (other) =>
        other.pixels > MAX_SPECK_SHARE * blob.pixels && other !== blob && overlapArea(other.bbox, surroundings) > 0,
    );
  });
}

/** The safety alert symbol would be read as an A. Both have an apex, but only the triangle has a base. */
export function isAlertTriangle({ bbox, runs }: Blob): boolean {
  const [boxWidth, boxHeight, middle] = [width(bbox), height(bbox), centreX(bbox)];
  if (boxHeight < MIN_TRIANGLE_PX || boxWidth < boxHeight || boxWidth > MAX_TRIANGLE_ASPECT * boxHeight) return false;
  const top = runs.filter(({ at }) => at <= bbox[1] + APEX.height * boxHeight);
  const base = runs.filter(({ at }) => at > bbox[3] - BASE.height * boxHeight);
  return (
    top.every(({ from, to }) => Math.max(middle - from, to - middle) < APEX.halfWidth * boxWidth) &&
    base.some(({ from, to }) => to - from > BASE.width * boxWidth)
  );
}
