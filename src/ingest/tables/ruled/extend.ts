// A table can be larger than its rules: boxed rows under unboxed headings, or a ruled header over an unruled body.
import type { Box } from "../../../manual/box.js";
import { boundsOf, holdsCentre, union } from "../../geometry/box.js";
import type { Word } from "../../geometry/page-geometry.js";
import { countUpTo } from "../grid.js";
import { startsCaption } from "../meaning/captions.js";
import { gapBelow, type TextLine, textLines } from "../phrases.js";
import { runs, share } from "../statistics.js";
import { isBold, isValue, roughText } from "../wording.js";
import type { Lattice } from "./lattices.js";
import { horizontal, vertical } from "./rules.js";

/** The blocks of one table have their sides and columns within this distance of each other. */
const FLUSH_PT = 4;
/** Room for two lines of heading between blocks, or for the padding of one. */
const MAX_BLOCK_GAP_PT = 42;
const MAX_BLANK_GAP_PT = 5;
/** A header may be boxed on its own, a little above its body. */
const MAX_HEADER_GAP_PT = 20;
const MAX_HEADING_WORDS = 20;
const MAX_HEADER_RULES = 4;
/** A label beside a grid is no wider and no longer than this; the text of a neighbouring column is. */
const MAX_LABEL_PT = 170;
const MAX_LABEL_WORDS = 5;
/** Unruled rows follow the rules, and each other, within this distance. */
const MAX_ROW_GAP_EM = 1.6;

export const innerEdges = ({ verticals, bbox }: Lattice): number[] =>
  verticals
    .map(({ at }) => at)
    .filter((x) => x > bbox[0] + FLUSH_PT && x < bbox[2] - FLUSH_PT)
    .sort((a, b) => a - b);

function linesBetween(words: readonly Word[], [left, , right]: Box, top: number, bottom: number): TextLine[] {
  const strip: Box = [left - FLUSH_PT, top, right + FLUSH_PT, bottom];
  return textLines(words.filter((word) => word.angle === 0 && holdsCentre(strip, word.bbox)));
}

function isGroupHeading(line: TextLine): boolean {
  const words = line.words;
  const text = roughText(words);
  return (
    words.length <= MAX_HEADING_WORDS &&
    !startsCaption(words) &&
    !/^(\d+(\.\d+)+|[a-z]\.|note:?) /i.test(text) &&
    !/\p{Ll}\.$/u.test(text)
  );
}

/** Whether the block opens with a header of its own: a bold line with text in several columns. */
function isHeaded(block: Lattice, words: readonly Word[]): boolean {
  const [first] = linesBetween(
    words,
    block.bbox,
    block.bbox[1],
    Math.min(block.bbox[3], block.bbox[1] + MAX_BLOCK_GAP_PT),
  );
  return (
    !!first &&
    first.phrases.every(
      (phrase) => isBold(phrase.words) && (first.phrases.length > 1 || phrase.bbox[0] > block.bbox[0] + 30),
    )
  );
}

function goesOn(upper: Lattice, lower: Lattice, words: readonly Word[]): boolean {
  const gap = gapBelow(upper, lower);
  const flush = [0, 2].every(
    (side) => Math.abs((upper.bbox[side] as number) - (lower.bbox[side] as number)) < FLUSH_PT,
  );
  if (!flush || gap < -1 || gap > MAX_BLOCK_GAP_PT) return false;
  const [above, below] = [innerEdges(upper), innerEdges(lower)];
  const isAmong = (edges: number[]) => (x: number) => edges.some((edge) => Math.abs(edge - x) < FLUSH_PT);
  if (!above.length || !below.length || !(above.every(isAmong(below)) || below.every(isAmong(above)))) return false;
  const between = linesBetween(words, upper.bbox, upper.bbox[3], lower.bbox[1]);
  if (!between.length)
    return (
      gap < MAX_BLANK_GAP_PT ||
      (gap < MAX_HEADER_GAP_PT &&
        above.length > 1 &&
        above.length === new Set(below.map(Math.round)).size &&
        upper.horizontals.length === 2 &&
        isHeaded(upper, words) &&
        !isHeaded(lower, words))
    );
  return between.length <= 2 && between.every(isGroupHeading) && !isHeaded(lower, words);
}

function joined(blocks: Lattice[], words: readonly Word[]): Lattice {
  const bbox = boundsOf(blocks);
  const sills = blocks.flatMap((block) =>
    [1, 3].map((side) => horizontal(block.bbox[side] as number, bbox[0], bbox[2])),
  );
  const [first, second] = blocks as [Lattice, Lattice];
  // Where the later blocks have their headings over them, so has the first.
  const pitch = gapBelow(first, second);
  const lead = isHeaded(first, words) ? undefined : linesBetween(words, bbox, bbox[1] - pitch, bbox[1]).at(-1);
  const heads =
    lead &&
    lead.phrases.length === 1 &&
    isGroupHeading(lead) &&
    linesBetween(words, bbox, first.bbox[3], second.bbox[1]).at(-1)?.phrases.length === 1;
  return {
    bbox: heads ? [bbox[0], lead.bbox[1] - 1, bbox[2], bbox[3]] : bbox,
    horizontals: [...blocks.flatMap((block) => block.horizontals), ...sills],
    verticals: blocks.flatMap((block) => block.verticals),
  };
}

