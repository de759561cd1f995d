// Chosen lines as the agent reads them: in the page's order, each value with its row and column headings.

import type { Element } from "../../manual/element.js";
import { columnModelsAt } from "../../manual/tables/column-models.js";
import { type RowValue, rowProse } from "../../manual/tables/rows.js";
import { modelFit } from "../../text/model-names.js";
import type { Quoted } from "../hit.js";
import type { PassageLine } from "../passages/passage-line.js";

const GAP = "…";
/** In a wider row an outer heading is given once, or repeating it would make up most of the line. */
const WIDE_ROW_CELLS = 8;
const PROSE_CHARS = 60;

/**
 * One line. A row leaves out the columns for models other than those wanted, and the prose of a cell that spans into
 * it from one of the rows `shown` with it.
 */
export function quoteLine({ element, text, place }: PassageLine, models: string[], shown: PassageLine[]): string {
  if (!place?.cells) return text;
  const fitOf = (value: RowValue): number =>
    element.type === "table" ? modelFit(columnModelsAt(element, place.row.row, value.col), models) : 0;
  const hasColumn = place.cells.some((value) => fitOf(value) > 0);
  const isForOthers = (value: RowValue): boolean => hasColumn && fitOf(value) < 0;
  const [key] = place.row.values;
  const sameKey = shown.filter((other) => other.element === element && other.place?.row.values[0]?.text === key?.text);
  const isRepeated = ({ col, text }: RowValue): boolean =>
    col !== key?.col &&
    text.length > PROSE_CHARS &&
    place.groups.includes(text) &&
    sameKey.some((other) => other.place?.cells?.some((value) => value.text.startsWith(text.slice(0, PROSE_CHARS))));
  const values = place.cells.filter((value) => !isForOthers(value) && !isRepeated(value));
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

/** The chosen ones of a run of lines. An ellipsis marks words that are left out, but not whole rows. */
export function quoteLines(lines: PassageLine[], chosen: Set<PassageLine>, models: string[]): string {
  // A sentence of a long row never goes without the row's short cells.
  const cutRows = new Set([...chosen].flatMap(({ place }) => (place && !place.cells ? place.row : [])));
  const leadsIn = ({ place }: PassageLine): boolean => !!place?.cells && cutRows.has(place.row);
  const isShown = (line?: PassageLine): boolean => !!line && (chosen.has(line) || leadsIn(line));
  let text = "";
  const shown: PassageLine[] = [];
  for (const [at, line] of lines.entries()) {
    if (!isShown(line)) continue;
    const [before, after] = [lines[at - 1], lines[at + 1]];
    text += `${opening(line, shown.at(-1), isShown(before))}${quoteLine(line, models, shown)}`;
    if (after && !isShown(after) && after.place?.row === line.place?.row && !leadsIn(line)) text += ` ${GAP}`;
    shown.push(line);
  }
  return text.trim();
}

/** What stands between the last line shown and this one. */
function opening({ place, follows }: PassageLine, last: PassageLine | undefined, isAdjacent: boolean): string {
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
