// How alike two tables are: in their columns, their headings and their rows.

import type { Table } from "../../../manual/table.js";
import { matchColumns } from "../../../manual/tables/columns.js";
import { columnHeadings, tableTitles } from "../../../manual/tables/rows.js";
import { withoutContinued } from "../../../text/continued.js";
import { squash } from "../../../text/fold.js";
import { share } from "../../statistics.js";
import { hasWord } from "../../tables/cell-text.js";

/** Ruled columns repeat almost exactly; unruled ones move with their longest entry. */
const RULED_EDGE_SHIFT_PT = 4;
const UNRULED_EDGE_SHIFT_PT = 14;
/** More than this share of the column edges must line up. The rest allows for a column that is empty on one page. */
const ALIGNED_EDGES_SHARE = 0.7;
/** Headers are the same when this share of their headings are, since OCR may misread one. */
const SAME_HEADINGS_SHARE = 0.7;
/** Tables have the same rows when they share this much of their row labels, since models differ in a few rows. */
const SAME_ROWS_SHARE = 0.6;
/** Fewer row labels than this can be the same by chance. */
const MIN_ROW_LABELS = 3;

/** Text for comparing: lower case, letters and digits only, and without "(continued)". */
export const normalized = (text: string): string => squash(withoutContinued(text));

export function sameColumns(a: Table, b: Table): boolean {
  const [few, many] = [a.column_edges, b.column_edges].sort((x, y) => x.length - y.length) as [number[], number[]];
  const { misses } = matchColumns(few, many);
  if (a.method === "lines" && b.method === "lines")
    return share(misses, (miss) => miss <= RULED_EDGE_SHIFT_PT) > ALIGNED_EDGES_SHARE;
  // An unruled table ends where its longest line does, so its right edge is not compared.
  return (
    few.length * 2 > many.length &&
    share(misses.slice(0, -1), (miss) => miss <= UNRULED_EDGE_SHIFT_PT) > ALIGNED_EDGES_SHARE
  );
}

const headingsOf = (table: Table): string[] =>
  [...new Set(columnHeadings(table).map((path) => normalized(path.join(""))))].filter(Boolean);

/** The share of the longer list that both lists have. */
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
      .map(normalized)
      .sort()
      .join("");
  if (first.join("") === second.join("") || (a.method === "text" && wordsOf(a) === wordsOf(b))) return "same";
  // OCR may misread a heading, but headings that differ in a number are for another model or range.
  const numbers = (headings: string[]): string => headings.join("").replace(/\D/g, "");
  return overlap(first, second) >= SAME_HEADINGS_SHARE && numbers(first) === numbers(second) ? "same" : "different";
}

/** The table's caption and title rows. */
export const titleOf = (table: Table): string =>
  [table.caption ?? table.inherited?.caption ?? "", ...tableTitles(table.cells)].join(" ").trim();

function rowLabelsOf({ cells }: Table): string[] {
  return [
    ...new Set(cells.filter((cell) => cell.col === 0 && !cell.header).map((cell) => normalized(cell.text))),
  ].filter(Boolean);
}

/** Whether the second table starts the same rows over again, as the same table for other models does. */
export function repeatsRows(a: Table, b: Table): boolean {
  const [first, second] = [rowLabelsOf(a), rowLabelsOf(b)];
  const rowLabels = b.cells.filter((cell) => cell.col === 0 && !cell.header && cell.text).length;
  const mostlyDistinct = second.length >= MIN_ROW_LABELS && second.length > rowLabels / 2;
  return mostlyDistinct && first[0] === second[0] && overlap(first, second) >= SAME_ROWS_SHARE;
}

/** Whether two tables are of one series: the same rows again, or the same columns for other models or under a similar title. */
export function sameSeries(a: Table, b: Table): boolean {
  const [first, second] = [rowLabelsOf(a), rowLabelsOf(b)];
  // Any two lists are numbered alike, so only row labels with words count.
  if (first.filter(hasWord).length >= MIN_ROW_LABELS && overlap(first, second) >= SAME_ROWS_SHARE) return true;
  const unnumbered = (table: Table): string => normalized(titleOf(table)).replace(/\d/g, "");
  const [models, others] = [a.model_applicability.join(), b.model_applicability.join()];
  const isVariant =
    (models !== "" && others !== "" && models !== others) || (unnumbered(a) !== "" && unnumbered(a) === unnumbered(b));
  return isVariant && compareHeaders(a, b) === "same" && sameColumns(a, b);
}
