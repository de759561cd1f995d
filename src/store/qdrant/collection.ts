import type { QdrantClient, Schemas } from "@qdrant/js-client-rest";
import { request, statusOf } from "./requests.js";

export type Filter = Schemas["Filter"];
export type Point = Schemas["PointStruct"];

export interface Found<Payload> {
  id: string;
  payload: Payload;
  vector: Record<string, unknown>;
  score: number;
}

export interface CollectionSchema {
  config: Schemas["CreateCollection"];
  /** Payload fields to index as keywords. */
  indexes: string[];
}

/** Qdrant takes 32 MB a request unless told otherwise, and proxies in front of it often take less. */
const REQUEST_BYTES = 4e6;
const POINTS_PER_SCROLL = 1000;
/** "medium" sends writes through one replica, which makes a conditional write a true compare-and-set. */
const WRITE = { wait: true, ordering: "medium" } as const;

/** Qdrant refuses a whole request for half a surrogate pair, which a damaged font or a cut can leave in a text. */
export function wellFormed(text: string): string {
  return text.replace(/\p{Surrogate}/gu, "\ufffd");
}

export function where(fields: Record<string, string | string[]>): { must: Schemas["Condition"][] } {
  return {
    must: Object.entries(fields).map(([key, value]) => ({
      key,
      match: Array.isArray(value) ? { any: value.map(wellFormed) } : { value: wellFormed(value) },
    })),
  };
}

/** One collection, through the few requests that the library needs. */
export class Collection {
  constructor(
    private readonly client: QdrantClient,
    readonly name: string,
  ) {}

  /** Undefined when the collection does not exist. */
  async info(): Promise<Schemas["CollectionInfo"] | undefined> {
    const { exists } = await request(() => this.client.collectionExists(this.name));
    return exists ? request(() => this.client.getCollection(this.name)) : undefined;
  }

  /** Succeeds also when another process creates the collection first. */
  async create({ config }: CollectionSchema): Promise<void> {
    try {
      // The client's own createCollection leaves out the metadata.
      await request(() => this.client.api().createCollection({ collection_name: this.name, ...config }));
    } catch (error) {
      if (statusOf(error) !== 409 && !(await this.info())) throw error;
    }
  }

  async setWriteConsistency(write_consistency_factor: number): Promise<void> {
    await request(() => this.client.updateCollection(this.name, { params: { write_consistency_factor } }));
  }

  async index(fields: string[]): Promise<void> {
    for (const field_name of fields) {
      await request(() => this.client.createPayloadIndex(this.name, { field_name, field_schema: "keyword", ...WRITE }));
    }
  }

  async get<Payload>(ids: string[], vectors: string[] | false = false): Promise<Found<Payload>[]> {
    if (!ids.length) return [];
    const points = await request(() =>
      this.client.retrieve(this.name, { ids, with_payload: !vectors, with_vector: vectors }),
    );
    return points as Found<Payload>[];
  }

  async list<Payload>(filter: Filter, fields: (keyof Payload & string)[]): Promise<Found<Payload>[]> {
    const points: Found<Payload>[] = [];
    let offset: Schemas["ScrollResult"]["next_page_offset"];
    do {
      const page = await request(() =>
        this.client.scroll(this.name, { filter, offset, limit: POINTS_PER_SCROLL, with_payload: fields }),
      );
      points.push(...(page.points as Found<Payload>[]));
      offset = page.next_page_offset;
    } while (offset);
    return points;
  }

  async query<Payload>(searches: Schemas["QueryRequest"][]): Promise<Found<Payload>[][]> {
    if (!searches.length) return [];
    const results = await request(() => this.client.queryBatch(this.name, { searches }));
    return results.map(({ points }) => points as Found<Payload>[]);
  }

  async upsert(points: Iterable<Point>): Promise<void> {
    for (const batch of batchesBySize(points)) await this.change({ upsert: { points: batch } });
  }

  async updateVectors(points: Iterable<Schemas["PointVectors"]>): Promise<void> {
    for (const batch of batchesBySize(points)) await this.change({ update_vectors: { points: batch } });
  }

  /** The operations go in one request and are applied in order, so killing this process cannot apply only some. */
  async change(...operations: Schemas["UpdateOperation"][]): Promise<void> {
    await request(() => this.client.batchUpdate(this.name, { operations, ...WRITE }));
  }
}

function* batchesBySize<T>(items: Iterable<T>): Generator<T[]> {
  let batch: T[] = [];
  let bytes = 0;
  for (const item of items) {
    const size = Buffer.byteLength(JSON.stringify(item));
    if (batch.length && bytes + size > REQUEST_BYTES) {
      yield batch;
      batch = [];
      bytes = 0;
    }
    batch.push(item);
    bytes += size;
  }
  if (batch.length) yield batch;
}
