// Lists a new file in the library as a queued manual, and keeps a manual's origin pointing at its file.
import { existsSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import type { Library, Origin, StoredManual } from "../store/library.js";
import { folderIdentities } from "./deleted-files.js";
import { LOCK_POLL_MS, tryWithLock } from "./locks.js";
import { fileNameOf, findDuplicate, idOfFile } from "./manual-id.js";
import { choicesFor, EXTRACTOR_VERSION, type Recipe, recipeOf } from "./recipe.js";
import { findKeptCache } from "./result-cache.js";
import type { IndexSettings } from "./run.js";
import type { SourceFile } from "./source-file.js";

function locationOf({ path, stamp, settled }: SourceFile): Pick<Recipe, "stamp" | "folders"> {
  return { ...(settled && { stamp }), folders: folderIdentities(path) };
}

/** The origin, moved to where the file is now. A second copy of the file does not move it. */
export function relocate(origin: Origin, source: SourceFile | undefined): Origin {
  if (!source || (source.path !== origin.path && existsSync(origin.path))) return origin;
  const { stamp: _, ...recipe } = recipeOf(origin);
  return { ...origin, path: source.path, options: { ...recipe, ...locationOf(source) } };
}

/** The record that lists a manual until it has pages. It takes the choices of the file's `earlier` manual. */
export function queuedManual(
  id: string,
  source: SourceFile,
  settings: IndexSettings,
  earlier?: Pick<StoredManual, "origin">,
): StoredManual {
  const recipe: Recipe = {
    choices: choicesFor(earlier, settings.choices),
    vectors: settings.vectors,
    ...locationOf(source),
  };
  return {
    id,
    title: id,
    language: "und",
    models: [],
    file_name: fileNameOf(source.path),
    sha256: source.sha256,
    page_count: 0,
    indexing: { state: "queued", done: 0, total: 0, failed_pages: [] },
    build: null,
    origin: { path: source.path, extractorVersion: EXTRACTOR_VERSION, options: recipe },
  };
}

/**
 * Returns the id of the file's manual, and lists the manual as queued if it is new. `incoming` has the hash that each
 * manual is about to get, so that a copy of a manual's old revision is not mistaken for that manual.
 */
export async function register(
  library: Library,
  source: SourceFile,
  settings: IndexSettings,
  incoming = new Map<string, string>(),
): Promise<string> {
  const resolveId = async (): Promise<{ id: string; manuals: StoredManual[]; isListed: boolean }> => {
    const manuals = (await library.manuals()).map((manual) => {
      const sha256 = incoming.get(manual.id) ?? manual.sha256;
      return sha256 === manual.sha256 ? manual : { ...manual, sha256 };
    });
    const id = idOfFile(source, manuals);
    return { id, manuals, isListed: manuals.some((manual) => manual.id === id) };
  };
  for (;;) {
    const { id, isListed } = await resolveId();
    if (isListed) return id;
    const gotLock = await tryWithLock(library, id, async () => {
      // Another process may have given the id away since we looked.
      const now = await resolveId();
      if (now.id !== id || now.isListed) return;
      const duplicate = findDuplicate(id, source, now.manuals);
      const earlier = duplicate?.renamed ? duplicate.manual : await findKeptCache(library, source.sha256);
      await library.saveManual(queuedManual(id, source, settings, earlier));
    });
    if (!gotLock) await sleep(LOCK_POLL_MS);
  }
}
