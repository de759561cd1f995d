import { type FSWatcher, watch } from "node:fs";
import { messageOf } from "../../errors.js";
import { log } from "../../log.js";
import type { LibraryReader } from "../../store/library.js";
import { logLines } from "../left-out.js";
import { type Changes, FolderChanges } from "./folder-changes.js";

/**
 * The folders are polled as well as watched, because network drives send no change events and other drives drop some.
 */
const POLL_MS = 5000;
/** The delay of the scan that follows a change event, or a scan that left a file waiting. */
const RESCAN_MS = 550;
/** A tree that is slow to list is listed less often, for at most this share of the time. */
const MAX_SCAN_TIME_SHARE = 0.02;

/**
 * Windows and macOS watch a whole tree with one handle, and on Windows a handle on a subfolder stops the folders above
 * it from being renamed. On Linux, Node imitates a recursive watcher with one for every file, so each folder gets one.
 */
const watchesTrees = (): boolean => process.platform === "win32" || process.platform === "darwin";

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
      const watcher = watch(folder, { persistent: false, recursive: watchesTrees() }, onChange);
      watchers.set(folder, watcher);
      watcher.on("error", () => watchers.delete(folder));
    } catch {}
  }
}

/** Scans the folders repeatedly, one scan at a time. Returns the function that stops it. */
export function watchFolders(
  library: LibraryReader,
  { folders, libraryFolder }: { folders: string[]; libraryFolder: string },
  onChanges: (changes: Changes) => void,
): () => void {
  const changes = new FolderChanges(folders, libraryFolder);
  const watchers = new Map<string, FSWatcher>();
  let logged = new Set<string>();
  let timer: NodeJS.Timeout | undefined;
  let isScanDue = false;
  let stopped = false;

  const scanSoon = (): void => {
    if (!isScanDue && timer) schedule(RESCAN_MS);
    isScanDue = true;
  };
  const schedule = (delay: number): void => {
    clearTimeout(timer);
    timer = setTimeout(scan, delay).unref();
  };
  const logOnce = (messages: string[]): void => {
    for (const message of messages) if (!logged.has(message)) log(message);
    logged = new Set(messages);
  };
  const scan = async (): Promise<void> => {
    timer = undefined;
    isScanDue = false;
    const started = performance.now();
    try {
      const found = await changes.scan(await library.manuals());
      if (stopped) return;
      logOnce([
        ...found.unavailable.map((path) => `warning: ${path} is no folder that can be read. Waiting for it.`),
        ...logLines(found.leftOut),
      ]);
      watchOnly(watchers, watchesTrees() ? found.roots : found.folders, scanSoon);
      isScanDue ||= found.isPending;
      onChanges(found);
    } catch (error) {
      if (stopped) return;
      logOnce([`error: ${messageOf(error)}`]);
    }
    schedule(isScanDue ? RESCAN_MS : Math.max(POLL_MS, (performance.now() - started) / MAX_SCAN_TIME_SHARE));
  };

  schedule(0);
  return () => {
    stopped = true;
    clearTimeout(timer);
    watchOnly(watchers, [], scanSoon);
  };
}
