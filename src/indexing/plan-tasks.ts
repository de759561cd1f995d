// Turns files, and what earlier runs left undone, into tasks.
import { messageOf } from "../errors.js";
import { isUnfinished } from "./recipe.js";
import { register } from "./register.js";
import type { Run, Task } from "./run.js";
import { inspectFile, type SourceFile } from "./source-file.js";

/** One task for each manual that the files belong to. A file that cannot be read is reported. */
export async function planFiles({ library, settings, reporter }: Run, paths: string[]): Promise<Task[]> {
  const manuals = await library.manuals();
  const sources: SourceFile[] = [];
  for (const path of paths) {
    await inspectFile(path, manuals).then(
      (source) => sources.push(source),
      (error) => reporter.failed(path, messageOf(error)),
    );
  }
  const ids = new Map(manuals.map(({ origin, id }) => [origin.path, id]));
  const listed = sources.flatMap((source) => {
    const id = ids.get(source.path);
    return id === undefined ? [] : [[id, source] as const];
  });
  const sourceOf = new Map(listed);
  const incoming = new Map(listed.map(([id, { sha256 }]) => [id, sha256]));
  const tasks = new Map<string, Task>();
  for (const source of sources) {
    const id = ids.get(source.path) ?? (await register(library, source, settings, incoming));
    if (!tasks.has(id)) tasks.set(id, { id, source: sourceOf.get(id) ?? source });
  }
  return [...tasks.values()];
}

/** Tasks for the manuals that interrupted runs left unfinished, apart from those that are `planned` already. */
export async function planUnfinished({ library }: Run, planned: Task[]): Promise<Task[]> {
  const manuals = await library.manuals();
  const tasks: Task[] = [];
  for (const { id, build, origin, indexing } of manuals.filter(isUnfinished)) {
    if (planned.some((task) => task.id === id)) continue;
    const needsFile = build === null || indexing.update !== undefined;
    const source = needsFile ? await inspectFile(origin.path, manuals).catch(() => undefined) : undefined;
    tasks.push({ id, source, resumed: true });
  }
  return tasks;
}
