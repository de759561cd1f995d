// A folder of PDFs and a library, with the indexer run in the test's own process.
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { expandPaths, ingestFiles } from "../../src/indexing/ingest.js";
import { openLibrary } from "../../src/store/open.js";
import { tempFolder } from "../support/files.js";
import { writeSmallManual } from "../support/small-manual.js";

export async function indexingFixture() {
  const folder = tempFolder();
  const libraryDir = tempFolder();
  const library = await openLibrary(libraryDir);
  onTestFinished(() => library.close());
  const path = (name) => join(folder, name);
  const manual = async (id) => (await library.manuals()).find((stored) => stored.id === id);

  /** Returns what was reported. `overrides` replaces methods of the library, to watch or to fail its calls. */
  async function ingest(names, { reread = false, overrides = {}, onProgress, ...given } = {}) {
    const reported = { worked: [], unchanged: [], failed: [], notes: [], steps: [] };
    const reporter = {
      progress(id, progress) {
        if (reported.steps.at(-1) !== `${progress.state} ${id}`) reported.steps.push(`${progress.state} ${id}`);
        onProgress?.(progress);
      },
      waiting: (id) => reported.notes.push(`waiting ${id}`),
      finished: ({ id }, { worked }) => reported[worked ? "worked" : "unchanged"].push(id),
      failed: (_, cause) => reported.failed.push(cause),
      note: (note) => reported.notes.push(note),
    };
    const wrapped = new Proxy(library, {
      get: (target, name) =>
        overrides[name] ?? (typeof target[name] === "function" ? target[name].bind(target) : target[name]),
    });
    const run = { library: wrapped, reporter, settings: { choices: {}, vectors: false, ...given } };
    await ingestFiles(run, names === "library" ? names : await expandPaths(run, names.map(path), libraryDir), reread);
    return reported;
  }

  return {
    folder,
    libraryDir,
    library,
    path,
    manual,
    ingest,
    write: (name, pages, options) => writeSmallManual(path(name), pages, options),
    ids: async () => (await library.manuals()).map(({ id }) => id).sort(),
    text: async (id, page = 1) => JSON.stringify(await library.pages(await manual(id), [page])),
  };
}
