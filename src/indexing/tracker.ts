import { withoutPaths } from "../errors.js";
import type { Indexing, Progress } from "../manual/manual.js";
import type { StoredManual } from "../store/library.js";
import type { Run } from "./run.js";

/** Often enough for list_manuals, and seldom enough not to hold up the library's other writers. */
const SAVE_INTERVAL_MS = 1000;

/** States whose progress is kept between runs, and costs minutes or money to make again. */
const COSTLY = new Set<Progress["state"]>(["ocr", "enriching", "embedding", "failed"]);

/** Shows and saves the progress of a manual that we hold the claim to. */
export class Tracker {
  /** Whether the work is on a new revision, while the published one serves. */
  isUpdate = false;
  /** How far the costly work has come, in this run or an earlier one. */
  #saved: Pick<Progress, "done" | "total"> = { done: 0, total: 0 };
  #indexing: Indexing;
  #last = { state: "", at: 0 };
  #writing: Promise<void> = Promise.resolve();
  readonly #run: Run;
  readonly #id: string;

  constructor(run: Run, { id, indexing }: StoredManual) {
    this.#run = run;
    this.#id = id;
    this.#indexing = indexing;
    this.#noteCost(indexing);
  }

  get hasCostlyWork(): boolean {
    return this.#saved.done > 0;
  }

  report(state: Progress["state"], done: number, total: number): void {
    const progress = { state, done, total };
    this.#noteCost(progress);
    this.#run.reporter.progress(this.#id, progress);
    if (state === this.#last.state && Date.now() - this.#last.at < SAVE_INTERVAL_MS) return;
    this.#last = { state, at: Date.now() };
    // A library that cannot be written also fails the next write that matters, which reports it.
    this.#writing = this.#writing.then(() => this.#save(progress)).catch(() => {});
  }

  /** Runs a write of the manual's whole record after the progress that is on its way, which would undo it. */
  async replaceRecord(indexing: Indexing, write: () => Promise<void>): Promise<void> {
    await this.#writing;
    await write();
    this.#indexing = indexing;
    this.isUpdate = false;
  }

  async fail(error: string): Promise<void> {
    await this.#writing;
    await this.#save({ state: "failed", ...this.#saved, error: withoutPaths(error) });
  }

  #noteCost({ state, done, total }: Progress): void {
    if (COSTLY.has(state) && done > 0) this.#saved = { done, total };
  }

  #save(progress: Progress): Promise<void> {
    const { failed_pages } = this.#indexing;
    const indexing = this.isUpdate ? { ...this.#indexing, update: progress } : { ...progress, failed_pages };
    return this.#run.library.saveProgress(this.#id, indexing);
  }
}
