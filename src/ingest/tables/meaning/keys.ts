import { cellsCovering } from "../../../manual/tables/cells.js";
import { most } from "../../statistics.js";
import { cellText, isBold, isValue } from "../cell-text.js";
import { columnCount, type Grid, type GridCell } from "../grid.js";
import { MANY_COLUMNS } from "../tolerances.js";

/** Where less than this share of the rows lack their number, the blanks are parts that have none, or totals. */
const MIN_KEYLESS_SHARE = 0.25;

/** A key that is printed once spans the rows under it that leave its column blank. */
export function spanKeys(grid: Grid): Grid {
  if (columnCount(grid) < MANY_COLUMNS) return grid;
  const cells = grid.cells.map((cell) => ({ ...cell }));
  const rows = cellsCovering(cells).slice(grid.headerRows) as [GridCell, ...GridCell[]][];
  const keys = rows.map(([first]) => first).filter((first) => first.col === 0);
  const numbered = most(keys, (key) => isValue(cellText(key)));
  if ((numbered || grid.method !== "text") && keys.length > rows.length * (1 - MIN_KEYLESS_SHARE)) return grid;
  let open: GridCell[] = [];
  for (const row of rows) {
    // A group row or a bold total belongs to no key.
    const isMember = (row.length > 1 || row[0].col > 0) && !row.every((cell) => isBold(cell.words));
    open = isMember ? open.filter((key) => key.col + key.colspan <= row[0].col) : [];
    for (const key of open) key.rowspan++;
    if (row.length > 1) open.push(...row.filter((cell, i) => cell.col === open.length + i));
  }
  return { ...grid, cells };
}
