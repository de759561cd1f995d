import type { Box } from "../../manual/box.js";
import { height, overlapArea, overlapY } from "../geometry/box.js";
import type { Angle } from "../geometry/page-geometry.js";
import { rotateBox } from "../geometry/rotation.js";
import type { GreyImage } from "../pdf/document.js";
import { boxInScan, type Phrase } from "./phrases.js";
import { type Blob, eraseBlob } from "./raster/blobs.js";
import { cut, turnImage } from "./raster/image.js";
import type { CleanScan } from "./raster/preprocess.js";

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
/** A blob that covers this much of a phrase's height, and is no more than three lines high, has one of its letters. */
const SHARED_HEIGHT = 0.4;

/** The blobs of other lines that reach into the box. */
function intruders({ blobs }: CleanScan, { bbox, sideways, letters, marks }: Phrase, box: Box): Blob[] {
  const own = new Set([...letters, ...marks].map(({ blob }) => blob));
  return blobs.filter((blob) => {
    if (overlapArea(blob.bbox, box) === 0 || own.has(blob)) return false;
    // A letter that touches one on the next line went to only one of the two phrases, and both need it.
    const seen = boxInScan({ bbox: blob.bbox, sideways });
    const isWithin = seen[0] >= bbox[0] && seen[2] <= bbox[2] && height(seen) < 3 * height(bbox);
    return !isWithin || overlapY(seen, bbox) <= SHARED_HEIGHT * height(bbox);
  });
}

export function cutOut(scan: CleanScan, phrase: Phrase, angle: Angle): Strip {
  const size = height(phrase.bbox);
  const [left, top, right, bottom] = phrase.bbox;
  const [padX, padY] = [Math.round(size * PAD_ALONG), Math.round(size * PAD_ACROSS)];
  const along: Box = [left - padX, top - padY, right + padX, bottom + padY];
  const box = boxInScan({ ...phrase, bbox: along });
  const flat = cut(scan.image, box);
  for (const blob of intruders(scan, phrase, box)) eraseBlob(flat, blob, box[0], box[1]);
  const image = turnImage(flat, angle);
  const moved = (part: Box, sign: number): Box =>
    part.map((edge, side) => edge + sign * (box[side % 2] as number)) as Box;
  const inStrip = (pieces: Phrase["letters"]): Box[] =>
    pieces.map(({ blob }) => rotateBox(moved(blob.bbox, -1), angle, flat.width, flat.height));
  return {
    image,
    angle,
    letters: inStrip(phrase.letters),
    marks: inStrip(phrase.marks),
    toScan: (part) => moved(rotateBox(part, ((360 - angle) % 360) as Angle, image.width, image.height), 1),
  };
}
