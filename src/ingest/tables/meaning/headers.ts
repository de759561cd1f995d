import { cellsStarting, coversColumn } from "../../../manual/tables/cells.js";
import { boundsOf, holdsCentre } from "../../geometry/box.js";
import type { Fill } from "../../geometry/page-geometry.js";
import type { Grid, GridCell } from "../grid.js";
import { share } from "../statistics.js";
import { cellText, isBold, isValue } from "../wording.js";

import { bandRows } from "./blocks.js";

const MAX_HEADER_ROWS = 6;
const MAX_HEADING_WORDS = 16;

/** Words that head columns in manuals, for the header that is set exactly like its body. */
const HEADING =
  /^(item|no\.?|pos\.?|ref\.?|part|qty\.?|quantity|description|name|code|value|units?|symbol|parameter|function|meaning|problem|symptom|(possible |probable )?causes?|remedy|solution|action|remarks?|comments?|min\.?|max\.?|typ\.?|bezeichnung|beschreibung|bedeutung|wert|einheit|ursache|abhilfe|désignation|valeur|remède|descripción|descrizione|valore?|causa|solución|rimedio)( no\.?| number)?$/i;

export function shadeOf(cell: GridCell, shades: readonly Fill[]): string | undefined {
  const bbox = boundsOf(cell.words);
  return shades.findLast((shade) => holdsCentre(shade.bbox, bbox))?.color;
}

const isFigure = (cell: GridCell | undefined): boolean => isValue(cellText(cell)) && !/\p{L}/u.test(cellText(cell));
const isCapitals = (cell: GridCell): boolean => /\p{Lu}{2}/u.test(cellText(cell)) && !/\p{Ll}{2}/u.test(cellText(cell));

/** Whether the row is set in a way that the body is not. */
function standsOut(row: GridCell[], body: GridCell[], shades: readonly Fill[]): boolean {
  const [first] = row;
  const shade = first && shadeOf(row.at(-1) ?? first, shades);
  const styles: ((cell: GridCell) => boolean)[] = [
    (cell) => isBold(cell.words),
    (cell) => cell.words.every((word) => word.italic),
  ];
  const differs = (has: (cell: GridCell) => boolean, most: number): boolean =>
    share(row, has) > 0.65 && share(body, has) < most;
  if (styles.some((has) => differs(has, 0.55))) return true;
  // Every other row of a striped table is shaded too.
  return shade !== undefined && differs((cell) => shadeOf(cell, shades) === shade, 0.25);
}

/** Whether the row has words where the columns under it have values, or words that are known to head columns. */
function readsAsHeader(row: GridCell[], body: GridCell[]): boolean {
  if (share(row, (cell) => HEADING.test(cellText(cell))) >= 0.5) return true;
  if (row.some(isFigure)) return false;
  if (row.every(isCapitals) && share(body, (cell) => /\p{Ll}{2}/u.test(cellText(cell))) > 0.3) return true;
  const overValues = row.filter((cell) => {
    const below = body.filter((other) => coversColumn(cell, other.col));
    return below.length > 1 && !isValue(cellText(cell)) && share(below, (other) => isValue(cellText(other))) > 0.85;
  });
  return overValues.length > (row.length > 2 ? 0 : row.some((cell) => cellText(cell).endsWith(":")) ? 1 : 0);
}

/** How many rows at the top hold column headings, a title across the table included. */
export function countHeaderRows(grid: Grid, shades: readonly Fill[]): number {
  if (bandRows(grid).size) return 0;
  if (grid.headerRows !== undefined) return grid.headerRows;
  const rows = cellsStarting(grid.cells);
  const columns = grid.edges.length - 1;
  const isTitle = (row: GridCell[]): boolean => row.length === 1 && row[0]?.colspan === columns;
  const first = rows.findIndex((row) => !isTitle(row));
  const top = rows[first];
  if (
    !top ||
    first > 3 ||
    (top.length === 1 && top[0]?.col === 0) ||
    top.some((cell) => cell.words.length > 2 * MAX_HEADING_WORDS)
  )
    return 0;
  const bodyFrom = (row: number): GridCell[] =>
    rows
      .slice(row)
      .filter((cells) => cells.length > 1)
      .flat();
  const lower = bodyFrom(Math.max(first + 1, Math.min(first + 3, rows.length - 2)));
  // Two rows cannot show whether the first is a header or a stripe.
  const styled = standsOut(top, lower, rows.length > 2 || columns > 2 ? shades : []);
  const overBlankCorner =
    (top[0] as GridCell).col > 0 &&
    (top.length > 1 || columns > 2) &&
    top.every((cell) => cell.words.length <= MAX_HEADING_WORDS) &&
    share(rows.slice(first + 1), (row) => row[0]?.col === 0) > 0.75 &&
    share(top, (cell) => /^\p{Ll}{3}/u.test(cellText(cell))) < 0.5;
  if (!styled && !overBlankCorner && !readsAsHeader(top, bodyFrom(first + 1))) return 0;

  let count = first + 1;
  for (let row = rows[count]; row && count < rows.length - 1; row = rows[count]) {
    const above = rows.slice(first, count).flat();
    // Rows with no label, before the first that has one, are still under the corner of the header.
    const underCorner =
      count > first + 1 &&
      [rows[count - 1], row].every((cells) => cells?.[0]?.col !== 0) &&
      share(rows.slice(count), (cells) => cells[0]?.col === 0) > 0.6 &&
      !isFigure(row[0]);
    const reachedInto = underCorner || above.some((cell) => cell.row + cell.rowspan > count);
    const divides = (rows[count - 1] ?? []).some((cell) => row.filter((sub) => coversColumn(cell, sub.col)).length > 1);
    const sameStyle = styled && row.length > 1 && standsOut(row, bodyFrom(count + 1), shades);
    const worded = share(row, (cell) => isValue(cellText(cell))) < 0.5;
    if (!reachedInto && !(sameStyle && (worded || divides)) && !(divides && (row[0]?.col !== 0 || (!styled && worded))))
      break;
    count++;
  }
  const cut = grid.cells.some((cell) => cell.row < count && cell.row + cell.rowspan > count);
  return count > MAX_HEADER_ROWS || cut ? 0 : count;
}
