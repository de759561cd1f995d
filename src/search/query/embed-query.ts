import type { Embedder } from "../../inference/embedder.js";
import { BUNDLED_EMBEDDING_MODEL } from "../../inference/model-folder.js";
import { scaled, unitLength } from "../../inference/vectors.js";
import type { DenseSpace, IndexModels } from "../../manual/passage.js";
import { fold } from "../../text/fold.js";
import { firstReading, type Query } from "./analyse.js";
import type { Concept } from "./concepts.js";

export interface QueryVectors {
  /** The local vector, and then the remote ones if there are any. A manual may have only the first. */
  dense: {
    probe: Partial<Record<DenseSpace, Float32Array>>;
    /** The one language that the model knows, where that is so. */
    language?: string;
  }[];
  /** Their lengths are their weights and add up to 1, so that MaxSim is a mean similarity. */
  tokens: Float32Array[];
}

let loaded: { key: string; embedder: Promise<Embedder> } | undefined;

async function embedderFor({ dense, colbert }: IndexModels): Promise<Embedder> {
  const { loadEmbedder } = await import("../../inference/embedder.js");
  const key = `${dense.name}\n${colbert.name}`;
  if (loaded?.key !== key) loaded = { key, embedder: loadEmbedder({ sparse: "bm25", dense, colbert }) };
  return loaded.embedder.catch((error) => {
    loaded = undefined;
    throw error;
  });
}

/** The wordings are embedded as one text. That ranks as well as the mean of a vector for each, and costs less. */
export const embeddedText = ({ wordings }: Query): string => wordings.map(({ text }) => text).join(". ");

export async function embedQuery(query: Query, models: IndexModels): Promise<QueryVectors> {
  const embed = await embedderFor(models);
  const [reading] = await embed([embeddedText(query)], "query");
  const { pooled, tokens = [] } = reading ?? {};
  const weights = tokenWeights(
    tokens.map(({ word }) => fold(word)),
    query.wordings.flatMap(firstReading),
  );
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  return {
    dense: [{ probe: { dense: pooled }, language: models.dense.name === BUNDLED_EMBEDDING_MODEL ? "en" : undefined }],
    tokens: tokens.flatMap(({ vector }, at) => (weights[at] ? [scaled(unitLength(vector), weights[at] / total)] : [])),
  };
}

/** A sentence model is not trained to weigh tokens, so each token gets its share of its word's weight in the query. */
function tokenWeights(words: string[], concepts: Concept[]): number[] {
  const owners = words.map((word) =>
    concepts.find(
      (concept) =>
        word &&
        fold(concept.word)
          .split(/[^\p{L}\p{N}]+/u)
          .includes(word),
    ),
  );
  if (!owners.some(Boolean)) return words.map(() => 1);
  return owners.map((owner) => (owner ? owner.weight / owners.filter((other) => other === owner).length : 0));
}
