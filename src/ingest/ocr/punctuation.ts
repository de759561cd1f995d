// Tesseract often drops a decimal point or a minus sign and stays confident: "14.4" comes back as "144". The ink is
// still there to be counted, so every number is checked against it.
import type { Box } from "../../manual/box.js";
import { centreX, centreY, height, width } from "../geometry/box.js";
import { pairs, quantile } from "../statistics.js";

/** A line's baseline and font size, in pixels. */
export interface LineMetrics {
  baseline: number;
  size: number;
}

/** "character" is a letter or a digit. "other" is a mark above the line, or a speck. */
type BlobKind = "character" | "." | "," | "-" | "other";

interface ClassifiedBlob {
  box: Box;
  kind: BlobKind;
}

/** A word whose characters have been matched one to one with boxes of ink. */
interface AlignedWord {
  characters: string[];
  boxes: Box[];
  /** All of its blobs, from left to right. */
  blobs: ClassifiedBlob[];
  size: number;
}

interface Checked {
  text: string;
  /** The ink and the reading disagree, and neither is certain. */
  disputed: boolean;
}

/** A character is higher than a mark, has its centre above the baseline, and ends near the baseline or below it. */
const CHARACTER_EM = { minHeight: 0.36, minRise: 0.1, maxLift: 0.25 };
/** A dash has its centre between these heights above the baseline. A mark below them is a point or a comma. */
const DASH_RISE_EM = { min: 0.15, max: 0.45 };
const MIN_DASH_WIDTH_EM = 0.17;
/** A dash is this many times as wide as high, and a comma this many times as high as wide. */
const MIN_DASH_ASPECT = 1.6;
const MIN_COMMA_ASPECT = 1.3;
/** A narrower dot is a speck. */
const MIN_POINT_WIDTH_EM = 0.065;
/** A point ends on the baseline to within this, and a comma descends further. */
const BASELINE_TOLERANCE_EM = 0.07;
/** A raised mark that is higher than this is no speck. */
const MIN_ASTERISK_HEIGHT_EM = 0.21;
/** A blob of touching digits is never cut into narrower parts. */
const MIN_DIGIT_WIDTH_EM = 0.33;
/** A wider gap is a space: beside a punctuation mark, and between two characters. */
const SPACE_AT_MARK_EM = 0.21;
const SPACE_EM = 0.27;
/** A 1 is narrow but has the advance width of any digit, which widens the gap on each side of it by this much. */
const ONE_SIDE_BEARING_EM = 0.11;
/** A typewriter leaves wide gaps everywhere, so a space is also this many times the word's lower-quartile gap. */
const MIN_SPACE_RATIO = 2;
/** Digits are evenly spaced. A decimal point moves their centres this many digit widths apart; a speck does not. */
const MIN_PITCH_ACROSS_POINT = 1.35;
/** A comma and a space move them this many times the word's smallest pitch apart. */
const MIN_PITCH_ACROSS_LIST_COMMA = 1.68;

