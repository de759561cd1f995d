// A folder of PDFs and a library, with the indexer run in the test's own process.
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { expandPaths, ingestFiles } from "../../src/indexing/ingest.js";
import { openLibrary } from "../../src/store/open.js";
import { tempFolder } from "../support/files.js";
import { writeSmallManual } from "../support/small-manual.js";

export async function indexingFixture() {
  const folder = tempFolder();
  const home = tempFolder();
  const library = await openLibrary(home);
  onTestFinished(() => library.close());
  const path = (name) => join(folder, name);
  const manual = async (id) => (await library.manuals()).find((stored) => stored.id === id);

  /** Returns what was reported. `through` wraps the library, to watch or to fail its calls. */
  async function ingest(names, { reread = false, through = {}, onProgress, ...given } = {}) {
    const heard = { worked: [], unchanged: [], failed: [], notes: [], steps: [] };
    const reporter = {
      progress(id, progress) {
        if (heard.steps.at(-1) !== `${progress.state} ${id}`) heard.steps.push(`${progress.state} ${id}`);
        onProgress?.(progress);
      },
      waiting: (id) => heard.notes.push(`waiting ${id}`),
      finished: ({ id }, { worked }) => heard[worked ? "worked" : "unchanged"].push(id),
      failed: (_, cause) => heard.failed.push(cause),
      note: (note) => heard.notes.push(note),
    };
    const wrapped = new Proxy(library, {
      get: (target, name) =>
        through[name] ?? (typeof target[name] === "function" ? target[name].bind(target) : target[name]),
    });
    const run = { library: wrapped, reporter, settings: { choices: {}, vectors: false, ...given } };
    await ingestFiles(run, names === "library" ? names : await expandPaths(run, names.map(path), home), reread);
    return heard;
  }

  return {
    folder,
    home,
    library,
    path,
    manual,
    ingest,
    write: (name, pages, options) => writeSmallManual(path(name), pages, options),
    ids: async () => (await library.manuals()).map(({ id }) => id).sort(),
    text: async (id, page = 1) => JSON.stringify(await library.pages(await manual(id), [page])),
  };
}
