// How both stores pack the records that they treat as opaque, such as pages and outlines.
import { gunzipSync, gzipSync } from "node:zlib";
import type { StoredManual } from "./library.js";

/** Page records repeat their field names and shrink to about a fifth. Higher levels cost more time than they save. */
const GZIP_LEVEL = 3;

// Caches measure a record by the length of its JSON. A record takes about three times that in memory.
export const PAGE_CACHE_CHARS = 4e6;
export const INDEX_CACHE_CHARS = 24e6;

/** SQLite has no checksums but gzip has, so a digit corrupted on disk gives an error instead of a wrong value. */
export function packRecord(record: unknown): Buffer {
  return gzipSync(JSON.stringify(record), { level: GZIP_LEVEL });
}

/** `size` is the length of the record's JSON, by which caches weigh it. */
export function unpackRecord<T>(packed: Uint8Array): { value: T; size: number } {
  const json = gunzipSync(packed).toString();
  return { value: JSON.parse(json), size: json.length };
}

/** The record that `saveManual` stores. A published build keeps its own facts, since they describe its pages. */
export function updatedManual(listed: StoredManual | undefined, update: StoredManual): StoredManual {
  if (!listed?.build) return { ...update, build: null };
  if (listed.build === update.build) return update;
  return { ...listed, file_name: update.file_name, origin: update.origin, indexing: update.indexing };
}

export function* batchesOf<T>(items: readonly T[], size: number): Generator<T[]> {
  for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size);
}
