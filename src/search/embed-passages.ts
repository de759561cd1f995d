import { UserError } from "../errors.js";
import type { IndexModels, Passage, PassageVectors, VectorModel } from "../manual/passage.js";
import { embedInChildren } from "../models/embed-in-children.js";
import type { LocalModels } from "../models/embedder.js";
import { BUNDLED_MODEL, modelName } from "../models/model-folder.js";
import type { Asking } from "../models/openai/chat.js";
import { remotePassageVectors } from "../models/openai/passage-vectors.js";
import { REMOTE_SPACES, remoteEmbeddingModels } from "../models/openai/settings.js";
import { bm42Weights } from "./terms/weights.js";

const BUNDLED: VectorModel = { name: BUNDLED_MODEL, dimensions: 384 };

/** The models to index with: those that the settings name, else those that the library has, else the bundled ones. */
export async function chooseModels(recorded: IndexModels | undefined): Promise<IndexModels> {
  // A run without the setting keeps the vectors that were paid for.
  const kept = REMOTE_SPACES.flatMap((space) => (recorded?.[space] ? [[space, recorded[space]]] : []));
  return { ...(await chooseLocalModels(recorded)), ...(remoteEmbeddingModels() ?? Object.fromEntries(kept)) };
}

async function chooseLocalModels(recorded: IndexModels | undefined): Promise<IndexModels> {
  const { MANUAL_MCP_SPARSE, MANUAL_MCP_DENSE_MODEL, MANUAL_MCP_COLBERT_MODEL } = process.env;
  const sparse = MANUAL_MCP_SPARSE || recorded?.sparse || "bm25";
  if (sparse !== "bm25" && sparse !== "bm42") throw new UserError("MANUAL_MCP_SPARSE must be bm25 or bm42.");

  const dense = MANUAL_MCP_DENSE_MODEL ? modelName(MANUAL_MCP_DENSE_MODEL) : (recorded?.dense.name ?? BUNDLED_MODEL);
  const hadColbert = recorded && recorded.colbert.name !== recorded.dense.name;
  const setting = MANUAL_MCP_COLBERT_MODEL || (hadColbert ? recorded.colbert.name : "none");
  const colbert = setting === "none" ? dense : modelName(setting);

  const known = [BUNDLED, recorded?.dense, recorded?.colbert];
  const [knownDense, knownColbert] = [dense, colbert].map((name) => known.find((model) => model?.name === name));
  if (knownDense && knownColbert) return { sparse, dense: knownDense, colbert: knownColbert };
  return measure({ sparse, dense: { name: dense }, colbert: { name: colbert } });
}

/** Runs new models once, to learn their dimensions, and so that a bad one is refused before any vector is dropped. */
async function measure(models: LocalModels): Promise<IndexModels> {
  for await (const embedded of embedInChildren(["test"], models)) {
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

/**
 * Embeds in child processes, each distinct text once, and yields batches as they are done.
 * A passage's vectors come together, remote ones included, so that one that is stored lacks none.
 */
export async function* embedPassages(
  passages: Pick<Passage, "id" | "text">[],
  { models, language, ...asking }: { models: IndexModels; language: string } & Partial<Asking>,
): AsyncIterable<PassageVectors[]> {
  const idsByText = new Map<string, number[]>();
  for (const { id, text } of passages) if (text) idsByText.set(text, [...(idsByText.get(text) ?? []), id]);

  for await (const embedded of embedInChildren([...idsByText.keys()], models, asking.signal)) {
    const texts = [...embedded.keys()].map((text, id) => ({ id, text }));
    const remote: PassageVectors[] = [];
    for await (const batch of remotePassageVectors(texts, models, asking)) remote.push(...batch);
    yield [...embedded].flatMap(([text, { attention, ...local }], index) => {
      const terms = attention && { terms: bm42Weights(text, attention, language) };
      return (idsByText.get(text) ?? []).map((id) => ({ ...remote[index], ...local, ...terms, id }));
    });
  }
}
