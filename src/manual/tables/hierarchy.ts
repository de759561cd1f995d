import type { Cell } from "../cell.js";
import type { RowStyle } from "../table.js";
import { cellsCovering } from "./cells.js";

/** Labels that start within this distance are flush: OCR boxes and side bearings differ by a point or two. */
const INDENT_PT = 3.5;

const indentOf = (child: RowStyle, parent: RowStyle): number =>
  child.left === undefined || parent.left === undefined ? 0 : child.left - parent.left;

/** Whether a row is a group that the later row belongs to: by emphasis if that differs clearly, else by indentation. */
function isParentOf(parent: RowStyle, child: RowStyle): boolean {
  if (parent.rank !== child.rank && Math.max(parent.rank, child.rank) > 1) return parent.rank > child.rank;
  const indent = indentOf(child, parent);
  if (Math.abs(indent) > INDENT_PT) return indent > 0;
  return parent.rank > child.rank;
}

/**
 * The depth of each row under the rows above it, by weight first and indentation second.
 * A row with no label stays at the depth of the row before.
 */
function rowDepths(styles: readonly (RowStyle | null)[]): number[] {
  const open: { style: RowStyle; indents: boolean }[] = [];
  return styles.map((style) => {
    if (!style) return open.length - (open.at(-1)?.style.rank === 0 ? 1 : 0);
    for (let parent = open.at(-1); parent; parent = open.at(-1)) {
      const indented = indentOf(style, parent.style) > INDENT_PT;
      // A plain group whose members are indented ends where the labels come back out.
      const ended = parent.style.rank === 1 && parent.indents && !indented;
      if (isParentOf(parent.style, style) && !ended) {
        parent.indents ||= indented;
        break;
      }
      open.pop();
    }
    return open.push({ style, indents: false }) - 1;
  });
}

/** Sets `indent` on the first text of each body row. `earlier` has the rows of the table's earlier pages. */
export function withIndents(
  cells: readonly Cell[],
  styles: readonly (RowStyle | null)[],
  earlier: readonly (RowStyle | null)[] = [],
): Cell[] {
  const depths = rowDepths([...earlier, ...styles]).slice(earlier.length);
  if (!depths.some(Boolean) && !cells.some((cell) => cell.indent)) return [...cells];
  const labels = new Set(cellsCovering(cells.filter((cell) => cell.text && !cell.header)).map(([label]) => label));
  return cells.map((cell) => {
    const { indent: _, ...plain } = cell;
    const indent = labels.has(cell) ? depths[cell.row] : 0;
    return indent ? { ...plain, indent } : plain;
  });
}
