// Reads a segmented scan phrase by phrase, and decides from each reading whether the phrase is text or a drawing.
import type { Box } from "../../manual/box.js";
import { centreY, grow, height, overlapArea } from "../geometry/box.js";
import type { Angle, Word } from "../geometry/page-geometry.js";
import { median, quantile, without } from "../statistics.js";
import type { OcrEngine } from "./engine.js";
import { cropPhrase } from "./line-image.js";
import { boxInScan, type Phrase } from "./phrases.js";
import { PX_PER_PT } from "./raster/image.js";
import type { PreprocessedScan } from "./raster/preprocess.js";
import { meanConfidence, readLineImage, rereadIfDoubtful } from "./read-phrase.js";
import { BODY_TEXT_SIZE_PX, looksLikeText, medianLineHeight, type Segmentation } from "./segmentation.js";
import type { ShapeSymbol } from "./symbols.js";
import { createWord, markBold, measureWords, type OcrWord } from "./typography.js";

/** In the scan's pixels. */
interface ScanContent {
  words: Word[];
  /** The ink that is not words. */
  drawings: Box[];
}

/** Upright text reads at least this well, and better by this much than it does upside down. */
const UPRIGHT_CONFIDENCE = 0.8;
const UPRIGHT_MARGIN = 0.15;
/** Orientation is judged from this many phrases, those nearest to this length. */
const SAMPLE_PHRASES = 3;
const SAMPLE_LETTERS = 10;
/** The lines of a drawing read as letters too, but seldom as well as a label does. */
const LABEL_CONFIDENCE = 0.8;
/** Below this, a reading is noise unless its text shows otherwise. */
const MIN_CONFIDENCE = 0.35;
/** Letters that have run together read better than this. */
const SYMBOL_CONFIDENCE = 0.6;
/** A tick or an icon is made of at most this many blobs. */
const MAX_SYMBOL_BLOBS = 2;
/** Given to a symbol that is recognised by its shape. */
const SHAPE_CONFIDENCE = 0.8;
/** A leader's dots are this far below the centre of their line. */
const LEADER_DROP_EM = 0.25;
/** Print that is this much larger than the page's usual may be an icon. */
const ICON_HEIGHT_RATIO = 1.7;

/** Legibility is judged only on a page with this many phrases of this many letters. */
const MIN_JUDGED_PHRASES = 10;
const MIN_JUDGED_LETTERS = 10;
/** When this share of them read worse than this, the page is illegible or in another script. */
const ILLEGIBLE = { share: 0.75, confidence: 0.5 };

type AngleOf = (line: { sideways: boolean }) => Angle;

export function readScan(engine: OcrEngine, { scan, phrases, symbols, artwork }: Segmentation): ScanContent {
  const angleOf = detectOrientation(engine, scan, phrases);

  const iconHeight = ICON_HEIGHT_RATIO * Math.min(medianLineHeight(phrases), BODY_TEXT_SIZE_PX);
  const drawings = artwork.map(({ bbox }) => bbox);
  const isInDrawing = (box: Box): boolean => drawings.some((drawing) => overlapArea(drawing, grow(box, PX_PER_PT)) > 0);
  const readings = new Map<Phrase, OcrWord[]>();
  // The largest are read first: when one proves to be a drawing, the small phrases that touch it may be artwork too.
  for (const phrase of phrases.toSorted((a, b) => height(b.bbox) - height(a.bbox))) {
    const mayBeArtwork = height(phrase.bbox) > iconHeight || isInDrawing(boxInScan(phrase));
    const words = readPhrase(engine, scan, phrase, angleOf(phrase), mayBeArtwork);
    readings.set(phrase, words);
    if (words.length === 0) drawings.push(boxInScan(phrase));
  }
  assertLegible(readings);
  const words = phrases.toSorted((a, b) => a.bbox[1] - b.bbox[1]).flatMap((phrase) => readings.get(phrase) ?? []);
  const size = median(words.map((word) => word.size)) || BODY_TEXT_SIZE_PX;
  const printed = symbols.filter((symbol) => !isInDrawing(boxInScan(symbol)));
  return {
    words: markBold([...words, ...printed.map((symbol) => symbolWord(symbol, size, angleOf(symbol)))]),
    drawings,
  };
}

function detectOrientation(engine: OcrEngine, scan: PreprocessedScan, phrases: Phrase[]): AngleOf {
  const sidewaysPhrases = phrases.filter(({ sideways }) => sideways);
  const horizontalAngle = pickAngle(engine, scan, without(phrases, sidewaysPhrases), [0, 180]);
  const sidewaysAngle = pickAngle(engine, scan, sidewaysPhrases, [270, 90]);
  return ({ sideways }) => (sideways ? sidewaysAngle : horizontalAngle);
}

