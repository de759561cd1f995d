// The gaps between the columns of one table, where no rules part them. Unlike the gutter of a page, such a gap may be
// crossed by a spanning heading or a group row, so it is found by counting lines, and not as a channel of clear white.
import { overlapY } from "../geometry/box.js";
import type { Word } from "../geometry/page-geometry.js";
import { median, pairs, share } from "../statistics.js";
import { isValue } from "./cell-text.js";
import { allWords, cutPhrases, gapBetween, type Phrase, type TextLine } from "./phrases.js";
import { MIN_COLUMN_GAP_EM, PATTERN_LINES, PREVAILING_SHARE, TOUCH_PT } from "./tolerances.js";

/** A gap parts more lines than this share of those that cross it. */
const MIN_PARTED_SHARE = 0.7;
/** A header has up to this many lines with spanning headings. Any more that cross a gap are rows. */
const MAX_SPANNING_LINES = 3;
/** Where rows cross a gap, it must part this many lines for each of them. */
export const PARTED_PER_CROSSING = 3;
/** The columns beside a gap that any line crosses have at least this many cells each. */
const MIN_CROSSED_CELLS = 2;
/** The share of lines that may cross a gap no wider than a space: of all rows, and of those with words on both sides. */
const MAX_TIGHT_CROSSED_SHARE = { ofRows: 1 / 8, ofParted: 1 / 12 };

export interface ColumnGap {
  left: number;
  right: number;
  /** How many lines run across it. */
  crossed: number;
}

export const middleOf = ({ left, right }: ColumnGap): number => (left + right) / 2;

/** The valleys of the horizontal projection profile: each stretch from the end of one box to the start of the next. */
function valleys(items: readonly (Phrase | Word)[]): ColumnGap[] {
  const starts = Float64Array.from(items, ({ bbox }) => bbox[0]).sort();
  const ends = Float64Array.from(items, ({ bbox }) => bbox[2]).sort();
  const found: ColumnGap[] = [];
  let started = 0;
  for (const [ended, left] of ends.entries()) {
    while ((starts[started] ?? Infinity) <= left) started++;
    const right = starts[started];
    if (right !== undefined && right <= (ends[ended + 1] ?? Infinity))
      found.push({ left, right, crossed: started - ended - 1 });
  }
  return found;
}

/** How many lines have a gap between two phrases at x. */
export const partedAt = (lines: readonly TextLine[], x: number): number =>
  lines.filter(
    ({ bbox, phrases }) =>
      bbox[0] < x && x < bbox[2] && !phrases.some((phrase) => phrase.bbox[0] < x && x < phrase.bbox[2]),
  ).length;

/** A header and any number of group rows may cross a gap, but the rows may not. */
function partsRows(gap: ColumnGap, lines: readonly TextLine[]): boolean {
  if (!gap.crossed) return true;
  const x = middleOf(gap);
  const parted = partedAt(lines, x);
  const crossingRows = lines.filter(
    ({ phrases }) => phrases.length > 1 && phrases.some(({ bbox }) => bbox[0] < x && x < bbox[2]),
  ).length;
  return (
    parted > gap.crossed * MIN_PARTED_SHARE &&
    parted > crossingRows * (crossingRows > MAX_SPANNING_LINES ? PARTED_PER_CROSSING : 1)
  );
}

/** The phrases that lie wholly between two gaps. A missing gap stands for the side of the table. */
function phrasesBetween(before: ColumnGap | undefined, after: ColumnGap | undefined, phrases: Phrase[]): Phrase[] {
  const [left, right] = [before ? middleOf(before) : -Infinity, after ? middleOf(after) : Infinity];
  return phrases.filter(({ bbox }) => bbox[0] >= left && bbox[2] <= right);
}

/** Text that never stands level with its neighbour is the same column: a heading off centre, or an indented label. */
function withoutIndents(gaps: ColumnGap[], phrases: Phrase[]): ColumnGap[] {
  const columns = [...gaps, undefined].map((after, i) => phrasesBetween(gaps[i - 1], after, phrases));
  const [narrowest] = gaps
    .filter((_, i) => !columns[i]?.some((left) => columns[i + 1]?.some((right) => overlapY(left.bbox, right.bbox) > 0)))
    .sort((a, b) => b.crossed - a.crossed || a.right - a.left - (b.right - b.left));
  return narrowest
    ? withoutIndents(
        gaps.filter((gap) => gap !== narrowest),
        phrases,
      )
    : gaps;
}

