import { stat } from "node:fs/promises";
import { applyEmbeddingModels } from "./embedding-models.js";
import { findPdfs } from "./find-pdfs.js";
import { type LeftOutFile, logLines, withoutIndexed } from "./left-out.js";
import { tryWithLock } from "./locks.js";
import { runPhase, runRemainingPhases } from "./phases.js";
import { planFiles, planUnfinished } from "./plan-tasks.js";
import { addRemoteVectors } from "./remote-vectors.js";
import { deleteExpiredCaches } from "./result-cache.js";
import type { Run, Task } from "./run.js";
import { asFileError } from "./source-file.js";

/** The files named, and the PDFs under the folders named. What else the folders hold is reported. */
export async function expandPaths(
  { library, reporter }: Run,
  paths: string[],
  libraryFolder: string,
): Promise<string[]> {
  const files: string[] = [];
  const leftOut: LeftOutFile[] = [];
  for (const path of paths) {
    if (!(await stat(path).catch(() => undefined))?.isDirectory()) {
      files.push(path);
      continue;
    }
    const found = await findPdfs(path, { followLinks: true, library: libraryFolder });
    for (const { path, error } of found.unreadable) reporter.failed(path, asFileError(error).message);
    if (!found.files.length && !found.unreadable.length)
      reporter.failed(path, "The folder has no PDF. Check the path.");
    files.push(...found.files);
    leftOut.push(...found.leftOut);
  }
  if (leftOut.length)
    for (const line of logLines(withoutIndexed(leftOut, await library.manuals()))) reporter.note(line);
  return files;
}

/** A run that ends early removes the manuals that it had queued but not begun. */
async function removeQueued({ library }: Run, tasks: Task[]): Promise<void> {
  for (const { id, indexing } of await library.manuals()) {
    if (indexing.state !== "queued" || !tasks.some((task) => task.id === id)) continue;
    await tryWithLock(library, id, () => library.remove(id));
  }
}

/** Indexes the files, and returns when all is done. With `reread` and no file, it reads the whole library again. */
export async function ingestFiles(run: Run, files: string[] | "library", reread: boolean): Promise<void> {
  const embeddingModelsChanged = await applyEmbeddingModels(run);
  const asked: Task[] =
    files === "library"
      ? (await run.library.manuals()).filter(({ build }) => build !== null).map(({ id }) => ({ id }))
      : await planFiles(run, files);
  await deleteExpiredCaches(run.library);
  const others = embeddingModelsChanged ? await planUnfinished(run, asked) : [];
  const tasks = [...asked.map((task) => ({ ...task, reread })), ...others];
  try {
    await runRemainingPhases(run, await runPhase(run, tasks, "text"));
  } catch (error) {
    await removeQueued(run, tasks).catch(() => {});
    throw error;
  }
  await addRemoteVectors(run, tasks);
}
