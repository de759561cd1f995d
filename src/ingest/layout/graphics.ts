// Gathers a page's pictures, curves and rules into the drawings that a reader sees.

import type { Box } from "../../manual/box.js";
import { onlyWord } from "../../text/word-lists.js";
import {
  area,
  boundsOf,
  centreY,
  contains,
  containsCentre,
  grow,
  height,
  overlapArea,
  overlapX,
  union,
  width,
} from "../geometry/box.js";
import type { PageGeometry, Rule } from "../geometry/page-geometry.js";
import { without } from "../statistics.js";
import { boxOf, isPaper } from "../tables/ruled/rules.js";
import type { Run } from "./flow.js";

export interface Graphic {
  bbox: Box;
  /** The area, in square points, of its pictures and curves. A graphic of straight rules alone has none. */
  inkArea: number;
}

/** The cell size of the clustering grid. Marks within one cell of each other are one drawing; up to two, they may be. */
const CELL_PT = 4;
/** On a page as large as a poster, the cells grow so that the grid stays this small. */
const MAX_CELLS_ACROSS = 250;
/** A horizontal rule across this share of the page is part of no drawing, unless a vertical rule meets its left end. */
const PAGE_RULE_SHARE = 0.6;
/** A picture or panel that has prose over this share of its area is the background of that prose. */
const BACKGROUND_SHARE = 0.15;
/** Fewer lines of prose can be a note within a drawing. */
const MIN_PARAGRAPH_LINES = 3;
/** A caption stands within this distance of the top or bottom of its figure's frame. */
const CAPTION_EDGE_PT = 30;
/** The frame of a page takes more than this share of its height. */
const PAGE_FRAME_SHARE = 0.7;

const ANSWER = onlyWord((of) => of.grammar?.yesOrNo);
/** A flowchart has at least two questions with a "yes" and a "no" each. Fewer such words can be the choices of a form. */
const MIN_ANSWERS = 4;
/** A "yes" or "no" stands within this distance of the line that it labels. */
const ANSWER_REACH_PT = 20;
/** A lone rule has a box without area, so it is widened by this much before its overlap is measured. */
const RULE_PADDING_PT = 1;

const coverage = (box: Box, by: readonly Box[]): number =>
  by.reduce((sum, other) => sum + overlapArea(box, other), 0) / Math.max(1, area(box));

export const isBackground = (box: Box, prose: readonly Box[]): boolean => coverage(box, prose) >= BACKGROUND_SHARE;

export const mergeGraphics = (a: Graphic, b: Graphic): Graphic => ({
  bbox: union([a.bbox, b.bbox]),
  inkArea: a.inkArea + b.inkArea,
});

/** The graphics that lie outside the `claimed` boxes of tables and warnings. */
export function findGraphics(page: PageGeometry, claimed: Box[], prose: Box[], captions: Box[] = []): Graphic[] {
  const graphics = clusterMarks(page, claimed, prose);
  const borders = graphics
    .filter(({ bbox }) => !isBackground(bbox, prose) && !captions.some((caption) => isCaptionOf(caption, bbox, page)))
    .flatMap(({ bbox }) => textBorders(bbox, page, claimed, prose));
  return borders.length ? clusterMarks({ ...page, rules: without(page.rules, borders) }, claimed, prose) : graphics;
}

/** A frame with a caption at its edge is a figure's own, notes and all. The frame of a page has its captions inside. */
function isCaptionOf(caption: Box, frame: Box, page: PageGeometry): boolean {
  const fromEdge = Math.min(Math.abs(centreY(caption) - frame[1]), Math.abs(centreY(caption) - frame[3]));
  const mayFramePage = contains(frame, caption) && height(frame) > PAGE_FRAME_SHARE * page.height;
  return fromEdge < CAPTION_EDGE_PT && overlapX(caption, frame) > 0 && !mayFramePage;
}

/**
 * A page's frame or a rule between columns can touch a drawing, which would then reach round the text. They are the
 * vertical rules of a graphic that run past a paragraph or a table within it.
 */
