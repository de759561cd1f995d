// Reading order: a page is cut at the gutters between its columns, and what remains is read from top to bottom.
import type { Box } from "../../manual/box.js";
import { boundsOf, centreX, height, width } from "../geometry/box.js";
import {
  type ColumnDecision,
  type ColumnObserver,
  findGutters,
  type Gutter,
  isProse,
  MIN_COLUMN_EM,
  type Strip,
  stripsOf,
} from "../geometry/columns.js";
import type { Rule } from "../geometry/page-geometry.js";

/** Something to put in order: a run of words, a table, a figure, or a rule that no column crosses. */
export interface Piece {
  bbox: Box;
  kind: "text" | "block" | "rule";
  /** When the page drew it. */
  drawn: number;
}

/** A side that is no taller than this is a single line. */
const ONE_LINE_EM = 1.5;

/** The pieces as regions in reading order. No region has columns in it. `em` is the size of the page's text. */
export function splitColumns<Item extends Piece>(
  pieces: Item[],
  em: number,
  verticals: Rule[],
  report?: ColumnObserver,
): Item[][] {
  const strips = stripsOf(pieces);
  const piecesOf = (from: number, to?: number): Item[] => strips.slice(from, to).flatMap((strip) => strip.pieces);
  for (const gutter of findGutters(strips, em)) {
    const end = endOfColumns(strips, gutter);
    const beside = piecesOf(gutter.first, end);
    const left = beside.filter(({ bbox }) => centreX(bbox) < gutter.left);
    const right = beside.filter(({ bbox }) => centreX(bbox) >= gutter.left);
    const verdict = judgeGutter(left, right, verticals, em);
    const section =
      !verdict.split || isProse(left, em) || isProse(right, em) ? undefined : startOfNextSection(strips, gutter, em);
    report?.({
      bbox: [gutter.left, strips[gutter.first]?.top ?? 0, gutter.right, strips[gutter.last]?.bottom ?? 0],
      ...(section
        ? { split: false, reason: "it runs through several sections, which are read one at a time" }
        : verdict),
    });
    if (!verdict.split) continue;
    const parts = section
      ? [piecesOf(0, section), piecesOf(section)]
      : [piecesOf(0, gutter.first), left, right, piecesOf(end)];
    return parts.flatMap((part) => splitColumns(part, em, verticals, report));
  }
  return pieces.length ? [pieces] : [];
}

/** The strip after the columns. A short heading under them leaves the gutter white too, but belongs to what follows. */
function endOfColumns(strips: Strip<Piece>[], { last, left }: Gutter): number {
  const [before, strip, after] = [strips[last - 1], strips[last], strips[last + 1]];
  if (!before || !strip || !after) return last + 1;
  const oneSided = strip.pieces.every(({ bbox, kind }) => kind === "text" && bbox[2] <= left);
  const leadsOn =
    after.pieces.some(({ kind }) => kind !== "rule") && after.top - strip.bottom < strip.top - before.bottom;
  return oneSided && leadsOn ? last : last + 1;
}

/**
 * Rows of icons or values leave one gutter through several sections. This finds the strip where the next section starts:
 * a heading on the left, after a blank line, with nothing beside it.
 */
function startOfNextSection(strips: Strip<Piece>[], { first, last, left }: Gutter, em: number): number | undefined {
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
  return width(a) > 0 && width(b) > 0 && bottom - top > ONE_LINE_EM * em && verticals.some(parts);
}

/** Whether two sides are read one after the other, or line by line as labels and their values are. */
function judgeGutter(left: Piece[], right: Piece[], verticals: Rule[], em: number): Omit<ColumnDecision, "bbox"> {
  if (areRuledApart(left, right, verticals, em)) return { split: true, reason: "a rule runs down the gutter" };
  const sides = [left, right].map((side) => side.filter(({ kind }) => kind !== "rule"));
  if (sides.some((side) => !side.length)) return { split: false, reason: "one side holds nothing to read" };
  if (sides.some((side) => side.every(({ kind }) => kind === "block")))
    return { split: true, reason: "one side holds only tables, figures or boxes" };
  const bounds = sides.map(boundsOf);
  if (bounds.some((box) => width(box) < MIN_COLUMN_EM * em))
    return { split: false, reason: "one side is as narrow as labels, bullets or values are" };
  if (bounds.some((box) => height(box) < ONE_LINE_EM * em))
    return { split: false, reason: "one side is a single line" };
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
