import { createHash } from "node:crypto";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import Database from "libsql";
import { asUserError, isBusy } from "../disk-errors.js";
import type { Lock } from "../library.js";

/**
 * A manual's lock is an open transaction on an empty database in the library's claims/ folder. The operating system
 * releases the file lock as soon as the holder ends, however it ends. The empty files are never deleted, because two
 * processes could then lock two different files of the same name.
 */
export function lockManual(libraryFolder: string, id: string): Lock | undefined {
  const folder = join(libraryFolder, "claims");
  let database: Database.Database | undefined;
  try {
    mkdirSync(folder, { recursive: true });
    database = new Database(join(folder, createHash("sha256").update(id).digest("hex").slice(0, 32)));
    // Not EXCLUSIVE, because two processes that ask for that at once can both be refused.
    database.exec("PRAGMA journal_mode = MEMORY; BEGIN IMMEDIATE");
    return heldBy(database);
  } catch (error) {
    database?.close();
    if (isBusy(error)) return undefined;
    throw asUserError(error);
  }
}

function heldBy(database: Database.Database): Lock {
  return {
    release: async () => {
      if (database.open) database.close();
    },
  };
}
