// What the table finder tells an observer about each candidate, so that a person can see why a page was read as it was.
import type { Box } from "../../manual/box.js";
import type { Grid } from "./grid.js";

export interface TableDecision {
  /** In the coordinates of the page that `findTables` was given, also for a table on its side. */
  bbox: Box;
  method: Grid["method"];
  /** An accepted grid may still become several tables, where its headings start over. */
  accepted: boolean;
  /** A phrase that follows "because": "its rules cut through words". */
  reason: string;
}

/** Called once for each candidate, in the order in which they are judged. */
export type TableObserver = (decision: TableDecision) => void;

/** A candidate that is no table, and why. */
export type Rejection = Pick<TableDecision, "bbox" | "reason">;
