import { cellsCovering, rowCount } from "../../../manual/tables/cells.js";
import { area, contains, containsCentre, grow, width } from "../../geometry/box.js";
import type { Fill, PageGeometry, Word } from "../../geometry/page-geometry.js";
import { isBold } from "../cell-text.js";
import { compact, type Grid, type GridCell } from "../grid.js";
import { isDots } from "../leaders.js";
import { type RuledBoxes, ruledBoxes } from "./boxes.js";
import { framedBox, isDrawing, isNotice, isOpen } from "./drawings.js";
import { extendToHeader, extendToLabels } from "./extend.js";
import { findLattices, innerEdges, type Lattice } from "./lattices.js";
import { outlineOf, RULE_GAP_PT, rulingOf } from "./rules.js";
import { joinStacked } from "./stacks.js";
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
    (lattice) =>
      area(lattice.bbox) > MIN_AREA_PT2 &&
      innerEdges(lattice).length > 0 &&
      words.some((word) => containsCentre(lattice.bbox, word.bbox)),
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

/** The grid of a lattice as drawn, with the cuts that white space adds. */
export function latticeGrid(lattice: Lattice, inside: readonly Word[], drawn = ruledBoxes(lattice, inside)): Grid {
  const verticals = [...lattice.verticals, ...columnCuts(drawn)];
  const columned = verticals.length > lattice.verticals.length ? ruledBoxes({ ...lattice, verticals }, inside) : drawn;
  const horizontals = [...lattice.horizontals, ...rowCuts(columned)];
  const cut =
    horizontals.length > lattice.horizontals.length
      ? ruledBoxes({ ...lattice, verticals, horizontals }, inside)
      : columned;
  return gridOf(lattice, cut);
}

interface LatticeReading {
  /** Absent when the lattice is no table, or when only white space can tell its columns. */
  grid?: Grid;
  /** The words of a notice, a boxed heading or a title block, which are no part of any table around them either. */
  boxed?: Word[];
}

/** One row is the end of a longer table, if it is wide enough and clear of the running header and footer. */
const isLoneRow = ({ cells, bbox }: Grid, page: PageGeometry): boolean =>
  cells.length > 2 &&
  cells.every((cell) => cell.row === 0 && cell.words[0]?.angle === 0) &&
  width(bbox) > page.width / 3 &&
  Math.min(bbox[1], page.height - bbox[3]) > page.height * 0.06;

export function readLattice(ruled: Lattice, words: readonly Word[], page: PageGeometry): LatticeReading {
  const lattice = extendToHeader(extendToLabels(ruled, words), words);
  const inside = words.filter((word) => containsCentre(lattice.bbox, word.bbox));
  const drawn = ruledBoxes(lattice, inside);
  if (!drawn.boxes.length) return {};
  const framed = framedBox(drawn.boxes, lattice.bbox, page);
  if (framed)
    return {
      boxed: drawn.boxes.flatMap((box) => (box.closed && area(box.bbox) < area(lattice.bbox) / 20 ? box.words : [])),
    };
  if (isOpen(drawn.boxes)) return {};
  const plain = gridOf(lattice, drawn);
  if (plain.edges.length < 3 || isDrawing(drawn, plain, page)) return {};
  if (isNotice(plain)) return { boxed: inside };
  const grid = latticeGrid(lattice, inside, drawn);
  // Two boxes side by side are a heading, unless white space makes a list of them.
  const fewest = rowCount(plain.cells) > 1 || plain.cells.length > 2 ? 2 : isBold(plain.cells[0]?.words ?? []) ? 5 : 3;
  const isTable = cellsCovering(grid.cells).filter((row) => row.length > 1).length >= fewest || isLoneRow(grid, page);
  return isTable ? { grid } : { boxed: inside };
}
