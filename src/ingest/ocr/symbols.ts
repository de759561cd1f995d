// Some signs are known by their shape. Tesseract would make letters of them, or skip them when they stand alone.
import type { Box } from "../../manual/box.js";
import { area, boundsOf, centreX, centreY, grow, height, overlapArea, width } from "../geometry/box.js";
import { type Piece, pieceOf } from "./phrases.js";
import type { Blob } from "./raster/blobs.js";
import { PX_PER_PT } from "./raster/image.js";

export interface Sign {
  text: string;
  /** Along its line, as a phrase's is. */
  bbox: Box;
  sideways: boolean;
  blobs: Blob[];
}

/** A larger round spot is a bullet. */
const MAX_DOT_PX = 2.3 * PX_PER_PT;
const MAX_PITCH_PX = 9 * PX_PER_PT;
const MIN_DOTS = 6;
/** How far a dot may be from where the ones before it lead. */
const SLACK_PX = 0.6 * PX_PER_PT;
/** From a hyphen to an em dash, which is also the size of the largest bullet. */
const MIN_DASH_PX = 2 * PX_PER_PT;
const MAX_DASH_PX = 12 * PX_PER_PT;
/** A disc inks 0.79 of its box. So may a small bold letter, but that has a gap in some of its rows. */
const SOLID = 0.72;
const MIN_TRIANGLE_PX = 7 * PX_PER_PT;

const isSolid = ({ pixels, bbox, runs }: Blob): boolean =>
  pixels > SOLID * area(bbox) && runs.length <= height(bbox) + 1;

export function findLeaders(blobs: readonly Blob[]): Sign[] {
  const dots = blobs.filter(({ bbox }) => Math.max(width(bbox), height(bbox)) <= MAX_DOT_PX);
  const across = rowsOfDots(dots, false);
  // The dots of leaders on successive lines also line up the other way, but further apart.
  const down = rowsOfDots(dots, true);
  const density = (rows: Sign[]): number =>
    rows.reduce((sum, { text, bbox }) => sum + text.length ** 2 / width(bbox), 0);
  return density(across) >= density(down) ? across : down;
}

function rowsOfDots(dots: readonly Blob[], sideways: boolean): Sign[] {
  const rows: Piece[][] = [];
  const rowAtLevel = new Map<number, Piece[]>();
  for (const piece of dots.map((blob) => pieceOf(blob, sideways)).sort((a, b) => a.bbox[0] - b.bbox[0])) {
    const level = Math.round(centreY(piece.bbox));
    const near = [0, -1, 1, -2, 2].map((off) => rowAtLevel.get(level + off));
    const row = near.find((row) => row && continues(row, piece.bbox)) ?? [];
    if (row.push(piece) === 1) rows.push(row);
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

function continues(row: readonly Piece[], next: Box): boolean {
  const [last = 0, before] = [row.at(-1), row.at(-2)].map((dot) => dot && centreX(dot.bbox));
  const pitch = centreX(next) - last;
  return pitch <= MAX_PITCH_PX && (before === undefined || Math.abs(pitch - (last - before)) <= SLACK_PX);
}

/** The dash in a cell that has no value. */
export function findDashes(strays: readonly Blob[], sideways: boolean): Blob[] {
  return strays.filter((blob) => {
    const { bbox } = pieceOf(blob, sideways);
    return width(bbox) >= Math.max(MIN_DASH_PX, 2 * height(bbox)) && width(bbox) <= MAX_DASH_PX && isSolid(blob);
  });
}

/** Solid discs and squares, as in a list or a service chart. Unlike a heading's full stop, they have room around them. */
export function findBullets(blobs: readonly Blob[]): Blob[] {
  return blobs.filter((blob) => {
    const size = width(blob.bbox);
    if (size <= MAX_DOT_PX || size > MAX_DASH_PX || Math.abs(height(blob.bbox) - size) > size / 5 || !isSolid(blob))
      return false;
    const room = grow(blob.bbox, Math.min(size, MAX_DOT_PX));
    return !blobs.some(
      (other) => other.pixels > blob.pixels / 4 && other !== blob && overlapArea(other.bbox, room) > 0,
    );
  });
}

/** The safety alert symbol would read as an A: it has a point on top, and unlike an A, a base. */
export function isAlertTriangle({ bbox, runs }: Blob): boolean {
  const [wide, high, middle] = [width(bbox), height(bbox), centreX(bbox)];
  if (high < MIN_TRIANGLE_PX || wide < high || wide > 1.3 * high) return false;
  const top = runs.filter(({ at }) => at <= bbox[1] + high / 4);
  const base = runs.filter(({ at }) => at > bbox[3] - high / 8);
  return (
    top.every(({ from, to }) => Math.max(middle - from, to - middle) < wide / 4) &&
    base.some(({ from, to }) => to - from > 0.9 * wide)
  );
}
