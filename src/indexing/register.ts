import { existsSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import type { Library, Origin, StoredManual } from "../store/library.js";
import { CLAIM_POLL_MS, ifClaimed } from "./claims.js";
import { fileNameOf, findTwin, idOfFile } from "./identity.js";
import { folderIdentities } from "./presence.js";
import { choicesFor, EXTRACTOR_VERSION, type Recipe, recipeOf } from "./recipe.js";
import type { IndexSettings } from "./run.js";
import type { SourceFile } from "./source-file.js";

function placeOf({ path, stamp, settled }: SourceFile): Pick<Recipe, "stamp" | "folders"> {
  return { ...(settled && { stamp }), folders: folderIdentities(path) };
}

/** The origin, moved to where the file is now. A second copy of the file does not move it. */
export function relocate(origin: Origin, source: SourceFile | undefined): Origin {
  if (!source || (source.path !== origin.path && existsSync(origin.path))) return origin;
  const { stamp: _, ...recipe } = recipeOf(origin);
  return { ...origin, path: source.path, options: { ...recipe, ...placeOf(source) } };
}

/** The record that lists a manual until it has pages. */
export function queuedManual(
  id: string,
  source: SourceFile,
  settings: IndexSettings,
  formerSelf?: StoredManual,
): StoredManual {
  const recipe: Recipe = {
    choices: choicesFor(formerSelf, settings.choices),
    vectors: settings.vectors,
    ...placeOf(source),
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
 * The id of the file's manual, which is listed as queued if it is new.
 * `incoming` has the hash that each manual is about to get, so that a copy of its old revision is not taken for it.
 */
export async function register(
  library: Library,
  source: SourceFile,
  settings: IndexSettings,
  incoming = new Map<string, string>(),
): Promise<string> {
  const look = async (): Promise<{ id: string; manuals: StoredManual[]; isListed: boolean }> => {
    const manuals = (await library.manuals()).map((manual) => {
      const sha256 = incoming.get(manual.id) ?? manual.sha256;
      return sha256 === manual.sha256 ? manual : { ...manual, sha256 };
    });
    const id = idOfFile(source, manuals);
    return { id, manuals, isListed: manuals.some((manual) => manual.id === id) };
  };
  for (;;) {
    const { id, isListed } = await look();
    if (isListed) return id;
    const claimed = await ifClaimed(library, id, async () => {
      // Another process may have given the id away since we looked.
      const now = await look();
      if (now.id !== id || now.isListed) return;
      const twin = findTwin(id, source, now.manuals);
      await library.saveManual(queuedManual(id, source, settings, twin?.renamed ? twin.manual : undefined));
    });
    if (!claimed) await sleep(CLAIM_POLL_MS);
  }
}
