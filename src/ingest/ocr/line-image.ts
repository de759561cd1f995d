// Makes the image that an engine reads: one phrase, cropped from the scan and rotated upright.
import type { Box } from "../../manual/box.js";
import { height, overlapArea, overlapY } from "../geometry/box.js";
import type { Angle } from "../geometry/page-geometry.js";
import { rotateBox } from "../geometry/rotation.js";
import type { GreyImage } from "../pdf/document.js";
import { boxInScan, type Phrase } from "./phrases.js";
import { type Blob, eraseBlob } from "./raster/blobs.js";
import { crop, rotateImage } from "./raster/image.js";
import type { PreprocessedScan } from "./raster/preprocess.js";

/** The boxes of the letters and marks are in the pixels of `image`. */
export interface LineImage {
  image: GreyImage;
  /** At which the phrase stands in the scan. */
  angle: Angle;
  letters: Box[];
  marks: Box[];
  toScan(box: Box): Box;
}

/** The white margin around the print, in heights of the phrase. */
const PAD_ALONG_HEIGHTS = 0.4;
const PAD_ACROSS_HEIGHTS = 0.25;
/** A blob of another line includes a letter of this phrase when it covers this share of the phrase's height. */
const MIN_SHARED_HEIGHT = 0.4;
/** A higher blob is a drawing, and not letters that touch across lines. */
const MAX_SHARED_BLOB_HEIGHTS = 3;

/** The blobs of other lines that reach into the box. */
function foreignBlobs({ blobs }: PreprocessedScan, { bbox, sideways, letters, marks }: Phrase, box: Box): Blob[] {
  const own = new Set([...letters, ...marks].map(({ blob }) => blob));
  return blobs.filter((blob) => {
    if (overlapArea(blob.bbox, box) === 0 || own.has(blob)) return false;
    // A letter that touches one on the next line went to only one of the two phrases, and both need it.
    const inLine = boxInScan({ bbox: blob.bbox, sideways });
    const isWithin =
      inLine[0] >= bbox[0] && inLine[2] <= bbox[2] && height(inLine) < MAX_SHARED_BLOB_HEIGHTS * height(bbox);
    return !isWithin || overlapY(inLine, bbox) <= MIN_SHARED_HEIGHT * height(bbox);
  });
}

export function cropPhrase(scan: PreprocessedScan, phrase: Phrase, angle: Angle): LineImage {
  const size = height(phrase.bbox);
  const [left, top, right, bottom] = phrase.bbox;
  const [padX, padY] = [Math.round(size * PAD_ALONG_HEIGHTS), Math.round(size * PAD_ACROSS_HEIGHTS)];
  const padded: Box = [left - padX, top - padY, right + padX, bottom + padY];
  const box = boxInScan({ ...phrase, bbox: padded });
  const cropped = crop(scan.image, box);
  for (const blob of foreignBlobs(scan, phrase, box)) eraseBlob(cropped, blob, box[0], box[1]);
  const image = rotateImage(cropped, angle);
  const translate = (inner: Box, sign: number): Box =>
    inner.map((edge, side) => edge + sign * (box[side % 2] as number)) as Box;
  const inLineImage = (blobs: Phrase["letters"]): Box[] =>
    blobs.map(({ blob }) => rotateBox(translate(blob.bbox, -1), angle, cropped.width, cropped.height));
  return {
    image,
    angle,
    letters: inLineImage(phrase.letters),
    marks: inLineImage(phrase.marks),
    toScan: (inner) => translate(rotateBox(inner, ((360 - angle) % 360) as Angle, image.width, image.height), 1),
  };
}