/** Any character that is drawn as a letter-sized blob, and not as small marks. */
const CHARACTER = /[^.,:;'"‘’“”°*=~_–—-]/gu;

/** Classifies a blob by its size and its position relative to the baseline. */
export function classifyBlob(box: Box, { baseline, size }: LineMetrics): BlobKind {
  const rise = (baseline - centreY(box)) / size;
  const descent = (box[3] - baseline) / size;
  if (height(box) > CHARACTER_EM.minHeight * size && rise > CHARACTER_EM.minRise) {
    return descent > -CHARACTER_EM.maxLift ? "character" : "other";
  }
  if (rise > DASH_RISE_EM.min) {
    const isDashShaped = width(box) > Math.max(MIN_DASH_WIDTH_EM * size, MIN_DASH_ASPECT * height(box));
    return rise < DASH_RISE_EM.max && isDashShaped ? "-" : "other";
  }
  if (descent < -BASELINE_TOLERANCE_EM || width(box) < MIN_POINT_WIDTH_EM * size) return "other";
  return descent > BASELINE_TOLERANCE_EM && height(box) > MIN_COMMA_ASPECT * width(box) ? "," : ".";
}

/** Gives a word that has digits the points, dashes and spaces that its ink shows. */
export function checkPunctuation(read: string, ink: readonly Box[], line: LineMetrics): Checked {
  if (!/\d/.test(read)) return { text: read, disputed: false };
  const { size } = line;
  const blobs = ink
    .map((box): ClassifiedBlob => ({ box, kind: classifyBlob(box, line) }))
    .sort((a, b) => centreX(a.box) - centreX(b.box));
  // A per cent sign ends on the baseline, so one whose last blob is above it is a footnote's asterisk.
  const last = blobs.at(-1);
  const endsInAsterisk = last?.kind === "other" && height(last.box) > MIN_ASTERISK_HEIGHT_EM * size;
  const text = endsInAsterisk ? read.replace(/%$/, "*") : read;

  const characters = text.match(CHARACTER) ?? [];
  const characterBlobs = blobs.filter(({ kind }) => kind === "character").map(({ box }) => box);
  const boxes = splitTouchingDigits(characterBlobs, characters.length, size);
  if (boxes.length !== characters.length) {
    // The marks cannot be placed, but they can still be counted.
    const points = marksBetween(blobs, boxes[0], boxes.at(-1)).filter(({ kind }) => kind !== "-").length;
    return { text, disputed: points > (text.match(/[.,:;]/g)?.length ?? 0) };
  }
  const word: AlignedWord = { characters, boxes, blobs, size };
  const separators = text.split(CHARACTER).map((separator, index) => checkSeparator(word, index, separator));
  return {
    text: separators.map((separator, index) => separator.text + (characters[index] ?? "")).join(""),
    disputed: separators.some(({ disputed }) => disputed),
  };
}

/** Checks what was read before the character at `index`, which is often nothing. */
function checkSeparator(word: AlignedWord, index: number, read: string): Checked {
  const isDigit = (at: number): boolean => /\d/.test(word.characters[at] ?? "");
  const inNumber = isDigit(index) && (index === 0 || isDigit(index - 1));
  if (read === "" && isSpaceBefore(word, index)) return { text: " ", disputed: inNumber };
  const seen = inNumber ? punctuationBefore(word, index, read) : read;
  return { text: seen ?? read, disputed: seen === undefined };
}

/** Cuts blobs of touching digits into equal parts, until there is one for each character or none is wide enough. */
function splitTouchingDigits(boxes: readonly Box[], wanted: number, size: number): Box[] {
  const blobs = boxes.map((box) => ({ box, parts: 1 }));
  for (let count = blobs.length; count > 0 && count < wanted; count++) {
    const widest = blobs.reduce((a, b) => (width(b.box) / (b.parts + 1) > width(a.box) / (a.parts + 1) ? b : a));
    if (width(widest.box) / (widest.parts + 1) >= MIN_DIGIT_WIDTH_EM * size) widest.parts++;
  }
  return blobs.flatMap(({ box, parts }) => {
    const edge = (part: number): number => box[0] + (width(box) * part) / parts;
    return Array.from({ length: parts }, (_, part): Box => [edge(part), box[1], edge(part + 1), box[3]]);
  });
}

/** The points, commas and dashes between two characters. */
function marksBetween(
  blobs: readonly ClassifiedBlob[],
  left: Box | undefined,
  right: Box | undefined,
): ClassifiedBlob[] {
  const [from, to] = [left ? centreX(left) : -Infinity, right ? centreX(right) : Infinity];
  return blobs.filter(
    ({ box, kind }) => kind !== "character" && kind !== "other" && centreX(box) > from && centreX(box) < to,
  );
}

function isSpaceBefore({ characters, boxes, blobs, size }: AlignedWord, index: number): boolean {
  const [left, right] = [boxes[index - 1], boxes[index]];
  if (!left || !right || marksBetween(blobs, left, right).length > 0) return false;
  const gaps = pairs(boxes).map(([before, after]) => after[0] - before[2]);
  const ones = characters.slice(index - 1, index + 1).filter((character) => character === "1").length;
  const gap = right[0] - left[2];
  return gap > (SPACE_EM + ones * ONE_SIDE_BEARING_EM) * size && gap > MIN_SPACE_RATIO * quantile(gaps, 0.25);
}

/** What stands before the digit at `index`; undefined when the ink and the reading disagree and neither is certain. */
function punctuationBefore({ boxes, blobs, size }: AlignedWord, index: number, read: string): string | undefined {
  const [left, right] = [boxes[index - 1], boxes[index] as Box];
  const [mark, ...more] = marksBetween(blobs, left, right);
  if (!mark) return /^[.,-]$/.test(read) ? undefined : read;
  if (more.length > 0) return read || undefined;

  const hasSpaceAfter = right[0] - mark.box[2] > SPACE_AT_MARK_EM * size;
  if (!left) {
    if (read || hasSpaceAfter) return read;
    // A dot before a number may be a speck or its decimal point.
    return mark.kind === "-" ? "-" : undefined;
  }
  const text = read || mark.kind;
  if (mark.kind === "-") {
    const hasSpaceBefore = mark.box[0] - left[2] > SPACE_AT_MARK_EM * size;
    return hasSpaceBefore && hasSpaceAfter ? ` ${text} ` : text;
  }
  const pitch = centreX(right) - centreX(left);
  const digitWidth = Math.max(MIN_DIGIT_WIDTH_EM * size, width(left), width(right));
  if (!read && pitch < MIN_PITCH_ACROSS_POINT * digitWidth) return undefined;
  const smallestPitch = Math.min(...pairs(boxes).map(([before, after]) => centreX(after) - centreX(before)));
  const isList = text === "," && hasSpaceAfter && pitch > MIN_PITCH_ACROSS_LIST_COMMA * smallestPitch;
  return isList ? ", " : text;
}
