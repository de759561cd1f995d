// A table may rule only some of its columns or rows. This draws the rules that white space implies.

import { rowCount } from "../../../manual/tables/cells.js";
import { isListMark } from "../../../text/markers.js";
import { centreY } from "../../geometry/box.js";
import type { Rule } from "../../geometry/page-geometry.js";
import { groupBy, pairs, runs, share } from "../../statistics.js";
import { isBold, roughText } from "../cell-text.js";
import { findColumnGaps, middleOf, PARTED_PER_CROSSING, partedAt } from "../column-gaps.js";
import { gapBetween, type TextLine, textLines } from "../phrases.js";
import { type ColumnWidths, inferRows, overflowingLabel, rowsBetweenRules } from "../rows.js";
import { fragmentOf, type TableLine } from "../table-lines.js";
import { ALIGNED_PT, PATTERN_LINES, PREVAILING_SHARE, TOUCH_PT } from "../tolerances.js";
import type { RuledBox, RuledBoxes } from "./boxes.js";
import { horizontal, vertical } from "./rules.js";

/** Text that is parted by this much is in separate cells even if no other line bears it out. */
const LONE_GAP_EM = 3;
/** Space between a cell's rule and its text, both sides together. */
const PADDING_PT = 8;
/** A band with this many lines, and more than half of all, is a body that has no rules between its rows. */
const UNRULED_BODY_LINES = 4;
/** With more bands than this, a table rules its rows, and a long band must hold more records than this to be cut. */
const MAX_PLAIN_BANDS = 3;
/** A gap that follows a bullet or a number in more than this share of the lines is the indent of a list. */
const LIST_INDENT_SHARE = 0.4;
/** A gap inside boxes parts columns if it is wider than this, and runs through this share of their lines. */
const MIN_GAP_EM = 0.7;
const MIN_PARTED_SHARE = 0.6;

const linesIn = (box: RuledBox): TextLine[] => textLines(box.words.filter((word) => word.angle === 0));

const isCrossed = (lines: TextLine[], x: number): boolean =>
  lines.some((line) => line.phrases.some(({ bbox }) => bbox[0] < x - TOUCH_PT && bbox[2] > x + TOUCH_PT));

const followsMark = (lines: TextLine[], x: number): boolean =>
  share(
    lines.flatMap((line) => line.phrases.findLast(({ bbox }) => bbox[2] < x) ?? []),
    ({ words }) => isListMark(roughText(words)),
  ) > LIST_INDENT_SHARE;

/** The rules of other rows that run through a gap of this box's text. */
function cutsFromOtherRows(box: RuledBox, lines: TextLine[], xs: number[]): number[] {
  return xs.slice(box.col + 1, box.col + box.colspan).filter((x) => {
    const crossing = lines.filter((line) => isCrossed([line], x)).length;
    return partedAt(lines, x) > PARTED_PER_CROSSING * crossing && !followsMark(lines, x);
  });
}

/** The wide gaps in a single line that spans several columns. */
function wideGapCuts(box: RuledBox, lines: TextLine[], known: number[]): number[] {
  const [line] = lines;
  if (!line || lines.length > 1 || box.colspan === 1) return [];
  return pairs(line.phrases)
    .filter(
      ([left, right]) =>
        gapBetween(left, right) > LONE_GAP_EM * line.size && !known.some((x) => x > left.bbox[2] && x < right.bbox[0]),
    )
    .map(([, right]) => right.bbox[0] - line.size / 2);
}

/** The vertical rules that are missing from the boxes. Boxes that stand over each other are judged together. */
export function columnCuts({ boxes, xs }: RuledBoxes): Rule[] {
  const filled = boxes.filter((box) => box.words.length).map((box) => ({ box, lines: linesIn(box) }));
  return groupBy(filled, ({ box }) => `${box.col} ${box.colspan}`).flatMap((stack) => {
    const all = stack.flatMap(({ lines }) => lines);
    const parted = all.filter((line) => line.phrases.length > 1);
    if (!parted.length) return [];
    const fromOtherRows = stack.map(({ box, lines }) => cutsFromOtherRows(box, lines, xs));
    const isCommon = (x: number): boolean =>
      partedAt(all, x) >= PATTERN_LINES &&
      (partedAt(all, x) >= all.length * MIN_PARTED_SHARE ||
        (stack.length >= PATTERN_LINES && share(stack, ({ lines }) => partedAt(lines, x)) > PREVAILING_SHARE)) &&
      !followsMark(parted, x);
    const shared = (parted.length >= PATTERN_LINES ? findColumnGaps(all) : [])
      .filter(
        ({ left, right }) =>
          right - left > (all[0] as TextLine).size * MIN_GAP_EM &&
          !fromOtherRows.flat().some((x) => x > left - ALIGNED_PT && x < right + ALIGNED_PT),
      )
      .map(middleOf)
      .filter(isCommon);
    return stack.flatMap(({ box, lines }, i) => {
      const cuts = [
        ...(fromOtherRows[i] ?? []),
        ...shared.filter((x) => !isCrossed(lines, x) && (partedAt(lines, x) > 0 || box.row > 0)),
      ];
      return [...cuts, ...wideGapCuts(box, lines, cuts)].map((x) => vertical(x, box.bbox[1], box.bbox[3]));
    });
  });
}

