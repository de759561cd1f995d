import { UserError } from "../errors.js";
import type { IndexModels, VectorModel } from "../manual/passage.js";
import { embedInProcesses } from "./embed-in-processes.js";
import type { LocalModels } from "./embedder.js";
import { BUNDLED_EMBEDDING_MODEL, modelName } from "./model-folder.js";
import { REMOTE_SPACES, remoteEmbeddingModels } from "./openai/settings.js";

const BUNDLED: VectorModel = { name: BUNDLED_EMBEDDING_MODEL, dimensions: 384 };

/** The models to index with: those that the settings name, else those that the library has, else the bundled ones. */
export async function chooseEmbeddingModels(recorded: IndexModels | undefined): Promise<IndexModels> {
  // Without the OpenAI setting, the recorded remote models are kept, and with them the vectors that were paid for.
  const kept = REMOTE_SPACES.flatMap((space) => (recorded?.[space] ? [[space, recorded[space]]] : []));
  return { ...(await chooseLocalModels(recorded)), ...(remoteEmbeddingModels() ?? Object.fromEntries(kept)) };
}

async function chooseLocalModels(recorded: IndexModels | undefined): Promise<IndexModels> {
  const { MANUAL_MCP_SPARSE, MANUAL_MCP_DENSE_MODEL, MANUAL_MCP_COLBERT_MODEL } = process.env;
  const sparse = MANUAL_MCP_SPARSE || recorded?.sparse || "bm25";
  if (sparse !== "bm25" && sparse !== "bm42") throw new UserError("MANUAL_MCP_SPARSE must be bm25 or bm42.");

  const dense = MANUAL_MCP_DENSE_MODEL
    ? modelName(MANUAL_MCP_DENSE_MODEL)
    : (recorded?.dense.name ?? BUNDLED_EMBEDDING_MODEL);
  const hadColbert = recorded && recorded.colbert.name !== recorded.dense.name;
  const setting = MANUAL_MCP_COLBERT_MODEL || (hadColbert ? recorded.colbert.name : "none");
  const colbert = setting === "none" ? dense : modelName(setting);

  const known = [BUNDLED, recorded?.dense, recorded?.colbert];
  const [knownDense, knownColbert] = [dense, colbert].map((name) => known.find((model) => model?.name === name));
  if (knownDense && knownColbert) return { sparse, dense: knownDense, colbert: knownColbert };
  return measureDimensions({ sparse, dense: { name: dense }, colbert: { name: colbert } });
}

/** Runs new models once, to learn their dimensions, and so that a bad one is refused before any vector is dropped. */
async function measureDimensions(models: LocalModels): Promise<IndexModels> {
  for await (const embedded of embedInProcesses(["test"], models)) {
    for (const { dense, colbert } of embedded.values()) {
      if (colbert.dimensions % 8) break;
      return {
        sparse: models.sparse,
        dense: { ...models.dense, dimensions: dense.length },
        colbert: { ...models.colbert, dimensions: colbert.dimensions },
      };
    }
  }
  throw new UserError("The model's token vectors must have a multiple of 8 dimensions. Name another model.");
}
