// The messages between a server and its indexer process.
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
  /** The ids of the manuals on which the indexer has crashed more than once. */
  crashing: string[];
}

export type JobEvent =
  | { event: "working"; id: string }
  /** The file is indexed or has failed. */
  | { event: "file_done"; path: string }
  /** What is left is slow and resumable, so newer files may go first. */
  | { event: "searchable" }
  | { event: "done" }
  | { event: "error"; message: string };
