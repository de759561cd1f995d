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

/** The chosen ones of a run of lines. A mark stands wherever words are left out, though not for whole rows. */
export function quoteLines(lines: Line[], chosen: Set<Line>, models: string[]): string {
  // A piece of a long row never goes without the row's key.
  const rows = new Set([...chosen].map(({ row }) => row));
  const isShown = (line?: Line): boolean =>
    !!line && (chosen.has(line) || (line.piece === "key" && rows.has(line.row)));
  let text = "";
  let last: Line | undefined;
  for (const [at, line] of lines.entries()) {
    if (!isShown(line)) continue;
    const [before, after] = [lines[at - 1], lines[at + 1]];
    text += `${opening(line, last, isShown(before))}${quoteLine(line, models)}`;
    const resumes = line.piece === "key" && [...chosen].some(({ row, piece }) => row === line.row && piece === "prose");
    if (after && !isShown(after) && after.row === line.row && !resumes) text += ` ${GAP}`;
    last = line;
  }
  return text.trim();
}

/** What stands between the last line shown and this one. */
function opening(line: Line, last: Line | undefined, isAdjacent: boolean): string {
  const resumed = line.follows && !isAdjacent ? `${GAP} ` : "";
  if (line.piece !== "prose") return line.follows && isAdjacent ? " " : `\n${resumed}`;
  if (last?.piece === "prose" && last.col === line.col) return " ";
  const headings = line.row?.values.find(({ col }) => col === line.col)?.headings ?? [];
  return `; ${headings.length ? `${headings.join(" > ")}: ` : ""}${resumed}`;
}

/** Words of an element, with where they came from. */
export function quoted({ id, source, doubtful }: Pick<Element, "id" | "source" | "doubtful">, text: string): Quoted {
  const unsure = [...new Set(doubtful)].filter((value) => text.includes(value));
  return { element_id: id, text, source, doubtful: unsure.length ? unsure : undefined };
}
