// A page as a flat list of what it says, so that an entry reads alike whether it is set as a table or as text.
import { type Element, elementText, isFurniture } from "../../manual/element.js";
import type { Page } from "../../manual/page.js";
import type { Table } from "../../manual/table.js";
import { type RowValue, rowProse, type TableRow, tableRows } from "../../manual/tables/rows.js";

export interface Line {
  page: number;
  element: Element;
  /** A table's column headings and group rows are headings too. */
  kind: "heading" | "text" | "row";
  text: string;
  /** Its cells, when it is part of a table's grid. */
  row?: TableRow;
}

const known = new WeakMap<Page, Line[]>();

export function pageLines(page: Page): Line[] {
  const lines =
    known.get(page) ??
    page.elements
      .filter((element) => !isFurniture(element))
      .flatMap((element) => contentOf(element).map((line) => ({ ...line, page: page.page, element })));
  known.set(page, lines);
  return lines;
}

type Content = Pick<Line, "kind" | "text" | "row">;

function contentOf(element: Element): Content[] {
  if (element.type === "table") return tableContent(element);
  if (element.type === "text_block" && element.role === "heading") return [{ kind: "heading", text: element.text }];
  return textLines(elementText(element).split("\n"));
}

function textLines(texts: (string | undefined)[]): Content[] {
  return texts.flatMap((text) => (text?.trim() ? [{ kind: "text", text }] : []));
}

function tableContent(table: Table): Content[] {
  const body = new Map(tableRows(table).map((row) => [row.row, row]));
  const others = new Map<number, RowValue[]>();
  for (const { row, col, text } of table.cells) {
    if (text && !body.has(row)) others.set(row, [...(others.get(row) ?? []), { col, text, headings: [] }]);
  }
  const grid = [
    ...[...body.values()].map((row) => ({ kind: "row" as const, row })),
    ...[...others].map(([row, values]) => ({ kind: "heading" as const, row: { row, path: [], values } })),
  ];
  return [
    ...textLines([table.caption]),
    ...grid.sort((a, b) => a.row.row - b.row.row).map((line) => ({ ...line, text: rowProse(line.row) })),
    ...textLines(table.footnotes.map(({ mark, text }) => `${mark} ${text}`)),
  ];
}

/** What stands over a line: its element's headings, and a table's caption. */
export function titlesOver({ element }: Line): string[] {
  const caption = element.type === "table" ? (element.inherited?.caption ?? element.caption) : undefined;
  return caption ? [...element.heading_path, caption] : element.heading_path;
}
