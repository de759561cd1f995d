import { withoutPaths } from "../errors.js";
import type { Indexing, Progress } from "../manual/manual.js";
import type { StoredManual } from "../store/library.js";
import type { Run } from "./run.js";

/** Often enough for list_manuals, and seldom enough not to hold up the library's other writers. */
const SAVE_INTERVAL_MS = 1000;

/** States whose progress is kept between runs, and costs minutes or money to make again. */
const COSTLY_STATES = new Set<Progress["state"]>(["ocr", "enriching", "embedding", "failed"]);

/** Reports and saves the progress of a manual whose lock this process holds. */
export class ProgressTracker {
  /** Whether the work is on a new revision, while the published one serves. */
  isUpdate = false;
  /** How far the costly work has come, in this run or an earlier one. */
  #costlyProgress: Pick<Progress, "done" | "total"> = { done: 0, total: 0 };
  #indexing: Indexing;
  #lastSave = { state: "", at: 0 };
  #pendingSave: Promise<void> = Promise.resolve();
  readonly #run: Run;
  readonly #id: string;

  constructor(run: Run, { id, indexing }: StoredManual) {
    this.#run = run;
    this.#id = id;
    this.#indexing = indexing;
    this.#recordCostlyProgress(indexing);
  }

  get hasCostlyWork(): boolean {
    return this.#costlyProgress.done > 0;
  }

  report(state: Progress["state"], done: number, total: number): void {
    const progress = { state, done, total };
    this.#recordCostlyProgress(progress);
    this.#run.reporter.progress(this.#id, progress);
    if (state === this.#lastSave.state && Date.now() - this.#lastSave.at < SAVE_INTERVAL_MS) return;
    this.#lastSave = { state, at: Date.now() };
    // An error is ignored here, since a library that cannot be written also fails the next write that matters.
    this.#pendingSave = this.#pendingSave.then(() => this.#save(progress)).catch(() => {});
  }

  /** Writes the manual's whole record. It first waits for any pending save of progress, which would overwrite it. */
  async replaceRecord(indexing: Indexing, write: () => Promise<void>): Promise<void> {
    await this.#pendingSave;
    await write();
    this.#indexing = indexing;
    this.isUpdate = false;
  }

  async fail(error: string): Promise<void> {
    await this.#pendingSave;
    await this.#save({ state: "failed", ...this.#costlyProgress, error: withoutPaths(error) });
  }

  #recordCostlyProgress({ state, done, total }: Progress): void {
    if (COSTLY_STATES.has(state) && done > 0) this.#costlyProgress = { done, total };
  }

  #save(progress: Progress): Promise<void> {
    const { failed_pages } = this.#indexing;
    const indexing = this.isUpdate ? { ...this.#indexing, update: progress } : { ...progress, failed_pages };
    return this.#run.library.saveProgress(this.#id, indexing);
  }
}
