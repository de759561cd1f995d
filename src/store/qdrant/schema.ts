// A library is two collections: one of passages, with their vectors, and one of records, with none.
import type { Schemas } from "@qdrant/js-client-rest";
import type { IndexModels } from "../../manual/passage.js";
import { DENSE_SPACES } from "../scoring.js";
import type { CollectionSchema } from "./collection.js";
import type { QdrantSettings } from "./settings.js";
import { tokenWidth } from "./token-bytes.js";

export const APPLICATION = "manual-mcp";
export const FORMAT = 1;

/**
 * A shard's leader refuses a write that fewer replicas than this have taken, and the node that forwarded the write then
 * marks the leader dead, though it may be the last copy alive. At 1 the leader marks the lost replicas dead instead,
 * and answers once the cluster has agreed, so a write that succeeds is still on every replica that is read.
 */
export const WRITE_CONSISTENCY = 1;

/** A collection and its metadata are created in one request, so the collection is never seen without it. */
export interface Metadata {
  application?: string;
  format?: number;
  /** The embedding models. */
  models?: IndexModels;
}

const QUANTIZATION: Record<QdrantSettings["quantization"], Schemas["QuantizationConfig"] | undefined> = {
  scalar: { scalar: { type: "int8", always_ram: true } },
  binary: { binary: { always_ram: true } },
  none: undefined,
};

export function recordsSchema(settings: QdrantSettings): CollectionSchema {
  return {
    config: { ...commonConfig(settings, {}), vectors: {} },
    indexes: ["kind", "manual", "build", "codes", "state", "sha256", "holder"],
  };
}

export function passagesSchema(settings: QdrantSettings, embeddingModels: IndexModels): CollectionSchema {
  const dense = {
    distance: "Cosine",
    datatype: "float16",
    on_disk: true,
    quantization_config: QUANTIZATION[settings.quantization],
  };
  const vectors = {
    ...Object.fromEntries(
      DENSE_SPACES.flatMap((space) =>
        embeddingModels[space] ? [[space, { size: embeddingModels[space].dimensions, ...dense }]] : [],
      ),
    ),
    // Token vectors only rerank a few passages, so they need no graph and no memory.
    colbert: {
      size: tokenWidth(embeddingModels.colbert.dimensions),
      distance: "Dot",
      datatype: "uint8",
      on_disk: true,
      multivector_config: { comparator: "max_sim" },
      hnsw_config: { m: 0 },
    } satisfies Schemas["VectorParams"],
  };
  return {
    config: {
      ...commonConfig(settings, { models: embeddingModels }),
      vectors,
      sparse_vectors: { sparse: { modifier: "idf", index: { on_disk: true } } },
    },
    indexes: ["manual", "build", "models", "sections", "type"],
  };
}

function commonConfig({ shards, replicas }: QdrantSettings, metadata: Metadata): Schemas["CreateCollection"] {
  return {
    shard_number: shards,
    replication_factor: replicas,
    write_consistency_factor: WRITE_CONSISTENCY,
    on_disk_payload: true,
    metadata: { application: APPLICATION, format: FORMAT, ...metadata },
  };
}
