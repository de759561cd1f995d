import type { RowStyle } from "../../../manual/table.js";
import { cellsCovering } from "../../../manual/tables/cells.js";
import { boundsOf, centreX } from "../../geometry/box.js";
import type { Fill, Word } from "../../geometry/page-geometry.js";
import type { Grid, GridCell } from "../grid.js";
import { median, share } from "../statistics.js";
import { isBold, roughText } from "../wording.js";
import { bandRows } from "./blocks.js";
import { shadeOf } from "./headers.js";

/** A longer text across the table is a note, not the name of a group. */
const MAX_GROUP_WORDS = 20;
/** Labels whose edges or middles agree within this are aligned on them. */
const ALIGNED_PT = 2.5;

function mostAgreeing(values: number[]): number {
  return Math.max(0, ...values.map((value) => values.filter((other) => Math.abs(other - value) < ALIGNED_PT).length));
}

/** Centred and right-aligned labels start at many places, and none of them is an indent. */
function areLeftAligned(labels: GridCell[]): boolean {
  const boxes = labels.map((cell) => boundsOf(cell.words));
  const otherwise = Math.max(mostAgreeing(boxes.map(centreX)), mostAgreeing(boxes.map((box) => box[2])));
  return otherwise < boxes.length * 0.7 && share(labels, (cell) => /\p{L}/u.test(roughText(cell.words))) > 0.5;
}

/** How each row's label is set; null for header rows and for rows that have no label of their own. */
export function rowStyles(grid: Grid, headerRows: number, shades: readonly Fill[]): (RowStyle | null)[] {
  const rows = cellsCovering(grid.cells);
  const labels = rows.flatMap(([label, ...values], row) =>
    row >= headerRows && label?.col === 0 && values.length ? [label] : [],
  );
  const indents = areLeftAligned(labels);
  const margin = Math.min(grid.bbox[2], ...labels.map((cell) => boundsOf(cell.words)[0]));
  const bodySize = median(labels.map((cell) => (cell.words[0] as Word).size));
  const shaded = share(labels, (cell) => shadeOf(cell, shades)) > 0.25;

  const bands = bandRows(grid);
  return rows.map(([label, ...values], row) => {
    if (row < headerRows || !label || label.row !== row) return null;
    const across = label.colspan > 1 && label.col === 0;
    if (label.col > 0) return null;
    const [left] = boundsOf(label.words);
    if (values.length) return { left: indents ? left : margin, rank: bands.has(row) ? 2 : 0 };
    if (label.words.length > MAX_GROUP_WORDS || /\p{Ll}{2}\.$/u.test(roughText(label.words)))
      return { left: margin, rank: 0 };
    const centred = across && left - margin > 30 && Math.abs(centreX(boundsOf(label.words)) - centreX(grid.bbox)) < 10;
    const marks = [
      isBold(label.words) || (left < grid.bbox[0] + 1 && grid.method === "lines"),
      centred || (!shaded && shadeOf(label, shades) !== undefined),
      (label.words[0] as Word).size > bodySize * 1.15 && label.words[0]?.confidence === undefined,
    ];
    const rank = 1 + marks.filter(Boolean).length;
    // A plain label beside blank cells may be a row with nothing to say; only indented rows can be its members.
    return {
      left: centred ? margin : left,
      rank: rank === 1 && !across && !roughText(label.words).endsWith(":") ? 0 : rank,
    };
  });
}
