import { createHash } from "node:crypto";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import Database from "libsql";
import { explained, isBusy } from "../disk-errors.js";
import type { Claim } from "../library.js";

/**
 * A claim is an open transaction on an empty database, one for each manual. Its lock belongs to the operating system,
 * which lifts it the moment that the holder ends, however it ends. The empty files stay: deleting one would let two
 * processes lock two files of the same name.
 */
export function claimManual(libraryFolder: string, id: string): Claim | undefined {
  const folder = join(libraryFolder, "claims");
  let lock: Database.Database | undefined;
  try {
    mkdirSync(folder, { recursive: true });
    lock = new Database(join(folder, createHash("sha256").update(id).digest("hex").slice(0, 32)));
    // IMMEDIATE, since of two processes that ask for EXCLUSIVE at once, both can be refused.
    lock.exec("PRAGMA journal_mode = MEMORY; BEGIN IMMEDIATE");
    return heldBy(lock);
  } catch (error) {
    lock?.close();
    if (isBusy(error)) return undefined;
    throw explained(error);
  }
}

function heldBy(lock: Database.Database): Claim {
  return {
    release: async () => {
      if (lock.open) lock.close();
    },
  };
}
