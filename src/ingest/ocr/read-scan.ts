import type { Box } from "../../manual/box.js";
import { centreY, grow, height, overlapArea } from "../geometry/box.js";
import type { Angle, Word } from "../geometry/page-geometry.js";
import { median, quantile } from "../statistics.js";
import { cutOut } from "./line-image.js";
import { boxInScan, type Phrase } from "./phrases.js";
import { PX_PER_PT } from "./raster/image.js";
import type { CleanScan } from "./raster/preprocess.js";
import { confirm, meanConfidence, readStrip } from "./read-phrase.js";
import { isEvenlySet, type Survey, USUAL_SIZE_PX, usualLineHeight, without } from "./segmentation.js";
import type { Sign } from "./symbols.js";
import type { Tesseract } from "./tesseract.js";
import { markBold, placeWords, plainWord, type ScannedWord } from "./typography.js";

/** In the scan's pixels. */
interface Reading {
  words: Word[];
  /** The ink that is not words. */
  drawings: Box[];
}

/** Upright text reads at least this well, and better by this much than it does upside down. */
const UPRIGHT_CONFIDENCE = 0.8;
const UPRIGHT_MARGIN = 0.15;
const SAMPLE_PHRASES = 3;
const SAMPLE_LETTERS = 10;
/** The lines of a drawing read as letters too, but seldom this well, or at such length. */
const LABEL_CONFIDENCE = 0.8;
const MIN_CONFIDENCE = 0.35;
/** Letters that have run together read better than this. */
const SYMBOL_CONFIDENCE = 0.6;
/** Print that is this much larger than the page's usual may be an icon. */
const ICON_RATIO = 1.7;

/** A page with this many lines of print, most of which read as nothing, is illegible or in another script. */
const MIN_JUDGED_PHRASES = 10;

type AngleOf = (line: { sideways: boolean }) => Angle;

export function readScan(tesseract: Tesseract, { scan, phrases, signs, artwork }: Survey): Reading {
  const angleOf = orient(tesseract, scan, phrases);

  const iconHeight = ICON_RATIO * Math.min(usualLineHeight(phrases), USUAL_SIZE_PX);
  const drawings = artwork.map(({ bbox }) => bbox);
  const isInDrawing = (box: Box): boolean => drawings.some((drawing) => overlapArea(drawing, grow(box, PX_PER_PT)) > 0);
  const readings = new Map<Phrase, ScannedWord[]>();
  // The largest first, so that what proves to be a drawing casts doubt on the scraps around it.
  for (const phrase of phrases.toSorted((a, b) => height(b.bbox) - height(a.bbox))) {
    const suspect = height(phrase.bbox) > iconHeight || isInDrawing(boxInScan(phrase));
    const words = readPhrase(tesseract, scan, phrase, angleOf(phrase), suspect);
    readings.set(phrase, words);
    if (words.length === 0) drawings.push(boxInScan(phrase));
  }
  assertLegible(readings);
  const words = phrases.toSorted((a, b) => a.bbox[1] - b.bbox[1]).flatMap((phrase) => readings.get(phrase) ?? []);
  const size = median(words.map((word) => word.size)) || USUAL_SIZE_PX;
  const printed = signs.filter((sign) => !isInDrawing(boxInScan(sign)));
  return { words: markBold([...words, ...printed.map((sign) => signWord(sign, size, angleOf(sign)))]), drawings };
}

function orient(tesseract: Tesseract, scan: CleanScan, phrases: Phrase[]): AngleOf {
  const turned = phrases.filter(({ sideways }) => sideways);
  const levelAngle = wayUp(tesseract, scan, without(phrases, turned), [0, 180]);
  const turnedAngle = wayUp(tesseract, scan, turned, [270, 90]);
  return ({ sideways }) => (sideways ? turnedAngle : levelAngle);
}

