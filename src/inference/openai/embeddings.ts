import type { CreateEmbeddingResponse } from "openai/resources/embeddings";
import type { VectorModel } from "../../manual/passage.js";
import { type SendOptions, send } from "./endpoint.js";
import { RequestFailed, RequestRejected } from "./errors.js";
import { firstBytes } from "./tokens.js";

// The API takes 8,192 tokens an input, and 2,048 inputs and 300,000 tokens a request. Counting bytes as tokens keeps
// under those limits in any script, with no tokenizer.
const MAX_INPUT_BYTES = 8191;
const MAX_BATCH_INPUTS = 2048;
const MAX_BATCH_BYTES = 300_000;

/** The error messages of endpoints whose limits are lower than OpenAI's. */
const OVER_A_LIMIT = /too (large|long|many)|maximum|exceed|batch size|\b413\b/i;

const inputOf = (text: string): string => firstBytes(text, MAX_INPUT_BYTES);

/** The items in order, in groups that fit one request each. */
export function inBatches<Item extends { text: string }>(items: Item[]): Item[][] {
  const batches: Item[][] = [];
  let bytes = 0;
  for (const item of items) {
    const size = Math.min(Buffer.byteLength(item.text), MAX_INPUT_BYTES);
    const batch = batches.at(-1);
    if (batch && batch.length < MAX_BATCH_INPUTS && bytes + size <= MAX_BATCH_BYTES) {
      batch.push(item);
      bytes += size;
    } else {
      batches.push([item]);
      bytes = size;
    }
  }
  return batches;
}

/** A vector of unit length for each text of one batch. A batch that the endpoint finds too large is halved. */
export async function embedBatch(
  texts: string[],
  model: VectorModel,
  sendOptions: SendOptions,
  onVector?: (text: string, vector: Float32Array) => Promise<void>,
): Promise<Float32Array[]> {
  try {
    const vectors = await requestVectors(texts, model, sendOptions);
    for (const [index, vector] of vectors.entries()) await onVector?.(texts[index] as string, vector);
    return vectors;
  } catch (error) {
    if (!(error instanceof RequestRejected && texts.length > 1 && OVER_A_LIMIT.test(error.message))) throw error;
    const half = Math.ceil(texts.length / 2);
    const first = await embedBatch(texts.slice(0, half), model, sendOptions, onVector);
    return [...first, ...(await embedBatch(texts.slice(half), model, sendOptions, onVector))];
  }
}

async function requestVectors(texts: string[], model: VectorModel, sendOptions: SendOptions): Promise<Float32Array[]> {
  // Naming the encoding stops the package from decoding the reply, which garbles it when a server sends numbers.
  const body = { model: model.name, input: texts.map(inputOf), encoding_format: "base64" } as const;
  const post = (size: { dimensions?: number }): Promise<CreateEmbeddingResponse> =>
    send((client, options) => client.embeddings.create({ ...body, ...size }, options), sendOptions);
  const reply = await post({ dimensions: model.dimensions }).catch((error) => {
    // A model that cannot shorten its vectors refuses the parameter, even when it names their full size.
    if (error instanceof RequestRejected && /dimensions/i.test(error.message)) return post({});
    throw error;
  });
  const entries = Array.isArray(reply?.data) ? reply.data : [];
  const byIndex = new Map(entries.map(({ index, embedding }) => [index, embedding]));
  return texts.map((_, index) => unitVector(byIndex.get(index), model));
}

function unitVector(embedding: number[] | string | undefined, { name, dimensions }: VectorModel): Float32Array {
  const vector = typeof embedding === "string" ? decodeVector(embedding) : Float32Array.from(embedding ?? []);
  const length = Math.hypot(...vector);
  if (!(length > 0 && length < Infinity)) throw new RequestFailed(`The reply of ${name} lacked a usable vector.`);
  if (vector.length !== dimensions) {
    const fix = `Set its size in MANUAL_MCP_OPENAI_EMBEDDINGS, as ${name}@${vector.length}.`;
    throw new RequestFailed(`${name} sent ${vector.length} dimensions, not ${dimensions}. ${fix}`);
  }
  return vector.map((value) => value / length);
}

export function decodeVector(base64: string): Float32Array {
  const bytes = Uint8Array.from(Buffer.from(base64, "base64"));
  return new Float32Array(bytes.buffer, 0, Math.floor(bytes.length / Float32Array.BYTES_PER_ELEMENT));
}

export function encodeVector(vector: Float32Array): string {
  return Buffer.from(vector.buffer, vector.byteOffset, vector.byteLength).toString("base64");
}
