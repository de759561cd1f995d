// A page as a flat list of lines, so that what it says reads alike whether it is set as a table or as text.
// Search cuts its passages from these lines, and code look-up and citation checks read them.
import { couldBeCode } from "../text/codes/find-codes.js";
import { kindsIn } from "../text/codes/kinds.js";
import { areSiblings } from "../text/codes/spelling.js";
import type { Cell } from "./cell.js";
import { printedLines } from "./chart.js";
import type { Element } from "./element.js";
import { contentOf, type Page } from "./page.js";
import type { Table } from "./table.js";
import { type RowValue, rowProse, type TableRow, tableRows } from "./tables/rows.js";

/** A paragraph, a step of a procedure or a flow chart, a heading, a table's row, or an entry of a legend. */
export interface ElementLine {
  /** Only a table has rows. Its column headings and group rows are headings. */
  kind: "heading" | "text" | "row";
  text: string;
  /** Its cells: those of a table, or the pieces of a line of text that is set in columns. */
  row?: TableRow;
  /** Set on the caption of a table. */
  isCaption?: true;
  /** On a warning's first line, the signal word that is printed before it. */
  signal?: string;
}

export interface Line extends ElementLine {
  page: number;
  element: Element;
}

export function elementLines(element: Element): ElementLine[] {
  switch (element.type) {
    case "text_block":
      return element.role === "heading" ? [{ kind: "heading", text: element.text }] : textLines([element.text]);
    case "warning":
      return textLines([element.text]).map((line, index) => (index ? line : { ...line, signal: element.signal }));
    case "procedure":
      return textLines(element.steps.map(({ number, text }) => `${number} ${text}`.trim()));
    case "figure": {
      const { caption, chart = [], legend, callouts } = element;
      const unexplained = callouts.filter((callout) => !legend.some((entry) => entry.callout === callout));
      const entries = legend.map(({ callout, text }) => `${callout} ${text}`);
      return textLines([caption, ...chart.flatMap(printedLines), ...entries, unexplained.join(", ")]);
    }
    case "table":
      return tableLines(element);
  }
}

function textLines(texts: (string | undefined)[]): ElementLine[] {
  return texts
    .flatMap((text) => text?.split("\n") ?? [])
    .flatMap((text) => (text.trim() ? { kind: "text", text } : []));
}

function tableLines(table: Table): ElementLine[] {
  const body = new Map(tableRows(table).map((row) => [row.row, row]));
  const headings = new Map<number, RowValue[]>();
  for (const { row, col, text } of table.cells) {
    if (text && !body.has(row)) headings.set(row, [...(headings.get(row) ?? []), { col, text, headings: [] }]);
  }
  const rows = [
    ...[...body.values()].map((row) => ({ kind: "row" as const, row })),
    ...[...headings].map(([row, values]) => ({ kind: "heading" as const, row: { row, path: [], values } })),
  ];
  return [
    ...textLines([table.caption]).map((line): ElementLine => ({ ...line, isCaption: true })),
    ...rows.sort((a, b) => a.row.row - b.row.row).map((line) => ({ ...line, text: rowProse(line.row) })),
    ...textLines(table.footnotes.map(({ mark, text }) => `${mark} ${text}`)),
  ];
}

const linesByPage = new WeakMap<Page, Line[]>();

/**
 * The lines of a page's content, with the rows restored that table finding missed: those of a list set with tabs, and
 * a first entry that was taken for a header. A page gives the same objects on every call.
 */
export function pageLines(page: Page): Line[] {
  const linesOf = (element: Element): Line[] =>
    elementLines(withoutEntryInHeader(withoutFalseHeader(element))).map((line) => ({
      ...line,
      page: page.page,
      element,
    }));
  const lines = linesByPage.get(page) ?? withTabbedColumns(contentOf(page).flatMap(linesOf));
  linesByPage.set(page, lines);
  return lines;
}

/** A list of codes may have no column headings, and then its first entry is easily taken for them. */
function withoutFalseHeader(element: Element): Element {
  if (element.type !== "table") return element;
  const [top, ...below] = element.cells.filter(({ col, text }) => col === 0 && text);
  const codeOf = (cell: Cell): string => /^\p{L}{1,4}[ -]?\d+/u.exec(cell.text)?.[0] ?? "";
  const topCode = top?.header ? codeOf(top) : "";
  const codes = topCode ? below.map(codeOf).filter(Boolean) : [];
  if (!codes.length || !codes.every((code) => areSiblings(topCode, code))) return element;
  return { ...element, inherited: undefined, cells: element.cells.map((cell) => ({ ...cell, header: false })) };
}

/** Under the heading "Code" or "Address", a first entry in bold type is easily taken for a second row of headings. */
function withoutEntryInHeader(element: Element): Element {
  if (element.type !== "table") return element;
  const [top, entry] = element.cells.filter(({ col, text, header }) => col === 0 && text && header);
  if (!top || !entry || !kindsIn(top.text).length || /\s/.test(entry.text) || !couldBeCode(entry.text)) return element;
  return { ...element, cells: element.cells.map((cell) => (cell.row < entry.row ? cell : { ...cell, header: false })) };
}

/** Tabs in a text are the columns of a list that was not taken for a table. Its first line may name them. */
function withTabbedColumns(lines: Line[]): Line[] {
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

/** A table's caption. A later part of a table has that of its first. */
export function tableCaption(element: Element): string | undefined {
  return element.type === "table" ? (element.inherited?.caption ?? element.caption) : undefined;
}

/** The title that a table's rows or a flow chart's steps are read under. */
export function ownTitle(element: Element): string | undefined {
  return element.type === "figure" && element.chart ? (element.caption ?? element.chart_title) : tableCaption(element);
}

/** What stands over a line: its element's headings, and the title of a table or a flow chart. */
export function titlesOver({ element }: Line): string[] {
  const caption = ownTitle(element);
  return caption ? [...element.heading_path, caption] : element.heading_path;
}

/** A line as a reply shows it: after its signal word, and with its columns marked. */
export function shownText({ signal, text }: Line): string {
  return (signal ? `${signal} ${text}` : text).replaceAll(":\t", ": ").replaceAll("\t", " | ");
}

export const isInTable = (line: Line): boolean => line.element.type === "table" && line.row !== undefined;
