// Runs one ONNX text encoder. The only code that knows the runtime and the model's own tokenizer.
import { readFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import { AutoTokenizer, env, type PreTrainedTokenizer } from "@xenova/transformers";
import ort, { type Tensor } from "onnxruntime-node";
import { withAttentionOutput } from "./attention.js";
import { graphPath } from "./model-folder.js";

/** Sentence models are trained on inputs up to this long, and attention's cost grows with the square. */
export const MAX_TOKENS = 256;

export interface Sequence {
  ids: number[];
  /** How many of the ids the model attends to; all of them when absent. */
  attended?: number;
}

export interface EncoderOutput {
  /** One vector for each id. */
  states: Float32Array[];
  /** How much the first token attends to each, in the last layer, averaged over the heads. Only on request. */
  attention?: number[];
}

interface Transformer {
  tokenizer: PreTrainedTokenizer;
  /** The ids of a text with the model's opening and closing tokens, cut to `limit`. */
  idsOf(text: string, limit?: number): number[];
  encode(batch: Sequence[]): Promise<EncoderOutput[]>;
}

export async function loadTransformer(folder: string, { attention = false } = {}): Promise<Transformer> {
  const path = graphPath(folder);
  Object.assign(env, { allowRemoteModels: false, useFSCache: false, localModelPath: dirname(folder) });
  const tokenizer = await AutoTokenizer.from_pretrained(basename(folder));
  // A second thread mostly spins on inputs this short; a second process does twice the work.
  const options = { intraOpNumThreads: 1, interOpNumThreads: 1, logSeverityLevel: 3 } as const;
  const session = attention
    ? await ort.InferenceSession.create(withAttentionOutput(readFileSync(path)), options)
    : await ort.InferenceSession.create(path, options);
  const statesName = session.outputNames.find((name) => name === "last_hidden_state") ?? session.outputNames[0];

  return {
    tokenizer,
    idsOf(text, limit = MAX_TOKENS) {
      const ids = tokenizer.encode(text);
      return ids.length > limit ? [...ids.slice(0, limit - 1), ...ids.slice(-1)] : ids;
    },
    async encode(batch) {
      const inputs = inputsOf(batch, tokenizer.pad_token_id ?? 0);
      const outputs = await session.run(Object.fromEntries(session.inputNames.map((name) => [name, inputs(name)])));
      const states = outputs[statesName ?? ""];
      if (states?.dims.length !== 3) throw new Error("it gives no vector for each token");
      const weights = attention ? outputs[session.outputNames.at(-1) ?? ""] : undefined;
      return batch.map(({ ids }, index) => ({
        states: statesOf(states, index, ids.length),
        attention: weights && attentionOf(weights, index, ids.length),
      }));
    },
  };
}

function inputsOf(batch: Sequence[], padId: number): (name: string) => Tensor {
  const width = Math.max(...batch.map(({ ids }) => ids.length));
  return (name) => {
    const data = new BigInt64Array(batch.length * width);
    batch.forEach(({ ids, attended = ids.length }, row) => {
      const start = row * width;
      if (name === "attention_mask") data.fill(1n, start, start + attended);
      if (name === "input_ids") for (let at = 0; at < width; at++) data[start + at] = BigInt(ids[at] ?? padId);
    });
    return new ort.Tensor("int64", data, [batch.length, width]);
  };
}

function statesOf({ data, dims }: Tensor, row: number, length: number): Float32Array[] {
  const [, width = 0, size = 0] = dims;
  return Array.from({ length }, (_, token) => {
    const start = (row * width + token) * size;
    return (data as Float32Array).subarray(start, start + size);
  });
}

function attentionOf({ data, dims }: Tensor, row: number, length: number): number[] {
  const [, heads = 1, width = 0] = dims;
  return Array.from({ length }, (_, token) => {
    let sum = 0;
    for (let head = 0; head < heads; head++) sum += Number(data[(row * heads + head) * width * width + token]);
    return sum / heads;
  });
}
