// The entry point of the indexer process: one job, and then it ends and its memory goes back.
import { constants, getPriority, setPriority } from "node:os";
import { messageOf } from "../../errors.js";
import { log } from "../../log.js";
import { openLibrary } from "../../store/open.js";
import { findManual, ifClaimed, waitForClaim } from "../claims.js";
import { describeProgress } from "../describe-progress.js";
import { planFiles, planUnfinished } from "../plan.js";
import { isDeleted } from "../presence.js";
import { hasAllPages } from "../recipe.js";
import { addRemoteVectors } from "../remote-vectors.js";
import type { Reporter, Run } from "../run.js";
import { Tracker } from "../tracker.js";
import { useChosenModels } from "../use-models.js";
import { workToEnd, workTowards } from "../work-through.js";
import type { Deletion, Job, JobEvent } from "./job.js";

const tell = (event: JobEvent): Promise<unknown> => new Promise((sent) => process.send?.(event, sent));

let workingOn: string | undefined;

const reporter: Reporter = {
  note: log,
  waiting: () => {},
  progress(id) {
    if (id !== workingOn) void tell({ event: "working", id });
    workingOn = id;
  },
  finished({ id, indexing }, { source, worked }) {
    if (worked) log(`${id}: ${describeProgress(indexing)}`);
    if (source) void tell({ event: "over", path: source.path });
  },
  failed(name, cause) {
    log(`error: ${name}: ${cause}`);
    void tell({ event: "over", path: name });
  },
};

/** Removes the manual if its file is still gone. One that a renamed file has yet to inherit from stays for now. */
async function removeDeleted({ library }: Run, { id, root }: Deletion, isLastChance: boolean): Promise<void> {
  const remove = async (): Promise<void> => {
    const manuals = await library.manuals();
    const manual = manuals.find((candidate) => candidate.id === id);
    if (!manual || !isDeleted(manual.origin, root)) return;
    const hasHeir = manuals.some((other) => other !== manual && other.sha256 === manual.sha256 && !hasAllPages(other));
    if (hasHeir && !isLastChance) return;
    await library.remove(id);
    log(`${id}: removed, since its file is gone`);
  };
  if (!isLastChance) return void (await ifClaimed(library, id, remove));
  const claim = await waitForClaim(library, id, () => {});
  await remove().finally(() => claim.release());
}

async function giveUp(run: Run, id: string): Promise<void> {
  await ifClaimed(run.library, id, async () => {
    const stored = await findManual(run.library, id);
    if (!stored) return;
    const tracker = new Tracker(run, stored);
    tracker.isUpdate = stored.indexing.update !== undefined;
    await tracker.fail("The indexer crashed on it twice. Run `manual-mcp ingest` on the file to see why.");
  });
}

async function work(job: Job): Promise<void> {
  const run = { library: await openLibrary(job.library), settings: job.settings, reporter };
  const modelsChanged = await useChosenModels(run);
  const planned = await planFiles(run, job.files);
  if (job.resume || modelsChanged) planned.push(...(await planUnfinished(run, planned)));
  for (const id of job.hopeless) await giveUp(run, id);
  const tasks = planned.filter(({ id }) => !job.hopeless.includes(id));
  const left = await workTowards(run, tasks, "text");
  for (const deletion of job.deleted) await removeDeleted(run, deletion, false);
  await tell({ event: "searchable" });
  await workToEnd(run, left);
  for (const deletion of job.deleted) await removeDeleted(run, deletion, true);
  await addRemoteVectors(run, tasks);
  await run.library.close();
}

// The server's searches go first. The readers and the embedder inherit this.
setPriority(Math.max(getPriority(), constants.priority.PRIORITY_BELOW_NORMAL));
// A client that has closed the log must not stop the work.
process.stderr.on("error", () => {});
process.on("disconnect", () => process.exit());
if (!process.connected) process.exit();
process.once("message", async (job: Job) => {
  await work(job).then(
    () => tell({ event: "done" }),
    (error) => tell({ event: "fault", message: messageOf(error) }),
  );
  process.exit();
});
