// Tables as the PDF's tags declare them. Writers tag page layouts as tables too, and leave tags stale, so each is checked.
import type { Box } from "../../manual/box.js";
import { cellsCovering } from "../../manual/tables/cells.js";
import { boundsOf, containsCentre, grow, union } from "../geometry/box.js";
import type { TaggedTable, Word } from "../geometry/page-geometry.js";
import { median, pairs } from "../statistics.js";
import { compact, type Grid, type GridCell } from "./grid.js";

/** More words than this in the usual cell, and the table only lays out paragraphs. */
const MAX_USUAL_WORDS = 30;
/** A tag may claim any span; no page has this many rows or columns. */
const MAX_SPAN = 200;

interface Placed extends GridCell {
  bbox?: Box;
  header: boolean;
}

function place({ rows }: TaggedTable): Placed[] {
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

/** Whether the tracks of the tags follow each other on the page, without overlap. */
function areInOrder(cells: Placed[], track: "row" | "col"): boolean {
  const [span, start, end] = track === "row" ? (["rowspan", 1, 3] as const) : (["colspan", 0, 2] as const);
  const boxes: Box[] = [];
  for (const cell of cells.filter((cell) => cell[span] === 1)) {
    boxes[cell[track]] = union([boundsOf(cell.words), ...(boxes[cell[track]] ? [boxes[cell[track]] as Box] : [])]);
  }
  return pairs(boxes.filter(Boolean)).every(([a, b]) => a[end] <= b[start] + 3);
}

/** Undefined when the tags do not agree with the page, or are no table. */
export function taggedGrid(table: TaggedTable, words: readonly Word[]): Grid | undefined {
  const placed = place(table);
  const bbox = union(placed.flatMap((cell) => (cell.bbox ? [cell.bbox] : [])));
  for (const word of words.filter((word) => containsCentre(bbox, word.bbox))) {
    const owner = placed.find((cell) => cell.bbox && containsCentre(grow(cell.bbox, 1), word.bbox));
    if (!owner) return undefined;
    owner.words.push(word);
  }
  const cells = placed.filter((cell) => cell.words.length);
  const rows = cellsCovering(cells);
  if (
    rows.filter((row) => row.length > 1).length < 2 ||
    median(cells.map((cell) => cell.words.length)) > MAX_USUAL_WORDS
  )
    return undefined;
  if (!areInOrder(cells, "row") || !areInOrder(cells, "col")) return undefined;
  const edges: number[] = [];
  for (const { col, words } of cells) edges[col] = Math.min(edges[col] ?? Infinity, boundsOf(words)[0]);
  const headerRows = rows.findIndex((row) => !row.every((cell) => cell.header));
  return compact({
    bbox,
    edges: [...edges, bbox[2]],
    cells,
    method: "tags",
    headerRows: headerRows > 0 ? headerRows : undefined,
  });
}
