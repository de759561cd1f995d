// What the rest of a table says of one cell: its labels, its role and its models.
import type { Line } from "../../manual/lines.js";
import { columnModelsAt } from "../../manual/tables/column-models.js";
import type { RowValue } from "../../manual/tables/rows.js";
import { mergedRole, type Role } from "../../text/roles/role.js";
import { unitsNamedIn } from "../../text/units.js";
import { isUnitAlone, MAX_LABEL_CHARS, otherCells, withImpliedUnits } from "./cell-units.js";
import type { PageReader } from "./page-reader.js";
import { CLOSENESS, type PageValue, type Place, withRoleOfLabel } from "./page-value.js";
import { isWordTerm, modelTerm } from "./terms.js";

/** A row is labelled by its first cell, and by its other short cells unless those give a quantity. */
function isLabelCell({ row }: Line, cell: RowValue, reader: PageReader): boolean {
  const { text } = cell;
  if (text.length > MAX_LABEL_CHARS || (row?.values.length ?? 0) < 2) return false;
  if (cell === row?.values[0] || text.endsWith(":")) return true;
  // The 2 of "Output 2 voltage" is part of a name.
  const hasWords = reader.read(text).some(({ terms }) => terms.some(isWordTerm));
  const isName = hasWords && /^\p{L}{3}/u.test(text) && !/[:=]/.test(text);
  return !reader.valuesOf([text]).some(({ value }) => value.kind === "number" && (value.unit || !isName));
}

/** The column's headings from the innermost, the row's labels, and its groups from the innermost. */
function labelsOf(line: Line, cell: RowValue, reader: PageReader): string[] {
  const inRow = otherCells(line, cell).filter((other) => isLabelCell(line, other, reader));
  return [...cell.headings.toReversed(), ...inRow.map(({ text }) => text), ...(line.row?.path ?? []).toReversed()];
}

export function placeOfCell(place: Place, cell: RowValue, reader: PageReader): Place {
  const { line } = place;
  const labels = labelsOf(line, cell, reader);
  const rest = otherCells(line, cell).flatMap((other) => {
    if (!isLabelCell(line, other, reader)) return other.text;
    return /[\p{L}\p{N}]/u.test(other.text) ? other.headings : [];
  });
  const models = modelsOfCell(line, cell);
  return {
    ...place,
    cell,
    models: models ?? place.models,
    context: [
      reader.words(labels, CLOSENESS.own, true),
      { terms: new Set(models?.map(modelTerm)), closeness: CLOSENESS.own, isLabel: true },
      reader.words(rest, CLOSENESS.beside),
      ...place.context,
    ],
    conditions: [...reader.valuesOf(labels), ...place.conditions],
  };
}

/** Gives the values of one cell the units and roles of its labels. */
export function withCellLabels(values: PageValue[], reader: PageReader): PageValue[] {
  const [{ line, cell } = {}] = values;
  if (!line || !cell) return values;
  // In a row with "Min" and "Max", those are its values, and "Conditions" and "Notes" only describe them.
  const hasRole = ({ headings }: RowValue): boolean => headings.some((heading) => reader.rolesOf(heading).length);
  const isLabel =
    isLabelCell(line, cell, reader) || (!hasRole(cell) && otherCells(line, cell).filter(hasRole).length > 1);
  const measurements = [...new Set(values.map(({ measurement }) => measurement))];
  const roles = rolesOfCell(labelsOf(line, cell, reader), measurements.length, reader);
  return withImpliedUnits(values, line, cell, isLabel).map((value) => ({
    ...withRoleOfLabel(value, roles[measurements.indexOf(value.measurement)]),
    isLabel: value.isLabel || isLabel,
  }));
}

/**
 * The role of each of a cell's `count` values. The innermost label that names a bound gives it, and likewise for a
 * default or a nominal value. "40/60" under "Min/Max" takes the roles in order.
 */
function rolesOfCell(labels: string[], count: number, reader: PageReader): Role[] {
  const named = labels
    // "Min" alone heads a column, where "min" alone or in "Time (min)" is a unit.
    .filter((label) => !isUnitAlone(label) || /^\p{Lu}/u.test(label))
    .map((label) => reader.rolesOf(unitsNamedIn(label).includes("min") ? label.replace(/\bmin\b/g, "") : label));
  return Array.from({ length: count }, (_, index) => {
    const roles = named.map((some) => (count > 1 && some.length === count ? (some[index] ?? {}) : mergedRole(some)));
    return {
      bound: roles.find(({ bound }) => bound)?.bound,
      setting: roles.find(({ setting }) => setting)?.setting,
      isLimit: roles.some(({ isLimit }) => isLimit),
    };
  });
}

/** The models of the cell's column or row, where those are narrower than the table's. */
function modelsOfCell({ element, row }: Line, { col }: RowValue): string[] | undefined {
  if (element.type !== "table" || !row) return undefined;
  const ofColumns = columnModelsAt(element, row.row, col);
  const ofRow = element.row_models?.[row.row];
  if (!ofColumns.length) return ofRow;
  const ofBoth = ofColumns.filter((model) => ofRow?.includes(model));
  return ofBoth.length ? ofBoth : ofColumns;
}
