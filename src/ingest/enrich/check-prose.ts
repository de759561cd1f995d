import type { Table } from "../../manual/table.js";
import { type RowValue, type TableRow, tableRows } from "../../manual/tables/rows.js";
import type { ExactToken } from "../../text/exact-tokens.js";
import { exactKeys, exactTokens, numbersIn } from "../../text/exact-tokens.js";

/**
 * Whether the sentences hold every value of the table and no other. Each is held against its own row, in the order
 * of the columns, so that a right value in the wrong place fails too.
 */
export function isFaithfulProse(sentences: string[], table: Table): boolean {
  const rows = tableRows(table);
  return sentences.length === rows.length && rows.every((row, index) => statesRow(sentences[index] ?? "", row, table));
}

function statesRow(sentence: string, { path, values }: TableRow, { caption = "" }: Table): boolean {
  const tokens = exactTokens(sentence);
  const texts = values.map(({ text }) => text);
  const rest = withoutTexts(tokens, texts);
  if (!rest) return false;
  const allowed = exactKeys([caption, ...path, ...values.flatMap(({ headings }) => headings)].join("\n"));
  return (
    rest.every(({ kind, key }) => kind !== "number" || allowed.includes(key)) &&
    texts.every((text) => exactTokens(text).length || sentence.includes(text)) &&
    path.every((group) => withoutTexts(tokens, [group])) &&
    withoutTexts(tokens, distinguishingHeadings(values)) !== undefined
  );
}

/** The headings that tell the values after a row's label apart, from left to right. */
function distinguishingHeadings([, ...values]: RowValue[]): string[] {
  return values
    .flatMap(({ headings }, index) => headings.filter((heading) => !values[index - 1]?.headings.includes(heading)))
    .filter((heading) => numbersIn(heading).length || !values.every(({ headings }) => headings.includes(heading)));
}

/** What is left of the tokens when the texts are taken out; undefined unless each is there, whole and in order. */
function withoutTexts(tokens: ExactToken[], texts: string[]): ExactToken[] | undefined {
  const rest = [...tokens];
  let from = 0;
  for (const keys of texts.map((text) => exactKeys(text))) {
    if (!keys.length) continue;
    from = rest.findIndex(
      (_, start) => start >= from && keys.every((key, offset) => rest[start + offset]?.key === key),
    );
    if (from < 0) return undefined;
    rest.splice(from, keys.length);
  }
  return rest;
}
