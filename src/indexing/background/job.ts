// What passes between a server and its indexer process.
import type { IndexSettings } from "../run.js";

export interface Job {
  library: string;
  settings: IndexSettings;
  files: string[];
  /** Ids of manuals whose file has left its folder. */
  deleted: string[];
  /** Whether to finish what other runs left undone. */
  resume: boolean;
  /** Ids of manuals that the indexer has died over more than once. */
  hopeless: string[];
}

export type JobEvent =
  | { event: "working"; id: string }
  /** The file needs no more work, for good or ill. */
  | { event: "over"; path: string }
  /** What is left is slow and resumable, so newer files may go first. */
  | { event: "searchable" }
  | { event: "done" }
  | { event: "fault"; message: string };
