import type { Box } from "../../manual/box.js";
import { area, centreY, contains, height, width } from "../geometry/box.js";
import type { Angle, Word } from "../geometry/page-geometry.js";
import { findLeaders, isDash, type Leader } from "./leaders.js";
import { findPhrases, type Phrase, type Segments, transposed } from "./phrases.js";
import type { CleanScan } from "./raster/clean.js";
import { PX_PER_PT } from "./raster/image.js";
import { confirm, cutOut, meanConfidence, readOnce } from "./read-phrase.js";
import type { ReadWord, Tesseract } from "./tesseract.js";
import { markBold, placeWords, plainWord, quantile, type ScannedWord } from "./type.js";

export interface Survey extends Segments {
  scan: CleanScan;
  leaders: Leader[];
}

/** Upright text reads at least this well, so the other way up need not be tried. */
const UPRIGHT_CONFIDENCE = 0.8;
const SAMPLE_PHRASES = 4;
/** The lines of a drawing read as letters too, but seldom this well. */
const LABEL_CONFIDENCE = 0.8;
const MIN_CONFIDENCE = 0.35;
/** Print that is this much larger than the page's usual, and does not read well, is an icon. */
const ICON_RATIO = 1.7;
const USUAL_SIZE_PX = 10 * PX_PER_PT;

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

const boxInScan = ({ bbox, sideways }: Phrase | Leader): Box => (sideways ? transposed(bbox) : bbox);

/** The words of a surveyed scan, and the boxes of the ink that is not words, in pixels. */
export function readScan(
  tesseract: Tesseract,
  { scan, phrases, leaders, strays, artwork }: Survey,
): { words: Word[]; drawings: Box[] } {
  const level = wayUp(
    tesseract,
    scan,
    phrases.filter(({ sideways }) => !sideways),
    [0, 180],
  );
  const sideways = wayUp(
    tesseract,
    scan,
    phrases.filter(({ sideways }) => sideways),
    [270, 90],
  );
  const usualHeight = quantile(
    phrases.flatMap(({ bbox, letters }) => letters.map(() => height(bbox))),
    0.5,
  );
  const drawings = artwork.map(({ bbox }) => bbox);
  const isInArtwork = (box: Box): boolean => artwork.some(({ bbox }) => contains(bbox, box));
  const words: ScannedWord[] = [];
  for (const phrase of phrases) {
    const box = boxInScan(phrase);
    const suspect = isInArtwork(box) || height(phrase.bbox) > ICON_RATIO * Math.min(usualHeight, USUAL_SIZE_PX);
    const strip = cutOut(scan, phrase, phrase.sideways ? sideways : level);
    const first = suspect && !isEvenlySet(phrase) ? [] : readOnce(tesseract, strip);
    const read = suspect && meanConfidence(first) < MIN_CONFIDENCE ? [] : confirm(tesseract, strip, first);
    if (isPrint(read, suspect)) words.push(...placeWords(strip, read));
    else drawings.push(box);
  }
  const size =
    quantile(
      words.map((word) => word.size),
      0.5,
    ) || USUAL_SIZE_PX;
  for (const leader of leaders.filter((leader) => !isInArtwork(boxInScan(leader)))) {
    words.push(leaderWord(leader, size, leader.sideways ? sideways : level));
  }
  for (const { bbox } of strays.filter((blob) => isDash(blob) && !isInArtwork(blob.bbox))) {
    words.push(
      plainWord(
        "-",
        [bbox[0], centreY(bbox) - 0.55 * size, bbox[2], centreY(bbox) + 0.45 * size],
        size,
        level,
        UPRIGHT_CONFIDENCE,
      ),
    );
  }
  return { words: markBold(words), drawings };
}

/** Which of two opposite angles the phrases stand at, from reading a few of them both ways. */
function wayUp(tesseract: Tesseract, scan: CleanScan, phrases: Phrase[], [likely, opposite]: [Angle, Angle]): Angle {
  const distance = ({ letters }: Phrase): number => Math.abs(letters.length - 12);
  const sample = phrases
    .filter(isEvenlySet)
    .sort((a, b) => distance(a) - distance(b))
    .slice(0, SAMPLE_PHRASES);
  const confidenceAt = (angle: Angle): number =>
    meanConfidence(sample.flatMap((phrase) => readOnce(tesseract, cutOut(scan, phrase, angle))));
  const asLikely = confidenceAt(likely);
  return asLikely < UPRIGHT_CONFIDENCE && confidenceAt(opposite) > asLikely + 0.15 ? opposite : likely;
}

/** Letters stand on a line and are about as dense as each other; the scraps of a drawing are not. */
function isEvenlySet({ letters, bbox }: Phrase): boolean {
  const onLine = (side: 1 | 3): number => {
    const line = quantile(
      letters.map((piece) => piece.bbox[side]),
      0.5,
    );
    return letters.filter((piece) => Math.abs(piece.bbox[side] - line) <= 0.1 * height(bbox)).length;
  };
  const solid = letters.filter(
    ({ bbox: box, blob }) => blob.pixels > 0.2 * area(box) && height(box) > 0.45 * height(bbox),
  );
  const isLarge = height(bbox) >= 4 * PX_PER_PT && width(bbox) >= 0.2 * height(bbox);
  return isLarge && Math.min(Math.max(onLine(1), onLine(3)), solid.length) >= 0.65 * letters.length;
}

function isPrint(read: readonly ReadWord[], suspect: boolean): boolean {
  const text = read.map((word) => word.text).join("");
  const confidence = meanConfidence(read);
  if (suspect) return confidence >= LABEL_CONFIDENCE && /\d|\p{L}{2}|^[A-HJ-NP-Z]$/u.test(text);
  return confidence >= MIN_CONFIDENCE || /\d|\p{L}{4}/u.test(text);
}

function leaderWord({ bbox, sideways, dots }: Leader, size: number, angle: Angle): ScannedWord {
  const [above, below] = angle === 0 || angle === 270 ? [0.75, 0.25] : [0.25, 0.75];
  const line: Box = [bbox[0], centreY(bbox) - above * size, bbox[2], centreY(bbox) + below * size];
  return plainWord(".".repeat(dots.length), sideways ? transposed(line) : line, size, angle, 1);
}
