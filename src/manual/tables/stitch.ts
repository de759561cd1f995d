import { onlySaysContinued } from "../../text/continued.js";
import type { Cell } from "../cell.js";
import { pageOfId } from "../element-base.js";
import type { Table } from "../table.js";
import { coversColumn, fillHoles, headerRowCount, rowCount } from "./cells.js";
import { matchColumns } from "./columns.js";
import type { TableRow } from "./rows.js";
import { outlinedRows, tableRows } from "./rows.js";

/** What the forms of a table are made from: one page's part as it is stored, or a whole table. */
export type TableView = Pick<Table, "cells" | "caption" | "footnotes" | "inherited"> & {
  /** For each row, the page on which it starts. */
  row_pages?: number[];
};

export interface WholeTable extends TableView {
  pages: number[];
  row_pages: number[];
}

/** The part's cells in the columns of the widest part: a page may lack a column, or the subdivision of one. */
function inColumns(part: Table, edges: number[]): Cell[] {
  const { indices } = matchColumns(part.column_edges, edges);
  return part.cells
    .filter((cell) => cell.text)
    .map((cell) => {
      const col = indices[cell.col] ?? cell.col;
      const end = cell.col + cell.colspan;
      // Where no rule bounds a cell, the space beside it is an empty column and not a span.
      const right = part.method === "text" ? (indices[end - 1] ?? end - 1) + 1 : (indices[end] ?? end);
      return { ...cell, col, colspan: right - col };
    });
}

function rejoin(start: string, rest: string): string {
  return /\p{Ll}-$/u.test(start) && /^\p{Ll}/u.test(rest) ? start.slice(0, -1) + rest : `${start} ${rest}`;
}

function append(whole: WholeTable, part: Table, edges: number[]): void {
  const end = whole.row_pages.length;
  const headerRows = headerRowCount(part.cells);
  const shift = end - headerRows - (part.inherited?.split_row ? 1 : 0);
  const bottom = whole.cells.filter((cell) => cell.row + cell.rowspan === end && !cell.header);
  const reachDown = (cell: Cell, rows: number): void => {
    cell.rowspan = Math.max(cell.rowspan, headerRows + shift + rows - cell.row);
  };
  const { indices } = matchColumns(part.column_edges, edges);
  for (const span of part.inherited?.spans ?? []) {
    const above = bottom.find((cell) => cell.col === indices[span.col]);
    if (above) reachDown(above, span.rows);
  }
  for (const cell of inColumns(part, edges).filter(({ header }) => !header)) {
    const start = cell.row + shift < end ? bottom.find((above) => coversColumn(above, cell.col)) : undefined;
    if (start) {
      start.text = rejoin(start.text, cell.text);
      reachDown(start, cell.rowspan);
    } else whole.cells.push({ ...cell, row: cell.row + shift });
  }
  while (whole.row_pages.length < rowCount(part.cells) + shift) whole.row_pages.push(pageOfId(part.id) ?? 0);
}

/** Joins the parts of a chain: one header, rows cut by a page break made whole, and each row's page kept. */
export function stitchTable(parts: readonly Table[]): WholeTable {
  const [first, ...rest] = parts as [Table, ...Table[]];
  const edges = parts
    .map((part) => part.column_edges)
    .reduce((most, next) => (next.length > most.length ? next : most));
  const footnotes = parts
    .flatMap((part) => part.footnotes)
    .filter(({ text }) => !rest.length || !onlySaysContinued(text));
  const whole: WholeTable = {
    caption: first.caption ?? first.inherited?.caption,
    cells: inColumns(first, edges),
    footnotes: [...new Map(footnotes.map((note) => [`${note.mark} ${note.text}`, note])).values()],
    inherited: first.inherited,
    pages: parts.map((part) => pageOfId(part.id) ?? 0),
    row_pages: Array.from({ length: rowCount(first.cells) }, () => pageOfId(first.id) ?? 0),
  };
  for (const part of rest) append(whole, part, edges);
  return withInherited({ ...whole, cells: fillHoles(whole.cells, edges.length - 1) });
}

/** Writes what a later part inherits into its cells: the header, the open groups and the cells that reach into it. */
export function withInherited<View extends TableView>(table: View): View {
  const { inherited, row_pages } = table;
  if (!inherited) return table;
  const headerRows = headerRowCount(table.cells);
  const plain = { rowspan: 1, colspan: 1, header: false };
  const headings = (inherited.headings ?? []).map((path, col) => ({
    ...plain,
    row: 0,
    col,
    text: path.join(" > "),
    header: true,
  }));
  const top = headings.some((cell) => cell.text) ? 1 : 0;
  const groups = inherited.path.slice(0, outlinedRows(table)[0]?.path.length ?? 0);
  const added = top + groups.length;
  const cells: Cell[] = [
    ...headings,
    ...groups.map((text, depth) => ({
      ...plain,
      row: top + headerRows + depth,
      col: 0,
      text,
      ...(depth > 0 && { indent: depth }),
    })),
    ...table.cells.map((cell) => ({ ...cell, row: cell.row + (cell.header ? top : added) })),
    ...inherited.spans.map(({ col, rows, text }) => {
      const depth = col === 0 && groups.length > 0 && { indent: groups.length };
      return { ...plain, row: headerRows + added, col, rowspan: rows, text, ...depth };
    }),
  ];
  return {
    ...table,
    caption: table.caption ?? inherited.caption,
    cells: fillHoles(cells.filter((cell) => cell.text)),
    inherited: undefined,
    row_pages: row_pages && [...Array.from({ length: added }, () => row_pages[0] ?? 0), ...row_pages],
  };
}

/** The row that a page break cut between these two parts of a table, made whole. */
export function rowAcrossBreak(before: Table, after: Table): TableRow | undefined {
  const table = stitchTable([before, after]);
  return tableRows(table).findLast(({ row }) => table.row_pages[row] === pageOfId(before.id));
}
