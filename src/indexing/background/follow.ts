import { type FSWatcher, watch } from "node:fs";
import { messageOf } from "../../errors.js";
import { log } from "../../log.js";
import type { LibraryReader } from "../../store/library.js";
import { type Changes, FolderChanges } from "./folder-changes.js";

/** The system's change events are only a hint to look soon: network drives send none, and others drop some. */
const POLL_MS = 5000;
const SOON_MS = 550;
/** A tree that is slow to list is listed less often, for at most this share of the time. */
const POLL_DUTY = 0.02;

/** Watches exactly these folders. One that cannot be watched is left to polling. */
function watchOnly(watchers: Map<string, FSWatcher>, folders: string[], onChange: () => void): void {
  const wanted = new Set(folders);
  for (const [folder, watcher] of watchers) {
    if (wanted.delete(folder)) continue;
    watcher.close();
    watchers.delete(folder);
  }
  for (const folder of wanted) {
    try {
      const watcher = watch(folder, { persistent: false }, onChange);
      watchers.set(folder, watcher);
      watcher.on("error", () => watchers.delete(folder));
    } catch {}
  }
}

/** Looks at the folders again and again, one look at a time, until the function that it returns is called. */
export function followFolders(
  library: LibraryReader,
  { folders, libraryFolder }: { folders: string[]; libraryFolder: string },
  onChanges: (changes: Changes) => void,
): () => void {
  const changes = new FolderChanges(folders, libraryFolder);
  const watchers = new Map<string, FSWatcher>();
  let logged = new Set<string>();
  let timer: NodeJS.Timeout | undefined;
  let isHinted = false;
  let stopped = false;

  const hint = (): void => {
    if (!isHinted && timer) schedule(SOON_MS);
    isHinted = true;
  };
  const schedule = (delay: number): void => {
    clearTimeout(timer);
    timer = setTimeout(look, delay).unref();
  };
  const logOnce = (messages: string[]): void => {
    for (const message of messages) if (!logged.has(message)) log(message);
    logged = new Set(messages);
  };
  const look = async (): Promise<void> => {
    timer = undefined;
    isHinted = false;
    const started = performance.now();
    try {
      const found = await changes.look(await library.manuals());
      if (stopped) return;
      logOnce(found.unavailable.map((path) => `warning: ${path} is no folder that can be read. Waiting for it.`));
      watchOnly(watchers, found.folders, hint);
      isHinted ||= found.isPending;
      onChanges(found);
    } catch (error) {
      if (stopped) return;
      logOnce([`error: ${messageOf(error)}`]);
    }
    schedule(isHinted ? SOON_MS : Math.max(POLL_MS, (performance.now() - started) / POLL_DUTY));
  };

  schedule(0);
  return () => {
    stopped = true;
    clearTimeout(timer);
    watchOnly(watchers, [], hint);
  };
}