function tableLinesOf(band: RuledBox[]): TableLine[] {
  const boxOf = new Map(band.flatMap((box) => box.words.map((word) => [word, box] as const)));
  return textLines([...boxOf.keys()].filter((word) => word.angle === 0)).map((line) => ({
    ...line,
    fragments: runs(line.words, (_, next, last) => boxOf.get(next) !== boxOf.get(last)).map((words) => {
      const { col, colspan } = boxOf.get(words[0] as (typeof words)[number]) as RuledBox;
      return fragmentOf(col, colspan, words);
    }),
  }));
}

interface Band {
  /** The boxes between one pair of horizontal rules. */
  boxes: RuledBox[];
  lines: TableLine[];
}

/** Whether the band is the table's body: the last band or the last but a total, and most of the text. */
function isUnruledBody({ boxes, lines }: Band, bands: Band[], all: RuledBox[]): boolean {
  const [{ row, rowspan }] = boxes as [RuledBox];
  const isDivided = all.some((box) => box.row > row && box.row < row + rowspan && box.words.length);
  const later = bands.filter((band) => (band.boxes[0] as RuledBox).row > row);
  const total = bands.reduce((count, band) => count + band.lines.length, 0);
  return !isDivided && later.length <= 1 && lines.length >= UNRULED_BODY_LINES && lines.length > total / 2;
}

function cutsBetween(rows: TableLine[][], boxes: RuledBox[]): Rule[] {
  return pairs(rows).flatMap(([upper, lower]) => {
    const y = (centreY((upper.at(-1) as TableLine).bbox) + centreY((lower[0] as TableLine).bbox)) / 2;
    const uncut = overflowingLabel(upper, lower)?.col;
    return boxes.filter(({ col }) => col !== uncut).map(({ bbox }) => horizontal(y, bbox[0], bbox[2]));
  });
}

/** The horizontal rules that are missing from the boxes. */
export function rowCuts({ boxes: all, xs }: RuledBoxes): Rule[] {
  const widths: ColumnWidths = ({ col, colspan }) => (xs[col + colspan] as number) - (xs[col] as number) - PADDING_PT;
  const bands = groupBy(all, (box) => `${box.row} ${box.rowspan}`)
    .filter((boxes) => boxes.filter((box) => box.words.length).length > 1)
    .map((boxes) => ({ boxes, lines: tableLinesOf(boxes) }));
  return bands.flatMap((band) => {
    const { boxes, lines } = band;
    const isHeader =
      boxes[0]?.row === 0 &&
      rowCount(all) > 1 &&
      (lines.length < UNRULED_BODY_LINES || isBold(boxes.flatMap((box) => box.words)));
    if (lines.length <= 1 || isHeader) return [];
    const body = isUnruledBody(band, bands, all) ? inferRows(lines, widths) : [];
    const records = body.filter((row) => row.some(({ fragments }) => fragments.length > 1));
    if (records.length > (bands.length > MAX_PLAIN_BANDS ? MAX_PLAIN_BANDS : 1)) return cutsBetween(body, boxes);
    // A box with text in only one of several rows spans them all, and is not cut.
    const rows = rowsBetweenRules(lines, widths);
    const rowsOf = ({ col }: RuledBox): TableLine[][] =>
      rows.filter((row) => row.some(({ fragments }) => fragments.some((fragment) => fragment.col === col)));
    return cutsBetween(
      rows,
      boxes.filter((box) => rowsOf(box).length !== 1),
    );
  });
}
