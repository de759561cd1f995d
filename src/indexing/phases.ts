// Takes all of a run's tasks through one phase before the next, so that every manual soon becomes searchable.
import { setTimeout as sleep } from "node:timers/promises";
import { messageOf } from "../errors.js";
import type { StoredManual } from "../store/library.js";
import type { IndexingStep, Phase } from "./index-manual.js";
import { LOCK_POLL_MS, tryWithLock } from "./locks.js";
import { findManual } from "./manual-id.js";
import { ProgressTracker } from "./progress-tracker.js";
import { isUnfinished } from "./recipe.js";
import { queuedManual } from "./register.js";
import { isDone, needsReading } from "./remaining-work.js";
import type { Run, Task } from "./run.js";
import { FileError } from "./source-file.js";

/** Whether to run this phase for the manual. An early phase runs only if it makes something searchable sooner. */
function isWorthwhile(run: Run, task: Task, stored: StoredManual, phase: Phase, manuals: StoredManual[]): boolean {
  if (phase === "vectors") return true;
  if (!run.library.publishesEarly || stored.indexing.state === "ready") return false;
  // A copy of a manual that is being embedded waits for those vectors.
  const hasUnfinishedDuplicate = manuals.some(
    (other) => other.id !== task.id && other.sha256 === task.source?.sha256 && other.build && isUnfinished(other),
  );
  return !hasUnfinishedDuplicate && (phase === "text" ? stored.build === null : needsReading(run, task, stored));
}

async function recordFailure({ run, task, tracker }: IndexingStep, cause: string): Promise<void> {
  await tracker.fail(cause);
  const hasNothingToKeep = (await findManual(run.library, task.id))?.build === null && !tracker.hasCostlyWork;
  if (hasNothingToKeep && !run.settings.background) await run.library.remove(task.id);
}

/** The manual's record, which is made again if another process removed it while its file waited. */
async function recordOf({ library, settings }: Run, { id, source }: Task): Promise<StoredManual | undefined> {
  const stored = await findManual(library, id);
  if (stored || !source) return stored;
  await library.saveManual(queuedManual(id, source, settings));
  return findManual(library, id);
}

/**
 * Runs a phase on a locked manual, and returns whether the task is finished. Any error but a FileError ends the run.
 */
async function runTask(run: Run, task: Task, phase: Phase): Promise<boolean> {
  const stored = await recordOf(run, task);
  if (!stored) return true;
  if (!isWorthwhile(run, task, stored, phase, await run.library.manuals())) return false;
  const step = { run, task, stored, tracker: new ProgressTracker(run, stored) };
  try {
    // Loaded late, because a run that finds nothing to do should be quick.
    const { indexManual } = await import("./index-manual.js");
    await indexManual(step, phase);
  } catch (error) {
    // The original error is the one to report, even if the library cannot record it.
    await recordFailure(step, messageOf(error)).catch(() => {});
    if (!(error instanceof FileError)) throw error;
    if (process.env.MANUAL_MCP_DEBUG && error.cause) console.error(error.cause);
    run.reporter.failed(task.source?.path ?? task.id, error.message);
    return true;
  }
  if (phase !== "vectors") return false;
  const finished = await findManual(run.library, task.id);
  if (finished) run.reporter.finished(finished, task);
  return true;
}

/** Runs one phase for each task, skipping manuals that another process has locked. Returns the unfinished tasks. */
export async function runPhase(run: Run, tasks: Task[], phase: Phase): Promise<Task[]> {
  const manuals = await run.library.manuals();
  const records = new Map(manuals.map((manual) => [manual.id, manual]));
  const unfinished: Task[] = [];
  for (const task of tasks) {
    const stored = records.get(task.id);
    let isFinished = stored !== undefined && isDone(run, task, stored);
    if (stored && isFinished) run.reporter.finished(stored, task);
    else if (!stored || isWorthwhile(run, task, stored, phase, manuals)) {
      await tryWithLock(run.library, task.id, async () => {
        isFinished = await runTask(run, task, phase);
      });
    }
    if (!isFinished) unfinished.push(task);
  }
  return unfinished;
}

/** Runs the phases after "text". Returns when every task is finished, whichever process did the work. */
export async function runRemainingPhases(run: Run, tasks: Task[]): Promise<void> {
  let unfinished = await runPhase(run, await runPhase(run, tasks, "ocr"), "vectors");
  for (const { id } of unfinished) run.reporter.waiting(id);
  while (unfinished.length) {
    await sleep(LOCK_POLL_MS);
    unfinished = await runPhase(run, unfinished, "vectors");
  }
}
