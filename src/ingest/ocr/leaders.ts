// Dot leaders and lone dashes are known by their shape. Tesseract makes letters of the first and skips the second.
import type { Box } from "../../manual/box.js";
import { area, boundsOf, centreX, centreY, height, width } from "../geometry/box.js";
import { type Piece, transposed } from "./phrases.js";
import type { Blob } from "./raster/blobs.js";
import { PX_PER_PT } from "./raster/image.js";

const MAX_DOT_PX = 2.3 * PX_PER_PT;
const MAX_PITCH_PX = 9 * PX_PER_PT;
const MIN_DOTS = 6;
/** How far a dot may be from where the ones before it lead. */
const SLACK_PX = 0.6 * PX_PER_PT;

export interface Leader {
  /** Along its line, as a phrase's is. */
  bbox: Box;
  sideways: boolean;
  dots: Blob[];
}

export function findLeaders(blobs: readonly Blob[]): Leader[] {
  const dots = blobs.filter(({ bbox }) => Math.max(width(bbox), height(bbox)) <= MAX_DOT_PX);
  const across = rowsOfDots(dots, false);
  // The dots of leaders on successive lines also line up the other way, but further apart.
  const down = rowsOfDots(dots, true);
  const density = (leaders: Leader[]): number =>
    leaders.reduce((sum, { dots, bbox }) => sum + dots.length ** 2 / width(bbox), 0);
  return density(across) >= density(down) ? across : down;
}

function rowsOfDots(dots: readonly Blob[], sideways: boolean): Leader[] {
  const pieces = dots.map((blob) => ({ blob, bbox: sideways ? transposed(blob.bbox) : blob.bbox }));
  const rows: (typeof pieces)[] = [];
  const rowAtLevel = new Map<number, typeof pieces>();
  for (const piece of pieces.sort((a, b) => a.bbox[0] - b.bbox[0])) {
    const level = Math.round(centreY(piece.bbox));
    const row =
      [0, -1, 1, -2, 2].map((off) => rowAtLevel.get(level + off)).find((row) => row && continues(row, piece.bbox)) ??
      [];
    if (row.push(piece) === 1) rows.push(row);
    rowAtLevel.set(level, row);
  }
  return rows
    .filter((row) => row.length >= MIN_DOTS)
    .map((row) => ({ bbox: boundsOf(row), sideways, dots: row.map(({ blob }) => blob) }));
}

function continues(row: readonly { bbox: Box }[], next: Box): boolean {
  const [last, before] = [row.at(-1), row.at(-2)].map((dot) => dot && centreX(dot.bbox));
  const pitch = centreX(next) - (last ?? 0);
  return pitch <= MAX_PITCH_PX && (before === undefined || Math.abs(pitch - ((last ?? 0) - before)) <= SLACK_PX);
}

/** From a hyphen to an em dash, as wide as it is in a cell that has no value. */
export function isDash({ bbox, blob: { pixels } }: Piece): boolean {
  return (
    width(bbox) >= Math.max(2 * PX_PER_PT, 2 * height(bbox)) &&
    width(bbox) <= 12 * PX_PER_PT &&
    pixels > 0.7 * area(bbox)
  );
}