function textBorders(graphic: Box, page: PageGeometry, claimed: Box[], prose: Box[]): Rule[] {
  const within = (boxes: Box[]): Box[] => boxes.filter((box) => contains(grow(graphic, CELL_PT), box));
  const [lines, blocks] = [within(prose), within(claimed)];
  if (lines.length < MIN_PARAGRAPH_LINES && !blocks.length) return [];
  return page.rules.filter((rule) => {
    if (rule.direction !== "vertical" || !containsCentre(graphic, boxOf(rule))) return false;
    const passes = (box: Box): boolean => rule.from < box[1] && box[3] < rule.to;
    const passesBlock = blocks.some((block) => passes(block) && width(block) > width(graphic) / 2);
    return passesBlock || lines.filter(passes).length >= MIN_PARAGRAPH_LINES;
  });
}

function clusterMarks(page: PageGeometry, claimed: Box[], prose: Box[]): Graphic[] {
  const verticals = page.rules.filter(({ direction }) => direction === "vertical");
  const isPageRule = ({ direction, at, from, to }: Rule): boolean =>
    direction === "horizontal" &&
    to - from > PAGE_RULE_SHARE * page.width &&
    !verticals.some((side) => Math.abs(side.at - from) < CELL_PT && side.from - CELL_PT < at && at < side.to + CELL_PT);
  // A tinted area with words on it is a panel or a heading's bar, and no part of a drawing.
  const tints = page.fills
    .filter((fill) => !isPaper(fill) && !page.words.some((word) => containsCentre(fill.bbox, word.bbox)))
    .map(({ bbox }) => bbox);
  const marks: Graphic[] = [
    ...[...page.images, ...page.drawings, ...tints]
      .filter((bbox) => !isBackground(bbox, prose))
      .map((bbox) => ({ bbox, inkArea: area(bbox) })),
    ...page.rules.filter((rule) => !isPageRule(rule)).map((rule) => ({ bbox: boxOf(rule), inkArea: 0 })),
  ];
  return cluster(
    marks.filter(({ bbox }) => !claimed.some((box) => contains(grow(box, CELL_PT), bbox))),
    page,
  );
}

/**
 * A flow chart whose lines could not be traced. Its boxes hold sentences and look like prose, but have no reading order.
 * The "yes" and "no" on the lines between them identify it.
 */
export function findUntracedChart(runs: Run[], page: PageGeometry, claimed: Box[]): Graphic | undefined {
  const answers = runs.filter(({ text }) => ANSWER.test(text)).map(({ bbox }) => grow(bbox, ANSWER_REACH_PT));
  if (answers.length < MIN_ANSWERS) return undefined;
  const parts = findGraphics(page, claimed, []).filter(({ bbox }) =>
    answers.some((answer) => overlapArea(answer, grow(bbox, RULE_PADDING_PT)) > 0),
  );
  const bbox = boundsOf(parts);
  return parts.length ? { bbox, inkArea: area(bbox) } : undefined;
}

/** Connected components by union-find: each mark is painted on a coarse grid and joined to the marks that it covers. */
function cluster(marks: Graphic[], { width, height }: PageGeometry): Graphic[] {
  const cell = Math.max(CELL_PT, Math.max(width, height) / MAX_CELLS_ACROSS);
  const [columns, rows] = [Math.ceil(width / cell) + 1, Math.ceil(height / cell) + 1];
  const lastMarkInCell = new Int32Array(columns * rows).fill(-1);
  const parents = marks.map((_, index) => index);
  const rootOf = (index: number): number => {
    let root = index;
    while (parents[root] !== root) {
      parents[root] = parents[parents[root] as number] as number;
      root = parents[root] as number;
    }
    return root;
  };
  const at = (value: number, cells: number): number => Math.max(0, Math.min(cells - 1, Math.floor(value / cell)));
  marks.forEach(({ bbox: [left, top, right, bottom] }, index) => {
    for (let row = at(top - cell / 2, rows); row <= at(bottom + cell / 2, rows); row++) {
      for (let column = at(left - cell / 2, columns); column <= at(right + cell / 2, columns); column++) {
        const under = lastMarkInCell[row * columns + column] as number;
        if (under >= 0) parents[rootOf(under)] = index;
        lastMarkInCell[row * columns + column] = index;
      }
    }
  });
  const graphics = new Map<number, Graphic>();
  marks.forEach((mark, index) => {
    const known = graphics.get(rootOf(index));
    graphics.set(rootOf(index), known ? mergeGraphics(known, mark) : mark);
  });
  return [...graphics.values()];
}
