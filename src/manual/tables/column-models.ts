import type { Table } from "../table.js";

/** The models of the columns that a cell spans. There are none if one of those columns is for any model. */
export function columnModelsAt({ cells, column_models }: Table, row: number, col: number): string[] {
  if (!column_models) return [];
  const cell = cells.find((some) => some.col === col && some.row <= row && row < some.row + some.rowspan);
  const spanned = Array.from({ length: cell?.colspan ?? 1 }, (_, offset) => column_models[col + offset] ?? []);
  return spanned.every((models) => models.length) ? spanned.flat() : [];
}
