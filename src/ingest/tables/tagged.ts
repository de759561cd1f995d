// Tables as the PDF's tags declare them. Writers tag page layouts as tables too, and leave tags stale, so each is checked.
import type { Box } from "../../manual/box.js";
import { cellsCovering } from "../../manual/tables/cells.js";
import { boundsOf, containsCentre, grow, union } from "../geometry/box.js";
import type { TaggedTable, Word } from "../geometry/page-geometry.js";
import { median, pairs } from "../statistics.js";
import type { Rejection } from "./decisions.js";
import { compact, type Grid, type GridCell } from "./grid.js";
import { TOUCH_PT } from "./tolerances.js";

/** More words than this in the usual cell, and the table only lays out paragraphs. */
const MAX_USUAL_WORDS = 30;
/** A tag may claim any span; no page has this many rows or columns. */
const MAX_SPAN = 200;
/** The text of neighbouring rows or columns overlaps by up to this much when it is set tight. */
const MAX_OVERLAP_PT = 3;

interface TaggedCell extends GridCell {
  bbox?: Box;
  header: boolean;
}

/** Gives each tagged cell its row and column, as HTML does. */
function placeCells({ rows }: TaggedTable): TaggedCell[] {
  const freeFrom: number[] = [];
  return rows.flatMap((cells, row) => {
    let col = 0;
    return cells.map(({ bbox, header, ...spans }) => {
      const [rowspan, colspan] = [Math.min(spans.rowspan, rows.length - row), Math.min(spans.colspan, MAX_SPAN)];
      while ((freeFrom[col] ?? 0) > row) col++;
      const cell = { row, col, rowspan, colspan, bbox, header, words: [] };
      for (const end = col + colspan; col < end; col++) freeFrom[col] = row + rowspan;
      return cell;
    });
  });
}

/** Whether the rows, or the columns, of the tags follow each other on the page, without overlap. */
function areInOrder(cells: TaggedCell[], axis: "row" | "col"): boolean {
  // `start` and `end` are indices into a box.
  const [span, start, end] = axis === "row" ? (["rowspan", 1, 3] as const) : (["colspan", 0, 2] as const);
  const boxes: Box[] = [];
  for (const cell of cells.filter((cell) => cell[span] === 1)) {
    boxes[cell[axis]] = union([boundsOf(cell.words), ...(boxes[cell[axis]] ? [boxes[cell[axis]] as Box] : [])]);
  }
  return pairs(boxes.filter(Boolean)).every(([a, b]) => a[end] <= b[start] + MAX_OVERLAP_PT);
}

/** Why the cells that the tags declare are no table; undefined when they are one. */
function taggedReason(cells: TaggedCell[]): string | undefined {
  if (cellsCovering(cells).filter((row) => row.length > 1).length <= 1) return "too few of its rows have several cells";
  if (median(cells.map((cell) => cell.words.length)) > MAX_USUAL_WORDS) return "its tags only lay out paragraphs";
  if (!areInOrder(cells, "row") || !areInOrder(cells, "col")) return "its tagged rows or columns overlap on the page";
  return undefined;
}

/** The tagged table as a grid, or why it is none. Undefined when none of the words stand in it. */
export function taggedGrid(table: TaggedTable, words: readonly Word[]): Grid | Rejection | undefined {
  const placed = placeCells(table);
  const bbox = union(placed.flatMap((cell) => (cell.bbox ? [cell.bbox] : [])));
  for (const word of words.filter((word) => containsCentre(bbox, word.bbox))) {
    const owner = placed.find((cell) => cell.bbox && containsCentre(grow(cell.bbox, TOUCH_PT), word.bbox));
    if (!owner) return { bbox, reason: "its tags leave out words that stand in it" };
    owner.words.push(word);
  }
  const cells = placed.filter((cell) => cell.words.length);
  if (!cells.length) return undefined;
  const reason = taggedReason(cells);
  if (reason) return { bbox, reason };
  const edges: number[] = [];
  for (const { col, words } of cells) edges[col] = Math.min(edges[col] ?? Infinity, boundsOf(words)[0]);
  const headerRows = cellsCovering(cells).findIndex((row) => !row.every((cell) => cell.header));
  return compact({
    bbox,
    edges: [...edges, bbox[2]],
    cells,
    method: "tags",
    headerRows: headerRows > 0 ? headerRows : undefined,
  });
}
