import { isDeepStrictEqual } from "node:util";
import { chooseEmbeddingModels } from "../inference/choose-models.js";
import type { Run } from "./run.js";

const LOCAL_MODELS = ["sparse", "dense", "colbert"] as const;

/** Records the models that the settings name, and says whether that has cost the library its local vectors. */
export async function useChosenModels({ library, reporter }: Run): Promise<boolean> {
  const recorded = await library.embeddingModels();
  const chosen = await chooseEmbeddingModels(recorded);
  await library.useEmbeddingModels(chosen);
  const changed =
    recorded !== undefined && LOCAL_MODELS.some((kind) => !isDeepStrictEqual(recorded[kind], chosen[kind]));
  if (changed) reporter.note("The embedding models have changed, so every manual is embedded again.");
  return changed;
}
