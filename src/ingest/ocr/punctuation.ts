// Tesseract often drops a decimal point or a minus sign and stays confident: "14.4" comes back as "144". The ink is
// still there to be counted, so every number is checked against it.
import type { Box } from "../../manual/box.js";
import { centreX, centreY, height, width } from "../geometry/box.js";
import { quantile } from "../statistics.js";

/** A line's baseline and font size, in pixels. */
export interface TypeLine {
  baseline: number;
  size: number;
}

/** A blob is a letter or a digit ("body"), one of three signs, or a mark above the line or a speck ("other"). */
interface Ink {
  box: Box;
  kind: "body" | "." | "," | "-" | "other";
}

// In shares of the font's size.
const MAX_MARK_HEIGHT = 0.36;
const MIN_POINT_WIDTH = 0.065;
const MIN_DASH_WIDTH = 0.17;
const MIN_DIGIT_WIDTH = 0.33;
const BASELINE_SLACK = 0.07;
const SPACE = 0.21;
const WORD_GAP = 0.27;
/** A 1 is narrow, but takes as much room as any digit. */
const ONE_BEARING = 0.11;
/** Digits are spaced evenly. A point parts them by this many digit widths, centre to centre; a speck parts nothing. */
const POINTED_PITCH = 1.35;
/** A comma and a space part them by this many of their usual steps. */
const LISTED_PITCH = 1.68;

/** Any character that is drawn as a letter-sized blob, and not as small marks. */
const BODY = /[^.,:;'"‘’“”°*=~_–—-]/gu;

export function kindOf(box: Box, { baseline, size }: TypeLine): Ink["kind"] {
  const rise = (baseline - centreY(box)) / size;
  const drop = (box[3] - baseline) / size;
  if (height(box) > MAX_MARK_HEIGHT * size && rise > 0.1) return drop > -0.25 ? "body" : "other";
  if (rise > 0.15)
    return rise < 0.45 && width(box) > Math.max(MIN_DASH_WIDTH * size, 1.6 * height(box)) ? "-" : "other";
  if (drop < -BASELINE_SLACK || width(box) < MIN_POINT_WIDTH * size) return "other";
  return drop > BASELINE_SLACK && height(box) > 1.3 * width(box) ? "," : ".";
}

/** The word with the points, dashes and spaces that its ink shows, and whether any sign stays unaccounted for. */
export function checkPunctuation(
  read: string,
  boxes: readonly Box[],
  line: TypeLine,
): { text: string; disputed: boolean } {
  if (!/\d/.test(read)) return { text: read, disputed: false };
  const ink = boxes
    .map((box): Ink => ({ box, kind: kindOf(box, line) }))
    .sort((a, b) => centreX(a.box) - centreX(b.box));
  // A per cent sign ends on the line, so one whose last blob is above it is a footnote's asterisk.
  const last = ink.at(-1);
  const text = last?.kind === "other" && height(last.box) > SPACE * line.size ? read.replace(/%$/, "*") : read;
  const letters = text.match(BODY) ?? [];
  const bodies = partTouching(
    ink.filter(({ kind }) => kind === "body").map(({ box }) => box),
    letters.length,
    line.size,
  );
  if (bodies.length !== letters.length) {
    const points = signsBetween(ink, bodies[0], bodies.at(-1)).filter(({ kind }) => kind !== "-").length;
    return { text, disputed: points > (text.match(/[.,:;]/g)?.length ?? 0) };
  }
  const signs = text.split(BODY).map((sign, index) => {
    const inNumber = /\d/.test(letters[index] ?? "") && /\d/.test(letters[index - 1] ?? "0");
    if (sign === "" && isSpaceBefore(index, letters, bodies, ink, line.size)) return { text: " ", disputed: inNumber };
    const seen = inNumber ? signBefore(index, sign, bodies, ink, line.size) : sign;
    return { text: seen ?? sign, disputed: seen === undefined };
  });
  return {
    text: signs.map((sign, index) => sign.text + (letters[index] ?? "")).join(""),
    disputed: signs.some((sign) => sign.disputed),
  };
}

/** Cuts the blobs of digits that touch into equal parts, until there is one for each character or none is wide enough. */
function partTouching(bodies: readonly Box[], wanted: number, size: number): Box[] {
  const blobs = bodies.map((box) => ({ box, parts: 1 }));
  for (let count = blobs.length; count > 0 && count < wanted; count++) {
    const widest = blobs.reduce((a, b) => (width(b.box) / (b.parts + 1) > width(a.box) / (a.parts + 1) ? b : a));
    if (width(widest.box) / (widest.parts + 1) >= MIN_DIGIT_WIDTH * size) widest.parts++;
  }
  return blobs.flatMap(({ box, parts }) => {
    const edge = (part: number): number => box[0] + (width(box) * part) / parts;
    return Array.from({ length: parts }, (_, part): Box => [edge(part), box[1], edge(part + 1), box[3]]);
  });
}

function signsBetween(ink: readonly Ink[], left: Box | undefined, right: Box | undefined): Ink[] {
  const [from, to] = [left ? centreX(left) : -Infinity, right ? centreX(right) : Infinity];
  return ink.filter(({ box, kind }) => kind !== "body" && kind !== "other" && centreX(box) > from && centreX(box) < to);
}

function isSpaceBefore(
  index: number,
  letters: string[],
  bodies: readonly Box[],
  ink: readonly Ink[],
  size: number,
): boolean {
  const [left, right] = [bodies[index - 1], bodies[index]];
  if (!left || !right || signsBetween(ink, left, right).length > 0) return false;
  const gaps = bodies.slice(1).map((box, before) => box[0] - (bodies[before] as Box)[2]);
  const ones = letters.slice(index - 1, index + 1).filter((letter) => letter === "1").length;
  const gap = right[0] - left[2];
  // A typewriter leaves wide gaps everywhere, so a space must also stand out from the rest.
  return gap > (WORD_GAP + ones * ONE_BEARING) * size && gap > 2 * quantile(gaps, 0.25);
}

/** What stands before the digit at `index`; undefined when the ink and the reading disagree and neither is certain. */
function signBefore(
  index: number,
  read: string,
  bodies: readonly Box[],
  ink: readonly Ink[],
  size: number,
): string | undefined {
  const [left, right] = [bodies[index - 1], bodies[index] as Box];
  const [sign, ...more] = signsBetween(ink, left, right);
  if (!sign) return /^[.,-]$/.test(read) ? undefined : read;
  if (more.length > 0) return read || undefined;
  const isSpaced = right[0] - sign.box[2] > SPACE * size;
  // A dot before a number may be a speck or its decimal point.
  if (!left) return read || (isSpaced ? "" : sign.kind === "-" ? "-" : undefined);
  const pitch = centreX(right) - centreX(left);
  if (sign.kind === "-") return isSpaced && sign.box[0] - left[2] > SPACE * size ? ` ${read || "-"} ` : read || "-";
  if (!read && pitch < POINTED_PITCH * Math.max(MIN_DIGIT_WIDTH * size, width(left), width(right))) return undefined;
  const steps = bodies.slice(1).map((box, before) => centreX(box) - centreX(bodies[before] as Box));
  const isList = (read || sign.kind) === "," && isSpaced && pitch > LISTED_PITCH * Math.min(...steps);
  return isList ? ", " : read || sign.kind;
}
