import { messageOf } from "../errors.js";
import { log } from "../log.js";
import type { Library } from "../store/library.js";
import { libraryFolder } from "../store/open.js";
import { followFolders } from "./background/follow.js";
import { Indexer } from "./background/indexer.js";
import { resolveServedPdf } from "./background/served-path.js";
import type { IndexingJobs } from "./jobs.js";
import { type Choices, isUnfinished } from "./recipe.js";
import { register } from "./register.js";
import { inspectFile } from "./source-file.js";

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

/** Follows the folders and finishes what earlier runs left undone. It returns at once. */
export function startBackgroundIndexing(library: Library, options: BackgroundOptions): BackgroundIndexing {
  const { folders, library: given, password, ...choices } = options;
  const home = libraryFolder(given);
  const settings = { choices, password, vectors: true, background: true };
  const indexer = new Indexer({ library: home, settings });
  const stopFollowing = folders.length
    ? followFolders(library, { folders, libraryFolder: home }, (changes) => indexer.request(changes))
    : undefined;

  // A library that shows only whole manuals is a shared one, and its servers leave others' work alone.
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
    async stop() {
      stopFollowing?.();
      await indexer.stop();
    },
  };
}
