// The process that embeds passages. The ONNX runtime blocks its thread, and cannot be loaded in two threads of a
// process.
import { messageOf } from "../errors.js";
import type { TokenVectors } from "../manual/passage.js";
import type { EmbeddedText } from "./dense.js";
import { type Embedder, type LocalModels, loadEmbedder } from "./embedder.js";
import { signsOf } from "./vectors.js";

export interface EmbedRequest {
  models: LocalModels;
  texts: string[];
}

export interface Embedding {
  dense: Float32Array;
  colbert: TokenVectors;
  attention?: EmbeddedText["attention"];
}

export type EmbedResponse = { embeddings: Embedding[] } | { error: string };

let embedder: Promise<Embedder> | undefined;

async function handle({ models, texts }: EmbedRequest): Promise<EmbedResponse> {
  try {
    embedder ??= loadEmbedder(models);
    const embed = await embedder;
    const embeddings: Embedding[] = [];
    // One at a time, which is no slower. A quantised model scales its activations over the whole batch, so a text's
    // vector would depend on the texts beside it, and a change to one page would move the results of others.
    for (const text of texts) {
      for (const { pooled, tokens, attention } of await embed([text], "passage")) {
        embeddings.push({ dense: pooled, colbert: signsOf(tokens.map(({ vector }) => vector)), attention });
      }
      // Yielding to the event loop lets this process notice that its parent has died.
      await new Promise(setImmediate);
    }
    return { embeddings };
  } catch (error) {
    return { error: messageOf(error) };
  }
}

process.on("disconnect", () => process.exit());
process.on("message", async (request: EmbedRequest) => {
  process.send?.(await handle(request), undefined, {}, (error) => error && process.exit());
});
