import { setTimeout as sleep } from "node:timers/promises";
import { messageOf } from "../errors.js";
import type { StoredManual } from "../store/library.js";
import type { Goal, Step } from "./advance.js";
import { CLAIM_POLL_MS, findManual, ifClaimed } from "./claims.js";
import { isUnfinished } from "./recipe.js";
import { queuedManual } from "./register.js";
import type { Run, Task } from "./run.js";
import { FileFault } from "./source-file.js";
import { isDone, needsReading } from "./tasks.js";
import { Tracker } from "./tracker.js";

/** Whether working towards the goal now gives anyone something to search sooner. */
function isWorthwhile(run: Run, task: Task, stored: StoredManual, goal: Goal, manuals: StoredManual[]): boolean {
  if (goal === "vectors") return true;
  if (!run.library.publishesEarly || stored.indexing.state === "ready") return false;
  // A copy of a manual that is being embedded waits for those vectors.
  const hasBusyTwin = manuals.some(
    (other) => other.id !== task.id && other.sha256 === task.source?.sha256 && other.build && isUnfinished(other),
  );
  return !hasBusyTwin && (goal === "text" ? stored.build === null : needsReading(run, task, stored));
}

async function recordFailure({ run, task, tracker }: Step, cause: string): Promise<void> {
  await tracker.fail(cause);
  const isBare = (await findManual(run.library, task.id))?.build === null && !tracker.hasCostlyWork;
  if (isBare && !run.settings.background) await run.library.remove(task.id);
}

/** The manual's record, which is made again if another process removed it while its file waited. */
async function recordOf({ library, settings }: Run, { id, source }: Task): Promise<StoredManual | undefined> {
  const stored = await findManual(library, id);
  if (stored || !source) return stored;
  await library.saveManual(queuedManual(id, source, settings));
  return findManual(library, id);
}

/** Works on a claimed manual, and says whether the task is over. A fault that is not the file's ends the run. */
async function attempt(run: Run, task: Task, goal: Goal): Promise<boolean> {
  const stored = await recordOf(run, task);
  if (!stored) return true;
  if (!isWorthwhile(run, task, stored, goal, await run.library.manuals())) return false;
  const step = { run, task, stored, tracker: new Tracker(run, stored) };
  try {
    // Loaded late, because a run that finds nothing to do should be quick.
    const { advance } = await import("./advance.js");
    await advance(step, goal);
  } catch (error) {
    // The first fault is the one to report, also when the library cannot record it.
    await recordFailure(step, messageOf(error)).catch(() => {});
    if (!(error instanceof FileFault)) throw error;
    if (process.env.MANUAL_MCP_DEBUG && error.cause) console.error(error.cause);
    run.reporter.failed(task.source?.path ?? task.id, error.message);
    return true;
  }
  const now = goal === "vectors" && (await findManual(run.library, task.id));
  if (now) run.reporter.finished(now, task);
  return goal === "vectors";
}

/** Takes each task as far as the goal, passing over those that another process holds. Returns those not over. */
export async function workTowards(run: Run, tasks: Task[], goal: Goal): Promise<Task[]> {
  const manuals = await run.library.manuals();
  const records = new Map(manuals.map((manual) => [manual.id, manual]));
  const left: Task[] = [];
  for (const task of tasks) {
    const stored = records.get(task.id);
    let isOver = stored !== undefined && isDone(run, task, stored);
    if (stored && isOver) run.reporter.finished(stored, task);
    else if (!stored || isWorthwhile(run, task, stored, goal, manuals)) {
      await ifClaimed(run.library, task.id, async () => {
        isOver = await attempt(run, task, goal);
      });
    }
    if (!isOver) left.push(task);
  }
  return left;
}

/** Returns when every task is over, whichever process did the work. */
export async function workToEnd(run: Run, tasks: Task[]): Promise<void> {
  let left = await workTowards(run, await workTowards(run, tasks, "ocr"), "vectors");
  for (const { id } of left) run.reporter.waiting(id);
  while (left.length) {
    await sleep(CLAIM_POLL_MS);
    left = await workTowards(run, left, "vectors");
  }
}
