// How the label of each row is set: its indent, and how much it stands out. The groups of a table are read from these.
import type { RowStyle } from "../../../manual/table.js";
import { cellsCovering } from "../../../manual/tables/cells.js";
import { boundsOf, centreX } from "../../geometry/box.js";
import type { Fill, Word } from "../../geometry/page-geometry.js";
import { median, most, share } from "../../statistics.js";
import { cellText, isBold } from "../cell-text.js";
import type { Grid, GridCell } from "../grid.js";
import { MAX_GROUP_WORDS, TOUCH_PT } from "../tolerances.js";
import { recordTitleRows } from "./blocks.js";
import { shadeOf } from "./headers.js";

/** Labels whose edges or middles agree within this are aligned on them. */
const LABEL_ALIGNED_PT = 2.5;
/** With more than this share of its labels in the middle of their boxes, a column is centred. */
const CENTRED_SHARE = 0.6;
/** A heading that starts this far in, with its middle this near the table's, is centred and not indented. */
const CENTRED_INSET_PT = 30;
const CENTRED_OFFSET_PT = 10;
/** A label of more than this many times the body's size is set larger on purpose. */
const LARGER_SIZE_RATIO = 1.15;
/** With more than this share of its labels shaded, a table is striped, and a shade marks no group. */
const STRIPED_SHARE = 0.25;
/** A row that opens a record ranks as a group with one mark of emphasis does: it is bold. */
const RECORD_TITLE_RANK = 2;

function mostAgreeing(values: number[]): number {
  return Math.max(
    0,
    ...values.map((value) => values.filter((other) => Math.abs(other - value) < LABEL_ALIGNED_PT).length),
  );
}

/** Centred and right-aligned labels start at many places, and none of them is an indent. */
function areLeftAligned(labels: GridCell[], { edges, method, repeated }: Grid): boolean {
  const boxes = labels.map((cell) => boundsOf(cell.words));
  const middle = ((edges[0] as number) + (edges[1] as number)) / 2;
  if (
    repeated ||
    (method === "lines" && share(boxes, (box) => Math.abs(centreX(box) - middle) < LABEL_ALIGNED_PT) > CENTRED_SHARE)
  )
    return false;
  const flush = mostAgreeing(boxes.map((box) => box[0]));
  const otherwise = Math.max(mostAgreeing(boxes.map(centreX)), mostAgreeing(boxes.map((box) => box[2])));
  return (
    flush === boxes.length ||
    (otherwise < Math.max(flush + 1, boxes.length / 2) && most(labels, (cell) => /\p{L}/u.test(cellText(cell))))
  );
}

/** What the labels of the ordinary rows are like. */
interface BodyStyle {
  size: number;
  shaded: boolean;
}

/** A label that is alone in its row names a group, and the more it stands out the higher that group is. */
function groupStyle(label: GridCell, grid: Grid, body: BodyStyle, shades: readonly Fill[]): RowStyle {
  const [text, bbox, first] = [cellText(label), boundsOf(label.words), label.words[0] as Word];
  if (label.words.length > MAX_GROUP_WORDS || /\p{Ll}{2}\.$/u.test(text)) return { rank: 0 };
  const across = label.colspan > 1;
  const centred =
    across &&
    bbox[0] - grid.bbox[0] > CENTRED_INSET_PT &&
    Math.abs(centreX(bbox) - centreX(grid.bbox)) < CENTRED_OFFSET_PT;
  // OCR may miss that a heading is bold, but text flush with the table's rules stands outside its boxes.
  const unboxed = grid.method === "lines" && bbox[0] < grid.bbox[0] + TOUCH_PT;
  const emphasis = [
    isBold(label.words) || unboxed,
    centred || (!body.shaded && shadeOf(label, shades) !== undefined),
    first.size > body.size * LARGER_SIZE_RATIO && first.confidence === undefined,
  ].filter(Boolean).length;
  // A plain label beside blank cells may be a row with nothing to say; only indented rows can be its members.
  return { left: centred ? undefined : bbox[0], rank: emphasis || across || text.endsWith(":") ? emphasis + 1 : 0 };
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
    shaded: share(labels, (cell) => shadeOf(cell, shades)) > STRIPED_SHARE,
  };
  const titles = recordTitleRows(grid);
  return rows.map((row, i) => {
    if (!row) return null;
    const style = row.alone
      ? groupStyle(row.label, grid, body, shades)
      : { left: boundsOf(row.label.words)[0], rank: titles.has(i) ? RECORD_TITLE_RANK : 0 };
    return indents && row.label.words[0]?.angle === 0 ? style : { rank: style.rank };
  });
}
