import { messageOf, UserError, withoutPaths } from "../../errors.js";
import { MAX_READERS, withReader } from "./pool.js";
import type { PdfFile } from "./protocol.js";
import { ReaderDied, type ReaderProcess } from "./reader-process.js";

export interface PageWork<Result> {
  file: PdfFile;
  pages: number[];
  /** How many pages a reader is sent at once, so that it does not wait for its parent between them. */
  runLength: number;
  signal?: AbortSignal;
  ask(reader: ReaderProcess, page: number): Promise<Result>;
  onResult(page: number, result: Result): void | Promise<void>;
  onFailure(page: number, reason: string): void;
}

const MAX_REASON_CHARS = 200;

/** Works through one run of pages, and returns those to try again because the reader died before their turn. */
async function workRun<Result>(work: PageWork<Result>, run: number[], reader: ReaderProcess): Promise<number[]> {
  const wasFresh = reader.answered === 0;
  const outcomes = await Promise.allSettled(run.map((page) => work.ask(reader, page)));
  work.signal?.throwIfAborted();
  for (const [index, outcome] of outcomes.entries()) {
    const page = run[index] as number;
    if (outcome.status === "fulfilled") {
      await work.onResult(page, outcome.value);
      continue;
    }
    const { reason: error } = outcome;
    // A wrong setting or a vanished file is not this page's fault, and would fail every other page too.
    if (error instanceof UserError) throw error;
    const died = error instanceof ReaderDied;
    // Earlier pages may have used up the memory, or the system may have killed the reader: only time is proof.
    if (died && !error.timedOut && !(wasFresh && index === 0)) return run.slice(index);
    work.onFailure(page, withoutPaths(messageOf(error)).replace(/\s+/g, " ").slice(0, MAX_REASON_CHARS));
    if (died) return run.slice(index + 1);
  }
  return [];
}

/** Spreads the pages over the readers. Each page ends in one call of `onResult` or of `onFailure`. */
export async function eachPage<Result>(work: PageWork<Result>): Promise<void> {
  const left = [...work.pages];
  const lane = async (): Promise<void> => {
    while (left.length) {
      let run = left.splice(0, work.runLength);
      while (run.length) run = await withReader(work.file.path, work.signal, (reader) => workRun(work, run, reader));
    }
  };
  const stopOthers = (error: unknown): never => {
    left.length = 0;
    throw error;
  };
  const lanes = await Promise.allSettled(Array.from({ length: MAX_READERS }, () => lane().catch(stopOthers)));
  for (const outcome of lanes) if (outcome.status === "rejected") throw outcome.reason;
}
