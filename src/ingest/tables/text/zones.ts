// A page set in columns is searched one column at a time, or the columns themselves would pass for a table.
import type { Box } from "../../../manual/box.js";
import { boundsOf, containsCentre, width } from "../../geometry/box.js";
import type { Rule } from "../../geometry/page-geometry.js";
import { runs, share } from "../../statistics.js";
import { isValue, roughText, startsInLowerCase } from "../cell-text.js";
import { allWords, gapBelow, type TextLine, textLines } from "../phrases.js";

/** Where the second column of two, and the second and third of three, start in the width of the text. */
const COLUMN_STARTS = [0.515, 0.345, 0.68];
const START_TOLERANCE = 0.055;
const MIN_LINES = 4;
/** A line of prose has at least this many characters, and fills this much of its column. */
const PROSE_CHARS = 22;
const PROSE_FILL = 0.75;
/** The cells of a row share a baseline exactly; OCR blurs that by about a point. */
const LEVEL_PT = 1.5;

/** More white space than this between lines sets rows apart. */
const ROW_GAP_EM = 0.4;

/** The lines of a paragraph are never further apart than this. */
const MAX_LEADING_EM = 0.8;

const MAX_ROW_LINES = 10;

/** Rules stand this close to the text that they rule. */
const RULE_REACH_PT = 10;
/** One under the running header and one over the footer. More rules across a gutter are a table's. */
const MAX_PAGE_RULES = 2;

interface Side {
  lines: TextLine[];
  prose: boolean;
  /** The lines that start a paragraph or an entry. */
  starts: TextLine[];
  tabular: boolean;
  /** Whether it is one narrow column of values. */
  valued: boolean;
}

function sideOf(lines: TextLine[], room: number): Side {
  const texts = lines.map((line) => roughText(line.words));
  const [left, , right] = boundsOf(lines);
  // Measured from the column's edge, since the items of a list hang.
  const isFull = (i: number): boolean => {
    const last = lines[i]?.phrases.at(-1);
    if (!last || right - left < room * PROSE_FILL || (lines[i] as TextLine).phrases.length > 2) return false;
    return (
      last.bbox[2] - left > (right - left) * PROSE_FILL &&
      width(last.bbox) > room / 2 &&
      (texts[i] as string).length > PROSE_CHARS
    );
  };
  const runsOn = (line: TextLine, i: number): boolean => {
    if (!isFull(i - 1)) return false;
    const [gap, text] = [gapBelow(lines[i - 1] as TextLine, line) / line.size, texts[i] as string];
    // A capital may be a name or a German noun, if the line before stops in mid-sentence.
    const unfinished = gap < ROW_GAP_EM && / \p{Ll}+,?$/u.test(texts[i - 1] as string);
    return unfinished || (gap < MAX_LEADING_EM && (startsInLowerCase(text) || /^\p{Lo}/u.test(text)));
  };
  const wrapped = lines.filter(runsOn).length;
  return {
    lines,
    prose: wrapped >= Math.max(2, lines.length / 8),
    starts: lines.filter((line, i) => !runsOn(line, i) && !startsInLowerCase(texts[i] as string)),
    valued: right - left < room / 3 && share(texts, isValue) > 0.7,
    tabular: lines.filter((line) => line.phrases.length > 1).length > 2,
  };
}

const levelShare = (lines: TextLine[], others: TextLine[]): number =>
  share(lines, (line) => others.some((other) => Math.abs(other.bbox[3] - line.bbox[3]) < LEVEL_PT));

/** The columns of a table start their entries level with each other. Those of a page go their own ways. */
function areIndependent(left: Side, right: Side, halves: boolean): boolean {
  // A strip with a value for each entry is the last column of a table whose cells are centred in their rows.
  if (right.valued && right.lines.length > left.starts.length / 2) return false;
  if (right.prose) return levelShare(left.starts, right.starts) < (left.prose ? 0.7 : 0.55);
  if (left.prose)
    return (
      levelShare(right.starts, left.starts) < 0.55 && levelShare(right.starts, left.lines) < (right.tabular ? 2 : 0.9)
    );
  if (!halves) return false;

  return (
    (left.tabular || right.tabular) &&
    Math.max(levelShare(left.lines, right.lines), levelShare(right.lines, left.lines)) < 0.6
  );
}

/** Whether white space runs across both sides again and again, each time before a new entry on either. */
function sharesRows(lines: TextLine[], sides: readonly Side[]): boolean {
  const bands = runs(lines, (_, next, last) => gapBelow(last, next) > ROW_GAP_EM * next.size);
  const opensIn = (band: Box, side: Side): boolean =>
    side.starts.includes(side.lines.find((line) => containsCentre(band, line.bbox)) as TextLine);
  return (
    bands.length > 2 &&
    share(bands, (band) => sides.every((side) => opensIn(boundsOf(band), side))) > 0.85 &&
    bands.every((band) => band.length <= MAX_ROW_LINES)
  );
}