/** From left to right. Spanning headings and group rows may cross a gap, as long as more lines are parted by it. */
export function findColumnGaps(lines: readonly TextLine[]): ColumnGap[] {
  const phrases = lines.flatMap((line) => line.phrases);
  const candidates = valleys(phrases)
    .filter((gap) => gap.right - gap.left > TOUCH_PT && partsRows(gap, lines))
    .sort((a, b) => a.crossed - b.crossed || b.right - b.left - (a.right - a.left));
  let gaps: ColumnGap[] = [];
  for (const candidate of candidates) {
    const tried = [...gaps, candidate].sort((a, b) => a.left - b.left);
    const i = tried.indexOf(candidate);
    const [before, after] = [tried[i - 1], tried[i + 1]];
    const sides = [phrasesBetween(before, candidate, phrases), phrasesBetween(candidate, after, phrases)];
    // Under one spanning heading a column may be nearly blank; under running text it is an accident of spacing.
    const least = candidate.crossed ? Math.max(MIN_CROSSED_CELLS, candidate.crossed / 2) : 1;
    if (sides.every((column) => column.length >= least)) gaps = tried;
  }
  return withoutIndents(gaps, phrases);
}

/** A unit follows its figure after a space, in every row alike, and is no column. */
const MAX_UNIT_CHARS = 4;

/** Whether a narrow channel through the rows parts two columns, and not the words of one. */
function partsColumns(channel: ColumnGap, rows: TextLine[], header: TextLine[]): boolean {
  const x = middleOf(channel);
  const across = rows.flatMap(({ words }) =>
    pairs(words).filter(([left, right]) => left.bbox[2] < x && x < right.bbox[0]),
  );
  const wide = partedAt(rows, x);
  if (across.length < PATTERN_LINES) return false;
  if (wide > across.length / 2) return true;
  const [valuesLeft, valuesRight] = ([0, 1] as const).map(
    (side) => share(across, (words) => isValue(words[side].text)) > PREVAILING_SHARE,
  );
  const isUnit = share(across, ([, right]) => right.text.length <= MAX_UNIT_CHARS) > PREVAILING_SHARE;
  const headed =
    !isUnit &&
    header.some(({ words }) =>
      pairs(words).some(([left, right]) => left.bbox[2] - left.size <= x && x <= right.bbox[0] + right.size),
    );
  return (
    channel.crossed <= across.length * MAX_TIGHT_CROSSED_SHARE.ofParted &&
    !!(wide > 0 || headed ? valuesLeft || valuesRight : valuesLeft && valuesRight)
  );
}

/** Parts the columns of figures that stand little more than a space apart, as in a listing from a line printer. */
export function cutTightColumns(lines: readonly TextLine[]): readonly TextLine[] {
  const narrowest = MIN_COLUMN_GAP_EM * median(lines.map((line) => line.size));
  const isSpace = (left: Word, right: Word): boolean => gapBetween(left, right) > narrowest;
  if (lines.every((line) => cutPhrases(line, isSpace) === line)) return lines;
  const parted = lines.filter((line) => line.phrases.length > 1);
  const first = parted.findIndex(({ words }) => words.some(({ text }) => /^[^(]*\d/.test(text)));
  const [header, rows] = [parted.slice(0, Math.max(0, first)), parted.slice(Math.max(0, first))];
  const channels = valleys(allWords(rows)).filter(
    (channel) =>
      channel.crossed <= rows.length * MAX_TIGHT_CROSSED_SHARE.ofRows &&
      channel.right - channel.left > narrowest &&
      partsColumns(channel, rows, header),
  );
  const inChannel = (left: Word, right: Word): boolean =>
    channels.some((channel) => left.bbox[2] < channel.right + TOUCH_PT && channel.left - TOUCH_PT < right.bbox[0]);
  return lines.map((line) => cutPhrases(line, (left, right) => isSpace(left, right) && inChannel(left, right)));
}
