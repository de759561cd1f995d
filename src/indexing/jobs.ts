import type { LeftOut } from "./left-out.js";

/** Background indexing, as a tool sees it. */
export interface IndexingJobs {
  /** Queues a PDF under the served folders, and returns its manual's id at once. */
  add(path: string): Promise<string>;
  /** What the last look at the served folders passed over. */
  leftOut(): Promise<LeftOut[]>;
}
