// A table can be larger than its rules: its header, its labels or its whole body may stand outside them.
import type { Box } from "../../../manual/box.js";
import { boundsOf, overlapY, union } from "../../geometry/box.js";
import type { Word } from "../../geometry/page-geometry.js";
import { runs, share } from "../../statistics.js";
import { isValue, roughText } from "../cell-text.js";
import { countUpTo } from "../grid.js";
import { startsCaption } from "../meaning/captions.js";
import { gapBelow, type TextLine } from "../phrases.js";
import { FLUSH_PT, innerEdges, isHeaded, type Lattice, linesBetween, TWO_LINES_PT } from "./lattices.js";
import { horizontal, vertical } from "./rules.js";

/** As many as a header of three rows has. */
const MAX_HEADER_RULES = 4;
/** A label beside a grid is no wider and no longer than this; the text of a neighbouring column is. */
export const MAX_LABEL_PT = 170;
const MAX_LABEL_WORDS = 5;
/** Unruled rows follow the rules, and each other, within this distance. */
const MAX_ROW_GAP_EM = 1.6;

/** Of the lines that lead away from the rules, those that keep to their columns. */
function linesInColumns(lines: TextLine[], lattice: Lattice): TextLine[] {
  const edges = innerEdges(lattice);
  // Cells that are centred in their row stand half a line off each other.
  const columnsOf = (line: TextLine): number =>
    new Set(
      lines
        .filter((other) => overlapY(other.bbox, line.bbox) > 1)
        .flatMap(({ phrases }) => phrases.map(({ bbox }) => countUpTo(edges, bbox[0] + 1))),
    ).size;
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
  if (lattice.horizontals.length > MAX_HEADER_RULES) return false;
  const [, , , bottom] = lattice.bbox;
  return linesInColumns(linesBetween(words, lattice.bbox, bottom, bottom + 3 * TWO_LINES_PT), lattice).length > 0;
}

/** Draws the columns on up through a header that stands unruled over them. */
export function extendToHeader(lattice: Lattice, words: readonly Word[]): Lattice {
  const edges = innerEdges(lattice);
  if (isHeaded(lattice, words)) return lattice;
  const [left, top, right] = lattice.bbox;
  const header = linesInColumns(linesBetween(words, lattice.bbox, top - TWO_LINES_PT, top).reverse(), lattice);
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
