import type { Box } from "../../manual/box.js";
import { height, overlapArea, overlapY } from "../geometry/box.js";
import type { Angle } from "../geometry/page-geometry.js";
import { turnBox } from "../geometry/turn.js";
import type { GreyImage } from "../pdf/document.js";
import { type Phrase, transposed } from "./phrases.js";
import { eraseBlob } from "./raster/blobs.js";
import type { CleanScan } from "./raster/clean.js";
import { cut, stretch, turnImage } from "./raster/image.js";
import type { ReadWord, Tesseract } from "./tesseract.js";

/** A phrase cut out and set upright, with the boxes of its blobs in the cut-out. */
export interface Strip {
  image: GreyImage;
  angle: Angle;
  letters: Box[];
  marks: Box[];
  toScan(box: Box): Box;
}

/** A phrase with a word below this is read a second time. */
const SURE = 0.85;
/** What a value's confidence falls to when two readings of it differ. */
const DISPUTED = 0.5;
const E = (name: string, value: number): number => Number(process.env[name] ?? value);

export function cutOut(scan: CleanScan, phrase: Phrase, angle: Angle): Strip {
  const size = height(phrase.bbox);
  const [left, top, right, bottom] = phrase.bbox;
  const [padX, padY] = [Math.round(size * E("PX", 0.4)), Math.round(size * E("PY", 0.25))];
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

export function meanConfidence(words: readonly ReadWord[]): number {
  const length = words.reduce((sum, { text }) => sum + text.length, 0);
  return words.reduce((sum, { text, confidence }) => sum + text.length * confidence, 0) / Math.max(1, length);
}

export const readOnce = (tesseract: Tesseract, { image }: Strip): ReadWord[] =>
  tesseract.read(image, E("M1", 0) ? "rawLine" : "line");

/** Reads a doubtful phrase again, wider and by the other method, and keeps the better reading. */
export function confirm(tesseract: Tesseract, strip: Strip, first: ReadWord[]): ReadWord[] {
  const isDoubtful = ({ text, confidence }: ReadWord): boolean => confidence < (/\d/.test(text) ? SURE : DISPUTED);
  if ((first.length > 0 && !first.some(isDoubtful)) || E("ONCE", 0)) return first;
  const wider = E("WIDE", 1.3);
  const second = tesseract
    .read(stretch(strip.image, wider, 1), E("M2", 1) ? "rawLine" : "line")
    .map((word) => ({ ...word, left: word.left / wider, right: word.right / wider }));
  const [better, other] = meanConfidence(second) > meanConfidence(first) ? [second, first] : [first, second];
  return better.map((word) => {
    const twin = other.find(({ text, left, right }) => text === word.text && left < word.right && right > word.left);
    return { ...word, confidence: Math.max(word.confidence, twin?.confidence ?? 0) };
  });
}
