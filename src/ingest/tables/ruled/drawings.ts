// Diagrams, charts, frames and notices are ruled too.
import type { Box } from "../../../manual/box.js";
import { rowCount } from "../../../manual/tables/cells.js";
import { area, contains, grow, height, overlapArea, overlapX, overlapY, union, width } from "../../geometry/box.js";
import type { PageGeometry } from "../../geometry/page-geometry.js";
import { share } from "../../statistics.js";
import { cellText, hasWord, isSignalWord } from "../cell-text.js";
import type { Grid } from "../grid.js";
import type { RuledBox, RuledBoxes } from "./boxes.js";

/** A table may lack a rule here and there. In a diagram, more of the text than this stands in no closed box. */
const MAX_OPEN = 0.2;
/** How far a word, an icon or a rounded corner may reach over a rule. */
const OVERREACH_PT = 2;
/** Cells that are boxed one by one stand no further apart than this. */
const CELL_SPACING_PT = 12;
/** With fewer cells than this, a lattice is a table only if nothing at all is wrong with it. */
const FEW_CELLS = 12;
/** Enough to judge by; a dense drawing has many thousands. */
const MAX_CURVES = 400;
/** Larger than any symbol in a line of text. */
const PICTURE_PT = 50;

const filledOf = (boxes: RuledBox[]): RuledBox[] => boxes.filter((box) => box.words.length);

/** The box that holds a page's worth of text, when the others are only a title block or a running header. */
export function framedBox(boxes: RuledBox[], bbox: Box, page: PageGeometry): RuledBox | undefined {
  const pageArea = page.width * page.height;
  const largest = boxes.reduce((most, box) => (area(box.bbox) > area(most.bbox) ? box : most));
  if (largest.colspan === 1 && filledOf(boxes).length > 3) return undefined;
  if (area(largest.bbox) > Math.max(area(bbox) * 0.6, pageArea * 0.25)) return largest;
  // The wires of a diagram may touch its frame, and so cut it up.
  return area(bbox) > pageArea / 2 && isOpen(boxes) ? largest : undefined;
}

export const isOpen = (boxes: RuledBox[]): boolean => share(filledOf(boxes), (box) => !box.closed) > MAX_OPEN;

/** A signal word beside or over its text. */
export const isNotice = ({ cells }: Grid): boolean =>
  cells
    .slice(0, 2)
    .some((cell) => isSignalWord(cellText(cell)) && (cells.length <= 4 || cell.rowspan === rowCount(cells)));

/** Curves and arrowheads that lie across the rules. An icon keeps to its cell, and a rounded corner to its corner. */
function curvesAcross(boxes: RuledBox[], bbox: Box, page: PageGeometry): Box[] {
  const isAtCorner = (curve: Box): boolean => {
    const [left, top, right, bottom] = grow(curve, OVERREACH_PT);
    return (left <= bbox[0] || right >= bbox[2]) && (top <= bbox[1] || bottom >= bbox[3]);
  };
  return page.drawings
    .filter((curve) => overlapArea(grow(curve, 1), bbox) > 0)
    .slice(0, MAX_CURVES)
    .filter((curve) => !isAtCorner(curve) && !boxes.some((box) => contains(grow(box.bbox, 0.5), curve)));
}

/** Whether most of the text labels pictures, as in a plate of figures. In a table, pictures have cells of their own. */
function isPlate(filled: RuledBox[], page: PageGeometry): boolean {
  const holdsPicture = ({ bbox }: RuledBox): boolean => {
    const curves = height(bbox) > PICTURE_PT ? page.drawings.filter((curve) => contains(bbox, curve)) : [];
    return curves.length > 3 && height(union(curves)) > PICTURE_PT && width(union(curves)) > PICTURE_PT;
  };
  const wordsIn = (boxes: RuledBox[]): number => boxes.reduce((count, box) => count + box.words.length, 0);
  return wordsIn(filled.filter(holdsPicture)) > wordsIn(filled) * 0.6;
}

/** A drawing's boxes are open, blank or far apart, and its lines run through words and curves. */
export function isDrawing({ boxes, xs }: RuledBoxes, grid: Grid, page: PageGeometry): boolean {
  const filled = filledOf(boxes);
  const cuts = filled.flatMap(({ words, bbox }) =>
    words.map((word) => word.bbox[0] < bbox[0] - OVERREACH_PT || word.bbox[2] > bbox[2] + OVERREACH_PT),
  );
  const rows = rowCount(grid.cells);
  const sparse =
    filled.length < boxes.length * 0.3 && (filled.length < rows * 1.5 || rows * grid.edges.length < boxes.length * 0.4);
  if (share(cuts, Boolean) > 0.15 || sparse || xs.length > 3 * grid.edges.length || isPlate(filled, page)) return true;
  const regular = boxes.every((box) => box.closed);
  if (
    filled.length <= 4 &&
    filled.some((box) => !hasWord(cellText(box))) &&
    curvesAcross(boxes, grid.bbox, page).length
  )
    return true;
  if (regular && filled.length >= boxes.length * 0.7) return false;
  if (filled.length < FEW_CELLS && share(boxes, (box) => box.closed) < 0.8) return true;
  const hasNeighbour = (box: RuledBox): boolean =>
    filled.some(
      (other) =>
        other !== box && overlapY(box.bbox, other.bbox) > 0 && overlapX(box.bbox, other.bbox) > -CELL_SPACING_PT,
    );
  if (share(filled, hasNeighbour) < 0.2) return true;
  const curves = curvesAcross(boxes, grid.bbox, page);
  return curves.length > Math.max(1, filled.length / 3) || curves.some((curve) => area(curve) > area(grid.bbox) * 0.15);
}
