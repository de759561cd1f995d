// Cached results. An entry's point id is a hash of its manual's id and its key, and the key is not stored, so an entry
// cannot be moved. One that is kept after its manual's removal stays in place, and only changes its kind.
import type { Schemas } from "@qdrant/js-client-rest";
import type { KeptCache, StoredManual } from "../library.js";
import { type Collection, type Point, where } from "./collection.js";
import { type PackedPayload, packedPayload, pointId, recordPoint, unpackPayload } from "./points.js";

interface EntryPayload extends PackedPayload {
  kind: "cache" | "kept_entry";
  /** Of the file that the entry is kept for. */
  sha256?: string;
}

interface KeptRecord {
  cache: KeptCache;
  /** The ids that the file has had, the latest first. Its entries lie under these. */
  ids: string[];
}

const entryId = (manualId: string, key: string): string => pointId("cache", manualId, key);
const keptId = (sha256: string): string => pointId("kept_cache", sha256);

export function cachePoint(manualId: string, key: string, value: string): Point {
  return recordPoint(entryId(manualId, key), { kind: "cache", manual: manualId, ...packedPayload(value) });
}

export async function readCache(records: Collection, manualId: string, key: string): Promise<string | undefined> {
  const [point] = await records.get<EntryPayload>([entryId(manualId, key)]);
  return point?.payload.kind === "cache" ? unpackPayload<string>(point.payload).value : undefined;
}

async function idsKeptFor(records: Collection, sha256: string): Promise<string[]> {
  const [point] = await records.get<PackedPayload>([keptId(sha256)]);
  return point ? unpackPayload<KeptRecord>(point.payload).value.ids : [];
}

/** The operations that keep the manual's cache. The record comes first, so that no entry is kept without one. */
export async function keepingCache(
  records: Collection,
  { id, sha256, origin }: StoredManual,
): Promise<Schemas["UpdateOperation"][]> {
  const ids = [...new Set([id, ...(await idsKeptFor(records, sha256))])];
  const record: KeptRecord = { cache: { sha256, origin, since: Date.now() }, ids };
  return [
    { upsert: { points: [recordPoint(keptId(sha256), { kind: "kept_cache", ...packedPayload(record) })] } },
    { set_payload: { payload: { kind: "kept_entry", sha256 }, filter: where({ kind: "cache", manual: id }) } },
  ];
}

export async function readKeptCaches(records: Collection): Promise<KeptCache[]> {
  const points = await records.list<PackedPayload>(where({ kind: "kept_cache" }), ["packed"]);
  return points.map(({ payload }) => unpackPayload<KeptRecord>(payload).value.cache);
}

export async function readKeptCache(records: Collection, sha256: string, key: string): Promise<string | undefined> {
  for (const id of await idsKeptFor(records, sha256)) {
    const [point] = await records.get<EntryPayload>([entryId(id, key)]);
    if (point?.payload.sha256 === sha256) return unpackPayload<string>(point.payload).value;
  }
  return undefined;
}

export function deleteKeptCache(records: Collection, sha256: string): Promise<void> {
  return records.change(
    { delete: { filter: where({ kind: "kept_entry", sha256 }) } },
    { delete: { points: [keptId(sha256)] } },
  );
}
