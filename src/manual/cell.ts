import { z } from "zod";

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
