import type { Element } from "../../manual/element.js";
import { enrichmentText } from "../../manual/enrichment.js";
import type { Table } from "../../manual/table.js";
import { rowProse, type TableRow, tableRows } from "../../manual/tables/rows.js";
import { sentencesOf } from "./sentences.js";

/** The least that can be quoted: a sentence, a step, a table row or an entry of a legend. */
export interface Line {
  element: Element;
  /** Its own words. */
  text: string;
  /** What it cannot be read without: a row's groups and column headings, or the key of the long row that it is from. */
  labels: string[];
  /** Empty when it applies to any model. */
  models: string[];
  /** The table row that it is, or is a piece of. */
  row?: TableRow;
  /** A long row is cut into its key and the sentences of its prose. */
  piece?: "key" | "prose";
  /** The column that such a sentence is from. */
  col?: number;
  /** Set on a sentence that is not the first of its paragraph or step. */
  follows?: boolean;
  /** Set when a language model wrote it of the element. */
  byModel?: true;
}

/** A longer row, such as a fault with all its causes and remedies, is matched and quoted sentence by sentence. */
const MAX_ROW_CHARS = 360;
/** Cells up to this long name their row or give a value; longer ones are prose. */
const MAX_KEY_CHARS = 80;

export function linesOf(element: Element): Line[] {
  const models = element.model_applicability;
  const plain = (texts: (string | undefined)[]): Line[] =>
    texts
      .flatMap((text) => text?.split("\n") ?? [])
      .flatMap((paragraph) =>
        sentencesOf(paragraph).map((text, at) => ({ element, text, labels: [], models, follows: at > 0 })),
      );

  switch (element.type) {
    case "text_block":
    case "warning":
      return plain([element.text]);
    case "procedure":
      return plain(element.steps.map(({ number, text }) => `${number} ${text}`));
    case "figure":
      return plain([
        element.caption,
        ...element.legend.map(({ callout, text }) => `${callout} ${text}`),
        element.callouts.filter((callout) => !element.legend.some((key) => key.callout === callout)).join(", "),
      ]);
    case "table": {
      const rows = tableRows(element).flatMap((row) => rowLines(element, row));
      const body = rows.length ? rows : plain([element.cells.map(({ text }) => text).join(" ")]);
      return [...body, ...plain(element.footnotes.map(({ mark, text }) => `${mark} ${text}`))];
    }
  }
}

/** What a language model wrote of an element. It is all that a diagram without words can be found by. */
export function enrichmentLines(element: Element): Line[] {
  const models = element.model_applicability;
  return sentencesOf(enrichmentText(element)).map((text) => ({ element, text, labels: [], models, byModel: true }));
}

/** The short cells of a long row, which say what its prose is about. */
export function keyOf(row: TableRow): TableRow {
  return { ...row, values: row.values.filter(({ text }, index) => index === 0 || text.length <= MAX_KEY_CHARS) };
}

function rowLines(element: Table, row: TableRow): Line[] {
  const models = element.row_models?.[row.row] ?? element.model_applicability;
  const whole = ({ path, values }: TableRow): Line => ({
    element,
    text: values.map(({ text }) => text).join("; "),
    labels: [...path, ...values.flatMap(({ headings }) => headings)],
    models,
    row,
  });
  const prose = row.values.filter(({ text }) => text.length > MAX_KEY_CHARS);
  if (!prose.length || rowProse(row).length <= MAX_ROW_CHARS) return [whole(row)];

  const key = keyOf(row);
  const names = key.values.slice(0, 3).map(({ text }) => text.slice(0, MAX_KEY_CHARS));
  const pieces = row.values
    .filter((value) => !key.values.includes(value))
    .flatMap(({ col, headings, text }) =>
      sentencesOf(text).map((sentence, at) => ({
        element,
        text: sentence,
        labels: [...row.path, ...names, ...headings],
        models,
        row,
        piece: "prose" as const,
        follows: at > 0,
        col,
      })),
    );
  return [{ ...whole(key), piece: "key" }, ...pieces];
}
