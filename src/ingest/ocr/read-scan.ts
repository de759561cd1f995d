import type { Box } from "../../manual/box.js";
import { centreY, contains, grow, height, overlapArea } from "../geometry/box.js";
import type { Angle, Word } from "../geometry/page-geometry.js";
import { quantile } from "../tables/statistics.js";
import { findLeaders, isDash, type Leader } from "./leaders.js";
import { findPhrases, isEvenlySet, type Phrase, type Segments, transposed } from "./phrases.js";
import type { CleanScan } from "./raster/clean.js";
import { PX_PER_PT } from "./raster/image.js";
import { confirm, meanConfidence, readStrip } from "./read-phrase.js";
import { cutOut } from "./strip.js";
import type { Tesseract } from "./tesseract.js";
import { markBold, plainWord, type ScannedWord } from "./type.js";

export interface Survey extends Segments {
  scan: CleanScan;
  leaders: Leader[];
}

/** In the scan's pixels. */
export interface Reading {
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
/** Print that is this much larger than the page's usual may be an icon. */
const ICON_RATIO = 1.7;
const USUAL_SIZE_PX = 10 * PX_PER_PT;
/** A page with this many lines of print, most of which read as nothing, is illegible or in another script. */
const MIN_JUDGED_PHRASES = 10;

/** Where the print is, found without reading it. */
export function survey(scan: CleanScan): Survey {
  const leaders = findLeaders(scan.blobs);
  const dots = new Set(leaders.flatMap((leader) => leader.dots));
  return {
    scan,
    leaders,
    ...findPhrases(
      scan.blobs.filter((blob) => !dots.has(blob)),
      scan.rules,
    ),
  };
}

const boxInScan = ({ bbox, sideways }: Pick<Phrase, "bbox" | "sideways">): Box => (sideways ? transposed(bbox) : bbox);

export function readScan(tesseract: Tesseract, surveyed: Survey): Reading {
  const { scan, phrases, artwork } = surveyed;
  const level = wayUp(
    tesseract,
    scan,
    phrases.filter(({ sideways }) => !sideways),
    [0, 180],
  );
  const turned = wayUp(
    tesseract,
    scan,
    phrases.filter(({ sideways }) => sideways),
    [270, 90],
  );
  const angleOf = ({ sideways }: { sideways: boolean }): Angle => (sideways ? turned : level);
  const usualHeight = quantile(
    phrases.flatMap(({ bbox, letters }) => letters.map(() => height(bbox))),
    0.5,
  );
  const drawings = artwork.map(({ bbox }) => bbox);
  const readings = new Map<Phrase, ScannedWord[]>();
  // The largest first, so that what proves to be a drawing casts doubt on the scraps around it.
  for (const phrase of phrases.toSorted((a, b) => height(b.bbox) - height(a.bbox))) {
    const near = grow(boxInScan(phrase), PX_PER_PT);
    const suspect =
      height(phrase.bbox) > ICON_RATIO * Math.min(usualHeight, USUAL_SIZE_PX) ||
      drawings.some((box) => overlapArea(box, near) > 0);
    const words = readPhrase(tesseract, scan, phrase, angleOf(phrase), suspect);
    readings.set(phrase, words);
    if (words.length === 0) drawings.push(boxInScan(phrase));
  }
  assertLegible(readings);
  const words = phrases.toSorted((a, b) => a.bbox[1] - b.bbox[1]).flatMap((phrase) => readings.get(phrase) ?? []);
  const size =
    quantile(
      words.map((word) => word.size),
      0.5,
    ) || USUAL_SIZE_PX;
  const signs = signsOf(surveyed, size, angleOf).filter(
    ({ bbox }) => !artwork.some((blob) => contains(blob.bbox, bbox)),
  );
  return { words: markBold([...words, ...signs]), drawings };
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
  return isPrint(read, suspect || !isEven) ? read : [];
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

/** Dot leaders and lone dashes, as words of the page's usual size. */
function signsOf(
  { leaders, strays, isOnItsSide }: Survey,
  size: number,
  angleOf: (line: { sideways: boolean }) => Angle,
): ScannedWord[] {
  const sign = (text: string, { bbox, sideways }: Omit<Leader, "dots">, rise: number): ScannedWord => {
    const angle = angleOf({ sideways });
    const middle = centreY(bbox) + (angle === 0 || angle === 270 ? -rise : rise) * size;
    const line: Box = [bbox[0], middle - size / 2, bbox[2], middle + size / 2];
    return plainWord(text, boxInScan({ bbox: line, sideways }), size, angle, LABEL_CONFIDENCE);
  };
  return [
    ...leaders.map((leader) => sign(".".repeat(leader.dots.length), leader, 0.25)),
    ...strays.filter(isDash).map(({ bbox }) => sign("-", { bbox, sideways: isOnItsSide }, 0)),
  ];
}
