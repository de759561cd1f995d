// What the steps of one indexing run share.

import type { Meter } from "../inference/openai/meter.js";
import type { EnrichSettings } from "../ingest/enrich/plan.js";
import type { Progress } from "../manual/manual.js";
import type { Library, StoredManual } from "../store/library.js";
import type { Choices } from "./recipe.js";
import type { SourceFile } from "./source-file.js";

/** What the user asked for. Plain JSON, to cross to the background indexer. */
export interface IndexSettings {
  choices: Partial<Choices>;
  password?: string;
  vectors: boolean;
  enrich?: EnrichSettings;
  /** Set for a background run. Nobody reads its output, so a file that fails stays listed with its error. */
  background?: boolean;
}

/** One manual to bring up to date. */
export interface Task {
  id: string;
  /** Absent when the manual is finished, or read again, from what the library has. */
  source?: SourceFile;
  /** Set when the user did not name the manual, and the run only finishes interrupted work on it. */
  resumed?: boolean;
  /** Read the manual again even if nothing has changed. Cleared once that is done. */
  reread?: boolean;
  /** Set once the run has done something to the manual. */
  worked?: boolean;
}

export interface Reporter {
  progress(id: string, progress: Progress): void;
  /** Another process holds the manual's lock. */
  waiting(id: string): void;
  finished(manual: StoredManual, task: Task): void;
  /** `name` is the file's path, or else the manual's id. */
  failed(name: string, cause: string): void;
  note(message: string): void;
}

export interface Run {
  library: Library;
  settings: IndexSettings;
  reporter: Reporter;
  /** Counts and caps the requests to the OpenAI-compatible endpoint. */
  meter?: Meter;
}
