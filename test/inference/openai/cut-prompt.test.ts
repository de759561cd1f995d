import { expect, test } from "vitest";
import { z } from "zod";
import { askLanguageModel } from "../../../src/inference/openai/chat.js";
import { EndpointUnusable, RequestFailed } from "../../../src/inference/openai/errors.js";
import { Meter } from "../../../src/inference/openai/meter.js";
import { failure, memoryCache, startOpenAi } from "../../support/openai.js";

const GOOD = { sentences: ["Drain the tank."] };
const SYSTEM_TOKENS = 500;
const sum = (numbers) => numbers.reduce((total, number) => total + number, SYSTEM_TOKENS);

/** Ollama's ways with a long prompt: it drops leading parts, and then cuts what is left. A word is a token. */
const ollama =
  ({ context = 4096, cutTo = context, written = 50, system_fingerprint = "fp_ollama" }) =>
  ({ body }) =>
  (response) => {
    const parts = body.messages[1].content.map(({ text }) => text.trim().split(" ").length);
    while (parts.length > 1 && sum(parts) > context) parts.shift();
    const usage = { prompt_tokens: sum(parts) > context ? cutTo : sum(parts), completion_tokens: written };
    const choices = [{ message: { content: JSON.stringify(GOOD) }, finish_reason: "stop" }];
    response.writeHead(200, { "content-type": "application/json" });
    response.end(JSON.stringify({ choices, usage, system_fingerprint }));
  };

function ask(sizes, options = {}) {
  const schema = z.object({ sentences: z.array(z.string()) });
  const parts = sizes.map((words) => "oil ".repeat(words));
  const request = { model: "test-model", prompt: "flatten-table", schema, parts, replyTokens: 100 };
  return askLanguageModel(request, { meter: new Meter(), ...options });
}

test.each([
  ["cut to the context", {}, [5000]],
  ["cut to half the context", { cutTo: 2051 }, [5000]],
  ["short of its first part, with a count that looks sound", {}, [700, 3000]],
  ["pushed out by its own reply", { written: 900 }, [3000]],
  ["cut behind a proxy that hides the fingerprint", { system_fingerprint: null }, [5000]],
])("the reply to a prompt that was %s is discarded", async (_, server, sizes) => {
  await startOpenAi(ollama(server));
  const cache = memoryCache();
  const error = await ask(sizes, { cache }).catch((error) => error);
  expect(error).toBeInstanceOf(RequestFailed);
  expect(error.message).toMatch(/discarded.*OLLAMA_CONTEXT_LENGTH/);
  expect(cache.entries.size).toBe(0);
});

test.each([
  ["fits", { context: 32_768 }, [700, 5000], 2],
  ["has 4,096 tokens by chance", { context: 128_000, system_fingerprint: null }, [3596], 2],
  ["gives no cause for suspicion", { context: 128_000, system_fingerprint: null }, [5000], 1],
])("the reply to a prompt that %s is kept", async (_, server, sizes, requestCount) => {
  const { requests } = await startOpenAi(ollama(server));
  expect(await ask(sizes)).toEqual(GOOD);
  expect(requests.map(({ body }) => body.max_tokens)).toEqual([3300, 16].slice(0, requestCount));
});

test("a run stops at the eighth cut prompt, though short ones get through", async () => {
  await startOpenAi(ollama({}));
  const meter = new Meter();
  for (let count = 0; count < 7; count++) {
    await expect(ask([5000], { meter })).rejects.toThrow(RequestFailed);
    await ask([100], { meter });
  }
  await expect(ask([5000], { meter })).rejects.toThrow(EndpointUnusable);
});

test("a refusal of a long prompt names the setting too", async () => {
  await startOpenAi(() => failure(400, "the prompt is longer than the context length"));
  await expect(ask([5000])).rejects.toThrow(/context length\. .*OLLAMA_CONTEXT_LENGTH/);
});
