import type { Table } from "../../manual/table.js";
import { type RowValue, type TableRow, tableRows } from "../../manual/tables/rows.js";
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
  const texts = values.map(({ text }) => text);
  const rest = withoutRuns(tokens, texts);
  if (!rest) return false;
  const allowed = numbersOf([caption, ...path, ...values.flatMap(({ headings }) => headings)].join("\n"));
  return (
    rest.filter(isNumber).every((number) => allowed.includes(number)) &&
    texts.every((text) => tokensOf(text).length || sentence.includes(text)) &&
    path.every((group) => withoutRuns(tokens, [group])) &&
    withoutRuns(tokens, tellingHeadings(values)) !== undefined
  );
}

/** The headings that tell the values after a row's label apart, from left to right. */
function tellingHeadings([, ...values]: RowValue[]): string[] {
  return values
    .flatMap(({ headings }, index) => headings.filter((heading) => !values[index - 1]?.headings.includes(heading)))
    .filter((heading) => numbersOf(heading).length || !values.every(({ headings }) => headings.includes(heading)));
}

/** What is left of the tokens when the texts are taken out; undefined unless each is there, whole and in order. */
function withoutRuns(tokens: string[], texts: string[]): string[] | undefined {
  const rest = [...tokens];
  let from = 0;
  for (const run of texts.map(tokensOf)) {
    from = indexOfRun(rest, run, from);
    if (from < 0) return undefined;
    rest.splice(from, run.length);
  }
  return rest;
}
