import { isDeepStrictEqual } from "node:util";
import { chooseEmbeddingModels } from "../inference/choose-models.js";
import type { Run } from "./run.js";

const LOCAL_EMBEDDING_MODELS = ["sparse", "dense", "colbert"] as const;

/** Records the embedding models that the settings name. Returns true if that dropped the library's local vectors. */
export async function applyEmbeddingModels({ library, reporter }: Run): Promise<boolean> {
  const recorded = await library.embeddingModels();
  const chosen = await chooseEmbeddingModels(recorded);
  await library.useEmbeddingModels(chosen);
  const changed =
    recorded !== undefined && LOCAL_EMBEDDING_MODELS.some((kind) => !isDeepStrictEqual(recorded[kind], chosen[kind]));
  if (changed) reporter.note("The embedding models have changed, so every manual is embedded again.");
  return changed;
}
