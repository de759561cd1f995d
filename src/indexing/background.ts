import { setTimeout as sleep } from "node:timers/promises";
import { messageOf } from "../errors.js";
import { log } from "../log.js";
import type { Library } from "../store/library.js";
import { libraryFolder } from "../store/library-folder.js";
import { Indexer } from "./background/indexer.js";
import { resolveServedPdf } from "./background/served-path.js";
import { watchFolders } from "./background/watch-folders.js";
import type { IndexingJobs } from "./jobs.js";
import { countLeftOut, type LeftOutFile } from "./left-out.js";
import { type Choices, isUnfinished } from "./recipe.js";
import { register } from "./register.js";
import { inspectFile } from "./source-file.js";

/** A call right after the start waits this long for the first scan, and no longer for a slow network drive. */
const FIRST_SCAN_WAIT_MS = 1000;

export interface BackgroundIndexing extends IndexingJobs {
  /** Ends the work and every child process. */
  stop(): Promise<void>;
}

interface BackgroundOptions extends Partial<Choices> {
  /** Absolute paths. */
  folders: string[];
  /** The folder that the library was opened with, for the indexer process to open it too. */
  library?: string;
  password?: string;
}

/** Watches the folders, and finishes what earlier runs left undone. Returns at once. */
export function startBackgroundIndexing(library: Library, options: BackgroundOptions): BackgroundIndexing {
  const { folders, library: given, password, ...choices } = options;
  const folder = libraryFolder(given);
  const settings = { choices, password, vectors: true, background: true };
  const indexer = new Indexer({ library: folder, settings });
  let leftOut: LeftOutFile[] = [];
  let stopWatching: (() => void) | undefined;
  const firstScan = new Promise<void>((scanned) => {
    if (!folders.length) return scanned();
    stopWatching = watchFolders(library, { folders, libraryFolder: folder }, (changes) => {
      leftOut = changes.leftOut;
      scanned();
      indexer.request(changes);
    });
  });

  // Only the embedded library publishes early. Qdrant is shared, so a server must not resume the work of others there.
  if (library.publishesEarly) {
    library.manuals().then(
      (manuals) => indexer.request({ resume: manuals.some(isUnfinished) }),
      (error) => log(`error: ${messageOf(error)}`),
    );
  }

  return {
    async add(path) {
      const source = await inspectFile(await resolveServedPdf(path, folders), await library.manuals());
      const id = await register(library, source, settings);
      indexer.request({ files: [source.path] });
      return id;
    },
    async leftOut() {
      await Promise.race([firstScan, sleep(FIRST_SCAN_WAIT_MS, undefined, { ref: false })]);
      return countLeftOut(leftOut);
    },
    async stop() {
      stopWatching?.();
      await indexer.stop();
    },
  };
}
