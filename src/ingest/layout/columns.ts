// Reading order: a page is cut at the gutters between its columns, and what remains is read from top to bottom.
import type { Box } from "../../manual/box.js";
import { boundsOf, centreX, height, width } from "../geometry/box.js";
import type { ColumnDecision, ColumnObserver } from "../geometry/columns.js";
import type { Rule } from "../geometry/page-geometry.js";

/** Something to put in order: a run of words, a table, a figure, or a rule that no column crosses. */
export interface Piece {
  bbox: Box;
  kind: "text" | "block" | "rule";
  /** When the page drew it. */
  drawn: number;
}

/** Pieces that stand level with each other, from left to right. */
interface Strip<Item> {
  top: number;
  bottom: number;
  pieces: Item[];
}

interface Gap {
  left: number;
  right: number;
}

/** A channel of white between the strips `first` and `last`. */
interface Gutter extends Gap {
  first: number;
  last: number;
}

/** Bullets that hang into a gutter can leave as little as this of it. */
const MIN_GUTTER_EM = 0.4;
/** Anything narrower is a column of labels, bullets or values, which is read along with its lines. */
const MIN_COLUMN_EM = 9;
/** A line of prose takes at least this share of its column. */
const PROSE_FILL = 0.6;
const MIN_PROSE_LINES = 3;
/** Bounds the work on pages of scattered labels, where nearly every gap is a candidate. */
const MAX_GUTTERS_TRIED = 12;

/** The pieces as regions in reading order. No region has columns in it. `em` is the size of the page's text. */
export function splitColumns<Item extends Piece>(
  pieces: Item[],
  em: number,
  verticals: Rule[],
  report?: ColumnObserver,
): Item[][] {
  const strips = stripsOf(pieces);
  const piecesOf = (from: number, to?: number): Item[] => strips.slice(from, to).flatMap((strip) => strip.pieces);
  for (const gutter of guttersOf(strips, MIN_GUTTER_EM * em)) {
    const end = endOfColumns(strips, gutter);
    const beside = piecesOf(gutter.first, end);
    const left = beside.filter(({ bbox }) => centreX(bbox) < gutter.left);
    const right = beside.filter(({ bbox }) => centreX(bbox) >= gutter.left);
    const verdict = judgeGutter(left, right, verticals, em);
    const band =
      !verdict.split || isProse(left, em) || isProse(right, em) ? undefined : startOfBand(strips, gutter, em);
    report?.({
      bbox: [gutter.left, strips[gutter.first]?.top ?? 0, gutter.right, strips[gutter.last]?.bottom ?? 0],
      ...(band ? { split: false, reason: "it runs through several sections, which are read one at a time" } : verdict),
    });
    if (!verdict.split) continue;
    const parts = band ? [piecesOf(0, band), piecesOf(band)] : [piecesOf(0, gutter.first), left, right, piecesOf(end)];
    return parts.flatMap((part) => splitColumns(part, em, verticals, report));
  }
  return pieces.length ? [pieces] : [];
}

function stripsOf<Item extends Piece>(pieces: Item[]): Strip<Item>[] {
  const strips: Strip<Item>[] = [];
  for (const piece of pieces.toSorted((a, b) => a.bbox[1] - b.bbox[1])) {
    const [, top, , bottom] = piece.bbox;
    const strip = strips.at(-1);
    if (strip && top < strip.bottom - 1) {
      strip.pieces.push(piece);
      strip.bottom = Math.max(strip.bottom, bottom);
    } else strips.push({ top, bottom, pieces: [piece] });
  }
  for (const strip of strips) strip.pieces.sort((a, b) => a.bbox[0] - b.bbox[0]);
  return strips;
}

/** The stretches of white in a strip, the margins too. */
function gapsOf({ pieces }: Strip<Piece>, minWidth: number): Gap[] {
  const gaps: Gap[] = [];
  let edge = -Infinity;
  for (const { bbox } of pieces) {
    if (bbox[0] - edge >= minWidth) gaps.push({ left: edge, right: bbox[0] });
    edge = Math.max(edge, bbox[2]);
  }
  return [...gaps, { left: edge, right: Infinity }];
}

/** The channels with print on both sides, the tallest first. A channel that is only a stretch of a taller one is left out. */
function guttersOf(strips: Strip<Piece>[], minWidth: number): Gutter[] {
  const tallness = ({ first, last }: Gutter): number => (strips[last]?.bottom ?? 0) - (strips[first]?.top ?? 0);
  const gutters: Gutter[] = [];
  const channels = channelsOf(strips, minWidth).filter(({ left, right }) => Number.isFinite(right - left));
  for (const channel of channels.sort((a, b) => tallness(b) - tallness(a) || b.right - b.left - (a.right - a.left))) {
    const holds = (taller: Gutter): boolean =>
      taller.first <= channel.first && taller.last >= channel.last && shared(taller, channel) > 0;
    if (!gutters.some(holds) && gutters.push(channel) === MAX_GUTTERS_TRIED) break;
  }
  return gutters;
}

const shared = (a: Gap, b: Gap): number => Math.min(a.right, b.right) - Math.max(a.left, b.left);

