// The local models of a library, loaded into this process.
import { basename } from "node:path";
import { messageOf, UserError } from "../errors.js";
import type { IndexModels } from "../manual/passage.js";
import { loadNative } from "../native-modules.js";
import type { EmbeddedText } from "./dense.js";
import { modelFolder } from "./model-folder.js";

export interface LocalModels {
  sparse: IndexModels["sparse"];
  dense: { name: string };
  /** When this names the dense model, that model's token vectors are used. */
  colbert: { name: string };
}

export type Embedder = (texts: string[], role: "query" | "passage") => Promise<EmbeddedText[]>;

export async function loadEmbedder({ sparse, dense, colbert }: LocalModels): Promise<Embedder> {
  await loadNative("onnxruntime-node", import("onnxruntime-node"));
  const { loadDenseModel } = await import("./dense.js");
  const { loadColbertModel } = await import("./colbert.js");
  const embedDense = await load(dense.name, (folder) => loadDenseModel(folder, { attention: sparse === "bm42" }));
  if (colbert.name === dense.name) return embedDense;
  const embedTokens = await load(colbert.name, loadColbertModel);
  return async (texts, role) => {
    const tokens = await embedTokens(texts, role);
    return (await embedDense(texts, role)).map((embedded, index) => ({ ...embedded, tokens: tokens[index] ?? [] }));
  };
}

async function load<Model>(name: string, open: (folder: string) => Promise<Model>): Promise<Model> {
  const folder = await modelFolder(name);
  try {
    return await open(folder);
  } catch (error) {
    // The runtime's messages hold the folder's path, and this one may reach an agent.
    const cause = messageOf(error).replaceAll(folder, basename(folder)).replace(/\s+/g, " ");
    throw new UserError(`The model ${basename(name)} cannot be loaded: ${cause}`);
  }
}
