// Chosen lines as the agent reads them: in the page's order, each value with its row and column headings.
import type { Element } from "../../manual/element.js";
import { type RowValue, rowProse } from "../../manual/tables/rows.js";
import type { Quoted } from "../hit.js";
import type { Line } from "../passages/line.js";
import { modelFit, modelsNamedIn } from "../query/models.js";

const GAP = "…";
/** In a wider row, headings over headings would be most of the words. */
const WIDE_ROW_CELLS = 8;

/** One line alone. Of a row, the columns for models other than those wanted are left out. */
export function quoteLine({ element, text, place }: Line, models: string[]): string {
  if (!place?.cells) return text;
  const columns = element.type === "table" ? element.column_models : undefined;
  const fits = place.cells.map(({ col }) => modelFit(columns?.[col] ?? [], models));
  // A value that spans several models' columns is listed under the first, but its headings name them all.
  const isWanted = ({ headings }: RowValue, at: number): boolean =>
    fits[at] !== -1 || modelsNamedIn(headings.join(" "), models).length > 0;
  const values = fits.includes(1) ? place.cells.filter(isWanted) : place.cells;
  return rowProse({
    ...place.row,
    values: values.length > WIDE_ROW_CELLS ? values.map(withoutRepeatedHeading) : values,
  });
}

/** "Length > 10 m: 4; Length > 20 m: 3" as "Length > 10 m: 4; 20 m: 3". */
function withoutRepeatedHeading(value: RowValue, at: number, values: RowValue[]): RowValue {
  const before = values[at - 1]?.headings ?? [];
  const repeats =
    value.headings.length > 1 && before.length === value.headings.length && before[0] === value.headings[0];
  return repeats ? { ...value, headings: value.headings.slice(1) } : value;
}

/** The chosen ones of a run of lines. A mark stands wherever words are left out, though not for whole rows. */
export function quoteLines(lines: Line[], chosen: Set<Line>, models: string[]): string {
  // A sentence of a long row never goes without the row's short cells.
  const cutRows = new Set([...chosen].flatMap(({ place }) => (place && !place.cells ? place.row : [])));
  const leadsIn = ({ place }: Line): boolean => !!place?.cells && cutRows.has(place.row);
  const isShown = (line?: Line): boolean => !!line && (chosen.has(line) || leadsIn(line));
  let text = "";
  let last: Line | undefined;
  for (const [at, line] of lines.entries()) {
    if (!isShown(line)) continue;
    const [before, after] = [lines[at - 1], lines[at + 1]];
    text += `${opening(line, last, isShown(before))}${quoteLine(line, models)}`;
    if (after && !isShown(after) && after.place?.row === line.place?.row && !leadsIn(line)) text += ` ${GAP}`;
    last = line;
  }
  return text.trim();
}

/** What stands between the last line shown and this one. */
function opening({ place, follows }: Line, last: Line | undefined, isAdjacent: boolean): string {
  const resumed = follows && !isAdjacent ? `${GAP} ` : "";
  if (!place || place.cells) return follows && isAdjacent ? " " : `\n${resumed}`;
  if (last?.place?.columns === place.columns) return " ";
  const start = last?.place?.row === place.row ? "; " : `\n${place.row.path.map((group) => `${group} > `).join("")}`;
  return `${start}${place.columns.length ? `${place.columns.join(" > ")}: ` : ""}${resumed}`;
}

/** Words of an element, with where they came from. */
export function quoted({ id, source, doubtful }: Pick<Element, "id" | "source" | "doubtful">, text: string): Quoted {
  const unsure = [...new Set(doubtful)].filter((value) => text.includes(value));
  return { element_id: id, text, source, doubtful: unsure.length ? unsure : undefined };
}