/** Follows each stretch of white down the strips for as long as enough of it is left. */
function channelsOf(strips: Strip<Piece>[], minWidth: number): Gutter[] {
  const ended: Gutter[] = [];
  let open: Gutter[] = [];
  strips.forEach((strip, index) => {
    const gaps = gapsOf(strip, minWidth);
    ended.push(...open.filter((channel) => !gaps.some((gap) => shared(gap, channel) >= minWidth)));
    open = gaps.flatMap((gap) => {
      const through = [...open.filter((channel) => shared(gap, channel) >= minWidth), { ...gap, first: index }];
      const distinct = new Map<string, Gutter>();
      for (const { left, right, first } of through.sort((a, b) => b.first - a.first)) {
        const channel = { left: Math.max(left, gap.left), right: Math.min(right, gap.right), first, last: index };
        distinct.set(`${Math.round(channel.left / minWidth)} ${Math.round(channel.right / minWidth)}`, channel);
      }
      return [...distinct.values()];
    });
  });
  return [...ended, ...open];
}

/** A short heading under the columns leaves the gutter white too, but it belongs to what follows it. */
function endOfColumns(strips: Strip<Piece>[], { last, left }: Gutter): number {
  const [before, strip, after] = [strips[last - 1], strips[last], strips[last + 1]];
  if (!before || !strip || !after) return last + 1;
  const oneSided = strip.pieces.every(({ bbox, kind }) => kind === "text" && bbox[2] <= left);
  const leadsOn =
    after.pieces.some(({ kind }) => kind !== "rule") && after.top - strip.bottom < strip.top - before.bottom;
  return oneSided && leadsOn ? last : last + 1;
}

/** Rows of icons or values leave a gutter through all their sections. A heading with white right across it ends one. */
function startOfBand(strips: Strip<Piece>[], { first, last, left }: Gutter, em: number): number | undefined {
  const onRight = strips.map(({ pieces }) => pieces.some(({ bbox }) => bbox[0] >= left));
  for (let index = onRight.indexOf(true, first) + 1; index < onRight.lastIndexOf(true, last); index++) {
    const white = (strips[index]?.top ?? 0) - (strips[index - 1]?.bottom ?? 0);
    if (!onRight[index] && white > em) return index;
  }
  return undefined;
}

/** A rule down the gutter parts the sides however narrow they are, as in a box with its label in a cell beside it. */
function areRuledApart(left: Piece[], right: Piece[], verticals: Rule[], em: number): boolean {
  const [a, b] = [left, right].map((side) => boundsOf(side.filter(({ kind }) => kind !== "rule"))) as [Box, Box];
  const [top, bottom] = [Math.min(a[1], b[1]), Math.max(a[3], b[3])];
  const parts = ({ at, from, to }: Rule): boolean => at >= a[2] && at <= b[0] && from < top + em && to > bottom - em;
  return width(a) > 0 && width(b) > 0 && bottom - top > 1.5 * em && verticals.some(parts);
}

/** Whether two sides are read one after the other, as against line by line like labels and their values. */
function judgeGutter(left: Piece[], right: Piece[], verticals: Rule[], em: number): Omit<ColumnDecision, "bbox"> {
  if (areRuledApart(left, right, verticals, em)) return { split: true, reason: "a rule runs down the gutter" };
  const sides = [left, right].map((side) => side.filter(({ kind }) => kind !== "rule"));
  if (sides.some((side) => !side.length)) return { split: false, reason: "one side holds nothing to read" };
  if (sides.some((side) => side.every(({ kind }) => kind === "block")))
    return { split: true, reason: "one side holds only tables, figures or boxes" };
  const bounds = sides.map(boundsOf);
  if (bounds.some((box) => width(box) < MIN_COLUMN_EM * em))
    return { split: false, reason: "one side is as narrow as labels, bullets or values are" };
  if (bounds.some((box) => height(box) < 1.5 * em)) return { split: false, reason: "one side is a single line" };
  if (drawnApart(left, right)) return { split: true, reason: "the PDF draws one side after the other" };
  if (sides.every((side) => isProse(side, em))) return { split: true, reason: "both sides are prose" };
  return { split: false, reason: "the PDF draws the sides line by line, and they are not both prose" };
}

/** Typesetters draw one column after the other, but a list of labels and values line by line. */
function drawnApart(left: Piece[], right: Piece[]): boolean {
  const onLeft = new Set(left);
  const order = [...left, ...right].filter(({ kind }) => kind === "text").sort((a, b) => a.drawn - b.drawn);
  const sides = order.map((piece) => onLeft.has(piece));
  const crossings = sides.filter((side, index) => index > 0 && side !== sides[index - 1]).length;
  const lefts = sides.filter(Boolean).length;
  return crossings <= Math.max(1, Math.min(lefts, sides.length - lefts) / 2);
}

function isProse(side: Piece[], em: number): boolean {
  const full = Math.max(PROSE_FILL * width(boundsOf(side)), MIN_COLUMN_EM * em);
  const lines = (pieces: Piece[]): number => pieces.reduce((sum, { bbox }) => sum + height(bbox) / em, 0);
  const fullLines = lines(side.filter(({ bbox }) => width(bbox) >= full));
  return fullLines >= MIN_PROSE_LINES && fullLines >= lines(side) / 3;
}