/** Whether rules run under all of the side's columns, and stop at the gutter. */
function hasOwnRules({ lines }: Side, x: number, rules: readonly Rule[]): boolean {
  const [left, top, right, bottom] = boundsOf(lines.filter((line) => line.phrases.length > 1));
  const own = rules.filter(
    ({ at, from, to }) =>
      at > top &&
      at < bottom + RULE_REACH_PT &&
      from < left + 2 &&
      to > right - 2 &&
      (to < x + 2 || from > x - 2 * RULE_REACH_PT),
  );
  return own.length > 1;
}

function splitAt(
  lines: TextLine[],
  x: number,
  text: Box,
  rules: readonly Rule[],
): [TextLine[], TextLine[]] | undefined {
  const [, top, , bottom] = boundsOf(lines);
  const across = rules.filter(
    ({ at, from, to }) =>
      at > top - RULE_REACH_PT &&
      at < bottom + RULE_REACH_PT &&
      from < x - 3 * RULE_REACH_PT &&
      to > x + 3 * RULE_REACH_PT,
  );
  const room = Math.min(x - text[0], text[2] - x);
  const halves = room > width(text) * 0.42;
  const isWide = ({ phrases }: TextLine): boolean => phrases.some(({ bbox }) => width(bbox) > room * PROSE_FILL);
  if (lines.length < MIN_LINES || across.length > MAX_PAGE_RULES || (!halves && lines.filter(isWide).length < 2))
    return undefined;
  const [onLeft, onRight] = [lines.filter(({ bbox }) => bbox[0] < x), lines.filter(({ bbox }) => bbox[2] > x)];
  if (onLeft.length < 2 || onRight.length < 2) return undefined;
  const left = textLines(allWords(onLeft).filter((word) => word.bbox[0] < x));
  const right = textLines(allWords(onRight).filter((word) => word.bbox[0] >= x));

  const sides = [sideOf(left, room), sideOf(right, room)] as const;
  // Thirds are a common division of a table, too.
  if (!halves && !(x < text[0] + width(text) / 2 ? sides[0] : sides[1]).prose) return undefined;
  const isTable = (side: Side): boolean =>
    side.tabular && (side.lines.filter((line) => line.leaders.length).length > 2 || hasOwnRules(side, x, rules));
  const twoTables = halves && sides.every(isTable);
  return twoTables || (areIndependent(...sides, halves) && !sharesRows(lines, sides)) ? [left, right] : undefined;
}

/** The x just left of the place near `expected` at which most phrases start. */
function columnStart(lines: TextLine[], expected: number, tolerance: number): number | undefined {
  const starts: number[] = [];
  for (const line of lines)
    for (const { bbox } of line.phrases) if (Math.abs(bbox[0] - expected) < tolerance) starts.push(bbox[0]);
  const flush = runs(
    starts.sort((a, b) => a - b),
    (_, next, last) => next - last > 2,
  ).filter((run) => run.length > 1);
  const crossings = (x: number): number => lines.filter((line) => crosses(line, x)).length;
  return flush.map(([x]) => (x as number) - 2).sort((a, b) => crossings(a) - crossings(b))[0];
}

function crosses({ bbox, phrases, leaders }: TextLine, x: number): boolean {
  const covers = (item: { bbox: Box }): boolean => item.bbox[0] < x && item.bbox[2] > x;
  return covers({ bbox }) && (phrases.some(covers) || leaders.some(covers));
}

/** `text` is the box of all text on the page; `rules` are its horizontal rules. */
export function zonesOf(lines: TextLine[], text: Box, rules: readonly Rule[]): TextLine[][] {
  return COLUMN_STARTS.reduce(
    (zones, start) =>
      zones.flatMap((zone) => {
        const x = columnStart(zone, text[0] + start * width(text), START_TOLERANCE * width(text));
        if (x === undefined) return [zone];
        const stretches = runs(zone, (_, next, last) => crosses(next, x) !== crosses(last, x));
        const parts: TextLine[][] = [[]];
        for (const stretch of stretches) {
          const columns = crosses(stretch[0] as TextLine, x) ? undefined : splitAt(stretch, x, text, rules);
          if (columns) parts.push(...columns, []);
          else parts.at(-1)?.push(...stretch);
        }
        return parts.filter((part) => part.length > 1);
      }),
    [lines],
  );
}
