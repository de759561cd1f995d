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

export function table(set: Typesetter, { caption, widths, rows, borders, footnote, continued }: TableSpec): void {
  set.tables.push({ page: set.pageNumber, caption, header: rows[0], rows: rows.slice(1), continued });
  if (caption) set.y += set.put(continued ? `${caption} (continued)` : caption, LEFT, set.y, WIDTH, BOLD, 10) + 5;
  if (borders === "horizontal") set.rule(set.y);
  rows.forEach((cells, row) => {
    const font = row ? REGULAR : BOLD;
    const inner = (col: number): number => (widths[col] ?? 0) - 2 * PADDING;
    const height = Math.max(...cells.map((text, col) => set.heightOf(text, inner(col), font, SIZE))) + 1.6 * PADDING;
    if (!row && borders === "grid") set.doc.rect(LEFT, set.y, WIDTH, height).fill("#e3e3e3").fillColor("black");
    let x = LEFT;
    widths.forEach((width, col) => {
      set.put(cells[col] ?? "", x + PADDING, set.y + PADDING, inner(col), font, SIZE);
      if (borders === "grid") set.doc.lineWidth(0.5).rect(x, set.y, width, height).stroke();
      x += width;
    });
    set.y += height;
    if (borders === "horizontal") set.rule(set.y);
  });
  if (footnote) set.y += 5 + set.put(footnote, LEFT, set.y + 5, WIDTH, REGULAR, 8);
  set.y += 18;
}

export type NestedRow = [depth: number, label: string, value?: string];

/** Boxed rows under unboxed bold headings, nested by indentation. */
export function nestedTable(set: Typesetter, rows: NestedRow[]): void {
  const valueRows = rows.flatMap(([, label, value]) => (value ? [[label, value]] : []));
  set.tables.push({ page: set.pageNumber, rows: valueRows });
  const height = 19;
  const divider = LEFT + 280;
  for (const [depth, label, value] of rows) {
    set.put(label, LEFT + PADDING + depth * 12, set.y + 6, WIDTH, depth ? REGULAR : BOLD, SIZE);
    if (depth) set.doc.lineWidth(0.5).rect(LEFT, set.y, WIDTH, height).stroke();
    if (value) {
      set.doc
        .moveTo(divider, set.y)
        .lineTo(divider, set.y + height)
        .stroke();
      set.put(value, divider, set.y + 6, LEFT + WIDTH - divider, REGULAR, SIZE, "center");
    }
    set.y += height;
  }
  set.y += 18;
}

/** Names and values with dot leaders between them. */
export function leaderTable(set: Typesetter, rows: [name: string, value: string][]): void {
  set.tables.push({ page: set.pageNumber, rows });
  for (const [name, value] of rows) set.leader(name, value);
}
