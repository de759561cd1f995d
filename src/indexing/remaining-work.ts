// What a task still needs, judged from the manual's record.
import { isDeepStrictEqual } from "node:util";
import type { StoredManual } from "../store/library.js";
import { type Choices, hasAllPages, hasChoices, isOutdated, recipeOf } from "./recipe.js";
import { relocate } from "./register.js";
import type { Run, Task } from "./run.js";

/** A resumed manual keeps the choices of the run that began it. */
export function requestedChoices({ settings }: Run, { resumed }: Task): Partial<Choices> {
  return resumed ? {} : settings.choices;
}

export function wantsVectors({ settings }: Run, { resumed }: Task, stored: StoredManual): boolean {
  return settings.vectors && (!resumed || recipeOf(stored.origin).vectors);
}

export function needsReading(run: Run, task: Task, stored: StoredManual): boolean {
  if (task.reread || !hasAllPages(stored) || !hasChoices(stored, requestedChoices(run, task))) return true;
  return task.source !== undefined && (task.source.sha256 !== stored.sha256 || isOutdated(stored));
}

export function isDone(run: Run, task: Task, stored: StoredManual): boolean {
  const { state, update } = stored.indexing;
  const isEmbedded = state === "ready" || (state === "keyword_only" && !wantsVectors(run, task, stored));
  const isOriginCurrent = isDeepStrictEqual(relocate(stored.origin, task.source), stored.origin);
  return isEmbedded && !update && isOriginCurrent && !needsReading(run, task, stored);
}
