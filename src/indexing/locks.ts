import { setTimeout as sleep } from "node:timers/promises";
import type { Library, Lock } from "../store/library.js";

export const LOCK_POLL_MS = 250;

/** Runs `use` while holding the manual's lock. Returns false, without running it, if another process holds the lock. */
export async function tryWithLock(library: Library, id: string, use: () => Promise<void>): Promise<boolean> {
  const lock = await library.lock(id);
  if (!lock) return false;
  try {
    await use();
    return true;
  } finally {
    await lock.release();
  }
}

export async function waitForLock(library: Library, id: string, onWait: () => void): Promise<Lock> {
  let lock = await library.lock(id);
  if (!lock) onWait();
  while (!lock) {
    await sleep(LOCK_POLL_MS);
    lock = await library.lock(id);
  }
  return lock;
}
