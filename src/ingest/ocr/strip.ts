import type { Box } from "../../manual/box.js";
import { height, overlapArea, overlapY } from "../geometry/box.js";
import type { Angle } from "../geometry/page-geometry.js";
import { turnBox } from "../geometry/turn.js";
import type { GreyImage } from "../pdf/document.js";
import { type Phrase, transposed } from "./phrases.js";
import { eraseBlob } from "./raster/blobs.js";
import type { CleanScan } from "./raster/clean.js";
import { cut, turnImage } from "./raster/image.js";

/** A phrase cut out and set upright, with the boxes of its blobs in the cut-out. */
export interface Strip {
  image: GreyImage;
  angle: Angle;
  letters: Box[];
  marks: Box[];
  toScan(box: Box): Box;
}

/** Paper around the print, in its own heights. */
const PAD_ALONG = 0.4;
const PAD_ACROSS = 0.25;

export function cutOut(scan: CleanScan, phrase: Phrase, angle: Angle): Strip {
  const size = height(phrase.bbox);
  const [left, top, right, bottom] = phrase.bbox;
  const [padX, padY] = [Math.round(size * PAD_ALONG), Math.round(size * PAD_ACROSS)];
  const along: Box = [left - padX, top - padY, right + padX, bottom + padY];
  const box = phrase.sideways ? transposed(along) : along;
  const flat = cut(scan.image, box);
  const own = new Set([...phrase.letters, ...phrase.marks].map(({ blob }) => blob));
  for (const blob of scan.blobs) {
    if (overlapY(blob.bbox, box) <= 0 || overlapArea(blob.bbox, box) === 0 || own.has(blob)) continue;
    const seen = phrase.sideways ? transposed(blob.bbox) : blob.bbox;
    // A letter that touches one on the next line went to only one of the two phrases, and both need it.
    const isShared =
      seen[0] >= left && seen[2] <= right && overlapY(seen, phrase.bbox) > 0.4 * size && height(seen) < 3 * size;
    if (!isShared) eraseBlob(flat, blob, box[0], box[1]);
  }
  const image = turnImage(flat, angle);
  const moved = ([l, t, r, b]: Box, sign: number): Box => [
    l + sign * box[0],
    t + sign * box[1],
    r + sign * box[0],
    b + sign * box[1],
  ];
  const inStrip = (pieces: Phrase["letters"]): Box[] =>
    pieces.map(({ blob }) => turnBox(moved(blob.bbox, -1), angle, flat.width, flat.height)).sort((a, b) => a[0] - b[0]);
  return {
    image,
    angle,
    letters: inStrip(phrase.letters),
    marks: inStrip(phrase.marks),
    toScan: (part) => moved(turnBox(part, ((360 - angle) % 360) as Angle, image.width, image.height), 1),
  };
}
