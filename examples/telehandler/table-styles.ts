// The ways in which the example manual draws a table.
import { BOLD, LEFT, REGULAR, type Typesetter, WIDTH } from "./typesetter.js";

const SIZE = 9;
const PADDING = 5;

export interface TableSpec {
  caption?: string;
  widths: number[];
  /** The first is the header. */
  rows: string[][];
  borders: "grid" | "horizontal" | "none";
  footnote?: string;
  /** Whether it goes on from the page before. */
  continued?: boolean;
}

export function table(pdf: Typesetter, { caption, widths, rows, borders, footnote, continued }: TableSpec): void {
  pdf.tables.push({ page: pdf.pageNumber, caption, header: rows[0], rows: rows.slice(1), continued });
  if (caption) pdf.y += pdf.drawText(continued ? `${caption} (continued)` : caption, LEFT, pdf.y, WIDTH, BOLD, 10) + 5;
  if (borders === "horizontal") pdf.rule(pdf.y);
  rows.forEach((cells, row) => {
    const font = row ? REGULAR : BOLD;
    const inner = (col: number): number => (widths[col] ?? 0) - 2 * PADDING;
    const height = Math.max(...cells.map((text, col) => pdf.heightOf(text, inner(col), font, SIZE))) + 1.6 * PADDING;
    if (!row && borders === "grid") pdf.doc.rect(LEFT, pdf.y, WIDTH, height).fill("#e3e3e3").fillColor("black");
    let x = LEFT;
    widths.forEach((width, col) => {
      pdf.drawText(cells[col] ?? "", x + PADDING, pdf.y + PADDING, inner(col), font, SIZE);
      if (borders === "grid") pdf.doc.lineWidth(0.5).rect(x, pdf.y, width, height).stroke();
      x += width;
    });
    pdf.y += height;
    if (borders === "horizontal") pdf.rule(pdf.y);
  });
  if (footnote) pdf.y += 5 + pdf.drawText(footnote, LEFT, pdf.y + 5, WIDTH, REGULAR, 8);
  pdf.y += 18;
}

export type NestedRow = [depth: number, label: string, value?: string];

/** Boxed rows under unboxed bold headings, nested by indentation. */
export function nestedTable(pdf: Typesetter, rows: NestedRow[]): void {
  const valueRows = rows.flatMap(([, label, value]) => (value ? [[label, value]] : []));
  pdf.tables.push({ page: pdf.pageNumber, rows: valueRows });
  const height = 19;
  const divider = LEFT + 280;
  for (const [depth, label, value] of rows) {
    pdf.drawText(label, LEFT + PADDING + depth * 12, pdf.y + 6, WIDTH, depth ? REGULAR : BOLD, SIZE);
    if (depth) pdf.doc.lineWidth(0.5).rect(LEFT, pdf.y, WIDTH, height).stroke();
    if (value) {
      pdf.doc
        .moveTo(divider, pdf.y)
        .lineTo(divider, pdf.y + height)
        .stroke();
      pdf.drawText(value, divider, pdf.y + 6, LEFT + WIDTH - divider, REGULAR, SIZE, "center");
    }
    pdf.y += height;
  }
  pdf.y += 18;
}

/** Names and values with dot leaders between them. */
export function leaderTable(pdf: Typesetter, rows: [name: string, value: string][]): void {
  pdf.tables.push({ page: pdf.pageNumber, rows });
  for (const [name, value] of rows) pdf.leader(name, value);
}
