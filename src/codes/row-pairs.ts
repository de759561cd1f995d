// The SPN and FMI pairs that a table gives in its columns.
import type { RowValue } from "../manual/tables/rows.js";
import { componentIn, type Pair, pairInFigures, pairOf } from "../text/codes/pairs.js";

const NAMES_MODE = /\bFMI\b|failure mode/i;
const LIST_OF_NUMBERS = /^\d+(?:(?:\s|\s?[,;/]\s?|,? or )\d+)*$/;

const headingOf = (value: RowValue): string => value.headings.at(-1) ?? "";

/** The cell that a row's pair begins in. Rows under it may leave it blank, and give only their failure mode. */
export function componentCell(values: RowValue[]): RowValue | undefined {
  return values.find((value) => componentIn(headingOf(value)) && /^\d+$/.test(value.text));
}

/** The pairs that a row gives in two columns, or in one cell. `title` is what stands over the table. */
export function pairsInRow(values: RowValue[], title: string, above?: RowValue): (Pair & { col: number })[] {
  const first = componentCell(values) ?? above;
  const modes = values.find((value) => value !== first && NAMES_MODE.test(headingOf(value)));
  if (first && modes && LIST_OF_NUMBERS.test(modes.text)) {
    const component = componentIn(headingOf(first)) ?? "";
    return (modes.text.match(/\d+/g) ?? [])
      .flatMap((mode) => pairOf(component, first.text, mode))
      .map((pair) => ({ ...pair, col: Math.max(first.col, modes.col) }));
  }
  return values.flatMap(({ col, text, headings }) => {
    if (!pairInFigures(text)) return [];
    const heading = headings.join(" ");
    const isCodeColumn = /code|dtc|fault/i.test(heading);
    const label = isCodeColumn ? `${heading} ${title}` : heading;
    const looksLikePair = /J1939/.test(label) || (isCodeColumn && /^[1-9]\d{2,5}[-/:]/.test(text));
    const component = componentIn(label) ?? (looksLikePair ? "SPN" : undefined);
    const pair = component && pairInFigures(text, component);
    return pair ? [{ ...pair, col }] : [];
  });
}
