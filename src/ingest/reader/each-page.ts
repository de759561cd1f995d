// Reads many pages in parallel, and finds out which page is at fault when a reader process dies.
import { messageOf, UserError, withoutPaths } from "../../errors.js";
import { MAX_READERS, withReader } from "./pool.js";
import type { PdfFile } from "./protocol.js";
import { ReaderDied, type ReaderProcess } from "./reader-process.js";

export interface PageWork<Result> {
  file: PdfFile;
  pages: number[];
  /** How many pages a reader is sent at once, so that it does not wait for its parent between them. */
  batchSize: number;
  signal?: AbortSignal;
  request(reader: ReaderProcess, page: number): Promise<Result>;
  onResult(page: number, result: Result): void | Promise<void>;
  onFailure(page: number, reason: string): void;
}

const MAX_REASON_CHARS = 200;

/** Reads one batch of pages, and returns those to try again because the reader died before their turn. */
async function readBatch<Result>(work: PageWork<Result>, batch: number[], reader: ReaderProcess): Promise<number[]> {
  const wasFresh = reader.answered === 0;
  const outcomes = await Promise.allSettled(batch.map((page) => work.request(reader, page)));
  work.signal?.throwIfAborted();
  for (const [index, outcome] of outcomes.entries()) {
    const page = batch[index] as number;
    if (outcome.status === "fulfilled") {
      await work.onResult(page, outcome.value);
      continue;
    }
    const { reason: error } = outcome;
    // A wrong setting or a vanished file is not this page's fault, and would fail every other page too.
    if (error instanceof UserError) throw error;
    const died = error instanceof ReaderDied;
    // Earlier pages may have used up the memory, or the system may have killed the reader. So the page is retried,
    // unless it timed out or was the first that this reader saw.
    if (died && !error.timedOut && !(wasFresh && index === 0)) return batch.slice(index);
    work.onFailure(page, withoutPaths(messageOf(error)).replace(/\s+/g, " ").slice(0, MAX_REASON_CHARS));
    if (died) return batch.slice(index + 1);
  }
  return [];
}

/** Spreads the pages over the readers. Each page ends in one call of `onResult` or of `onFailure`. */
export async function eachPage<Result>(work: PageWork<Result>): Promise<void> {
  const queue = [...work.pages];
  const drainQueue = async (): Promise<void> => {
    while (queue.length) {
      let batch = queue.splice(0, work.batchSize);
      while (batch.length)
        batch = await withReader(work.file.path, work.signal, (reader) => readBatch(work, batch, reader));
    }
  };
  const stopOthers = (error: unknown): never => {
    queue.length = 0;
    throw error;
  };
  const outcomes = await Promise.allSettled(Array.from({ length: MAX_READERS }, () => drainQueue().catch(stopOthers)));
  for (const outcome of outcomes) if (outcome.status === "rejected") throw outcome.reason;
}
