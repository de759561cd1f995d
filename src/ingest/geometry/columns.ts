// The columns of a page.
import type { Box } from "../../manual/box.js";

export interface ColumnDecision {
  /** The gutter that was tried: the channel of white space between the two sides. */
  bbox: Box;
  split: boolean;
  /** A phrase that follows "because": "both sides are prose". */
  reason: string;
}

/** Called once for each gutter that is tried. */
export type ColumnObserver = (decision: ColumnDecision) => void;