/** Which of two opposite angles the phrases stand at, from reading a few of them both ways. */
function wayUp(tesseract: Tesseract, scan: CleanScan, phrases: Phrase[], [likely, opposite]: [Angle, Angle]): Angle {
  const distance = ({ letters }: Phrase): number => Math.abs(letters.length - SAMPLE_LETTERS);
  const sample = phrases
    .filter(isEvenlySet)
    .sort((a, b) => distance(a) - distance(b))
    .slice(0, SAMPLE_PHRASES);
  const confidenceAt = (angle: Angle): number =>
    meanConfidence(sample.flatMap((phrase) => readStrip(tesseract, cutOut(scan, phrase, angle))));
  const asLikely = confidenceAt(likely);
  return asLikely < UPRIGHT_CONFIDENCE && confidenceAt(opposite) > asLikely + UPRIGHT_MARGIN ? opposite : likely;
}

/** No words for what is not print. A `suspect` phrase, in a drawing or the size of an icon, must prove that it is. */
function readPhrase(
  tesseract: Tesseract,
  scan: CleanScan,
  phrase: Phrase,
  angle: Angle,
  suspect: boolean,
): ScannedWord[] {
  const isEven = isEvenlySet(phrase);
  if (suspect && !isEven) return [];
  const strip = cutOut(scan, phrase, angle);
  const first = readStrip(tesseract, strip);
  const read = suspect && meanConfidence(first) < MIN_CONFIDENCE ? first : confirm(tesseract, strip, first);
  if (isPrint(read, suspect || !isEven) && !isSymbol(phrase, read)) return read;
  // A tick or a value that cannot be read must not leave its cell looking empty.
  return suspect || !isEven
    ? []
    : placeWords(strip, [{ text: "\ufffd", confidence: 0, left: 0, right: strip.image.width }]);
}

/** One blob that reads badly as several letters is a tick or the like, and a large lone letter is an icon. */
function isSymbol({ letters, marks, bbox }: Phrase, read: readonly ScannedWord[]): boolean {
  const text = read.map((word) => word.text).join("");
  if (letters.length > 2 || /^[\d.,-]+$/.test(text)) return false;
  if (text.length === 1) return height(bbox) > ICON_RATIO * USUAL_SIZE_PX;
  return text.length > letters.length + marks.length && meanConfidence(read) < SYMBOL_CONFIDENCE;
}

function isPrint(read: readonly ScannedWord[], suspect: boolean): boolean {
  const text = read.map((word) => word.text).join("");
  const confidence = meanConfidence(read);
  // However doubtful a value is, it is kept, to be flagged.
  if (!suspect) return confidence >= MIN_CONFIDENCE || /\d|\p{L}{4}/u.test(text);
  if (confidence >= LABEL_CONFIDENCE) return /\d|\p{L}{2}|^[A-HJ-NP-Z]$/u.test(text);
  return confidence >= MIN_CONFIDENCE && /\d[.,]?\d|\p{L}{5}/u.test(text);
}

function assertLegible(readings: Map<Phrase, ScannedWord[]>): void {
  const lines = [...readings].filter(([phrase]) => phrase.letters.length >= SAMPLE_LETTERS && isEvenlySet(phrase));
  const confidence = quantile(
    lines.map(([, words]) => meanConfidence(words)),
    0.75,
  );
  if (lines.length >= MIN_JUDGED_PHRASES && confidence < MIN_CONFIDENCE + UPRIGHT_MARGIN) {
    throw new Error("OCR cannot make out its print. If it is in another language, name that with --ocr-language.");
  }
}

/** A word of the page's usual size. Leaders lie on the baseline; dashes and bullets are at half height. */
function signWord({ text, bbox, sideways }: Sign, size: number, angle: Angle): ScannedWord {
  const rise = text.startsWith(".") ? size / 4 : 0;
  const middle = centreY(bbox) + (angle === 0 || angle === 270 ? -rise : rise);
  const line: Box = [bbox[0], middle - size / 2, bbox[2], middle + size / 2];
  return plainWord(text, boxInScan({ bbox: line, sideways }), size, angle, LABEL_CONFIDENCE);
}
