// How both stores keep the records that they do not look into.
import { gunzipSync, gzipSync } from "node:zlib";
import type { StoredManual } from "./library.js";

/** Page records repeat their field names and shrink to about a fifth. Higher levels cost more time than they save. */
const GZIP_LEVEL = 3;

// Records are weighed by their JSON, and take about three times that in memory.
export const PAGE_CACHE_CHARS = 4e6;
export const INDEX_CACHE_CHARS = 24e6;

/** gzip has a checksum, which SQLite has not: a digit that the disk has changed is an error, not a wrong value. */
export function packRecord(record: unknown): Buffer {
  return gzipSync(JSON.stringify(record), { level: GZIP_LEVEL });
}

/** `size` is the length of the record's JSON, by which caches weigh it. */
export function unpackRecord<T>(packed: Uint8Array): { value: T; size: number } {
  const json = gunzipSync(packed).toString();
  return { value: JSON.parse(json), size: json.length };
}

/** What `saveManual` keeps. The facts of a published build must go on describing that build's pages. */
export function updatedManual(listed: StoredManual | undefined, update: StoredManual): StoredManual {
  if (!listed?.build) return { ...update, build: null };
  if (listed.build === update.build) return update;
  return { ...listed, file_name: update.file_name, origin: update.origin, indexing: update.indexing };
}

export function* batchesOf<T>(items: readonly T[], size: number): Generator<T[]> {
  for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size);
}
