// The SPN and FMI pairs that a table gives in its columns.
import type { RowValue } from "../manual/tables/rows.js";
import { kindsIn, saysCode } from "../text/codes/kinds.js";
import { componentIn, type Pair, pairInFigures, pairOf } from "../text/codes/pairs.js";
import { anyWord } from "../text/word-lists.js";

const NAMES_MODE = new RegExp(String.raw`\bFMI\b|${anyWord((of) => of.codeLists?.failureMode)}`, "iu");
const AND_OR = anyWord((of) => [of.grammar?.and, of.grammar?.or]);
/** The numbers that a cell begins with, "2, 3 or 4", and those that it assigns: "open circuit = 5". */
const MODES = new RegExp(String.raw`^\d+(?:(?:\s|\s?[,;/]\s?|,? ${AND_OR} )\d+)*(?!\S)|=\s?\d+(?![.,]?\d)`, "gu");

const headingOf = (value: RowValue): string => value.headings.at(-1) ?? "";

/** The cell that a row's pair begins in. Rows under it may leave it blank, and give only their failure mode. */
export function componentCell(values: RowValue[]): RowValue | undefined {
  return values.find((value) => componentIn(headingOf(value)) && /^\d+$/.test(value.text));
}

/** The pairs that a row gives in two columns, or in one cell. `title` is what stands over the table. */
export function pairsInRow(values: RowValue[], title: string, above?: RowValue): (Pair & { col: number })[] {
  const first = componentCell(values) ?? above;
  const modes = values.find((value) => value !== first && NAMES_MODE.test(headingOf(value)));
  if (first && modes) {
    const component = componentIn(headingOf(first)) ?? "";
    return (modes.text.match(MODES)?.join(" ").match(/\d+/g) ?? [])
      .flatMap((mode) => pairOf(component, first.text, mode))
      .map((pair) => ({ ...pair, col: Math.max(first.col, modes.col) }));
  }
  return values.flatMap(({ col, text, headings }) => {
    if (!pairInFigures(text)) return [];
    const heading = headings.join(" ");
    const isCodeColumn = saysCode(heading) || kindsIn(heading).includes("fault");
    const label = isCodeColumn ? `${heading} ${title}` : heading;
    const looksLikePair = /J1939/.test(label) || (isCodeColumn && /^[1-9]\d{2,5}[-/:]/.test(text));
    const component = componentIn(label) ?? (looksLikePair ? "SPN" : undefined);
    const pair = component && pairInFigures(text, component);
    return pair ? [{ ...pair, col }] : [];
  });
}
