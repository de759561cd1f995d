// A table as text. Every form derives from the cells, and none lets a cell's text become markup or a formula.

import { withoutContinued } from "../../text/continued.js";
import type { Cell } from "../cell.js";
import { inline } from "../markdown.js";
import { cellsCovering, cellsStarting, columnCount, coversColumn, headerRowCount } from "./cells.js";
import { columnHeadings, rowProse, tableRows, tableTitles } from "./rows.js";
import { type TableView, withInherited } from "./stitch.js";

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };

export const escapeHtml = (text: string): string =>
  text.replace(/[&<>]/g, (character) => ENTITIES[character] as string);

const notesOf = ({ footnotes }: TableView): string[] => footnotes.map(({ mark, text }) => `${mark} ${text}`.trim());

const spansPages = ({ row_pages = [] }: TableView): boolean => new Set(row_pages).size > 1;

function cellHtml({ header, rowspan, colspan, indent, text }: Cell): string {
  const tag = header ? "th" : "td";
  const attributes = [
    rowspan > 1 ? ` rowspan="${rowspan}"` : "",
    colspan > 1 ? ` colspan="${colspan}"` : "",
    indent ? ` data-indent="${indent}"` : "",
  ];
  return `<${tag}${attributes.join("")}>${escapeHtml(text)}</${tag}>`;
}

export function tableHtml(part: TableView): string {
  const table = withInherited(part);
  const headerRows = headerRowCount(table.cells);
  const rows = cellsStarting(table.cells).map((cells, row) => {
    const page = table.row_pages && row >= headerRows ? ` data-page="${table.row_pages[row]}"` : "";
    return `<tr${page}>${cells.map(cellHtml).join("")}</tr>`;
  });
  const notes = notesOf(table).map(
    (note) => `<tr><td colspan="${columnCount(table.cells)}">${escapeHtml(note)}</td></tr>`,
  );
  const section = (tag: string, lines: string[]): string[] => (lines.length ? [`<${tag}>`, ...lines, `</${tag}>`] : []);
  return section("table", [
    ...(table.caption ? [`<caption>${escapeHtml(table.caption)}</caption>`] : []),
    ...section("thead", rows.slice(0, headerRows)),
    ...section("tbody", rows.slice(headerRows)),
    ...section("tfoot", notes),
  ]).join("\n");
}

/** The rows with no spans: a value stands under every heading that it holds for, and a text across the table is given once. */
function flatRows(cells: readonly Cell[], write: (cell: Cell) => string): string[][] {
  const columns = columnCount(cells);
  return cellsCovering(cells).map((covering) => {
    const alone = covering.filter((cell) => cell.text).length === 1;
    return Array.from({ length: columns }, (_, col) => {
      const cell = covering.find((candidate) => coversColumn(candidate, col));
      const repeats = cell && (cell.col === col || (cell.header ? cell.colspan < columns : !alone && cell.col > 0));
      return repeats ? write(cell) : "";
    });
  });
}

/** Markdown has one header row and no spans or indents: headings are joined by " > ", and a "·" marks each level. */
export function tableMarkdown(part: TableView): string {
  const table = withInherited(part);
  const safe = (text: string): string => inline(text).replaceAll("|", "\\|");
  const page = (text: unknown): string[] => (spansPages(table) ? [String(text)] : []);
  const header = [...columnHeadings(table).map((path) => safe(path.join(" > "))), ...page("Page")];
  const body = flatRows(table.cells, (cell) => "· ".repeat(cell.indent ?? 0) + safe(cell.text))
    .map((cells, row) => [...cells, ...page(table.row_pages?.[row])])
    .slice(headerRowCount(table.cells));
  const grid = [header, header.map(() => "---"), ...body].map((cells) => `| ${cells.join(" | ")} |`);
  const titles = [table.caption ?? "", ...tableTitles(table.cells)]
    .filter(Boolean)
    .map((title) => `**${inline(title)}**`);
  const notes = notesOf(table).map((note) => `Note: ${inline(note)}`);
  return [titles, grid, notes]
    .map((lines) => lines.join("\n"))
    .filter(Boolean)
    .join("\n\n");
}

const SIGNED_NUMBER = /^[-+](\d[\d.,]*%?)?$/;

export function csvField(text: string): string {
  // A spreadsheet runs a cell that starts so. It shows one that starts with an apostrophe as text.
  const inert = /^\s*[-+=@＝＋－＠]|^[\t\r]/.test(text) && !SIGNED_NUMBER.test(text) ? `'${text}` : text;
  // Semicolons and tabs are quoted as well, since some spreadsheets cut fields there.
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** CSV has no indents, so a label is written with its groups. Each footnote is a row at the end. */
function tableCsv(part: TableView): string {
  const table = withInherited(part);
  const headerRows = headerRowCount(table.cells);
  const titles = tableTitles(table.cells).length;
  const paths = new Map(tableRows(table).map(({ row, path }) => [row, path.slice(titles)]));
  const rows = flatRows(table.cells, (cell) => cell.text).flatMap((cells, row) => {
    const path = row < headerRows ? [] : paths.get(row);
    if (!path) return [];
    const [label = "", ...values] = cells;
    const page = spansPages(table) ? [row < headerRows ? "Page" : String(table.row_pages?.[row])] : [];
    return [[[...path, label].filter(Boolean).join(" > "), ...values, ...page]];
  });
  return [...rows, ...notesOf(table).map((note) => [note])].map((fields) => fields.map(csvField).join(",")).join("\n");
}

/** A line for each row, with its whole path. */
export function tableProse(part: TableView): string {
  const table = withInherited(part);
  const rows = tableRows(table);
  const written = new Set(
    rows.flatMap(({ path, values }) => [
      ...path,
      ...values.flatMap((value) => value.headings.flatMap((heading) => [heading, ...heading.split(", ")])),
    ]),
  );
  const unused = table.cells
    .filter((cell) => cell.header && cell.text && !written.has(cell.text) && !written.has(withoutContinued(cell.text)))
    .map((cell) => cell.text);
  return [
    table.caption,
    ...rows.map((row) => rowProse(row) + (spansPages(table) ? ` (p. ${table.row_pages?.[row.row]})` : "")),
    unused.length > 0 && `Headings with no values: ${unused.join("; ")}`,
    ...notesOf(table),
  ]
    .filter(Boolean)
    .join("\n");
}

export const TABLE_FORMS = { html: tableHtml, markdown: tableMarkdown, text: tableProse, csv: tableCsv };
export type TableForm = keyof typeof TABLE_FORMS;
