// Finds a model's files: inside the package, in a folder of the user's, or downloaded once from the Hugging Face hub.
import { createWriteStream, existsSync, readFileSync } from "node:fs";
import { mkdir, mkdtemp, rename, rm } from "node:fs/promises";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { pipeline } from "node:stream/promises";
import envPaths from "env-paths";
import { messageOf, UserError } from "../errors.js";
import { expandHome } from "../host.js";
import { packagePath } from "../package.js";

export const BUNDLED_EMBEDDING_MODEL = "Xenova/all-MiniLM-L6-v2";

const HUB_ID = /^\w[\w.-]*\/\w[\w.-]*$/;
const GRAPHS = ["onnx/model_quantized.onnx", "onnx/model.onnx", "model_quantized.onnx", "model.onnx"];
const TOKENIZER_FILES = ["tokenizer.json", "tokenizer_config.json"];
const SETTINGS_FILES = ["1_Pooling/config.json", "config_sentence_transformers.json", "artifact.metadata"];

/** The name to record for a setting. A folder's is absolute, since a server may start in any directory. */
export function modelName(setting: string): string {
  if (setting === BUNDLED_EMBEDDING_MODEL) return setting;
  const folder = expandHome(setting);
  if (existsSync(folder)) return resolve(folder);
  if (HUB_ID.test(setting)) return setting;
  throw new UserError(
    `The model ${JSON.stringify(setting)} is neither a folder nor a hub id such as ${BUNDLED_EMBEDDING_MODEL}.`,
  );
}

export async function modelFolder(name: string): Promise<string> {
  if (name === BUNDLED_EMBEDDING_MODEL) return packagePath("dist/weights/all-MiniLM-L6-v2");
  if (isAbsolute(name)) return name;
  if (!HUB_ID.test(name)) throw new UserError(`${JSON.stringify(name)} is no hub id.`);
  const folder = join(envPaths("manual-mcp", { suffix: "" }).cache, "models", name);
  if (!existsSync(folder)) await download(name, folder);
  return folder;
}

export function graphPath(folder: string): string {
  const graph = GRAPHS.map((file) => join(folder, file)).find(existsSync);
  if (graph && TOKENIZER_FILES.every((file) => existsSync(join(folder, file)))) return graph;
  throw new UserError(`A model's folder needs ${TOKENIZER_FILES.join(", ")} and one of ${GRAPHS.join(", ")}.`);
}

/** One of a model's JSON settings files; empty when it has none. */
export function readSettings<Settings>(folder: string, file: string): Partial<Settings> {
  const path = join(folder, file);
  return existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : {};
}

/** The folder is renamed into place once complete, so an interrupted download is never mistaken for a model. */
async function download(name: string, folder: string): Promise<void> {
  await mkdir(dirname(folder), { recursive: true });
  const staging = await mkdtemp(`${folder}.part-`);
  const hub = (process.env.HF_ENDPOINT ?? "https://huggingface.co").replace(/\/$/, "");
  const save = async (file: string): Promise<boolean> => {
    const response = await fetch(`${hub}/${name}/resolve/main/${file}`);
    if (response.status === 404) return false;
    if (!response.ok || !response.body) throw new Error(`the hub answered ${response.status}`);
    await mkdir(dirname(join(staging, file)), { recursive: true });
    await pipeline(response.body, createWriteStream(join(staging, file)));
    return true;
  };
  try {
    for (const file of [...TOKENIZER_FILES, ...SETTINGS_FILES]) await save(file);
    for (const file of GRAPHS) if (await save(file)) break;
    graphPath(staging);
    await rename(staging, folder);
  } catch (error) {
    // Another process may have finished the same download first.
    if (existsSync(folder)) return;
    throw new UserError(`Cannot download ${name} (${messageOf(error)}). Check the id, or name a folder that holds it.`);
  } finally {
    await rm(staging, { recursive: true, force: true });
  }
}
