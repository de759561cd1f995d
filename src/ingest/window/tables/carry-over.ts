// What a continued part takes over from the page before, so that each of its rows can be read alone.

import type { Cell } from "../../../manual/cell.js";
import type { Inherited, RowStyle, Table } from "../../../manual/table.js";
import { cellsCovering, coversColumn, headerRowCount } from "../../../manual/tables/cells.js";
import { counterparts } from "../../../manual/tables/columns.js";
import { withIndents } from "../../../manual/tables/hierarchy.js";
import { columnHeadings, outlinedRows, type RowValue } from "../../../manual/tables/rows.js";
import { withoutContinued } from "../../../text/continued.js";
import { breaksOff } from "../../../text/line-breaks.js";
import { share } from "../../statistics.js";
import { isValue, startsInLowerCase } from "../../tables/cell-text.js";
import { compareHeaders } from "./similarity.js";

/** The text in each column of the earlier part's last row, by the columns of the later part. */
type LastRow = (RowValue | undefined)[];

const bodyOf = ({ cells }: Table): Cell[][] =>
  cellsCovering(cells.filter((cell) => cell.text)).slice(headerRowCount(cells));

/** Whether the page break cut a row in two: the later part's first row has no key or value of its own. */
function isRestOfRow(first: Cell[], last: LastRow, others: Cell[][]): boolean {
  const above = (cell: Cell): string | undefined => last[cell.col]?.text;
  if (
    !first.length ||
    first.some(
      (cell) => !above(cell) || cell.text.endsWith(":") || (isValue(cell.text) && !breaksOff(above(cell) ?? "")),
    )
  )
    return false;
  const continuesText = (cell: Cell): boolean =>
    breaksOff(above(cell) ?? "") || (startsInLowerCase(cell.text) && !startsInLowerCase(above(cell) ?? ""));
  if (first[0]?.col === 0)
    return continuesText(first[0]) && (first.length < last.filter(Boolean).length || first.every(continuesText));
  // Where keys span rows, a row without a key is normal. It is then the rest of a row only if it continues a text or lacks cells.
  const spansKeys = others.some((row) => row[0]?.col !== 0 || row.some((cell) => cell.rowspan > 1));
  return !spansKeys || first.some(continuesText) || first.length < last.slice(first[0]?.col).filter(Boolean).length;
}

/** A blank key at the top of the page stands for the key above it; an empty cell in any other column stays empty. */
function spansOverBreak(body: Cell[][], last: LastRow, earlier: Table, split: boolean): Inherited["spans"] {
  const firstFilled = body[0]?.[0]?.col ?? 0;
  const isSpanned = ({ col }: RowValue): boolean =>
    earlier.cells.some((cell) => cell.col === col && !cell.header && cell.rowspan > 1);
  const keyed = share(bodyOf(earlier), (row) => row[0]?.col === 0) === 1;
  return last.flatMap((value, col) => {
    const isBlank = (row: Cell[]): boolean => !row.some((cell) => coversColumn(cell, col) || cell.col < col);
    if (!value || last[col - 1] === value || body[0]?.some((cell) => coversColumn(cell, col))) return [];
    const reaches = col < firstFilled && (keyed || isSpanned(value));
    if (!reaches && !split) return [];
    const end = body.findIndex((row) => !isBlank(row));
    return [{ col, rows: reaches ? (end < 0 ? body.length : end) : 1, text: value.text }];
  });
}

/** Sets what `later` inherits, and returns the row styles of the table so far, as they would stand on its page. */
export function carryOver(earlier: Table, later: Table, styles: (RowStyle | null)[]): (RowStyle | null)[] {
  const repeatsHeader = compareHeaders(earlier, later) === "same";
  // What looked like a header at the top of the page is a row like any other.
  if (!repeatsHeader) later.cells = later.cells.map((cell) => ({ ...cell, header: false }));

  const columns = counterparts(later.column_edges, earlier.column_edges);
  const lastRow = outlinedRows(earlier).at(-1);
  const last = columns.map((col) => lastRow?.values.find((value) => value.col === col));
  const body = bodyOf(later);
  const split = isRestOfRow(body[0] ?? [], last, [...bodyOf(earlier).slice(1), ...body.slice(1)]);
  const headings = columnHeadings(earlier);
  const caption = earlier.caption ?? earlier.inherited?.caption;
  later.inherited = {
    caption: caption && withoutContinued(caption),
    headings: repeatsHeader || !headings.flat().length ? undefined : columns.map((col) => headings[col] ?? []),
    path: lastRow ? [...lastRow.path, lastRow.values[0]?.text ?? ""] : [],
    spans: spansOverBreak(body, last, earlier, split),
    split_row: split,
  };

  // Facing pages have different margins. An unruled table's left edge moves with its text, so its second edge is compared.
  const edge = later.method === "text" ? 1 : 0;
  const shift = (later.column_edges[edge] ?? 0) - (earlier.column_edges[columns[edge] ?? 0] ?? 0);
  const shifted = styles.map((style) => (style?.left === undefined ? style : { ...style, left: style.left + shift }));
  later.cells = withIndents(later.cells, later.row_styles ?? [], shifted);
  return [...shifted, ...(later.row_styles ?? [])];
}
