// Page frames, notices and diagrams are ruled too. These rules tell their lattices from those of tables.

import type { Box } from "../../../manual/box.js";
import { rowCount } from "../../../manual/tables/cells.js";
import { isSignalWord } from "../../../text/signal-words.js";
import { area, contains, grow, height, overlapArea, overlapX, overlapY, union, width } from "../../geometry/box.js";
import type { PageGeometry } from "../../geometry/page-geometry.js";
import { share } from "../../statistics.js";
import { cellText, hasWord } from "../cell-text.js";
import type { Grid } from "../grid.js";
import { TOUCH_PT } from "../tolerances.js";
import type { RuledBox, RuledBoxes } from "./boxes.js";

/** A table may lack a rule here and there. With more than this share of its boxes open, a lattice is a diagram. */
const MAX_OPEN_SHARE = 0.2;
/** How far a word, an icon or a rounded corner may reach over a rule. */
const OVERREACH_PT = 2;
/** A notice has no more cells than this: a symbol, a signal word, a hazard and a remedy. Nor has a drawing's label. */
const MAX_PANEL_CELLS = 4;

const withText = (boxes: RuledBox[]): RuledBox[] => boxes.filter((box) => box.words.length);

export const isOpen = (boxes: RuledBox[]): boolean => share(withText(boxes), (box) => !box.closed) > MAX_OPEN_SHARE;

/** A frame's main box takes more than these shares of the lattice and of the page; a table's cells are more even. */
const FRAME_SHARE = { ofLattice: 0.6, ofPage: 0.25 };

/** Whether one box holds a page's worth of text, and the others are only a title block or a running header. */
export function isPageFrame(boxes: RuledBox[], bbox: Box, page: PageGeometry): boolean {
  const pageArea = page.width * page.height;
  const largest = boxes.reduce((most, box) => (area(box.bbox) > area(most.bbox) ? box : most));
  // A large box that keeps to one column of a full grid is a long cell.
  if (largest.colspan === 1 && withText(boxes).length >= MAX_PANEL_CELLS) return false;
  if (area(largest.bbox) > Math.max(area(bbox) * FRAME_SHARE.ofLattice, pageArea * FRAME_SHARE.ofPage)) return true;
  // The wires of a diagram may touch its frame, and so cut it up.
  return area(bbox) > pageArea / 2 && isOpen(boxes);
}

/** A signal word beside or over its text. Only a symbol may come before it. */
export const isNotice = ({ cells }: Grid): boolean =>
  [cells[0], cells[1]].some(
    (cell) =>
      cell && isSignalWord(cellText(cell)) && (cells.length <= MAX_PANEL_CELLS || cell.rowspan === rowCount(cells)),
  );

/** A long word may overflow its cell, but no more than this share of a table's words do. */
const MAX_CUT_SHARE = 0.15;

function cutsWords(filled: RuledBox[]): boolean {
  const cut = filled.flatMap(({ words, bbox }) =>
    words.map((word) => word.bbox[0] < bbox[0] - OVERREACH_PT || word.bbox[2] > bbox[2] + OVERREACH_PT),
  );
  return share(cut, Boolean) > MAX_CUT_SHARE;
}

/** With text in less than this share of its boxes, a lattice is sparse. */
const SPARSE_SHARE = 0.3;
/** A sparse table, such as a check list, still has this many texts to a row: its label, and a mark in every other. */
const MIN_TEXTS_PER_ROW = 1.5;
/** The rows and columns that have text make up this share of a sparse table's boxes. Those of a chart are blank. */
const MIN_USED_SHARE = 0.4;
/** Spacers and double rules give a table up to this many vertical rules for each edge of a column with text. */
const MAX_RULES_PER_EDGE = 3;

function isMostlyBlank({ boxes, xs }: RuledBoxes, filled: RuledBox[], { cells, edges }: Grid): boolean {
  if (xs.length > MAX_RULES_PER_EDGE * edges.length) return true;
  if (filled.length >= boxes.length * SPARSE_SHARE) return false;
  const rows = rowCount(cells);
  return filled.length < rows * MIN_TEXTS_PER_ROW || rows * edges.length < boxes.length * MIN_USED_SHARE;
}

/** A picture is larger than any symbol in a line of text, and has more curves than a tick or a bracket. */
const PICTURE_PT = 50;
const MIN_PICTURE_CURVES = 4;
/** In a table, pictures have cells of their own, so no more than this share of the words stand in a box with one. */
const MAX_PICTURED_SHARE = 0.6;

