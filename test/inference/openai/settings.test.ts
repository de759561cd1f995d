import { expect, test } from "vitest";
import {
  chatModel,
  decompositionLanguageModel,
  endpointSettings,
  remoteEmbeddingModels,
  requestTimeoutMs,
} from "../../../src/inference/openai/settings.js";
import { startOpenAi } from "../../support/openai.js";

const set = (settings) => startOpenAi(undefined, settings);

test("a key and an address alone turn nothing on", async () => {
  await set({});
  expect([chatModel(), decompositionLanguageModel(), remoteEmbeddingModels()]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});

test("naming a model does not turn decomposition over to it", async () => {
  await set({ MANUAL_MCP_LLM: "llava:13b" });
  expect(decompositionLanguageModel()).toBeUndefined();
  await set({ MANUAL_MCP_DECOMPOSE: "model" });
  expect(decompositionLanguageModel()).toBe("llava:13b");
});

test.each([
  ["on", ["text-embedding-3-small", 128, "text-embedding-3-large", 1024]],
  ["tiny:v1@256, org/wide@4096", ["tiny:v1", 256, "org/wide", 4096]],
  ["off", []],
])("embeddings %s", async (value, expected) => {
  await set({ MANUAL_MCP_OPENAI_EMBEDDINGS: value });
  expect(Object.values(remoteEmbeddingModels()).flatMap(Object.values)).toEqual(expected);
});

test.each([
  ["MANUAL_MCP_OPENAI_EMBEDDINGS", "only-one@128", remoteEmbeddingModels],
  ["MANUAL_MCP_DECOMPOSE", "yes", decompositionLanguageModel],
  ["MANUAL_MCP_LLM_TIMEOUT", "soon", requestTimeoutMs],
  ["OPENAI_API_KEY", "sk-broken\nin-two", endpointSettings],
])("a bad %s is named, and not quoted", async (name, value, read) => {
  await set({ [name]: value });
  expect(read).toThrow(name);
  expect(read).not.toThrow(value);
});

test.each(["", "http://user:secret@"])("the address must start with http, and hold no password: %j", async (start) => {
  const { env } = await set({});
  await set({ OPENAI_BASE_URL: env.OPENAI_BASE_URL.replace("http://", start) });
  expect(endpointSettings).toThrow(/^OPENAI_BASE_URL must be/);
});
