// A page as a flat list of what it says, so that an entry reads alike whether it is set as a table or as text.

import type { Cell } from "../manual/cell.js";
import { type Element, elementText, isFurniture } from "../manual/element.js";
import type { Page } from "../manual/page.js";
import type { Table } from "../manual/table.js";
import { type RowValue, rowProse, type TablePart, type TableRow, tableRows } from "../manual/tables/rows.js";
import { type CodeKind, kindsIn } from "../text/codes/kinds.js";
import { areSiblings } from "../text/codes/spelling.js";

export interface Line {
  page: number;
  element: Element;
  /** Only a table has rows. Its column headings and group rows are headings. */
  kind: "heading" | "text" | "row";
  text: string;
  /** Its cells: those of a table, or the pieces of a line of text that is set in columns. */
  row?: TableRow;
}

type Content = Pick<Line, "kind" | "text" | "row">;

/** A caption, its section and its chapter. */
const NEAREST_TITLES = 3;

const known = new WeakMap<Page, Line[]>();

export function pageLines(page: Page): Line[] {
  const lines =
    known.get(page) ??
    withColumns(
      page.elements
        .filter((element) => !isFurniture(element))
        .flatMap((element) => contentOf(element).map((line) => ({ ...line, page: page.page, element }))),
    );
  known.set(page, lines);
  return lines;
}

/** What stands over a line: its element's headings, and a table's caption. */
export function titlesOver({ element }: Line): string[] {
  const caption = element.type === "table" ? (element.inherited?.caption ?? element.caption) : undefined;
  return caption ? [...element.heading_path, caption] : element.heading_path;
}

const titledKinds = new WeakMap<Element, CodeKind[]>();

/** What the nearest titles over a line, such as "Fault codes", say that its codes are. */
export function kindsTitled(line: Line): CodeKind[] {
  const kinds = titledKinds.get(line.element) ?? kindsIn(titlesOver(line).slice(-NEAREST_TITLES).join(" "));
  titledKinds.set(line.element, kinds);
  return kinds;
}

/** A line with its columns marked. */
export const shownText = (line: Line): string => line.text.replaceAll(":\t", ": ").replaceAll("\t", " | ");

export const isInTable = (line: Line): boolean => line.element.type === "table" && line.row !== undefined;

function contentOf(element: Element): Content[] {
  if (element.type === "table") return tableContent(element);
  if (element.type === "text_block" && element.role === "heading") return [{ kind: "heading", text: element.text }];
  return textLines(elementText(element).split("\n"));
}

function textLines(texts: (string | undefined)[]): Content[] {
  return texts.flatMap((text) => (text?.trim() ? [{ kind: "text", text }] : []));
}

function tableContent(table: Table): Content[] {
  const body = new Map(tableRows(startsWithEntry(table) ? withoutHeader(table) : table).map((row) => [row.row, row]));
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

/** A list of codes with no headings, whose first entry was taken for them. */
function startsWithEntry({ cells }: Table): boolean {
  const [top, ...below] = cells.filter(({ col, text }) => col === 0 && text);
  const codeOf = (cell: Cell): string => /^\p{L}{1,4}[ -]?\d+/u.exec(cell.text)?.[0] ?? "";
  return (
    top?.header === true &&
    codeOf(top) !== "" &&
    below.every((cell) => !codeOf(cell) || areSiblings(codeOf(top), codeOf(cell))) &&
    below.some(codeOf)
  );
}

function withoutHeader({ cells }: Table): TablePart {
  return { cells: cells.map((cell) => ({ ...cell, header: false })) };
}

/** Tabs in a text are the columns of a list that was not taken for a table. Its first line may name them. */
function withColumns(lines: Line[]): Line[] {
  let header: string[] = [];
  return lines.map((line, row) => {
    const texts = line.row ? [] : line.text.split("\t");
    if (line.kind !== "text" || (texts.length > 1 && texts.length !== header.length)) header = [];
    if (texts.length < 2) return line;
    const values = texts.map((text, col) => ({ col, text, headings: header.slice(col, col + 1) }));
    const isWords = texts.every((text) => !/\d|:/.test(text));
    if (!header.length && isWords && (texts.length > 2 || kindsIn(texts[0] ?? "").length)) header = texts;
    return { ...line, row: { row, path: [], values } };
  });
}
