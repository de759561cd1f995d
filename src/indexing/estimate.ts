import { describeDryRun } from "../ingest/enrich/dry-run.js";
import { buildIndex } from "../search/build-index.js";
import { fileNameOf, idOfFile } from "./manual-id.js";
import { readManual } from "./read-manual.js";
import { choicesFor } from "./recipe.js";
import { findKeptCache, resultCache } from "./result-cache.js";
import type { Run } from "./run.js";
import { inspectFile } from "./source-file.js";

/** Lines that say what indexing the file would send to the OpenAI-compatible endpoint. Nothing is sent or stored. */
export async function estimateFile({ library, settings }: Run, path: string): Promise<string[]> {
  const manuals = await library.manuals();
  const source = await inspectFile(path, manuals);
  const { sha256 } = source;
  const id = idOfFile(source, manuals);
  const stored = manuals.find((manual) => manual.id === id);
  const choices = choicesFor(stored ?? (await findKeptCache(library, sha256)), settings.choices);
  const cache = { ...(await resultCache(library, { id, sha256 })), write: async () => {} };
  const file = { path: source.path, password: settings.password };
  const { facts, pages } = await readManual({ file, fileName: fileNameOf(path), sha256, choices, cache });
  const { passages } = buildIndex(facts, pages);
  const lines = await describeDryRun(pages, passages, {
    sha256,
    cache,
    settings: settings.enrich,
    windowSize: choices.window,
  });
  return lines.map((line) => `${id}: ${line}`);
}
