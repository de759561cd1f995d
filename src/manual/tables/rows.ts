import type { Table } from "../table.js";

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

/** The body rows of one page's part of a table. */
export function tableRows(table: Pick<Table, "cells">): TableRow[] {
  const body = table.cells.filter((cell) => !cell.header && cell.text);
  const headingsOver = (col: number): string[] =>
    table.cells.filter((c) => c.header && c.text && c.col <= col && col < c.col + c.colspan).map((c) => c.text);
  return [...new Set(body.map((cell) => cell.row))].map((row) => ({
    row,
    path: [],
    values: body
      .filter((cell) => cell.row <= row && row < cell.row + cell.rowspan)
      .sort((a, b) => a.col - b.col)
      .map(({ col, text }) => ({ col, headings: headingsOver(col), text })),
  }));
}

/** A row as one line: "Hydraulic System > System Capacity > 410 > With Outriggers: 39.6 gal (150 L)". */
export function rowProse({ path, values }: TableRow): string {
  const cells = values.map(({ headings, text }) => (headings.length ? `${headings.join(" > ")}: ${text}` : text));
  return [...path, cells.join("; ")].join(" > ");
}
