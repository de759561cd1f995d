// A table can be larger than its rules: its header, its labels or its whole body may stand outside them.
import type { Box } from "../../../manual/box.js";
import { boundsOf, overlapY, union } from "../../geometry/box.js";
import type { Word } from "../../geometry/page-geometry.js";
import { runs, share } from "../../statistics.js";
import { isValue, roughText } from "../cell-text.js";
import { countUpTo } from "../grid.js";
import { startsCaption } from "../meaning/captions.js";
import { gapBelow, type TextLine } from "../phrases.js";
import { MIN_COLUMNS, PATTERN_LINES, TOUCH_PT } from "../tolerances.js";
import { FLUSH_PT, innerEdges, type Lattice, linesBetween, startsWithHeader, TWO_LINES_PT } from "./lattices.js";
import { horizontal, vertical } from "./rules.js";

/** A header of three rows has this many horizontal rules; a lattice with more has a body of its own. */
const MAX_HEADER_RULES = 4;
/** A label beside a grid is no wider and no longer than this; the text of a neighbouring column is. */
export const MAX_LABEL_PT = 170;
const MAX_LABEL_WORDS = 5;
/** Unruled rows follow the rules, and each other, within this distance. */
const MAX_ROW_GAP_EM = 1.6;
/** How far under a ruled header its first full row is looked for: room for six lines. */
const BODY_SEARCH_PT = 126;
/** A line outside the rules is a row if its cells number this share of the rules between the columns. */
const MIN_ROW_FILL_SHARE = 0.6;
/** Labels belong to a grid if this share of its lines have figures, and nearly all of those have one label each. */
const MIN_FIGURES_SHARE = 0.6;
const MIN_LABELLED_SHARE = 0.85;

/** Of the lines that lead away from the rules, those that keep to their columns. */
function linesInColumns(lines: TextLine[], lattice: Lattice): TextLine[] {
  const edges = innerEdges(lattice);
  // Cells that are centred in their row stand half a line off each other.
  const columnsOf = (line: TextLine): number =>
    new Set(
      lines
        .filter((other) => overlapY(other.bbox, line.bbox) > TOUCH_PT)
        .flatMap(({ phrases }) => phrases.map(({ bbox }) => countUpTo(edges, bbox[0] + TOUCH_PT))),
    ).size;
  const keepsToColumns = (line: TextLine): boolean =>
    line.phrases.every(({ bbox }) => countUpTo(edges, bbox[0] + TOUCH_PT) === countUpTo(edges, bbox[2] - TOUCH_PT)) &&
    !startsCaption(line.words);
  const isFar = (next: TextLine, last: { bbox: Box }): boolean =>
    Math.max(gapBelow(last, next), gapBelow(next, last)) > MAX_ROW_GAP_EM * next.size;
  const [near = []] = runs(lines, (_, next, last) => !keepsToColumns(next) || isFar(next, last));
  if (!near[0] || !keepsToColumns(near[0]) || isFar(near[0], lattice)) return [];
  const least = Math.max(MIN_COLUMNS, new Set(edges.map(Math.round)).size * MIN_ROW_FILL_SHARE);
  return near.slice(0, near.findLastIndex((line) => columnsOf(line) >= least) + 1);
}

/** Whether the lattice is only a header, with rows of text under it. */
export function headsUnruledBody(lattice: Lattice, words: readonly Word[]): boolean {
  if (lattice.horizontals.length > MAX_HEADER_RULES) return false;
  const [, , , bottom] = lattice.bbox;
  return linesInColumns(linesBetween(words, lattice.bbox, bottom, bottom + BODY_SEARCH_PT), lattice).length > 0;
}

/** Extends the rules between the columns up through a header that stands unruled over them. */
export function extendToHeader(lattice: Lattice, words: readonly Word[]): Lattice {
  const edges = innerEdges(lattice);
  if (startsWithHeader(lattice, words)) return lattice;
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
  if (firstEdge === undefined || lattice.horizontals.length <= PATTERN_LINES) return lattice;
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
    ) > MIN_LABELLED_SHARE;
  const isShort = labels.length >= PATTERN_LINES && labels.every(({ words }) => words.length <= MAX_LABEL_WORDS);
  if (!isLabelled || !isShort || share(rows, (row) => row.figures.length) < MIN_FIGURES_SHARE) return lattice;
  const from = boundsOf(labels)[0] - TOUCH_PT;
  return {
    bbox: [from, top, lattice.bbox[2], bottom],
    horizontals: lattice.horizontals.map((rule) => (rule.from < left + FLUSH_PT ? { ...rule, from } : rule)),
    verticals: [...lattice.verticals, vertical(left, top, bottom)],
  };
}
