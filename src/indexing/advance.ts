// Brings one manual forward, under its claim. What is left to do is read from the library alone,
// so a run can be killed anywhere, and any process can take over from any other.
import { isDeepStrictEqual } from "node:util";
import { retireIdleReaders } from "../ingest/reader/pool.js";
import type { Indexing } from "../manual/manual.js";
import { embedPassages } from "../search/embed-passages.js";
import type { Build, StoredManual } from "../store/library.js";
import { ifClaimed } from "./claims.js";
import { findTwin } from "./identity.js";
import { hasAllPages, recipeOf } from "./recipe.js";
import { relocate } from "./register.js";
import type { Run, Task } from "./run.js";
import { stageBuild } from "./stage-build.js";
import { givenChoices, needsReading, wantsVectors } from "./tasks.js";
import type { Tracker } from "./tracker.js";

/** "text" goes as far as keyword search on the text layer, "ocr" as far as all pages, and "vectors" to the end. */
export type Goal = "text" | "ocr" | "vectors";

export interface Step {
  run: Run;
  task: Task;
  stored: StoredManual;
  tracker: Tracker;
}

async function embed({ run: { library }, tracker }: Step, build: Build): Promise<void> {
  const passages = await library.unembedded(build);
  const models = await library.embeddingModels();
  if (!passages.length || !models) return;
  retireIdleReaders();
  // A resumed run goes on counting where the last one stopped.
  const total = Math.max(passages.length, build.indexing.total);
  let done = total - passages.length;
  tracker.report("embedding", done, total);
  for await (const vectors of embedPassages(passages, { models, language: build.language })) {
    await library.saveVectors(build, vectors);
    done += vectors.length;
    tracker.report("embedding", done, total);
  }
}

/** The record of a build that this run has no more to do for. */
async function finalRecord({ run, task, stored }: Step, build: Build): Promise<Build> {
  const origin = relocate(build.origin, task.source);
  const hasVectors = wantsVectors(run, task, stored) || !(await run.library.unembedded(build)).length;
  const { page_count: pages, indexing } = build;
  const state = hasVectors ? "ready" : "keyword_only";
  const finished: Indexing = { state, done: pages, total: pages, failed_pages: indexing.failed_pages };
  return { ...build, indexing: finished, origin: { ...origin, options: { ...recipeOf(origin), vectors: hasVectors } } };
}

async function publish({ run, tracker }: Step, build: Build): Promise<void> {
  await tracker.replaceRecord(build.indexing, () => run.library.publish(build));
}

async function finish(step: Step, build: Build): Promise<void> {
  const { run, task, stored } = step;
  if (build.indexing.state !== "ready" && wantsVectors(run, task, stored)) {
    task.worked = true;
    await embed(step, build);
  }
  const record = await finalRecord(step, build);
  if (build !== stored || !isDeepStrictEqual(record, stored)) await publish(step, record);
}

async function dropFormerSelf({ run: { library, reporter }, task }: Step, formerId: string): Promise<void> {
  // One that another process holds is left to it, or to the next look at the folder.
  if (await ifClaimed(library, formerId, () => library.remove(formerId))) {
    reporter.note(`${formerId} is now ${task.id}, since its file was renamed.`);
  }
}

async function rebuild(step: Step, goal: Goal): Promise<void> {
  const { run, task, stored, tracker } = step;
  const { source } = task;
  const isNewContent = source && (!hasAllPages(stored) || stored.sha256 !== source.sha256);
  const twin = isNewContent ? findTwin(task.id, source, await run.library.manuals()) : undefined;
  tracker.isUpdate = hasAllPages(stored);
  task.worked = true;
  const order = {
    stored,
    source,
    choices: givenChoices(run, task),
    twinId: twin?.manual.id,
    deferOcr: goal === "text" && !twin,
    vectors: wantsVectors(run, task, stored),
    enrich: goal === "text" || task.resumed ? undefined : run.settings.enrich,
  };
  const build = await stageBuild(run, order, tracker);
  if (!build) return;
  if (hasAllPages(build) && order.enrich === run.settings.enrich) task.reread = false;
  // A manual with vectors is never swapped for one without.
  if (run.library.publishesEarly && stored.indexing.state !== "ready") await publish(step, build);
  if (goal === "vectors") await finish(step, build);
  if (twin?.renamed) await dropFormerSelf(step, twin.manual.id);
}

export async function advance(step: Step, goal: Goal): Promise<void> {
  const { run, task, stored } = step;
  if (hasAllPages(stored) && !needsReading(run, task, stored)) await finish(step, stored);
  else await rebuild(step, goal);
}