/** Joins the blocks that stand under each other with the same columns, and takes in the headings between them. */
export function joinStacked(lattices: Lattice[], words: readonly Word[]): Lattice[] {
  const stacks: Lattice[][] = [];
  for (const lattice of lattices.toSorted((a, b) => a.bbox[1] - b.bbox[1])) {
    const stack = stacks.findLast((blocks) => goesOn(blocks.at(-1) as Lattice, lattice, words));
    if (stack) stack.push(lattice);
    else stacks.push([lattice]);
  }
  return stacks.map((blocks) => (blocks.length > 1 ? joined(blocks, words) : (blocks[0] as Lattice)));
}

/** Of the lines that lead away from the rules, those that keep to their columns. */
function linesInColumns(lines: TextLine[], lattice: Lattice): TextLine[] {
  const edges = innerEdges(lattice);
  const columnsOf = (line: TextLine): number =>
    new Set(line.phrases.map(({ bbox }) => countUpTo(edges, bbox[0] + 1))).size;
  const keepsIn = (line: TextLine): boolean =>
    line.phrases.every(({ bbox }) => countUpTo(edges, bbox[0] + 1) === countUpTo(edges, bbox[2] - 1)) &&
    !startsCaption(line.words);
  const isFar = (next: TextLine, last: { bbox: Box }): boolean =>
    Math.max(gapBelow(last, next), gapBelow(next, last)) > MAX_ROW_GAP_EM * next.size;
  const [near = []] = runs(lines, (_, next, last) => !keepsIn(next) || isFar(next, last));
  if (!near[0] || !keepsIn(near[0]) || isFar(near[0], lattice)) return [];
  const least = Math.max(2, new Set(edges.map(Math.round)).size * 0.6);
  return near.slice(0, near.findLastIndex((line) => columnsOf(line) >= least) + 1);
}

/** Whether the lattice is only a header, with rows of text under it. */
export function headsUnruledBody(lattice: Lattice, words: readonly Word[]): boolean {
  if (lattice.horizontals.length > MAX_HEADER_RULES || !innerEdges(lattice).length) return false;
  const [, , , bottom] = lattice.bbox;
  return linesInColumns(linesBetween(words, lattice.bbox, bottom, bottom + 3 * MAX_BLOCK_GAP_PT), lattice).length > 0;
}

/** Draws the columns on up through a header that stands unruled over them. */
export function extendToHeader(lattice: Lattice, words: readonly Word[]): Lattice {
  const edges = innerEdges(lattice);
  if (!edges.length || isHeaded(lattice, words)) return lattice;
  const [left, top, right] = lattice.bbox;
  const header = linesInColumns(linesBetween(words, lattice.bbox, top - MAX_BLOCK_GAP_PT, top).reverse(), lattice);
  if (!header[0] || gapBelow(header[0], lattice) > header[0].size) return lattice;
  const bbox = union([lattice.bbox, boundsOf(header)]);
  return {
    bbox,
    horizontals: [...lattice.horizontals, horizontal(top, left, right)],
    verticals: [...lattice.verticals, ...edges.map((x) => vertical(x, bbox[1], top))],
  };
}

/** Takes in the labels that stand unboxed to the left of a grid of figures. */
export function extendToLabels(lattice: Lattice, words: readonly Word[]): Lattice {
  const [left, top, , bottom] = lattice.bbox;
  const [firstEdge] = innerEdges(lattice);
  if (firstEdge === undefined || lattice.horizontals.length < 4) return lattice;
  const rows = linesBetween(words, [left - MAX_LABEL_PT, top, firstEdge - FLUSH_PT, bottom], top, bottom).map(
    ({ phrases }) => ({
      labels: phrases.filter(({ bbox }) => bbox[2] < left),
      figures: phrases.filter(({ bbox, words }) => bbox[0] > left && isValue(roughText(words))),
    }),
  );
  const labels = rows.flatMap((row) => row.labels);
  const isLabelled =
    share(
      rows.filter((row) => row.figures.length),
      (row) => row.labels.length === 1,
    ) > 0.85;
  const isShort = labels.length > 2 && labels.every(({ words }) => words.length <= MAX_LABEL_WORDS);
  if (!isLabelled || !isShort || share(rows, (row) => row.figures.length) < 0.6) return lattice;
  const from = boundsOf(labels)[0] - 1;
  return {
    bbox: [from, top, lattice.bbox[2], bottom],
    horizontals: lattice.horizontals.map((rule) => (rule.from < left + FLUSH_PT ? { ...rule, from } : rule)),
    verticals: [...lattice.verticals, vertical(left, top, bottom)],
  };
}
