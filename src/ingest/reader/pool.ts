// Reader processes are shared by all files, because starting one costs as much as reading fifty pages.
import { availableParallelism } from "node:os";
import { ReaderProcess } from "./reader-process.js";

/** More readers than this would take an ingest past 1 GB. */
export const MAX_READERS = Math.min(availableParallelism(), 3);
/** pdf.js keeps fonts and objects for as long as a file is open; a fresh process is what keeps memory flat. */
const RETIRE_BYTES = 380 * 1024 ** 2;
/** Long enough for an agent's next picture of the same manual. */
const IDLE_MS = 20_000;

const idle = new Map<ReaderProcess, NodeJS.Timeout>();
const busy = new Set<ReaderProcess>();
const waiting: (() => void)[] = [];
let leases = 0;

function acquire(path: string): ReaderProcess {
  const living = [...idle.keys()].filter(({ alive }) => alive);
  const reader = living.find((candidate) => candidate.path === path) ?? living[0] ?? new ReaderProcess();
  clearTimeout(idle.get(reader));
  idle.delete(reader);
  busy.add(reader);
  reader.keepParentAlive(true);
  return reader;
}

function retire(reader: ReaderProcess): void {
  clearTimeout(idle.get(reader));
  idle.delete(reader);
  reader.kill();
}

function release(reader: ReaderProcess): void {
  busy.delete(reader);
  reader.keepParentAlive(false);
  if (!reader.alive || reader.rssBytes > RETIRE_BYTES) retire(reader);
  else idle.set(reader, setTimeout(retire, IDLE_MS, reader).unref());
}

/** Runs `use` with a free reader, serving callers in order. An abort kills it, since nothing else stops pdf.js. */
export async function withReader<T>(
  path: string,
  signal: AbortSignal | undefined,
  use: (reader: ReaderProcess) => Promise<T>,
): Promise<T> {
  if (leases < MAX_READERS) leases++;
  else await new Promise<void>((resolve) => waiting.push(resolve));
  let reader: ReaderProcess | undefined;
  const abort = (): void => reader?.kill();
  try {
    signal?.throwIfAborted();
    signal?.addEventListener("abort", abort);
    reader = acquire(path);
    return await use(reader).finally(() => signal?.throwIfAborted());
  } finally {
    signal?.removeEventListener("abort", abort);
    if (reader) release(reader);
    const next = waiting.shift();
    if (next) next();
    else leases--;
  }
}

/** Frees the memory of idle readers now, for work that needs it. */
export function retireIdleReaders(): void {
  for (const reader of [...idle.keys()]) retire(reader);
}

process.on("exit", () => {
  for (const reader of [...busy, ...idle.keys()]) reader.kill();
});
