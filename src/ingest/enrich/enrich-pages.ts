import pMap from "p-map";
import type { ReplyCache } from "../../inference/openai/cache.js";
import { askLanguageModel } from "../../inference/openai/chat.js";
import { RequestCapReached, RequestFailed } from "../../inference/openai/errors.js";
import { Meter } from "../../inference/openai/meter.js";
import type { Element } from "../../manual/element.js";
import type { Page } from "../../manual/page.js";
import { applyNotes } from "./apply-notes.js";
import { fingerprintElements, NoteStore, type PageNotes } from "./notes.js";
import { PictureCache, type Render } from "./pictures.js";
import { type EnrichSettings, type PagePlan, planTasks } from "./plan.js";
import { type EnrichReport, emptyReport } from "./report.js";
import type { Task } from "./tasks.js";

interface EnrichJob {
  /** The hash of the PDF. */
  sha256: string;
  cache: ReplyCache;
  /** Without settings nothing is sent or rendered: the pages only get back what earlier runs paid for. */
  settings?: EnrichSettings;
  windowSize: 3 | 5;
  render: Render;
  /** One for all the files of a run. It holds the request cap and the usage. */
  meter?: Meter;
  signal?: AbortSignal;
  onProgress?(done: number, total: number): void;
}

interface Run extends EnrichJob {
  meter: Meter;
  report: EnrichReport;
  noteStore: NoteStore;
  notes: Map<number, PageNotes>;
  fingerprints: Map<Element, string>;
}

/**
 * Adds a model's enrichment to freshly assembled pages, in place. A fault of one request is in the report; a fault
 * that ends the run, such as a wrong key, is thrown once all that was paid for is in the cache.
 */
export async function enrichPages(pages: Page[], job: EnrichJob): Promise<EnrichReport> {
  const noteStore = new NoteStore(job.sha256, job.cache);
  const notes = await noteStore.readAll();
  const report = emptyReport();
  if (!job.settings && !notes.size) return report;

  const fingerprints = fingerprintElements(pages);
  const run = { ...job, meter: job.meter ?? new Meter(), report, noteStore, notes, fingerprints };
  if (job.settings) await runPlan(pages, job.settings, run);
  applyNotes(pages, notes, fingerprints);
  return report;
}

async function runPlan(pages: Page[], settings: EnrichSettings, run: Run): Promise<void> {
  const pictures = new PictureCache(run.sha256, run.cache, run.render);
  const plan = planTasks(pages, { settings, windowSize: run.windowSize, pictures, fingerprints: run.fingerprints });
  await run.noteStore.reserve(plan.map(({ page }) => page));
  run.report.planned = plan.length;

  // The first fatal fault stops new work, but is thrown only when the requests under way have been cached.
  const fatal: unknown[] = [];
  let done = 0;
  const runPage = async ({ page, tasks }: PagePlan): Promise<void> => {
    for (const task of tasks) {
      if (!fatal.length) await runTask(task, page, run).catch((error) => fatal.push(error));
    }
    if (!fatal.length) run.onProgress?.(++done, plan.length);
  };
  await pMap(plan, runPage, { concurrency: settings.concurrency });
  if (fatal.length) throw fatal[0];
}

async function runTask(task: Task, page: number, run: Run): Promise<void> {
  const { meter, cache, signal, report, notes } = run;
  signal?.throwIfAborted();
  try {
    const note = task.toNote(await askLanguageModel(await task.request(), { meter, cache, signal }));
    if (!note) return void report.discarded.push(task.subject);
    const earlier = notes.get(page);
    if (JSON.stringify(earlier?.[task.key]) === JSON.stringify(note)) return;
    notes.set(page, { ...earlier, [task.key]: note });
    await run.noteStore.write(page, { ...earlier, [task.key]: note });
  } catch (error) {
    if (error instanceof RequestCapReached) report.deferred.add(page);
    else if (error instanceof RequestFailed) report.lost.push({ page, subject: task.subject, reason: error.message });
    else throw error;
  }
}
