import { afterEach, describe, expect, test, vi } from "vitest";
import { Meter } from "../../../src/inference/openai/meter.js";
import { estimateEmbeddings, remotePassageVectors } from "../../../src/inference/openai/passage-vectors.js";
import { remoteQueryVectors } from "../../../src/inference/openai/query-vectors.js";
import { remoteEmbeddingModels } from "../../../src/inference/openai/settings.js";
import { embeddings, failure, memoryCache, noQuota, silence, startOpenAi, wordVector } from "../../support/openai.js";

const ON = { MANUAL_MCP_OPENAI_EMBEDDINGS: "on" };
const TINY = { MANUAL_MCP_OPENAI_EMBEDDINGS: "small@2,large@4" };
const passagesOf = (texts) => texts.map((text, id) => ({ id, text }));

async function embed(texts, options, models = remoteEmbeddingModels()) {
  const all = [];
  for await (const batch of remotePassageVectors(passagesOf(texts), models, options)) all.push(...batch);
  return all;
}

function expectVectorOf(text, vector) {
  const sent = wordVector(text, vector.length);
  const cosine = sent.reduce((sum, value, index) => sum + value * vector[index], 0) / Math.hypot(...sent);
  expect(cosine).toBeCloseTo(1, 5);
}

test("each passage gets its own vector of unit length in both spaces, and each text is sent once", async () => {
  const { requests } = await startOpenAi(undefined, ON);
  const texts = ["drain the tank", "bleed the brakes", "drain the tank", " "];
  const vectors = await embed(texts);
  expect(requests.map(({ body }) => body)).toEqual([
    { model: "text-embedding-3-small", dimensions: 128, encoding_format: "base64", input: texts.slice(0, 2) },
    { model: "text-embedding-3-large", dimensions: 1024, encoding_format: "base64", input: texts.slice(0, 2) },
  ]);
  expect(vectors.map((one) => [one.id, one["small-embedding"].length, one["large-embedding"].length])).toEqual(
    [0, 1, 2].map((id) => [id, 128, 1024]),
  );
  for (const one of vectors) expectVectorOf(texts[one.id], one["large-embedding"]);
});

test("a library's recorded models send nothing while the setting is absent", async () => {
  const { requests } = await startOpenAi();
  const recorded = { "small-embedding": { name: "s", dimensions: 2 }, "large-embedding": { name: "l", dimensions: 4 } };
  expect(await embed(["drain"], {}, recorded)).toEqual([]);
  expect(await remoteQueryVectors("drain", recorded)).toEqual({ vectors: {} });
  expect(requests).toEqual([]);
});

test.each([
  ["inputs", Array.from({ length: 2049 }, (_, index) => `${index}`), [2048, 1]],
  ["tokens", Array.from({ length: 40 }, (_, index) => `${index}${"油".repeat(9000)}`), [36, 4]],
])("batches keep to the limit on %s", async (_, texts, sizes) => {
  const { requests } = await startOpenAi(undefined, TINY);
  expect(await embed(texts)).toHaveLength(texts.length);
  expect(requests.filter(({ body }) => body.model === "small").map(({ body }) => body.input.length)).toEqual(sizes);
  expect(JSON.stringify(requests)).not.toContain("\ufffd");
});

test("a server with a lower limit gets smaller batches, and may reply in numbers", async () => {
  await startOpenAi(
    ({ body: { input, dimensions } }) =>
      input.length > 2
        ? failure(413, "batch size 5 > maximum allowed batch size 2")
        : embeddings(input.map((text) => [...wordVector(text, dimensions)])),
    ON,
  );
  const texts = ["oil", "fuel", "coolant", "grease", "air"];
  const vectors = await embed(texts);
  expect(vectors).toHaveLength(5);
  for (const one of vectors) expectVectorOf(texts[one.id], one["small-embedding"]);
});

test("a model that refuses `dimensions` is asked without", async () => {
  const refusal = failure(400, "This model does not support specifying dimensions.");
  await startOpenAi(({ body }) => (body.dimensions ? refusal : embeddings([[0, 2]])), {
    MANUAL_MCP_OPENAI_EMBEDDINGS: "small@2,large@2",
  });
  expect((await embed(["oil"]))[0]["large-embedding"]).toEqual(Float32Array.of(0, 1));
});

test.each([
  ["of another size", [[1, 2, 3]], "small sent 3 dimensions, not 2"],
  ["that is missing", [], "lacked a usable vector"],
  ["of no length", [[0, 0]], "lacked a usable vector"],
])("a vector %s is refused", async (_, vectors, message) => {
  await startOpenAi(() => embeddings(vectors), TINY);
  await expect(embed(["oil"])).rejects.toThrow(message);
});

test("a run that stopped pays only for the rest, as the estimate says", async () => {
  const endpoint = await startOpenAi(({ body }) => (body.model === "large" ? noQuota : undefined), TINY);
  const cache = memoryCache();
  await expect(embed(["oil", "fuel"], { cache })).rejects.toThrow(/quota/);
  expect(await estimateEmbeddings(passagesOf(["oil", "fuel"]), cache)).toMatchObject({ requests: 1, cached: 1 });

  endpoint.script = () => undefined;
  const meter = new Meter();
  const [oil] = await embed(["oil", "fuel"], { cache, meter });
  expect(meter.usage).toEqual({ requests: 1, cached: 1, input_tokens: 20, output_tokens: 0 });
  expectVectorOf("oil", oil["small-embedding"]);
});

describe("a query", () => {
  afterEach(() => vi.useRealTimers());

  test("is embedded in both spaces, once", async () => {
    const { requests } = await startOpenAi(undefined, ON);
    const { vectors } = await remoteQueryVectors("boom drifts", remoteEmbeddingModels());
    expectVectorOf("boom drifts", vectors["small-embedding"]);
    expectVectorOf("boom drifts", vectors["large-embedding"]);
    expect(await remoteQueryVectors("boom drifts", remoteEmbeddingModels())).toEqual({ vectors });
    expect(requests).toHaveLength(2);
  });

  test("goes on without an endpoint that hangs, leaves it alone for a while, and then tries again", async () => {
    const endpoint = await startOpenAi(() => silence, { ...ON, MANUAL_MCP_LLM_TIMEOUT: "0.2" });
    const local = { vectors: {}, note: expect.stringMatching(/^Searched locally.*timed out/) };
    expect(await remoteQueryVectors("no start", remoteEmbeddingModels())).toEqual(local);

    endpoint.script = () => undefined;
    vi.stubEnv("MANUAL_MCP_LLM_TIMEOUT", "");
    expect(await remoteQueryVectors("no start", remoteEmbeddingModels())).toEqual(local);
    vi.setSystemTime(Date.now() + 31_000);
    expect(await remoteQueryVectors("no start", remoteEmbeddingModels())).not.toHaveProperty("note");
  });

  test("counts towards the run's usage, but its failure does not halt the run", async () => {
    await startOpenAi(() => failure(404, "No such model."), ON);
    const meter = new Meter();
    vi.setSystemTime(Date.now() + 62_000);
    expect((await remoteQueryVectors("overheats", remoteEmbeddingModels(), { meter })).note).toContain("No such model");
    expect([meter.usage.requests, meter.halted.aborted]).toEqual([2, false]);
  });
});
