// The bundled model through the library's own pipeline, with its default threads.
import { fileURLToPath } from "node:url";
import { env, pipeline } from "@xenova/transformers";

env.allowRemoteModels = false;
env.localModelPath = fileURLToPath(new URL("../../dist/weights", import.meta.url));

const extractor = await pipeline("feature-extraction", "all-MiniLM-L6-v2");

export const { tokenizer } = extractor;
export const embed = (text) => extractor(text, { pooling: "mean", normalize: true });
