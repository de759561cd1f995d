// Tesseract often drops a decimal point or a minus sign and stays confident: "14.4" comes back as "144". The ink is
// still there to be counted, so every number is checked against it.
import type { Box } from "../../manual/box.js";
import { centreX, centreY, height, width } from "../geometry/box.js";

/** A line's baseline and font size, in pixels. */
export interface TypeLine {
  baseline: number;
  size: number;
}

/** All in shares of the font's size. */
const MAX_MARK_HEIGHT = 0.36;
const MIN_POINT_WIDTH = 0.065;
const BASELINE_SLACK = 0.07;
/** Digits with a point between them are this far apart, centre to centre; a speck between two digits parts nothing. */
const MIN_POINTED_PITCH = 0.62;
const SPACE = 0.24;

/** Signs that are drawn as small marks, not as a letter-sized blob. */
const MARKS = /[.,:;'"‘’“”°*=~_–—-]/;

type Kind = "body" | "." | "," | "-" | "other";

function kindOf(box: Box, { baseline, size }: TypeLine): Kind {
  const rise = (baseline - centreY(box)) / size;
  if (height(box) > MAX_MARK_HEIGHT * size && rise > 0.1) return box[3] > baseline - 0.25 * size ? "body" : "other";
  if (width(box) > 1.6 * height(box)) return rise > 0.15 && rise < 0.45 && width(box) > 0.17 * size ? "-" : "other";
  const drop = (box[3] - baseline) / size;
  if (rise > 0.15 || drop < -BASELINE_SLACK || width(box) < MIN_POINT_WIDTH * size) return "other";
  return drop > BASELINE_SLACK && height(box) > 1.3 * width(box) ? "," : ".";
}

/** The word with the points, dashes and spaces that its ink shows, and whether any sign stays unaccounted for. */
export function checkPunctuation(
  text: string,
  ink: readonly Box[],
  line: TypeLine,
): { text: string; disputed: boolean } {
  if (!/\d/.test(text)) return { text, disputed: false };
  const blobs = ink.map((box) => ({ box, kind: kindOf(box, line) })).sort((a, b) => centreX(a.box) - centreX(b.box));
  const bodies = blobs.filter(({ kind }) => kind === "body").map(({ box }) => box);
  const marksBetween = (left: Box | undefined, right: Box | undefined): typeof blobs =>
    blobs.filter(
      ({ box, kind }) =>
        kind.length === 1 && (!left || centreX(box) > centreX(left)) && (!right || centreX(box) < centreX(right)),
    );
  const letters = [...text].filter((sign) => !MARKS.test(sign));
  if (letters.length !== bodies.length) {
    const points = marksBetween(bodies[0], bodies.at(-1)).filter(({ kind }) => kind !== "-").length;
    return { text, disputed: points > (text.match(/[.,:;]/g)?.length ?? 0) };
  }
  const signs = text.split(new RegExp(`(?!${MARKS.source}).`, "u"));
  let disputed = false;
  const spelt = signs.map((read, index) => {
    const [left, right] = [bodies[index - 1], bodies[index]];
    const [before = "", after = ""] = [letters[index - 1], letters[index]];
    if (!right || !/\d/.test(after) || (left && !/\d/.test(before))) return read + after;
    const [mark, ...more] = marksBetween(left, right);
    disputed ||= !mark && /^[.,-]$/.test(read);
    if (!mark || more.length > 0) return read + after;
    const isSpaced = right[0] - mark.box[2] > SPACE * line.size;
    if (!left) return (read === "" && mark.kind === "-" && !isSpaced ? "-" : read) + after;
    if (read === "" && centreX(right) - centreX(left) < MIN_POINTED_PITCH * line.size) return after;
    const sign = read || mark.kind;
    if (mark.kind === "-" && isSpaced && mark.box[0] - left[2] > SPACE * line.size) return ` ${sign} ${after}`;
    return sign + after;
  });
  return { text: spelt.join(""), disputed };
}
