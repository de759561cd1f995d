import { z } from "zod";
import { Box } from "./box.js";
import { Cell } from "./cell.js";
import { ElementBase } from "./element-base.js";

/** How a row's label is set, which decides its place in the hierarchy. */
export const RowStyle = z.object({
  /** The x at which the label starts. Absent where labels are centred or right-aligned, and so never indented. */
  left: z.number().optional(),
  /** 0 for a row with values; higher the more a group row stands out. */
  rank: z.int(),
});
export type RowStyle = z.infer<typeof RowStyle>;

/** What the earlier pages of a table say about this part of it, so that the part can be read alone. */
export const Inherited = z.object({
  caption: z.string().optional(),
  /** For each column, its headings, outermost first. Absent when the part repeats them. */
  headings: z.array(z.array(z.string())).optional(),
  /** The group rows that are still open at the top of the page, outermost first. */
  path: z.array(z.string()),
  /** Cells of the page before that reach down over the blank cells at the top of their column. */
  spans: z.array(z.object({ col: z.int(), rows: z.int(), text: z.string() })),
  /** Whether the first body row is the rest of a row that the page break cut. */
  split_row: z.boolean(),
});
export type Inherited = z.infer<typeof Inherited>;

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
  /** By row, null for one with no label. Kept only until the pages are linked, to carry the hierarchy over a break. */
  row_styles: z.array(RowStyle.nullable()).optional(),
});
export type TableContent = z.infer<typeof TableContent>;

export const Table = ElementBase.extend({
  type: z.literal("table"),
  ...TableContent.shape,
  inherited: Inherited.optional(),
  /** Models by row or column number, where one is narrower than the table's own applicability. */
  row_models: z.record(z.string(), z.array(z.string())).optional(),
  column_models: z.record(z.string(), z.array(z.string())).optional(),
});
export type Table = z.infer<typeof Table>;
