// A kept cache fits the tables of format 1: its rows in `cache` pass to an owner that is no manual, and a setting of
// the owner's name says since when. A release that does not know them passes over both.
import type { KeptCache, StoredManual } from "../library.js";
import { type Blob, jsonOf } from "./blobs.js";
import { writeSetting } from "./catalogue.js";
import type { Connection } from "./connection.js";

/** No manual has this id, since no id holds a slash. */
export const keptCacheOwner = (sha256: string): string => `/kept/${sha256}`;

export function keepCache(connection: Connection, { id, sha256, origin }: StoredManual): void {
  const owner = keptCacheOwner(sha256);
  connection.run("UPDATE OR REPLACE cache SET manual = ? WHERE manual = ?", owner, id);
  writeSetting(connection, owner, { sha256, origin, since: Date.now() } satisfies KeptCache);
}

export function readKeptCaches(connection: Connection): KeptCache[] {
  return connection
    .rows<[Blob]>("SELECT CAST(value AS BLOB) FROM settings WHERE name GLOB ?", keptCacheOwner("*"))
    .map(([json]) => jsonOf(json));
}

export function deleteKeptCache(connection: Connection, sha256: string): void {
  connection.run("DELETE FROM cache WHERE manual = ?", keptCacheOwner(sha256));
  connection.run("DELETE FROM settings WHERE name = ?", keptCacheOwner(sha256));
}
