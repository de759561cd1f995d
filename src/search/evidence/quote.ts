// Chosen lines as the agent reads them: in the page's order, each value with its row and column headings.
import type { Element } from "../../manual/element.js";
import { rowProse, type TableRow } from "../../manual/tables/rows.js";
import type { Quoted } from "../hit.js";
import { keyOf, type Line } from "../passages/lines.js";
import { modelFit } from "../query/models.js";

const GAP = "…";

/** One line alone. Of a row, the columns for models other than those wanted are left out. */
export function quoteLine(line: Line, models: string[]): string {
  if (!line.row || line.piece === "prose") return line.text;
  return rowProse(narrow(line, line.piece ? keyOf(line.row) : line.row, models));
}

function narrow({ element }: Line, row: TableRow, models: string[]): TableRow {
  const columns = element.type === "table" ? element.column_models : undefined;
  const fits = row.values.map(({ col }) => modelFit(columns?.[col] ?? [], models));
  if (!fits.includes(1)) return row;
  // A value that spans several models' columns is listed under the first, but its headings name them all.
  const names = (headings: string[]): boolean => models.some((model) => headings.at(-1)?.split(", ").includes(model));
  return { ...row, values: row.values.filter(({ headings }, at) => fits[at] !== -1 || names(headings)) };
}

/** The chosen ones of an element's lines, with a mark where something is left out between or after them. */
export function quoteLines(lines: Line[], chosen: Set<Line>, models: string[]): string {
  // A piece of a long row never goes without the row's key.
  const rows = new Set([...chosen].map(({ row }) => row));
  const isShown = (line: Line): boolean => chosen.has(line) || (line.piece === "key" && rows.has(line.row));
  let text = "";
  let last: Line | undefined;
  for (const [at, line] of lines.entries()) {
    const before = lines[at - 1];
    const isWholeRow = before?.row && before.row !== line.row;
    if (!isShown(line)) {
      if (before && before === last && !isWholeRow) text += ` ${GAP}`;
      continue;
    }
    const startsCell = line.piece === "prose" && (last?.row !== line.row || last?.col !== line.col);
    const headings = startsCell ? line.row?.values.find(({ col }) => col === line.col)?.headings : undefined;
    const separator = line.piece === "prose" ? (startsCell ? "; " : " ") : "\n";
    text += `${last ? separator : ""}${headings?.length ? `${headings.join(" > ")}: ` : ""}${quoteLine(line, models)}`;
    last = line;
  }
  return text;
}

/** Words of an element, with where they came from. */
export function quoted({ id, source, doubtful }: Element, text: string): Quoted {
  const unsure = doubtful?.filter((value) => text.includes(value));
  return { element_id: id, text, source, doubtful: unsure?.length ? unsure : undefined };
}
