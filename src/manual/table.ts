import { z } from "zod";
import { Box } from "./box.js";
import { ElementBase } from "./element-base.js";

export const Cell = z.object({
  row: z.int(),
  col: z.int(),
  rowspan: z.int(),
  colspan: z.int(),
  text: z.string(),
  /** Whether the cell is a column heading. */
  header: z.boolean(),
  /** Depth in the table's hierarchy of group rows; absent at the top level. */
  indent: z.int().optional(),
});
export type Cell = z.infer<typeof Cell>;

export const TableContent = z.object({
  bbox: Box,
  cells: z.array(Cell),
  caption: z.string().optional(),
  footnotes: z.array(z.object({ mark: z.string(), text: z.string() })),
  method: z.enum(["lines", "text", "tags", "vision"]),
  /** From 0 to 1. */
  confidence: z.number(),
  /** What validation found wrong, in words for the agent. Empty for a sound table. */
  problems: z.array(z.string()),
  /** The x of each column's left edge, then the table's right edge. */
  column_edges: z.array(z.number()),
});
export type TableContent = z.infer<typeof TableContent>;

export const Table = ElementBase.extend({
  type: z.literal("table"),
  ...TableContent.shape,
  /** Models by row or column number, where one is narrower than the table's own applicability. */
  row_models: z.record(z.string(), z.array(z.string())).optional(),
  column_models: z.record(z.string(), z.array(z.string())).optional(),
});
export type Table = z.infer<typeof Table>;
