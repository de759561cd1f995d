// What assembly tells an observer about decisions that depend on other pages. Each reason is a phrase that follows "because".
import type { Box } from "../../manual/box.js";
import type { Element } from "../../manual/element.js";

export type Edge = "header" | "footer";

/** Whether a paragraph near the top or bottom of its page is a running header or footer. */
export interface MarginDecision {
  page: number;
  bbox: Box;
  text: string;
  edge: Edge;
  running: boolean;
  reason: string;
}

export interface Continuation {
  continues: boolean;
  reason: string;
}

export const continuesBecause = (reason: string): Continuation => ({ continues: true, reason });
export const endsBecause = (reason: string): Continuation => ({ continues: false, reason });

/** Whether something on `page` continues on `nextPage`, which is a later page and usually the next. */
export interface PageBreakDecision extends Continuation {
  subject: "table" | "procedure" | "text" | "warning";
  page: number;
  nextPage: number;
  /** What was judged on each page, if there was anything. A paragraph may later be merged into another element. */
  earlier?: Element;
  later?: Element;
}

export interface AssemblyObserver {
  /** A later decision about the same paragraph replaces an earlier one. */
  margin(decision: MarginDecision): void;
  pageBreak(decision: PageBreakDecision): void;
}
