import type { Table } from "../../manual/table.js";
import type { RowValue, TableRow } from "../../manual/tables/rows.js";
import { clip, sentencesOf } from "../../text/sentences.js";
import type { PassageLine } from "./passage-line.js";

/** A longer row, such as a fault with all its causes and remedies, is matched and quoted sentence by sentence. */
const MAX_ROW_CHARS = 300;
/** Cells up to this long name their row or give a value; longer ones are prose. */
const MAX_KEY_CHARS = 80;
const KEY_CELLS = 3;
/** A cell that spans rows is whole in the first of them, and this long in the others. */
const MAX_REPEATED_CHARS = 140;

export function rowLines(table: Table, rows: TableRow[]): PassageLine[] {
  const starts = new Set(table.cells.filter(({ text }) => text).map(({ row, col }) => `${row} ${col}`));
  return rows.flatMap((row) => linesOfRow(table, row, ({ col }) => starts.has(`${row.row} ${col}`)));
}

function linesOfRow(element: Table, row: TableRow, isOwn: (value: RowValue) => boolean): PassageLine[] {
  const models = element.row_models?.[row.row] ?? element.model_applicability;
  const textsOf = (values: RowValue[]): string[] => values.map(({ text }) => text);
  const own = row.values.filter(isOwn);
  const isLong = textsOf(own).join().length > MAX_ROW_CHARS;
  const prose = isLong ? own.filter(({ text }) => text.length > MAX_KEY_CHARS) : [];
  const cells = row.values
    .filter((value) => !prose.includes(value))
    .map((value) => (isOwn(value) ? value : shortened(value)));
  const groups = [...row.path, ...textsOf(cells.filter((value) => !isOwn(value)))];
  const columns = cells.flatMap(({ headings }) => headings);

  const leading = row.values.slice(0, KEY_CELLS).filter((value, at) => isOwn(value) && (!at || !prose.includes(value)));
  const names = [...new Set([...groups, ...leading.map(({ text }) => clip(text, MAX_KEY_CHARS))])];
  const sentences = prose.flatMap(({ headings, text }) =>
    sentencesOf(text).map((sentence, at) => ({
      element,
      text: sentence,
      models,
      follows: at > 0,
      place: { row, groups: names, columns: headings },
    })),
  );
  const key = {
    element,
    text: textsOf(cells.filter(isOwn)).join("; "),
    models,
    place: { row, groups, columns, cells },
  };
  return cells.length ? [key, ...sentences] : sentences;
}

function shortened(value: RowValue): RowValue {
  return value.text.length > MAX_REPEATED_CHARS
    ? { ...value, text: `${clip(value.text, MAX_REPEATED_CHARS)} …` }
    : value;
}
