// The units that a table gives to numbers that have none: in a heading, a row's label, a column of units or a caption.
import { type Line, titlesOver } from "../../manual/lines.js";
import type { RowValue } from "../../manual/tables/rows.js";
import { dimensionOf } from "../../text/conversions.js";
import type { UnitSymbol } from "../../text/unit-symbols.js";
import { headsUnitColumn, leadingUnit, unitsNamedIn } from "../../text/units.js";
import type { PageValue } from "./page-value.js";

/** A longer cell is a description, and no label. */
export const MAX_LABEL_CHARS = 100;

/** The cells of a line of headings say nothing of each other. */
export function otherCells({ kind, row }: Line, cell: RowValue): RowValue[] {
  return kind === "heading" ? [] : (row?.values.filter((other) => other !== cell) ?? []);
}

export const isUnitAlone = (text: string): boolean => leadingUnit(text)?.length === text.replace(/\.$/, "").length;

/** The values of a label take only the unit of their own column, since the row's is that of its figures. */
export function withImpliedUnits(values: PageValue[], line: Line, cell: RowValue, isLabel: boolean): PageValue[] {
  const stated = isLabel ? unitsOf(cell.headings) : unitLabels(line, cell);
  const bare = values.filter(
    ({ value, units, toleranceOf }) => value.kind === "number" && !units.length && !toleranceOf,
  );
  return values.map((one) => {
    // "14.5 min" under "CO2 (%)" is a least value, and no time.
    if (
      /\d min$/.test(one.value.text) &&
      stated.length &&
      !stated.flat().some((unit) => dimensionOf(unit) === "time")
    ) {
      return { ...one, units: stated.flat(), role: { bound: { side: "above", kind: "limit" } } };
    }
    if (one.value.kind === "code" || one.units.length || one.isInFormula) return one;
    // "41.7 (158)" under "gal (L)" takes the units in order.
    const index = bare.findIndex(({ value }) => value === (one.toleranceOf ?? one.value));
    const units = stated.flatMap((some) => (some.length === bare.length ? some.slice(index, index + 1) : some));
    return { ...one, units };
  });
}

const unitsOf = (labels: string[]): UnitSymbol[][] => labels.map(unitsNamedIn).filter((units) => units.length);

/** The lists of units that the cell's headings and its row state; failing those, its groups and the table's caption. */
function unitLabels(line: Line, cell: RowValue): UnitSymbol[][] {
  const others = otherCells(line, cell);
  const inUnitColumn = others.find(({ headings, col }) => col > 0 && headsUnitColumn(headings.at(-1) ?? ""));
  const labels = others
    .filter(({ text }) => /^[^\p{L}\d]*[\p{L}%°]/u.test(text) && text.length <= MAX_LABEL_CHARS)
    .filter(({ col, text }) => col < cell.col || isUnitAlone(text))
    // Brackets make a unit of a letter that could be something else.
    .map(({ text, headings }) => (!headings.length && isUnitAlone(text) ? `(${text})` : text));
  const near = unitsOf([...cell.headings, ...(inUnitColumn ? [`(${inUnitColumn.text})`] : labels)]);
  return near.length ? near : unitsOf([...(line.row?.path ?? []), ...titlesOver(line).slice(-1)]);
}
