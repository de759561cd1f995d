import { isDeepStrictEqual } from "node:util";
import type { Schemas } from "@qdrant/js-client-rest";
import { UserError } from "../../errors.js";
import type { IndexModels } from "../../manual/passage.js";
import { Collection, type CollectionSchema } from "./collection.js";
import { connect, statusOf } from "./requests.js";
import { APPLICATION, FORMAT, type Metadata, passagesSchema, recordsSchema, WRITE_CONSISTENCY } from "./schema.js";
import type { QdrantSettings } from "./settings.js";

const ANOTHER_NAME = "It was left untouched. Set QDRANT_COLLECTION to another name";

/** The library's two collections. Reading never creates them, and nothing is written to another program's. */
export class Collections {
  readonly passages: Collection;
  readonly records: Collection;
  private readonly seen = new Map<Collection, Schemas["CollectionInfo"]>();
  private readonly prepared = new Set<Collection>();

  constructor(private readonly settings: QdrantSettings) {
    const client = connect(settings);
    this.passages = new Collection(client, settings.collection);
    this.records = new Collection(client, `${settings.collection}.records`);
  }

  async hasRecords(): Promise<boolean> {
    if (!this.seen.has(this.records)) await this.inspect(this.passages);
    return Boolean(await this.inspect(this.records));
  }

  async embeddingModels(): Promise<IndexModels | undefined> {
    return metadataOf(await this.inspect(this.passages)).models;
  }

  async prepareRecords(): Promise<void> {
    await this.hasRecords();
    await this.prepare(this.records, recordsSchema(this.settings));
  }

  async preparePassages(embeddingModels: IndexModels): Promise<void> {
    await this.hasRecords();
    await this.prepare(this.passages, passagesSchema(this.settings, embeddingModels));
    const recorded = await this.embeddingModels();
    if (isDeepStrictEqual(recorded, JSON.parse(JSON.stringify(embeddingModels)))) return;
    throw new UserError(
      `Qdrant's collection "${this.passages.name}" holds vectors of other models (${namesOf(recorded)}, not ${namesOf(embeddingModels)}). ${ANOTHER_NAME}, or use its models.`,
    );
  }

  private async prepare(collection: Collection, schema: CollectionSchema): Promise<void> {
    if (this.prepared.has(collection)) return;
    // For both collections, since a removal prepares only the records, and deletes passages too.
    for (const [existing, info] of this.seen) await lowerWriteConsistency(existing, info);
    if (!(await this.inspect(collection))) await collection.create(schema);
    const indexed = (await this.inspect(collection))?.payload_schema ?? {};
    await collection.index(schema.indexes.filter((field) => !indexed[field]));
    this.prepared.add(collection);
  }

  private async inspect(collection: Collection): Promise<Schemas["CollectionInfo"] | undefined> {
    if (this.seen.has(collection)) return this.seen.get(collection);
    const info = await collection.info();
    if (!info) return undefined;
    const { application, format = 0 } = metadataOf(info);
    if (application !== APPLICATION) {
      throw new UserError(
        `Qdrant's collection "${collection.name}" was not made by manual-mcp and has other vectors. ${ANOTHER_NAME}.`,
      );
    }
    if (format > FORMAT) {
      throw new UserError(
        `Qdrant's collection "${collection.name}" has format ${format}, but this manual-mcp reads formats up to ${FORMAT}. ${ANOTHER_NAME}, or upgrade manual-mcp.`,
      );
    }
    this.seen.set(collection, info);
    return info;
  }
}

/** The first release made collections that ask a majority of the replicas. Updates `info`, so that it is done once. */
async function lowerWriteConsistency(
  collection: Collection,
  { config: { params } }: Schemas["CollectionInfo"],
): Promise<void> {
  const needed = params.write_consistency_factor ?? WRITE_CONSISTENCY;
  if (needed <= WRITE_CONSISTENCY) return;
  await collection.setWriteConsistency(WRITE_CONSISTENCY).catch((error) => {
    if (statusOf(error) !== 403) throw error;
    // A key may write points and not settings. It can go on if the collection has a replica to spare.
    if (needed < (params.replication_factor ?? 1)) return;
    throw new UserError(
      `Qdrant's collection "${collection.name}" needs every replica for a write, so writing while a node is down would stop searches. Set its write_consistency_factor to 1, or run this once with a QDRANT_API_KEY that may manage collections.`,
    );
  });
  params.write_consistency_factor = WRITE_CONSISTENCY;
}

function metadataOf(info: Schemas["CollectionInfo"] | undefined): Metadata {
  return info?.config.metadata ?? {};
}

function namesOf(embeddingModels: IndexModels | undefined): string {
  // An embedding model may be named by its folder, and no message may show a path.
  const names = Object.values(embeddingModels ?? {}).map((entry) => (entry?.name ?? entry)?.split(/[\\/]/).at(-1));
  return [...new Set(names.filter(Boolean))].sort().join(" + ");
}
