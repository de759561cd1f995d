// How both stores keep the records that they do not look into.
import { deflateRawSync, inflateRawSync } from "node:zlib";
import type { StoredManual } from "./library.js";

/** Page records repeat their field names and shrink to about a fifth. Higher levels cost more time than they save. */
const DEFLATE_LEVEL = 3;

export function packRecord(record: unknown): Buffer {
  return deflateRawSync(JSON.stringify(record), { level: DEFLATE_LEVEL });
}

/** `size` is the length of the record's JSON, by which caches weigh it. */
export function unpackRecord<T>(packed: Uint8Array): { value: T; size: number } {
  const json = inflateRawSync(packed).toString();
  return { value: JSON.parse(json), size: json.length };
}

/** What `saveManual` keeps. The facts of a published build must go on describing that build's pages. */
export function updatedManual(listed: StoredManual | undefined, update: StoredManual): StoredManual {
  if (!listed?.build) return { ...update, build: null };
  if (listed.build === update.build) return update;
  return { ...listed, file_name: update.file_name, origin: update.origin, indexing: update.indexing };
}

/** A manual whose vectors were dropped is no longer ready, and replies must say so. */
export function awaitingVectors(manual: StoredManual): StoredManual {
  if (!manual.build || manual.indexing.state !== "ready") return manual;
  return { ...manual, indexing: { ...manual.indexing, state: "embedding", done: 0, total: 0 } };
}

export function* batchesOf<T>(items: readonly T[], size: number): Generator<T[]> {
  for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size);
}
