// How alike two tables are: in their columns, their headings and their rows.
import type { Table } from "../../../manual/table.js";
import { matchColumns } from "../../../manual/tables/columns.js";
import { columnHeadings, tableTitles } from "../../../manual/tables/rows.js";
import { withoutContinued } from "../../../text/continued.js";
import { share } from "../../statistics.js";
import { hasWord } from "../../tables/cell-text.js";

/** Ruled columns repeat almost exactly; unruled ones move with their longest entry. */
const RULED_MISS_PT = 4;
const UNRULED_MISS_PT = 14;

export const gist = (text: string): string =>
  withoutContinued(text)
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");

export function sameColumns(a: Table, b: Table): boolean {
  const [few, many] = [a.column_edges, b.column_edges].sort((x, y) => x.length - y.length) as [number[], number[]];
  const { misses } = matchColumns(few, many);
  if (a.method === "lines" && b.method === "lines") return share(misses, (miss) => miss <= RULED_MISS_PT) > 0.7;
  // An unruled table ends where its longest line does.
  return few.length * 2 > many.length && share(misses.slice(0, -1), (miss) => miss <= UNRULED_MISS_PT) > 0.7;
}

const headingsOf = (table: Table): string[] =>
  [...new Set(columnHeadings(table).map((path) => gist(path.join(""))))].filter(Boolean);

function overlap(a: string[], b: string[]): number {
  const others = new Set(b);
  return a.filter((text) => others.has(text)).length / Math.max(a.length, b.length, 1);
}

/** "unknown" when either table has no header. */
export function compareHeaders(a: Table, b: Table): "same" | "different" | "unknown" {
  const [first, second] = [headingsOf(a), headingsOf(b)];
  if (!first.length || !second.length) return "unknown";
  // The same words may be cut into columns differently where no rule divides them.
  const wordsOf = (table: Table): string =>
    columnHeadings(table)
      .flat()
      .flatMap((text) => text.split(" "))
      .map(gist)
      .sort()
      .join("");
  if (first.join("") === second.join("") || (a.method === "text" && wordsOf(a) === wordsOf(b))) return "same";
  // OCR may misread a heading, but headings that differ in a number are for another model or range.
  const numbers = (headings: string[]): string => headings.join("").replace(/\D/g, "");
  return overlap(first, second) >= 0.7 && numbers(first) === numbers(second) ? "same" : "different";
}

/** The table's caption and title rows. */
export const nameOf = (table: Table): string =>
  [table.caption ?? table.inherited?.caption ?? "", ...tableTitles(table.cells)].join(" ").trim();

function labelsOf({ cells }: Table): string[] {
  return [...new Set(cells.filter((cell) => cell.col === 0 && !cell.header).map((cell) => gist(cell.text)))].filter(
    Boolean,
  );
}

/** Whether the second table starts the same rows over again, as the same table for other models does. */
export function repeatsRows(a: Table, b: Table): boolean {
  const [first, second] = [labelsOf(a), labelsOf(b)];
  const rowLabels = b.cells.filter((cell) => cell.col === 0 && !cell.header && cell.text).length;
  return second.length > 2 && second.length > rowLabels / 2 && first[0] === second[0] && overlap(first, second) >= 0.6;
}

/** The same rows again, or the same columns for other models or under a like name. */
export function sameForm(a: Table, b: Table): boolean {
  const [first, second] = [labelsOf(a), labelsOf(b)];
  // Any two lists are numbered alike, so only labels in words show a form.
  if (first.filter(hasWord).length > 2 && overlap(first, second) >= 0.6) return true;
  const unnumbered = (table: Table): string => gist(nameOf(table)).replace(/\d/g, "");
  const [models, others] = [a.model_applicability.join(), b.model_applicability.join()];
  const isVariant =
    (models !== "" && others !== "" && models !== others) || (unnumbered(a) !== "" && unnumbered(a) === unnumbered(b));
  return isVariant && compareHeaders(a, b) === "same" && sameColumns(a, b);
}