/** Which of two opposite angles the phrases stand at, from reading a few of them both ways. */
function pickAngle(
  engine: OcrEngine,
  scan: PreprocessedScan,
  phrases: Phrase[],
  [likely, opposite]: [Angle, Angle],
): Angle {
  const distance = ({ letters }: Phrase): number => Math.abs(letters.length - SAMPLE_LETTERS);
  const sample = phrases
    .filter(looksLikeText)
    .sort((a, b) => distance(a) - distance(b))
    .slice(0, SAMPLE_PHRASES);
  const confidenceAt = (angle: Angle): number =>
    meanConfidence(sample.flatMap((phrase) => readLineImage(engine, cropPhrase(scan, phrase, angle))));
  const likelyConfidence = confidenceAt(likely);
  if (likelyConfidence >= UPRIGHT_CONFIDENCE) return likely;
  return confidenceAt(opposite) > likelyConfidence + UPRIGHT_MARGIN ? opposite : likely;
}

/** Gives no words for a phrase that is not text. One in a drawing, or as large as an icon, faces a stricter test. */
function readPhrase(
  engine: OcrEngine,
  scan: PreprocessedScan,
  phrase: Phrase,
  angle: Angle,
  mayBeArtwork: boolean,
): OcrWord[] {
  const isTextLike = looksLikeText(phrase);
  if (mayBeArtwork && !isTextLike) return [];
  const line = cropPhrase(scan, phrase, angle);
  const first = readLineImage(engine, line);
  const read = mayBeArtwork && meanConfidence(first) < MIN_CONFIDENCE ? first : rereadIfDoubtful(engine, line, first);
  if (isPrint(read, mayBeArtwork || !isTextLike) && !isUnknownSymbol(phrase, read)) return read;
  if (mayBeArtwork || !isTextLike) return [];
  // A tick or a value that cannot be read must not leave its cell looking empty.
  return measureWords(line, [{ text: "\ufffd", confidence: 0, left: 0, right: line.image.width }]);
}

/** One blob that reads badly as several letters is a tick or the like, and a large lone letter is an icon. */
function isUnknownSymbol({ letters, marks, bbox }: Phrase, read: readonly OcrWord[]): boolean {
  const text = read.map((word) => word.text).join("");
  if (letters.length > MAX_SYMBOL_BLOBS || /^[\d.,-]+$/.test(text)) return false;
  if (text.length === 1) return height(bbox) > ICON_HEIGHT_RATIO * BODY_TEXT_SIZE_PX;
  return text.length > letters.length + marks.length && meanConfidence(read) < SYMBOL_CONFIDENCE;
}

/** Whether a reading is text. The lower its confidence, the longer the number or word that it must have. */
function isPrint(read: readonly OcrWord[], mayBeArtwork: boolean): boolean {
  const text = read.map((word) => word.text).join("");
  const confidence = meanConfidence(read);
  // However doubtful a value is, it is kept, to be flagged.
  if (!mayBeArtwork) return confidence >= MIN_CONFIDENCE || /\d|\p{L}{4}/u.test(text);
  // A lone capital may be a callout, but an I or an O is more likely a line or a circle.
  if (confidence >= LABEL_CONFIDENCE) return /\d|\p{L}{2}|^[A-HJ-NP-Z]$/u.test(text);
  return confidence >= MIN_CONFIDENCE && /\d[.,]?\d|\p{L}{5}/u.test(text);
}

function assertLegible(readings: Map<Phrase, OcrWord[]>): void {
  const lines = [...readings].filter(
    ([phrase]) => phrase.letters.length >= MIN_JUDGED_LETTERS && looksLikeText(phrase),
  );
  const confidence = quantile(
    lines.map(([, words]) => meanConfidence(words)),
    ILLEGIBLE.share,
  );
  if (lines.length >= MIN_JUDGED_PHRASES && confidence < ILLEGIBLE.confidence) {
    throw new Error("OCR cannot make out its print. If it is in another language, name that with --ocr-language.");
  }
}

/** Makes a word from a symbol. Leaders lie on the baseline; dashes and bullets are at half height. */
function symbolWord({ text, bbox, sideways }: ShapeSymbol, size: number, angle: Angle): OcrWord {
  const drop = text.startsWith(".") ? LEADER_DROP_EM * size : 0;
  const middle = centreY(bbox) + (angle === 0 || angle === 270 ? -drop : drop);
  const line: Box = [bbox[0], middle - size / 2, bbox[2], middle + size / 2];
  return createWord(text, boxInScan({ bbox: line, sideways }), size, angle, SHAPE_CONFIDENCE);
}
