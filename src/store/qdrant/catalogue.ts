import { randomUUID } from "node:crypto";
import type { Schemas } from "@qdrant/js-client-rest";
import type { Indexing } from "../../manual/manual.js";
import type { Build, StoredManual } from "../library.js";
import { updatedManual } from "../records.js";
import { type Collection, type Point, where } from "./collection.js";
import { buildId, pointId, recordPoint } from "./points.js";

/**
 * The JSON is stored as strings, since Qdrant would reorder its keys and rewrite its numbers. `indexing` is a field of
 * its own, so that progress can be saved without reading the record.
 */
interface ManualPayload {
  record: string;
  indexing: string;
  /** The published build's id, or "". */
  build: string;
}

const STAMP_ID = pointId("stamp");
/** If Qdrant fails between a change and the update of the stamp, the cached list is stale for at most this long. */
const LIST_TTL_MS = 10_000;

/** The manuals' records. A manual's record names its published build, so writing it is the one step that publishes. */
export class Catalogue {
  private cached?: { stamp: string | undefined; until: number; manuals: StoredManual[] };

  constructor(private readonly records: Collection) {}

  /**
   * Every change writes a new version stamp, so a request need read only that point while the cached list is current.
   */
  async manuals(): Promise<StoredManual[]> {
    const stamp = (await this.records.get<{ stamp: string }>([STAMP_ID]))[0]?.payload.stamp;
    if (this.cached && this.cached.stamp === stamp && Date.now() < this.cached.until) return [...this.cached.manuals];
    const points = await this.records.list<ManualPayload>(where({ kind: "manual" }), ["record", "indexing"]);
    const manuals = points.map(({ payload }) => manualOf(payload)).sort((a, b) => (a.id < b.id ? -1 : 1));
    this.cached = { stamp, until: Date.now() + LIST_TTL_MS, manuals };
    return [...manuals];
  }

  async save(manual: StoredManual): Promise<void> {
    const listed = (await this.records.get<ManualPayload>([pointId("manual", manual.id)]))[0]?.payload;
    const points = [manualPoint(updatedManual(listed && manualOf(listed), manual))];
    // If another process has published meanwhile, its record is the newer one and stays.
    await this.change({ upsert: { points, update_filter: where({ build: listed?.build ?? "" }) } });
  }

  saveProgress(id: string, indexing: Indexing): Promise<void> {
    const payload = { indexing: JSON.stringify(indexing) };
    return this.change({ set_payload: { payload, filter: where({ kind: "manual", manual: id }) } });
  }

  publish(manual: Build): Promise<void> {
    return this.change({ upsert: { points: [manualPoint(manual)] } }, dropBuilds(manual.id, [buildId(manual)]));
  }

  /** The operations in `first` go in the same request, ahead of the removal. */
  remove(id: string, first: Schemas["UpdateOperation"][] = []): Promise<void> {
    const filter = where({ kind: ["manual", "cache"], manual: id });
    return this.change(...first, { delete: { filter } }, dropBuilds(id, []));
  }

  private change(...operations: Schemas["UpdateOperation"][]): Promise<void> {
    const stamp = recordPoint(STAMP_ID, { kind: "stamp", stamp: randomUUID() });
    return this.records.change(...operations, { upsert: { points: [stamp] } });
  }
}

function manualOf({ record, indexing }: ManualPayload): StoredManual {
  return { ...JSON.parse(record), indexing: JSON.parse(indexing) };
}

function manualPoint(manual: StoredManual): Point {
  const { indexing, ...record } = manual;
  return recordPoint(pointId("manual", manual.id), {
    kind: "manual",
    manual: manual.id,
    build: manual.build === null ? "" : buildId(manual as Build),
    record: JSON.stringify(record),
    indexing: JSON.stringify(indexing),
  });
}

function dropBuilds(id: string, kept: string[]): Schemas["UpdateOperation"] {
  const filter = { ...where({ kind: "build", manual: id }), must_not: [{ has_id: kept }] };
  return { set_payload: { payload: { state: "dropped" }, filter } };
}
