import type { Library } from "../store/library.js";
import type { IndexingJobs } from "./jobs.js";

export interface BackgroundIndexing extends IndexingJobs {
  /** Ends the work and every child process. */
  stop(): Promise<void>;
}

/** Follows the folders and finishes what earlier runs left undone. It returns at once. */
export function startBackgroundIndexing(
  _library: Library,
  _options: { folders: string[]; ocr: "auto" | "always" | "never"; ocrLanguage: string; password?: string },
): BackgroundIndexing {
  return {
    add: async () => {
      throw new Error("Not built yet.");
    },
    stop: async () => {},
  };
}
