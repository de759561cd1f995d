import { stat } from "node:fs/promises";
import { ifClaimed } from "./claims.js";
import { findPdfs } from "./find-pdfs.js";
import { planFiles, planUnfinished } from "./plan.js";
import { addRemoteVectors } from "./remote-vectors.js";
import type { Run, Task } from "./run.js";
import { faultOf } from "./source-file.js";
import { useChosenModels } from "./use-models.js";
import { workToEnd, workTowards } from "./work-through.js";

/** The files named, and the PDFs under the folders named. */
export async function expandPaths({ reporter }: Run, paths: string[], library: string): Promise<string[]> {
  const files: string[] = [];
  for (const path of paths) {
    if (!(await stat(path).catch(() => undefined))?.isDirectory()) {
      files.push(path);
      continue;
    }
    const found = await findPdfs(path, { followLinks: true, library });
    for (const { path, error } of found.unreadable) reporter.failed(path, faultOf(error).message);
    if (!found.files.length && !found.unreadable.length)
      reporter.failed(path, "The folder has no PDF. Check the path.");
    files.push(...found.files);
  }
  return files;
}

/** A run that ends early takes back the manuals that it only listed. */
async function unlistQueued({ library }: Run, tasks: Task[]): Promise<void> {
  for (const { id, indexing } of await library.manuals()) {
    if (indexing.state !== "queued" || !tasks.some((task) => task.id === id)) continue;
    await ifClaimed(library, id, () => library.remove(id));
  }
}

/** Indexes the files, and returns when all is done. With `reread` and no file, it reads the whole library again. */
export async function ingestFiles(run: Run, files: string[] | "library", reread: boolean): Promise<void> {
  const modelsChanged = await useChosenModels(run);
  const asked: Task[] =
    files === "library"
      ? (await run.library.manuals()).filter(({ build }) => build !== null).map(({ id }) => ({ id }))
      : await planFiles(run, files);
  const others = modelsChanged ? await planUnfinished(run, asked) : [];
  const tasks = [...asked.map((task) => ({ ...task, reread })), ...others];
  try {
    await workToEnd(run, await workTowards(run, tasks, "text"));
  } catch (error) {
    await unlistQueued(run, tasks).catch(() => {});
    throw error;
  }
  await addRemoteVectors(run, tasks);
}
