import { setTimeout as sleep } from "node:timers/promises";
import type { Claim, Library, StoredManual } from "../store/library.js";

export const CLAIM_POLL_MS = 250;

export async function findManual(library: Library, id: string): Promise<StoredManual | undefined> {
  return (await library.manuals()).find((manual) => manual.id === id);
}

/** Runs `use` with the sole right to the manual, and says whether it could have that right. */
export async function ifClaimed(library: Library, id: string, use: () => Promise<void>): Promise<boolean> {
  const claim = await library.claim(id);
  if (!claim) return false;
  try {
    await use();
    return true;
  } finally {
    await claim.release();
  }
}

export async function waitForClaim(library: Library, id: string, onWait: () => void): Promise<Claim> {
  let claim = await library.claim(id);
  if (!claim) onWait();
  while (!claim) {
    await sleep(CLAIM_POLL_MS);
    claim = await library.claim(id);
  }
  return claim;
}
