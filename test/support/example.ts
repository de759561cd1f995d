// The example manual and its library, made once for each build and shared by all test files.
import { cpSync, existsSync, mkdirSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { writeExampleManual } from "../../examples/example-manual.js";
import { tempFolder } from "./files.js";
import { runCli } from "./product.js";

export const EXAMPLE = "th9-service";

const CACHE = fileURLToPath(new URL("../../.cache/test", import.meta.url));

/** Test files run in parallel, so each builds a missing folder under a temporary name, and the first rename wins. */
async function cachedFolder(name, make) {
  const folder = join(CACHE, name);
  if (existsSync(folder)) return folder;
  const draft = `${folder}.${process.pid}`;
  mkdirSync(draft, { recursive: true });
  try {
    await make(draft);
    renameSync(draft, folder);
  } catch (error) {
    rmSync(draft, { recursive: true, force: true });
    if (!existsSync(folder)) throw error;
  }
  return folder;
}

/** The file is shared by all tests, so do not change it. */
export async function examplePdf() {
  const folder = await cachedFolder("pdf", (draft) => writeExampleManual(join(draft, `${EXAMPLE}.pdf`)));
  return join(folder, `${EXAMPLE}.pdf`);
}

/** A copy of the indexed example, vectors included, that the caller may change. */
export async function exampleLibrary() {
  const folder = await cachedFolder("library", async (draft) => {
    const { code, stderr } = await runCli(["ingest", await examplePdf(), "--library", draft]);
    if (code) throw new Error(`The example manual was not indexed: ${stderr}`);
  });
  const copy = tempFolder();
  cpSync(folder, copy, { recursive: true });
  return copy;
}