function labelsPictures(filled: RuledBox[], page: PageGeometry): boolean {
  const holdsPicture = ({ bbox }: RuledBox): boolean => {
    const curves = height(bbox) > PICTURE_PT ? page.drawings.filter((curve) => contains(bbox, curve)) : [];
    return curves.length >= MIN_PICTURE_CURVES && Math.min(height(union(curves)), width(union(curves))) > PICTURE_PT;
  };
  const wordsIn = (boxes: RuledBox[]): number => boxes.reduce((count, box) => count + box.words.length, 0);
  return wordsIn(filled.filter(holdsPicture)) > wordsIn(filled) * MAX_PICTURED_SHARE;
}

/** Enough to judge by; a dense drawing has many thousands. */
const MAX_CURVES = 400;
/** An icon that fills its cell may lie on the rules, to half of their width. */
const HALF_RULE_PT = 0.5;

/** Curves and arrowheads that lie across the rules. An icon keeps to its cell, and a rounded corner to its corner. */
function curvesAcross(boxes: RuledBox[], bbox: Box, page: PageGeometry): Box[] {
  const isAtCorner = (curve: Box): boolean => {
    const [left, top, right, bottom] = grow(curve, OVERREACH_PT);
    return (left <= bbox[0] || right >= bbox[2]) && (top <= bbox[1] || bottom >= bbox[3]);
  };
  return page.drawings
    .filter((curve) => overlapArea(grow(curve, TOUCH_PT), bbox) > 0)
    .slice(0, MAX_CURVES)
    .filter((curve) => !isAtCorner(curve) && !boxes.some((box) => contains(grow(box.bbox, HALF_RULE_PT), curve)));
}

/** A few boxes with marks such as "A" or "12" in them, and a curve that leads to them. */
const isPartOfSchematic = (boxes: RuledBox[], filled: RuledBox[], bbox: Box, page: PageGeometry): boolean =>
  filled.length <= MAX_PANEL_CELLS &&
  filled.some((box) => !hasWord(cellText(box))) &&
  curvesAcross(boxes, bbox, page).length > 0;

/** A lattice of closed boxes with text in this share of them is a table, whatever is drawn over it. */
const FULL_GRID_SHARE = 0.7;

const isFullGrid = (boxes: RuledBox[], filled: RuledBox[]): boolean =>
  boxes.every((box) => box.closed) && filled.length >= boxes.length * FULL_GRID_SHARE;

/** With fewer texts than this, the blank boxes of a lattice must be closed too. */
const FEW_CELLS = 12;

const isSmallAndOpen = (boxes: RuledBox[], filled: RuledBox[]): boolean =>
  filled.length < FEW_CELLS && share(boxes, (box) => !box.closed) > MAX_OPEN_SHARE;

/** Cells that are boxed one by one stand no further apart than this. */
const CELL_SPACING_PT = 12;
/** Even in a table with many blanks, this share of the texts have another beside them. */
const MIN_ADJOINING_SHARE = 0.2;

function standApart(filled: RuledBox[]): boolean {
  const adjoin = (a: Box, b: Box): boolean => overlapY(a, b) > 0 && overlapX(a, b) > -CELL_SPACING_PT;
  const hasNeighbour = (box: RuledBox): boolean =>
    filled.some((other) => other !== box && adjoin(box.bbox, other.bbox));
  return share(filled, hasNeighbour) < MIN_ADJOINING_SHARE;
}

/** A table may have an arrow or a bracket across its rules: one for this many cells, over this share of its area. */
const CELLS_PER_CURVE = 3;
const MAX_CURVE_SHARE = 0.15;

function isCrossedByCurves(boxes: RuledBox[], filled: RuledBox[], bbox: Box, page: PageGeometry): boolean {
  const curves = curvesAcross(boxes, bbox, page);
  return (
    curves.length > Math.max(1, filled.length / CELLS_PER_CURVE) ||
    curves.some((curve) => area(curve) > area(bbox) * MAX_CURVE_SHARE)
  );
}

/** Why the lattice is a drawing; undefined when it is none. `grid` holds the text of its boxes. */
export function drawingReason(drawn: RuledBoxes, grid: Grid, page: PageGeometry): string | undefined {
  const { boxes } = drawn;
  const filled = withText(boxes);
  if (cutsWords(filled)) return "its rules cut through words";
  if (isMostlyBlank(drawn, filled, grid)) return "most of its boxes are blank, as in a chart or a drawing";
  if (labelsPictures(filled, page)) return "most of its text labels pictures";
  if (isPartOfSchematic(boxes, filled, grid.bbox, page)) return "it is a few marked boxes in a drawing";
  if (isFullGrid(boxes, filled)) return undefined;
  if (isSmallAndOpen(boxes, filled)) return "it has few cells, and its rules leave boxes open";
  if (standApart(filled)) return "its boxes stand apart, as in a block diagram";
  if (isCrossedByCurves(boxes, filled, grid.bbox, page)) return "curves or arrows run across its rules";
  return undefined;
}
