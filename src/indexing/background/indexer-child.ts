// The entry point of the indexer process. It does one job and exits, which returns its memory to the system.
import { constants, getPriority, setPriority } from "node:os";
import { messageOf } from "../../errors.js";
import { log } from "../../log.js";
import { openLibrary } from "../../store/open.js";
import { isDeleted } from "../deleted-files.js";
import { describeProgress } from "../describe-progress.js";
import { applyEmbeddingModels } from "../embedding-models.js";
import { tryWithLock, waitForLock } from "../locks.js";
import { findManual } from "../manual-id.js";
import { runPhase, runRemainingPhases } from "../phases.js";
import { planFiles, planUnfinished } from "../plan-tasks.js";
import { ProgressTracker } from "../progress-tracker.js";
import { hasAllPages } from "../recipe.js";
import { addRemoteVectors } from "../remote-vectors.js";
import { deleteExpiredCaches, KEPT_DAYS } from "../result-cache.js";
import type { Reporter, Run } from "../run.js";
import type { Deletion, Job, JobEvent } from "./job.js";

const sendEvent = (event: JobEvent): Promise<unknown> => new Promise((sent) => process.send?.(event, sent));

let workingOn: string | undefined;

const reporter: Reporter = {
  note: log,
  waiting: () => {},
  progress(id) {
    if (id !== workingOn) void sendEvent({ event: "working", id });
    workingOn = id;
  },
  finished({ id, indexing }, { source, worked }) {
    if (worked) log(`${id}: ${describeProgress(indexing)}`);
    if (source) void sendEvent({ event: "file_done", path: source.path });
  },
  failed(name, cause) {
    log(`error: ${name}: ${cause}`);
    void sendEvent({ event: "file_done", path: name });
  },
};

/**
 * Removes the manual if its file is still gone. If the file was renamed and the new manual has yet to reuse this one's
 * results, the removal waits for the final pass.
 */
async function removeDeleted({ library }: Run, { id, root }: Deletion, isFinalPass: boolean): Promise<void> {
  const remove = async (): Promise<void> => {
    const manuals = await library.manuals();
    const manual = manuals.find((candidate) => candidate.id === id);
    if (!manual || !isDeleted(manual.origin, root)) return;
    const awaitsRename = manuals.some(
      (other) => other !== manual && other.sha256 === manual.sha256 && !hasAllPages(other),
    );
    if (awaitsRename && !isFinalPass) return;
    await library.removeKeepingCache(manual);
    log(`${id}: removed, since its file is gone. Any OCR and enrichment are kept for ${KEPT_DAYS} days.`);
  };
  if (!isFinalPass) return void (await tryWithLock(library, id, remove));
  const lock = await waitForLock(library, id, () => {});
  await remove().finally(() => lock.release());
}

async function markAsCrashing(run: Run, id: string): Promise<void> {
  await tryWithLock(run.library, id, async () => {
    const stored = await findManual(run.library, id);
    if (!stored) return;
    const tracker = new ProgressTracker(run, stored);
    tracker.isUpdate = stored.indexing.update !== undefined;
    await tracker.fail("The indexer crashed on it twice. Run `manual-mcp ingest` on the file to see why.");
  });
}

async function work(job: Job): Promise<void> {
  const run = { library: await openLibrary(job.library), settings: job.settings, reporter };
  const embeddingModelsChanged = await applyEmbeddingModels(run);
  const planned = await planFiles(run, job.files);
  await deleteExpiredCaches(run.library);
  if (job.resume || embeddingModelsChanged) planned.push(...(await planUnfinished(run, planned)));
  for (const id of job.crashing) await markAsCrashing(run, id);
  const tasks = planned.filter(({ id }) => !job.crashing.includes(id));
  const unfinished = await runPhase(run, tasks, "text");
  for (const deletion of job.deleted) await removeDeleted(run, deletion, false);
  await sendEvent({ event: "searchable" });
  await runRemainingPhases(run, unfinished);
  for (const deletion of job.deleted) await removeDeleted(run, deletion, true);
  await addRemoteVectors(run, tasks);
  await run.library.close();
}

// A lower priority lets the server's searches go first. The reader and embedding processes inherit it.
setPriority(Math.max(getPriority(), constants.priority.PRIORITY_BELOW_NORMAL));
// A client that has closed the log must not stop the work.
process.stderr.on("error", () => {});
process.on("disconnect", () => process.exit());
if (!process.connected) process.exit();
process.once("message", async (job: Job) => {
  await work(job).then(
    () => sendEvent({ event: "done" }),
    (error) => sendEvent({ event: "error", message: messageOf(error) }),
  );
  process.exit();
});
