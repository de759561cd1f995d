// The columns of a page: where gutters run, and what a line and a column of prose look like. Reading order
// (layout/columns.ts) and the search for borderless tables (tables/text/zones.ts) each decide from these where to split.
import type { Box } from "../../manual/box.js";
import { boundsOf, height, width } from "./box.js";

/** Bullets that hang into a gutter can leave as little as this of it. */
const MIN_GUTTER_EM = 0.4;
/** Anything narrower is a column of labels, bullets or values, which is read along with its lines. */
export const MIN_COLUMN_EM = 9;
/** A line of prose takes at least this share of its column's width. */
const FULL_LINE_SHARE = 0.6;
/** Prose has this many full lines, and they are this share of its lines; the rest are headings and ends of paragraphs. */
const MIN_PROSE_LINES = 3;
const MIN_PROSE_SHARE = 1 / 3;
/** Bounds the work on pages of scattered labels, where nearly every gap is a candidate. */
const MAX_GUTTERS = 12;
/** Lines that are set tight overlap by this much without being level. */
const TOUCH_PT = 1;

interface Boxed {
  bbox: Box;
}

/** Pieces that stand level with each other, from left to right. */
export interface Strip<Item> {
  top: number;
  bottom: number;
  pieces: Item[];
}

/** A stretch of white along a strip. */
interface Gap {
  left: number;
  right: number;
}

/** A channel of white from the strip `first` down to the strip `last`. */
export interface Gutter extends Gap {
  first: number;
  last: number;
}

export interface ColumnDecision {
  /** The gutter that was tried: the channel of white space between the two sides. */
  bbox: Box;
  split: boolean;
  /** A phrase that follows "because": "both sides are prose". */
  reason: string;
}

/** Called once for each gutter that is tried. */
export type ColumnObserver = (decision: ColumnDecision) => void;

/** From top to bottom. */
export function stripsOf<Item extends Boxed>(pieces: Item[]): Strip<Item>[] {
  const strips: Strip<Item>[] = [];
  for (const piece of pieces.toSorted((a, b) => a.bbox[1] - b.bbox[1])) {
    const [, top, , bottom] = piece.bbox;
    const strip = strips.at(-1);
    if (strip && top < strip.bottom - TOUCH_PT) {
      strip.pieces.push(piece);
      strip.bottom = Math.max(strip.bottom, bottom);
    } else strips.push({ top, bottom, pieces: [piece] });
  }
  for (const strip of strips) strip.pieces.sort((a, b) => a.bbox[0] - b.bbox[0]);
  return strips;
}

/** The stretches of white in a strip, the margins too. */
function gapsOf({ pieces }: Strip<Boxed>, minWidth: number): Gap[] {
  const gaps: Gap[] = [];
  let edge = -Infinity;
  for (const { bbox } of pieces) {
    if (bbox[0] - edge >= minWidth) gaps.push({ left: edge, right: bbox[0] });
    edge = Math.max(edge, bbox[2]);
  }
  return [...gaps, { left: edge, right: Infinity }];
}

/**
 * The channels with print on both sides, the tallest first. A channel that is only a stretch of a taller one is left out.
 * `em` is the size of the text. With `through`, only the white at that x is followed.
 */
export function findGutters(strips: Strip<Boxed>[], em: number, through?: number): Gutter[] {
  const heightOf = ({ first, last }: Gutter): number => (strips[last]?.bottom ?? 0) - (strips[first]?.top ?? 0);
  const gutters: Gutter[] = [];
  const channels = channelsOf(strips, MIN_GUTTER_EM * em, through).filter(({ left, right }) =>
    Number.isFinite(right - left),
  );
  for (const channel of channels.sort((a, b) => heightOf(b) - heightOf(a) || b.right - b.left - (a.right - a.left))) {
    const holds = (taller: Gutter): boolean =>
      taller.first <= channel.first && taller.last >= channel.last && sharedWidth(taller, channel) > 0;
    if (!gutters.some(holds) && gutters.push(channel) === MAX_GUTTERS) break;
  }
  return gutters;
}

const sharedWidth = (a: Gap, b: Gap): number => Math.min(a.right, b.right) - Math.max(a.left, b.left);

/** Follows each stretch of white down the strips for as long as enough of it is left. */
function channelsOf(strips: Strip<Boxed>[], minWidth: number, through?: number): Gutter[] {
  const ended: Gutter[] = [];
  let open: Gutter[] = [];
  strips.forEach((strip, index) => {
    const gaps = gapsOf(strip, minWidth).filter(
      ({ left, right }) => through === undefined || (left <= through && through <= right),
    );
    ended.push(...open.filter((channel) => !gaps.some((gap) => sharedWidth(gap, channel) >= minWidth)));
    open = gaps.flatMap((gap) => {
      const passing = [...open.filter((channel) => sharedWidth(gap, channel) >= minWidth), { ...gap, first: index }];
      // Of channels with about the same sides, the one that starts highest is kept.
      const distinct = new Map<string, Gutter>();
      for (const { left, right, first } of passing.sort((a, b) => b.first - a.first)) {
        const channel = { left: Math.max(left, gap.left), right: Math.min(right, gap.right), first, last: index };
        distinct.set(`${Math.round(channel.left / minWidth)} ${Math.round(channel.right / minWidth)}`, channel);
      }
      return [...distinct.values()];
    });
  });
  return [...ended, ...open];
}

/** Whether the text is as long as a line of prose in a column of this width. */
export const isFullLine = ({ bbox }: Boxed, columnWidth: number, em: number): boolean =>
  width(bbox) >= Math.max(FULL_LINE_SHARE * columnWidth, MIN_COLUMN_EM * em);

/** Whether one side of a gutter has the shape of prose. A table or a figure counts as the lines that it displaces. */
export function isProse(side: Boxed[], em: number): boolean {
  const columnWidth = width(boundsOf(side));
  const lines = (pieces: Boxed[]): number => pieces.reduce((sum, { bbox }) => sum + height(bbox) / em, 0);
  const fullLines = lines(side.filter((piece) => isFullLine(piece, columnWidth, em)));
  return fullLines >= MIN_PROSE_LINES && fullLines >= lines(side) * MIN_PROSE_SHARE;
}
