import type { Table } from "../../manual/table.js";
import { type TableRow, tableRows } from "../../manual/tables/rows.js";
import { indexOfRun, isNumber, numbersOf, tokensOf } from "./values.js";

/**
 * Whether the sentences hold every value of the table and no other. Each is held against its own row, in the order
 * of the columns, so that a right value in the wrong place fails too.
 */
export function isFaithfulProse(sentences: string[], table: Table): boolean {
  const rows = tableRows(table);
  return sentences.length === rows.length && rows.every((row, index) => tellsRow(sentences[index] ?? "", row, table));
}

function tellsRow(sentence: string, { path, values }: TableRow, { caption = "" }: Table): boolean {
  const tokens = tokensOf(sentence);
  const labels = [...path, ...values.flatMap(({ headings }) => headings)].join("\n");
  // A number in a label, such as a model's, is part of what the value means.
  if (!numbersOf(labels).every((number) => tokens.includes(number))) return false;
  if (!path.every((group) => indexOfRun(tokens, tokensOf(group)) >= 0)) return false;

  let from = 0;
  for (const { text } of values) {
    const run = tokensOf(text);
    if (!run.length && !sentence.includes(text)) return false;
    from = indexOfRun(tokens, run, from);
    if (from < 0) return false;
    tokens.splice(from, run.length);
  }
  const allowed = numbersOf(`${labels}\n${caption}`);
  return tokens.filter(isNumber).every((number) => allowed.includes(number));
}
