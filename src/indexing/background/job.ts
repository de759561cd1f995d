// What passes between a server and its indexer process.
import type { IndexSettings } from "../run.js";

/** A manual whose file has left the served folder `root`. */
export interface Deletion {
  id: string;
  root: string;
}

export interface Job {
  library: string;
  settings: IndexSettings;
  files: string[];
  deleted: Deletion[];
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
