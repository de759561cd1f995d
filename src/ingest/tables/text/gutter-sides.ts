// Whether the text on the two sides of a gutter is two columns of the page, or the columns of one table.
// A table's long cells have the shape of prose too, so the evidence is in the wording and in what stands level.
import type { Box } from "../../../manual/box.js";
import { boundsOf, containsCentre } from "../../geometry/box.js";
import { isFullLine } from "../../geometry/columns.js";
import { runs, share } from "../../statistics.js";
import { isValue, roughText, startsInLowerCase } from "../cell-text.js";
import { gapBelow, type TextLine } from "../phrases.js";
import { MANY_COLUMNS, PATTERN_LINES, PREVAILING_SHARE } from "../tolerances.js";

/** A line that wraps reaches this share of the way to the right edge of its side. */
const WRAP_REACH_SHARE = 0.75;
/** In running text at least this many lines, and this share of all, carry on the sentence of the line above. */
const MIN_WRAPPED_LINES = 2;
const MIN_WRAPPED_SHARE = 1 / 8;
/** More white space than this between lines sets rows apart. */
const ROW_GAP_EM = 0.4;
/** The lines of a paragraph are never further apart than this. */
const MAX_LEADING_EM = 0.8;
/** A column of values takes less than this share of the width of a page's column. */
const VALUES_WIDTH_SHARE = 1 / 3;

/** The measurements of one side. */
export interface Side {
  lines: TextLine[];
  /** The lines that start a paragraph or an entry. */
  starts: TextLine[];
  /** Whether its sentences run on from line to line. */
  runningText: boolean;
  /** Whether several of its lines have several phrases. */
  tabular: boolean;
  /** Whether it is one narrow column of values. */
  values: boolean;
}

export function measureSide(lines: TextLine[], columnWidth: number): Side {
  const texts = lines.map((line) => roughText(line.words));
  const [left, , right] = boundsOf(lines);
  // The text of a list item hangs beside its mark, so the last phrase is the one to measure.
  const mayWrap = ({ phrases, bbox, size }: TextLine): boolean =>
    phrases.length < MANY_COLUMNS &&
    isFullLine(phrases.at(-1) ?? { bbox }, columnWidth, size) &&
    bbox[2] - left > (right - left) * WRAP_REACH_SHARE;
  const runsOn = (line: TextLine, i: number): boolean => {
    const above = lines[i - 1];
    if (!above || !mayWrap(above)) return false;
    const [gap, text] = [gapBelow(above, line) / line.size, texts[i] as string];
    // A capital may be a name or a German noun, if the line before stops in mid-sentence.
    const unfinished = gap < ROW_GAP_EM && / \p{Ll}+,?$/u.test(texts[i - 1] as string);
    return unfinished || (gap < MAX_LEADING_EM && (startsInLowerCase(text) || /^\p{Lo}/u.test(text)));
  };
  return {
    lines,
    starts: lines.filter((line, i) => !runsOn(line, i) && !startsInLowerCase(texts[i] as string)),
    runningText: lines.filter(runsOn).length >= Math.max(MIN_WRAPPED_LINES, lines.length * MIN_WRAPPED_SHARE),
    tabular: lines.filter((line) => line.phrases.length > 1).length >= PATTERN_LINES,
    values: right - left < columnWidth * VALUES_WIDTH_SHARE && share(texts, isValue) > PREVAILING_SHARE,
  };
}

/** The cells of a row share a baseline exactly; OCR blurs that by about a point. */
const LEVEL_PT = 1.5;
/** The columns of a page share a line grid, so some of their lines are level by chance, but less than these shares. */
const CHANCE_LEVEL_SHARE = {
  /** Of the starts of paragraphs, with running text on both sides, and on one. */
  startsInTwoTexts: 0.7,
  startsInOneText: 0.55,
  /** Of the starts on the right, with any line of the running text on the left. */
  startsWithLines: 0.9,
  /** Of all lines, with no running text on either side. */
  lines: 0.6,
};

const levelShare = (lines: TextLine[], others: TextLine[]): number =>
  share(lines, (line) => others.some((other) => Math.abs(other.bbox[3] - line.bbox[3]) < LEVEL_PT));

/** The columns of a table start their entries level with each other. Those of a page do so only by chance. */
export function areIndependent(left: Side, right: Side): boolean {
  // A strip with a value for each entry is the last column of a table whose cells are centred in their rows.
  if (right.values && right.lines.length > left.starts.length / 2) return false;
  const { startsInTwoTexts, startsInOneText, startsWithLines, lines } = CHANCE_LEVEL_SHARE;
  if (right.runningText)
    return levelShare(left.starts, right.starts) < (left.runningText ? startsInTwoTexts : startsInOneText);
  if (left.runningText)
    return (
      levelShare(right.starts, left.starts) < startsInOneText &&
      (right.tabular || levelShare(right.starts, left.lines) < startsWithLines)
    );
  return (
    (left.tabular || right.tabular) &&
    Math.max(levelShare(left.lines, right.lines), levelShare(right.lines, left.lines)) < lines
  );
}

/** A band of more lines than this is a section of the page, not a row. */
const MAX_ROW_LINES = 10;
/** More than this share of a table's bands start a new entry on both sides. */
const MIN_ROW_SHARE = 0.85;

/** Whether white space runs across both sides again and again, each time before a new entry on either. */
export function shareRows(lines: TextLine[], sides: readonly Side[]): boolean {
  const bands = runs(lines, (_, next, last) => gapBelow(last, next) > ROW_GAP_EM * next.size);
  const startsEntry = (band: Box, side: Side): boolean =>
    side.starts.includes(side.lines.find((line) => containsCentre(band, line.bbox)) as TextLine);
  return (
    bands.length >= PATTERN_LINES &&
    share(bands, (band) => sides.every((side) => startsEntry(boundsOf(band), side))) > MIN_ROW_SHARE &&
    bands.every((band) => band.length <= MAX_ROW_LINES)
  );
}
