import type { Box } from "../../../manual/box.js";
import { cellsCovering } from "../../../manual/tables/cells.js";
import { area, contains, grow, holdsCentre, overlapArea, overlapX, overlapY } from "../../geometry/box.js";
import type { Fill, PageGeometry, Word } from "../../geometry/page-geometry.js";
import { compact, type Grid, type GridCell } from "../grid.js";
import { isDots } from "../leaders.js";
import { share } from "../statistics.js";
import { isSignalWord, roughText } from "../wording.js";
import { type RuledBox, type RuledBoxes, ruledBoxes } from "./boxes.js";
import { extendToHeader, extendToLabels, joinStacked } from "./extend.js";
import { findLattices, type Lattice } from "./lattices.js";
import { outlineOf, RULE_GAP_PT, rulingOf } from "./rules.js";
import { columnCuts, rowCuts } from "./unruled-cuts.js";

/** Too small to hold two cells of legible text. */
const MIN_AREA_PT2 = 400;
/** Cell padding on both sides of a rule. */
const SLIVER_PT = 12;

/** The lattices of the page, smallest first, so that a table comes before the frame around it. */
export function pageLattices(page: PageGeometry, shades: readonly Fill[], words: readonly Word[]): Lattice[] {
  const drawn = findLattices(rulingOf(page.rules));
  // Inside a ruled table a shade adds nothing, and is often inset from its cell.
  const tables = drawn.filter(({ horizontals, verticals }) => horizontals.length > 2 && verticals.length > 2);
  const borders = shades.filter((shade) => !tables.some(({ bbox }) => contains(grow(bbox, RULE_GAP_PT), shade.bbox)));
  const lattices = borders.length
    ? findLattices(rulingOf([...page.rules, ...borders.flatMap(({ bbox }) => outlineOf(bbox))]))
    : drawn;
  const peopled = lattices.filter(
    ({ bbox }) => area(bbox) > MIN_AREA_PT2 && words.some((word) => holdsCentre(bbox, word.bbox)),
  );
  return joinStacked(peopled, words).sort((a, b) => area(a.bbox) - area(b.bbox));
}

/** Where the rules of different rows miss each other, the strip between them is no column. */
function withoutSlivers(cells: GridCell[], xs: number[]): GridCell[] {
  const held = new Set(cells.filter((cell) => cell.colspan === 1).map((cell) => cell.col));
  const slivers = xs.map((x, col) => (xs[col + 1] ?? Infinity) - x < SLIVER_PT && !held.has(col));
  const snap = (edge: number): number => (slivers[edge] ? snap(edge + 1) : edge);
  const snapped = cells.map((cell) => ({
    ...cell,
    col: snap(cell.col),
    colspan: snap(cell.col + cell.colspan) - snap(cell.col),
  }));
  return snapped.every((cell) => cell.colspan > 0) ? snapped : cells;
}

function gridOf({ bbox }: Lattice, { xs, boxes }: RuledBoxes): Grid {
  const isLeader = (word: Word): boolean => isDots(word) && word.text.length > 3;
  const cells = boxes
    .map((box) => ({ ...box, words: box.words.filter((word) => !isLeader(word)) }))
    .filter((box) => box.words.length);
  return compact({
    bbox,
    edges: xs,
    cells: withoutSlivers(cells, xs),
    method: "lines",
    leaders: boxes.flatMap((box) => box.words.filter(isLeader)),
  });
}

/** Diagrams, charts and title blocks are ruled too, but their boxes are open, blank, or cut through their words. */
function isDrawing({ boxes, xs }: RuledBoxes, grid: Grid, page: PageGeometry): boolean {
  const filled = boxes.filter((box) => box.words.length);
  const words = filled.flatMap((box) => box.words.map((word) => ({ word, box })));
  const cut = share(words, ({ word, box }) => word.bbox[0] < box.bbox[0] - 2 || word.bbox[2] > box.bbox[2] + 2);
  const open = share(filled, (box) => !box.closed);
  const rows = cellsCovering(grid.cells).length;
  const sparse =
    filled.length < boxes.length * 0.3 &&
    (grid.cells.length < rows * 1.5 || rows * grid.edges.length < boxes.length * 0.4);
  if (open > 0.2 || cut > 0.15 || sparse || xs.length > 3 * grid.edges.length) return true;
  if (!open && filled.length >= boxes.length * 0.7) return false;
  const hasNeighbour = (box: RuledBox): boolean =>
    filled.some(
      (other) => other !== box && overlapY(box.bbox, other.bbox) > 0 && overlapX(box.bbox, other.bbox) > -SLIVER_PT,
    );
  if (share(filled, hasNeighbour) < 0.2) return true;
  const isAcrossBoxes = (curve: Box): boolean =>
    boxes.filter((box) => overlapArea(grow(box.bbox, -2), curve) > 0).length > 2;
  const curves = page.drawings.filter(
    (box) => area(box) > MIN_AREA_PT2 && holdsCentre(grid.bbox, box) && isAcrossBoxes(box),
  );
  return curves.reduce((sum, box) => sum + area(box), 0) > area(grid.bbox) * 0.15;
}

/** A frame holds a page's worth of text in one box, with a title block or a running header at its side. */
function isFrame({ boxes }: RuledBoxes, { bbox }: Grid, page: PageGeometry): boolean {
  const largest = boxes.reduce((most, box) => (area(box.bbox) > area(most.bbox) ? box : most));
  const isCell = largest.colspan === 1 && boxes.filter((box) => box.words.length).length > 3;
  return !isCell && area(largest.bbox) > Math.max(area(bbox) * 0.6, page.width * page.height * 0.25);
}

function isWarningBox({ cells }: Grid): boolean {
  return cells.length <= 4 && cells.slice(0, 2).some((cell) => isSignalWord(roughText(cell.words)));
}

/** The grid of a lattice as drawn, with the cuts that white space adds. */
export function latticeGrid(lattice: Lattice, words: readonly Word[]): Grid {
  const inside = words.filter((word) => holdsCentre(lattice.bbox, word.bbox));
  const drawn = ruledBoxes(lattice, inside);
  const verticals = [...lattice.verticals, ...columnCuts(drawn)];
  const columned = verticals.length > lattice.verticals.length ? ruledBoxes({ ...lattice, verticals }, inside) : drawn;
  const horizontals = [...lattice.horizontals, ...rowCuts(columned)];
  const cut =
    horizontals.length > lattice.horizontals.length
      ? ruledBoxes({ ...lattice, verticals, horizontals }, inside)
      : columned;
  return gridOf(lattice, cut);
}

/** Undefined when the lattice is no table, or when only white space can tell its columns. */
export function ruledGrid(ruled: Lattice, words: readonly Word[], page: PageGeometry): Grid | undefined {
  const lattice = extendToHeader(extendToLabels(ruled, words), words);
  const drawn = ruledBoxes(
    lattice,
    words.filter((word) => holdsCentre(lattice.bbox, word.bbox)),
  );
  const plain = gridOf(lattice, drawn);
  if (plain.edges.length < 3 || isFrame(drawn, plain, page) || isDrawing(drawn, plain, page) || isWarningBox(plain))
    return undefined;
  const grid = latticeGrid(lattice, words);
  const rows = cellsCovering(grid.cells);
  const isLoneRow =
    rows.length === 1 &&
    grid.cells.length > 2 &&
    Math.min(grid.bbox[1], page.height - grid.bbox[3]) > page.height * 0.06;
  return rows.filter((row) => row.length > 1).length > 1 || isLoneRow ? grid : undefined;
}
