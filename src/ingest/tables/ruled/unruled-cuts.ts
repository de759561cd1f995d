// A table may rule only some of its columns or rows. This draws the rules that white space implies.

import { rowCount } from "../../../manual/tables/cells.js";
import { isListMark } from "../../../text/markers.js";
import { centreY } from "../../geometry/box.js";
import type { Rule } from "../../geometry/page-geometry.js";
import { groupBy, pairs, runs, share } from "../../statistics.js";
import { isBold, roughText } from "../cell-text.js";
import { findGutters, middleOf, partedAt } from "../gutters.js";
import { gapBetween, type TextLine, textLines } from "../phrases.js";
import { inferRows, overrun, type Rooms, stackedRows } from "../rows.js";
import { entryOf, type Tier } from "../tiers.js";
import type { RuledBox, RuledBoxes } from "./boxes.js";
import { horizontal, vertical } from "./rules.js";

/** Text that is parted by this much is in separate cells even if no other line bears it out. */
const LONE_GAP_EM = 3;
/** Space between a cell's rule and its text, both sides together. */
const PADDING_PT = 8;
/** A band with this many lines, and more than half of all, is a body that has no rules between its rows. */
const UNRULED_BODY_LINES = 4;

const linesIn = (box: RuledBox): TextLine[] => textLines(box.words.filter((word) => word.angle === 0));

const isCrossed = (lines: TextLine[], x: number): boolean =>
  lines.some((line) => line.phrases.some(({ bbox }) => bbox[0] < x - 1 && bbox[2] > x + 1));

const followsMark = (lines: TextLine[], x: number): boolean =>
  share(
    lines.flatMap((line) => line.phrases.findLast(({ bbox }) => bbox[2] < x) ?? []),
    ({ words }) => isListMark(roughText(words)),
  ) > 0.4;

/** The rules of other rows that run through a gap of this box's text. */
function borrowedCuts(box: RuledBox, lines: TextLine[], xs: number[]): number[] {
  return xs.slice(box.col + 1, box.col + box.colspan).filter((x) => {
    const crossing = lines.filter((line) => isCrossed([line], x)).length;
    return partedAt(lines, x) > 3 * crossing && !followsMark(lines, x);
  });
}

function loneCuts(box: RuledBox, lines: TextLine[], known: number[]): number[] {
  const [line] = lines;
  if (!line || lines.length > 1 || box.colspan === 1) return [];
  return pairs(line.phrases)
    .filter(
      ([left, right]) =>
        gapBetween(left, right) > LONE_GAP_EM * line.size && !known.some((x) => x > left.bbox[2] && x < right.bbox[0]),
    )
    .map(([, right]) => right.bbox[0] - line.size / 2);
}

export function columnCuts({ boxes, xs }: RuledBoxes): Rule[] {
  const filled = boxes.filter((box) => box.words.length).map((box) => ({ box, lines: linesIn(box) }));
  return groupBy(filled, ({ box }) => `${box.col} ${box.colspan}`).flatMap((stack) => {
    const all = stack.flatMap(({ lines }) => lines);
    const parted = all.filter((line) => line.phrases.length > 1);
    if (!parted.length) return [];
    const borrowed = stack.map(({ box, lines }) => borrowedCuts(box, lines, xs));
    const isCommon = (x: number): boolean =>
      partedAt(all, x) > 2 &&
      (partedAt(all, x) >= all.length * 0.6 ||
        (stack.length > 2 && share(stack, ({ lines }) => partedAt(lines, x)) > 0.7)) &&
      !followsMark(parted, x);
    const shared = (parted.length > 2 ? findGutters(all) : [])
      .filter(
        ({ left, right }) =>
          right - left > (all[0] as TextLine).size * 0.7 && !borrowed.flat().some((x) => x > left - 2 && x < right + 2),
      )
      .map(middleOf)
      .filter(isCommon);
    return stack.flatMap(({ box, lines }, i) => {
      const cuts = [
        ...(borrowed[i] ?? []),
        ...shared.filter((x) => !isCrossed(lines, x) && (partedAt(lines, x) > 0 || box.row > 0)),
      ];
      return [...cuts, ...loneCuts(box, lines, cuts)].map((x) => vertical(x, box.bbox[1], box.bbox[3]));
    });
  });
}

function tiersOf(band: RuledBox[]): Tier[] {
  const boxOf = new Map(band.flatMap((box) => box.words.map((word) => [word, box] as const)));
  return textLines([...boxOf.keys()].filter((word) => word.angle === 0)).map((line) => ({
    ...line,
    entries: runs(line.words, (_, next, last) => boxOf.get(next) !== boxOf.get(last)).map((words) => {
      const { col, colspan } = boxOf.get(words[0] as (typeof words)[number]) as RuledBox;
      return entryOf(col, colspan, words);
    }),
  }));
}

interface Band {
  /** The boxes between one pair of horizontal rules. */
  boxes: RuledBox[];
  tiers: Tier[];
}

/** Whether the band is the table's body: the last band or the last but a total, and most of the text. */
function isUnruledBody({ boxes, tiers }: Band, bands: Band[], all: RuledBox[]): boolean {
  const [{ row, rowspan }] = boxes as [RuledBox];
  const isDivided = all.some((box) => box.row > row && box.row < row + rowspan && box.words.length);
  const later = bands.filter((band) => (band.boxes[0] as RuledBox).row > row);
  const lines = bands.reduce((count, band) => count + band.tiers.length, 0);
  return !isDivided && later.length <= 1 && tiers.length >= UNRULED_BODY_LINES && tiers.length > lines / 2;
}

function cutsBetween(rows: Tier[][], boxes: RuledBox[]): Rule[] {
  return pairs(rows).flatMap(([upper, lower]) => {
    const y = (centreY((upper.at(-1) as Tier).bbox) + centreY((lower[0] as Tier).bbox)) / 2;
    const uncut = overrun(upper, lower)?.col;
    return boxes.filter(({ col }) => col !== uncut).map(({ bbox }) => horizontal(y, bbox[0], bbox[2]));
  });
}

export function rowCuts({ boxes: all, xs }: RuledBoxes): Rule[] {
  const rooms: Rooms = ({ col, colspan }) => (xs[col + colspan] as number) - (xs[col] as number) - PADDING_PT;
  const bands = groupBy(all, (box) => `${box.row} ${box.rowspan}`)
    .filter((boxes) => boxes.filter((box) => box.words.length).length > 1)
    .map((boxes) => ({ boxes, tiers: tiersOf(boxes) }));
  return bands.flatMap((band) => {
    const { boxes, tiers } = band;
    const isHeader =
      boxes[0]?.row === 0 &&
      rowCount(all) > 1 &&
      (tiers.length < UNRULED_BODY_LINES || isBold(boxes.flatMap((box) => box.words)));
    if (tiers.length < 2 || isHeader) return [];
    const body = isUnruledBody(band, bands, all) ? inferRows(tiers, rooms) : [];
    const records = body.filter((row) => row.some(({ entries }) => entries.length > 1));
    if (records.length > (bands.length > 3 ? 3 : 1)) return cutsBetween(body, boxes);
    // A cell with one entry beside several rows holds for all of them.
    const rows = stackedRows(tiers, rooms);
    const rowsOf = ({ col }: RuledBox): Tier[][] =>
      rows.filter((row) => row.some(({ entries }) => entries.some((entry) => entry.col === col)));
    return cutsBetween(
      rows,
      boxes.filter((box) => rowsOf(box).length !== 1),
    );
  });
}
