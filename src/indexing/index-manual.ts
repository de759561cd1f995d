// Takes one manual through one phase, while its lock is held. What is left to do is read from the library alone, so a
// run can be killed at any point, and any process can take over from any other.
import { isDeepStrictEqual } from "node:util";
import { retireIdleReaders } from "../ingest/reader/pool.js";
import type { Indexing } from "../manual/manual.js";
import { embedPassages } from "../search/embed-passages.js";
import type { Build, StoredManual } from "../store/library.js";
import { tryWithLock } from "./locks.js";
import { findDuplicate } from "./manual-id.js";
import type { ProgressTracker } from "./progress-tracker.js";
import { hasAllPages, recipeOf } from "./recipe.js";
import { relocate } from "./register.js";
import { needsReading, requestedChoices, wantsVectors } from "./remaining-work.js";
import type { Run, Task } from "./run.js";
import { stageBuild } from "./stage-build.js";

/** "text" goes as far as keyword search on the text layer, "ocr" as far as all pages, and "vectors" to the end. */
export type Phase = "text" | "ocr" | "vectors";

export interface IndexingStep {
  run: Run;
  task: Task;
  stored: StoredManual;
  tracker: ProgressTracker;
}

async function embed({ run: { library }, tracker }: IndexingStep, build: Build): Promise<void> {
  const passages = await library.unembedded(build);
  const embeddingModels = await library.embeddingModels();
  if (!passages.length || !embeddingModels) return;
  retireIdleReaders();
  // A resumed run goes on counting where the last one stopped.
  const total = Math.max(passages.length, build.indexing.total);
  let done = total - passages.length;
  tracker.report("embedding", done, total);
  for await (const vectors of embedPassages(passages, { models: embeddingModels, language: build.language })) {
    await library.saveVectors(build, vectors);
    done += vectors.length;
    tracker.report("embedding", done, total);
  }
}

/** The record to publish once this run has finished the build. */
async function finalRecord({ run, task, stored }: IndexingStep, build: Build): Promise<Build> {
  const origin = relocate(build.origin, task.source);
  const hasVectors = wantsVectors(run, task, stored) || !(await run.library.unembedded(build)).length;
  const { page_count: pages, indexing } = build;
  const state = hasVectors ? "ready" : "keyword_only";
  const finished: Indexing = { state, done: pages, total: pages, failed_pages: indexing.failed_pages };
  return { ...build, indexing: finished, origin: { ...origin, options: { ...recipeOf(origin), vectors: hasVectors } } };
}

async function publish({ run, tracker }: IndexingStep, build: Build): Promise<void> {
  await tracker.replaceRecord(build.indexing, () => run.library.publish(build));
}

async function finish(step: IndexingStep, build: Build): Promise<void> {
  const { run, task, stored } = step;
  if (build.indexing.state !== "ready" && wantsVectors(run, task, stored)) {
    task.worked = true;
    await embed(step, build);
  }
  const record = await finalRecord(step, build);
  if (build !== stored || !isDeepStrictEqual(record, stored)) await publish(step, record);
}

async function removeOldIdAfterRename(
  { run: { library, reporter }, task }: IndexingStep,
  old: StoredManual,
): Promise<void> {
  // If another process holds the old id, its removal is left to that process, or to the next scan of the folder.
  if (await tryWithLock(library, old.id, () => library.removeKeepingCache(old))) {
    reporter.note(`${old.id} is now ${task.id}, since its file was renamed.`);
  }
}

async function rebuild(step: IndexingStep, phase: Phase): Promise<void> {
  const { run, task, stored, tracker } = step;
  const { source } = task;
  const isNewContent = source && (!hasAllPages(stored) || stored.sha256 !== source.sha256);
  const duplicate = isNewContent ? findDuplicate(task.id, source, await run.library.manuals()) : undefined;
  tracker.isUpdate = hasAllPages(stored);
  task.worked = true;
  const request = {
    stored,
    source,
    choices: requestedChoices(run, task),
    duplicateId: duplicate?.manual.id,
    deferOcr: phase === "text" && !duplicate,
    vectors: wantsVectors(run, task, stored),
    enrich: phase === "text" || task.resumed ? undefined : run.settings.enrich,
  };
  const build = await stageBuild(run, request, tracker);
  if (!build) return;
  if (hasAllPages(build) && request.enrich === run.settings.enrich) task.reread = false;
  // A build without vectors is published early only if it does not replace one that has them.
  if (run.library.publishesEarly && stored.indexing.state !== "ready") await publish(step, build);
  if (phase === "vectors") await finish(step, build);
  if (duplicate?.renamed) await removeOldIdAfterRename(step, duplicate.manual);
}

export async function indexManual(step: IndexingStep, phase: Phase): Promise<void> {
  const { run, task, stored } = step;
  if (hasAllPages(stored) && !needsReading(run, task, stored)) await finish(step, stored);
  else await rebuild(step, phase);
}
