// Columns without rules: the channels of white space that run down through the lines.
import { overlapY } from "../geometry/box.js";
import type { Word } from "../geometry/page-geometry.js";
import { median, pairs, share } from "../statistics.js";
import { isValue } from "./cell-text.js";
import { allWords, cutPhrases, gapBetween, type Phrase, type TextLine } from "./phrases.js";

/** Wider than a space of running text, narrower than one of a typewriter. */
export const TIGHT_GUTTER_EM = 0.45;

export interface Gutter {
  left: number;
  right: number;
  /** How many lines run across it. */
  crossed: number;
}

export const middleOf = ({ left, right }: Gutter): number => (left + right) / 2;

/** The stretches that lie between an end of one box and a start of another. */
function valleys(items: readonly (Phrase | Word)[]): Gutter[] {
  const starts = Float64Array.from(items, ({ bbox }) => bbox[0]).sort();
  const ends = Float64Array.from(items, ({ bbox }) => bbox[2]).sort();
  const found: Gutter[] = [];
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

/** A header and any number of group rows may cross a gutter, but the rows may not. */
function isBorneOut(gutter: Gutter, lines: readonly TextLine[]): boolean {
  if (!gutter.crossed) return true;
  const x = middleOf(gutter);
  const parted = partedAt(lines, x);
  const crossingRows = lines.filter(
    ({ phrases }) => phrases.length > 1 && phrases.some(({ bbox }) => bbox[0] < x && x < bbox[2]),
  ).length;
  return parted > gutter.crossed * 0.7 && parted > crossingRows * (crossingRows > 3 ? 3 : 1);
}

/** The phrases that lie wholly in each column. */
function columnsBetween(gutters: Gutter[], phrases: Phrase[]): Phrase[][] {
  return pairs([-Infinity, ...gutters.map(middleOf), Infinity]).map(([left, right]) =>
    phrases.filter(({ bbox }) => bbox[0] >= left && bbox[2] <= right),
  );
}

/** Text that never stands level with its neighbour is the same column: a heading off centre, or an indented label. */
function dropOffsets(gutters: Gutter[], phrases: Phrase[]): Gutter[] {
  const columns = columnsBetween(gutters, phrases);
  const [narrowest] = gutters
    .filter((_, i) => !columns[i]?.some((left) => columns[i + 1]?.some((right) => overlapY(left.bbox, right.bbox) > 0)))
    .sort((a, b) => b.crossed - a.crossed || a.right - a.left - (b.right - b.left));
  return narrowest
    ? dropOffsets(
        gutters.filter((gutter) => gutter !== narrowest),
        phrases,
      )
    : gutters;
}

/** From left to right. Spanning headings and group rows may cross a gutter, as long as more lines are parted by it. */
export function findGutters(lines: readonly TextLine[]): Gutter[] {
  const phrases = lines.flatMap((line) => line.phrases);
  const candidates = valleys(phrases)
    .filter((gutter) => gutter.right - gutter.left > 1 && isBorneOut(gutter, lines))
    .sort((a, b) => a.crossed - b.crossed || b.right - b.left - (a.right - a.left));
  let gutters: Gutter[] = [];
  for (const candidate of candidates) {
    const tried = [...gutters, candidate].sort((a, b) => a.left - b.left);
    const i = tried.indexOf(candidate);
    const sides = columnsBetween(tried.slice(Math.max(0, i - 1), i + 2), phrases)
      .slice(Math.min(i, 1))
      .slice(0, 2);
    // Under one spanning heading a column may be nearly blank; under running text it is an accident of spacing.
    const least = candidate.crossed > 2 ? candidate.crossed / 2 : Math.min(candidate.crossed + 1, 2);
    if (sides.every((column) => column.length >= least)) gutters = tried;
  }
  return dropOffsets(gutters, phrases);
}

/** A unit follows its figure after a space, in every row alike, and is no column. */
const MAX_UNIT_CHARS = 4;

/** Whether a narrow channel through the rows parts two columns, and not the words of one. */
function partsColumns(channel: Gutter, rows: TextLine[], header: TextLine[]): boolean {
  const x = middleOf(channel);
  const across = rows.flatMap(({ words }) =>
    pairs(words).filter(([left, right]) => left.bbox[2] < x && x < right.bbox[0]),
  );
  const wide = partedAt(rows, x);
  if (across.length < 3 || wide > across.length / 2) return across.length > 2;
  const [valuesLeft, valuesRight] = ([0, 1] as const).map(
    (side) => share(across, (words) => isValue(words[side].text)) > 0.7,
  );
  const isUnit = share(across, ([, right]) => right.text.length <= MAX_UNIT_CHARS) > 0.7;
  const headed =
    !isUnit &&
    header.some(({ words }) =>
      pairs(words).some(([left, right]) => left.bbox[2] - left.size <= x && x <= right.bbox[0] + right.size),
    );
  return (
    channel.crossed <= across.length / 12 &&
    !!(wide > 0 || headed ? valuesLeft || valuesRight : valuesLeft && valuesRight)
  );
}

/** Parts the columns of figures that stand little more than a space apart, as in a listing from a line printer. */
export function cutTightColumns(lines: readonly TextLine[]): readonly TextLine[] {
  const narrowest = TIGHT_GUTTER_EM * 0.8 * median(lines.map((line) => line.size));
  const isSpace = (left: Word, right: Word): boolean => gapBetween(left, right) > narrowest;
  if (lines.every((line) => cutPhrases(line, isSpace) === line)) return lines;
  const parted = lines.filter((line) => line.phrases.length > 1);
  const first = parted.findIndex(({ words }) => words.some(({ text }) => /^[^(]*\d/.test(text)));
  const [header, rows] = [parted.slice(0, Math.max(0, first)), parted.slice(Math.max(0, first))];
  const channels = valleys(allWords(rows)).filter(
    (channel) =>
      channel.crossed <= rows.length / 8 &&
      channel.right - channel.left > narrowest &&
      partsColumns(channel, rows, header),
  );
  const inChannel = (left: Word, right: Word): boolean =>
    channels.some((channel) => left.bbox[2] < channel.right + 1 && channel.left - 1 < right.bbox[0]);
  return lines.map((line) => cutPhrases(line, (left, right) => isSpace(left, right) && inChannel(left, right)));
}
