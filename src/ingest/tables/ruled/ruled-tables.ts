// From the rules of a page to grids: which lattices there are, and what each of them holds.
import { cellsCovering, rowCount } from "../../../manual/tables/cells.js";
import { area, contains, containsCentre, grow, width } from "../../geometry/box.js";
import type { Fill, PageGeometry, Word } from "../../geometry/page-geometry.js";
import { isBold } from "../cell-text.js";
import type { Rejection } from "../decisions.js";
import { columnCount, compact, type Grid, type GridCell } from "../grid.js";
import { isDots, MIN_LEADER_DOTS } from "../leaders.js";
import { MANY_COLUMNS, MIN_COLUMNS } from "../tolerances.js";
import { type RuledBoxes, ruledBoxes } from "./boxes.js";
import { drawingReason, isNotice, isOpen, isPageFrame } from "./drawings.js";
import { extendToHeader, extendToLabels } from "./extend.js";
import { findLattices, innerEdges, type Lattice } from "./lattices.js";
import { outlineOf, RULE_GAP_PT, rulingOf } from "./rules.js";
import { joinStacked } from "./stacks.js";
import { columnCuts, rowCuts } from "./unruled-cuts.js";

/** Too small to hold two cells of legible text. */
const MIN_AREA_PT2 = 400;

/** A strip narrower than this is only the padding on both sides of a rule. */
const SLIVER_PT = 12;
/** A box has two rules each way; a table has a third between its cells. */
const MIN_TABLE_RULES = 3;

/** The lattices of the page, smallest first, so that a table comes before the frame around it. */
export function pageLattices(page: PageGeometry, shades: readonly Fill[], words: readonly Word[]): Lattice[] {
  const drawn = findLattices(rulingOf(page.rules));
  // Inside a ruled table a shade adds nothing, and is often inset from its cell.
  const tables = drawn.filter(
    ({ horizontals, verticals }) => Math.min(horizontals.length, verticals.length) >= MIN_TABLE_RULES,
  );
  const borders = shades.filter((shade) => !tables.some(({ bbox }) => contains(grow(bbox, RULE_GAP_PT), shade.bbox)));
  const lattices = borders.length
    ? findLattices(rulingOf([...page.rules, ...borders.flatMap(({ bbox }) => outlineOf(bbox))]))
    : drawn;
  const withText = lattices.filter(
    (lattice) =>
      area(lattice.bbox) > MIN_AREA_PT2 &&
      innerEdges(lattice).length > 0 &&
      words.some((word) => containsCentre(lattice.bbox, word.bbox)),
  );
  return joinStacked(withText, words).sort((a, b) => area(a.bbox) - area(b.bbox));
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
  const isLeader = (word: Word): boolean => isDots(word) && word.text.length >= MIN_LEADER_DOTS;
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

interface LatticeRejection extends Rejection {
  /** The words of a notice, a boxed heading or a title block, which are no part of any table around them either. */
  boxed?: Word[];
}

/** A closed box that takes less than this share of a page frame is part of its title block. */
const TITLE_BOX_SHARE = 1 / 20;
/** A single row is a table if it takes more than this share of the page's width. */
const LONE_ROW_WIDTH_SHARE = 1 / 3;
/** A boxed running header or footer starts within this share of the page's height from the edge. */
const PAGE_EDGE_SHARE = 0.06;
/** The rows of several cells that it takes: of a ruled grid, of two boxes side by side, and of two with a bold first. */
const MIN_RECORDS = { grid: 2, twoBoxes: 3, twoBoxesBold: 5 };

/** One row is the end of a longer table, if it is wide enough and clear of the running header and footer. */
const isLoneRow = ({ cells, bbox }: Grid, page: PageGeometry): boolean =>
  cells.length >= MANY_COLUMNS &&
  cells.every((cell) => cell.row === 0 && cell.words[0]?.angle === 0) &&
  width(bbox) > page.width * LONE_ROW_WIDTH_SHARE &&
  Math.min(bbox[1], page.height - bbox[3]) > page.height * PAGE_EDGE_SHARE;

/** Two boxes side by side are a heading, the more so in bold, unless white space makes a list of them. */
function fewestRecords({ cells }: Grid): number {
  if (rowCount(cells) > 1 || cells.length >= MANY_COLUMNS) return MIN_RECORDS.grid;
  return isBold(cells[0]?.words ?? []) ? MIN_RECORDS.twoBoxesBold : MIN_RECORDS.twoBoxes;
}

/** The lattice as a grid, or why it is none. White space may still find a table among the words that are not `boxed`. */
export function readLattice(ruled: Lattice, words: readonly Word[], page: PageGeometry): Grid | LatticeRejection {
  const lattice = extendToHeader(extendToLabels(ruled, words), words);
  const { bbox } = lattice;
  const inside = words.filter((word) => containsCentre(bbox, word.bbox));
  if (!inside.length) return { bbox, reason: "its text is in another table or box already" };
  const drawn = ruledBoxes(lattice, inside);
  if (!drawn.boxes.length) return { bbox, reason: "its rules are as dense as graph paper" };
  if (isPageFrame(drawn.boxes, bbox, page)) {
    const titleBlock = drawn.boxes.filter((box) => box.closed && area(box.bbox) < area(bbox) * TITLE_BOX_SHARE);
    return {
      bbox,
      reason: "it is a frame around the page or a drawing",
      boxed: titleBlock.flatMap((box) => box.words),
    };
  }
  if (isOpen(drawn.boxes)) return { bbox, reason: "much of its text stands in no closed box, as in a diagram" };
  const asDrawn = gridOf(lattice, drawn);
  if (columnCount(asDrawn) < MIN_COLUMNS) return { bbox, reason: "its rules leave all of its text in one column" };
  const reason = drawingReason(drawn, asDrawn, page);
  if (reason) return { bbox, reason };
  if (isNotice(asDrawn)) return { bbox, reason: "it is a notice with a signal word", boxed: inside };
  const grid = latticeGrid(lattice, inside, drawn);
  const records = cellsCovering(grid.cells).filter((row) => row.length > 1);
  if (records.length >= fewestRecords(asDrawn) || isLoneRow(grid, page)) return grid;
  return { bbox, reason: "too few of its rows have several cells, as in a boxed heading", boxed: inside };
}
