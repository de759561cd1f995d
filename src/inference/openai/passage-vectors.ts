import type { Passage, PassageVectors, VectorModel } from "../../manual/passage.js";
import { digestOf, type ReplyCache } from "./cache.js";
import type { CachedSendOptions } from "./chat.js";
import { decodeVector, embedBatch, encodeVector, inBatches } from "./embeddings.js";
import { Meter, noUsage, type Usage } from "./meter.js";
import { REMOTE_SPACES, type RemoteModels, type RemoteSpace, remoteEmbeddingModels } from "./settings.js";
import { textTokens } from "./tokens.js";

type PassageText = Pick<Passage, "id" | "text">;

/** The library's remote embedding models that the setting now allows. */
export function allowedModels(recorded: RemoteModels | undefined): [RemoteSpace, VectorModel][] {
  const asked = remoteEmbeddingModels();
  return REMOTE_SPACES.flatMap((space) => {
    const model = recorded?.[space];
    return model && asked?.[space] ? [[space, model]] : [];
  });
}

/**
 * `small-embedding` and `large-embedding` for the passages, a batch at a time. It yields nothing, and sends nothing,
 * unless the setting is on and `models` has those spaces. A failure is a UserError; what was paid for is in the cache.
 */
export async function* remotePassageVectors(
  passages: PassageText[],
  models: RemoteModels,
  { meter = new Meter(), ...rest }: Partial<CachedSendOptions> = {},
): AsyncIterable<PassageVectors[]> {
  const allowed = allowedModels(models);
  if (!allowed.length) return;
  for (const batch of inBatches(passages.filter(({ text }) => text.trim()))) {
    const vectors: PassageVectors[] = batch.map(({ id }) => ({ id }));
    for (const [space, model] of allowed) {
      const byText = await vectorsByText(batch, model, { meter, ...rest });
      for (const [index, { text }] of batch.entries()) (vectors[index] as PassageVectors)[space] = byText.get(text);
    }
    yield vectors;
  }
}

/** What embedding the passages would take, with the models that the setting names. */
export async function estimateEmbeddings(passages: PassageText[], cache?: ReplyCache): Promise<Usage> {
  const usage = noUsage();
  for (const [, model] of allowedModels(remoteEmbeddingModels())) {
    for (const batch of inBatches(passages.filter(({ text }) => text.trim()))) {
      const { missing } = await readCachedVectors(batch, model, cache);
      usage[missing.length ? "requests" : "cached"]++;
      for (const text of missing) usage.input_tokens += textTokens(text);
    }
  }
  return usage;
}

const keyOf = (text: string, { name, dimensions }: VectorModel): string =>
  `llm:vector:${digestOf(JSON.stringify([name, dimensions, text]))}`;

async function readCachedVectors(
  batch: PassageText[],
  model: VectorModel,
  cache: ReplyCache | undefined,
): Promise<{ found: Map<string, Float32Array>; missing: string[] }> {
  const found = new Map<string, Float32Array>();
  const missing: string[] = [];
  for (const text of new Set(batch.map((passage) => passage.text))) {
    const cached = await cache?.read(keyOf(text, model));
    if (cached === undefined) missing.push(text);
    else found.set(text, decodeVector(cached));
  }
  return { found, missing };
}

async function vectorsByText(
  batch: PassageText[],
  model: VectorModel,
  sendOptions: CachedSendOptions,
): Promise<Map<string, Float32Array>> {
  const { found, missing } = await readCachedVectors(batch, model, sendOptions.cache);
  if (!missing.length) sendOptions.meter.usage.cached++;
  else {
    await embedBatch(missing, model, sendOptions, async (text, vector) => {
      found.set(text, vector);
      await sendOptions.cache?.write(keyOf(text, model), encodeVector(vector));
    });
  }
  return found;
}
