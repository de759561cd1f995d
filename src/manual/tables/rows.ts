import { withoutContinued } from "../../text/continued.js";
import type { Cell } from "../cell.js";
import type { Table } from "../table.js";
import { cellsCovering, columnCount, coversColumn, headerRowCount } from "./cells.js";

export interface RowValue {
  col: number;
  /** The column headings over the value, outermost first. */
  headings: string[];
  text: string;
}

/** A body row that can be read alone: it carries its groups, the cells that span into it, and its headings. */
export interface TableRow {
  /** The row's number in `cells`. */
  row: number;
  /** The group rows that stand over it, outermost first, also those of earlier pages. */
  path: string[];
  values: RowValue[];
}

export type TablePart = Pick<Table, "cells" | "inherited">;

/** A header cell across the whole table names the table, not a column. */
function titleCells(cells: readonly Cell[]): Cell[] {
  const columns = columnCount(cells);
  return cells.filter((cell) => cell.header && cell.text && columns > 1 && cell.colspan === columns);
}

export const tableTitles = (cells: readonly Cell[]): string[] => titleCells(cells).map((cell) => cell.text);

/** For each column, its headings, outermost first; those of the earlier pages where this one does not repeat them. */
export function columnHeadings({ cells, inherited }: TablePart): string[][] {
  if (inherited?.headings) return inherited.headings;
  const titles = titleCells(cells);
  const headers = cells.filter((cell) => cell.header && cell.text && !titles.includes(cell));
  return Array.from({ length: columnCount(cells) }, (_, col) =>
    headers.filter((cell) => coversColumn(cell, col)).map((cell) => cell.text),
  );
}

/** A value that spans columns holds for all of them: "Weight > 410, 520". */
function headingsOver({ col, colspan }: Pick<Cell, "col" | "colspan">, headings: string[][]): string[] {
  const spanned = headings.slice(col, col + colspan);
  const depth = Math.max(0, ...spanned.map((path) => path.length));
  return Array.from({ length: depth }, (_, level) =>
    [...new Set(spanned.flatMap((path) => path[level] ?? []))].join(", "),
  );
}

/** Every body row with text, group rows too. */
export function outlinedRows(table: TablePart): TableRow[] {
  const { cells, inherited } = table;
  const headings = columnHeadings(table);
  const firstBodyRow = headerRowCount(cells);
  const open = [...(inherited?.path ?? [])];
  return cellsCovering(cells.filter((cell) => cell.text && !cell.header)).flatMap((covering, row) => {
    const [label] = covering;
    if (!label || !covering.some((cell) => cell.row === row)) return [];
    const path = open.slice(0, label.indent ?? 0);
    open.splice(0, open.length, ...path, label.text);
    const carried = (inherited?.spans ?? [])
      .filter((span) => row - firstBodyRow < span.rows && !covering.some((cell) => coversColumn(cell, span.col)))
      .map(({ col, text }) => ({ col, colspan: 1, text }));
    const values = [...carried, ...covering]
      .sort((a, b) => a.col - b.col)
      .map((cell) => ({
        col: cell.col,
        headings: cell.colspan === headings.length ? [] : headingsOver(cell, headings),
        text: cell.text,
      }));
    return [{ row, path, values }];
  });
}

/** The body rows of one page's part of a table. A group row is no row of its own: it is in the path of its members. */
export function tableRows(table: TablePart): TableRow[] {
  const titles = tableTitles(table.cells).map((title) => withoutContinued(title) || title);
  return outlinedRows(table)
    .filter(({ path, values }, i, rows) => values.length > 1 || (rows[i + 1]?.path.length ?? 0) <= path.length)
    .map((row) => ({ ...row, path: [...titles, ...row.path] }));
}

/** A row as one line: "Hydraulic System > System Capacity > 410 > With Outriggers: 39.6 gal (150 L)". */
export function rowProse({ path, values }: TableRow): string {
  const fields: string[] = [];
  for (const [i, { headings, text }] of values.entries()) {
    const heading = headings.join(" > ");
    if (heading && heading === values[i - 1]?.headings.join(" > ")) fields.push(`${fields.pop()} | ${text}`);
    else fields.push(heading ? `${heading.replace(/:$/, "")}: ${text}` : text);
  }
  const [first = "", ...rest] = fields;
  const isLabel = rest.length > 0 && values.slice(0, 2).every(({ headings }) => !headings.length);
  const cells = isLabel ? `${first.replace(/\s*:$/, "")}: ${rest.join("; ")}` : [first, ...rest].join("; ");
  return [...path, cells].join(" > ");
}
