import type { RowStyle } from "../../../manual/table.js";
import { cellsCovering } from "../../../manual/tables/cells.js";
import { boundsOf, centreX } from "../../geometry/box.js";
import type { Fill, Word } from "../../geometry/page-geometry.js";
import { median, share } from "../../statistics.js";
import { cellText, isBold } from "../cell-text.js";
import type { Grid, GridCell } from "../grid.js";
import { bandRows } from "./blocks.js";
import { shadeOf } from "./headers.js";

/** A longer text across the table is a note, not the name of a group. */
const MAX_GROUP_WORDS = 20;
/** Labels whose edges or middles agree within this are aligned on them. */
const ALIGNED_PT = 2.5;

/** A heading that starts this far in, with its middle at the table's, is centred and not indented. */
const CENTRED_INSET_PT = 30;

function mostAgreeing(values: number[]): number {
  return Math.max(0, ...values.map((value) => values.filter((other) => Math.abs(other - value) < ALIGNED_PT).length));
}

/** Centred and right-aligned labels start at many places, and none of them is an indent. */
function areLeftAligned(labels: GridCell[], { edges, method, repeated }: Grid): boolean {
  const boxes = labels.map((cell) => boundsOf(cell.words));
  const middle = ((edges[0] as number) + (edges[1] as number)) / 2;
  if (repeated || (method === "lines" && share(boxes, (box) => Math.abs(centreX(box) - middle) < ALIGNED_PT) > 0.6))
    return false;
  const flush = mostAgreeing(boxes.map((box) => box[0]));
  const otherwise = Math.max(mostAgreeing(boxes.map(centreX)), mostAgreeing(boxes.map((box) => box[2])));
  return (
    flush === boxes.length ||
    (otherwise < Math.max(flush + 1, boxes.length * 0.5) &&
      share(labels, (cell) => /\p{L}/u.test(cellText(cell))) > 0.5)
  );
}

/** What the labels of the ordinary rows are like. */
interface Body {
  size: number;
  shaded: boolean;
}

/** A label that is alone in its row names a group, and the more it stands out the higher that group is. */
function groupStyle(label: GridCell, grid: Grid, body: Body, shades: readonly Fill[]): RowStyle {
  const [text, bbox, first] = [cellText(label), boundsOf(label.words), label.words[0] as Word];
  if (label.words.length > MAX_GROUP_WORDS || /\p{Ll}{2}\.$/u.test(text)) return { rank: 0 };
  const across = label.colspan > 1;
  const centred =
    across &&
    bbox[0] - grid.bbox[0] > CENTRED_INSET_PT &&
    Math.abs(centreX(bbox) - centreX(grid.bbox)) < 4 * ALIGNED_PT;
  // OCR may miss that a heading is bold, but text flush with the table's rules stands outside its boxes.
  const unboxed = grid.method === "lines" && bbox[0] < grid.bbox[0] + 1;
  const marks = [
    isBold(label.words) || unboxed,
    centred || (!body.shaded && shadeOf(label, shades) !== undefined),
    first.size > body.size * 1.15 && first.confidence === undefined,
  ].filter(Boolean).length;
  // A plain label beside blank cells may be a row with nothing to say; only indented rows can be its members.
  return { left: centred ? undefined : bbox[0], rank: marks || across || text.endsWith(":") ? marks + 1 : 0 };
}

/** How each row's label is set; null for header rows and for rows that have no label of their own. */
export function rowStyles(grid: Grid, shades: readonly Fill[]): (RowStyle | null)[] {
  const rows = cellsCovering(grid.cells).map(([label, ...values], row) =>
    row >= (grid.headerRows ?? 0) && label?.row === row && label.col === 0
      ? { label, alone: !values.length }
      : undefined,
  );
  const labels = rows.flatMap((row) => (row && !row.alone ? [row.label] : []));
  const indents = areLeftAligned(labels, grid);
  const body = {
    size: median(labels.map((cell) => (cell.words[0] as Word).size)),
    shaded: share(labels, (cell) => shadeOf(cell, shades)) > 0.25,
  };
  const bands = bandRows(grid);
  return rows.map((row, i) => {
    if (!row) return null;
    const style = row.alone
      ? groupStyle(row.label, grid, body, shades)
      : { left: boundsOf(row.label.words)[0], rank: bands.has(i) ? 2 : 0 };
    return indents && row.label.words[0]?.angle === 0 ? style : { rank: style.rank };
  });
}
