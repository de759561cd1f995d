import { isDeepStrictEqual } from "node:util";
import { chooseModels } from "../models/choose-models.js";
import type { Run } from "./run.js";

/** Records the models that the settings name, and says whether that has cost the library its vectors. */
export async function useChosenModels({ library, reporter }: Run): Promise<boolean> {
  const recorded = await library.models();
  await library.useModels(await chooseModels(recorded));
  const changed = recorded !== undefined && !isDeepStrictEqual(recorded, await library.models());
  if (changed) reporter.note("The embedding models have changed, so every manual is embedded again.");
  return changed;
}
