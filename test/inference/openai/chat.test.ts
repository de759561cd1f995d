import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { askLanguageModel } from "../../../src/inference/openai/chat.js";
import { EndpointUnusable, RequestCapReached, RequestFailed } from "../../../src/inference/openai/errors.js";
import { Meter } from "../../../src/inference/openai/meter.js";
import {
  completion,
  cutOff,
  failure,
  hangUp,
  inTurn,
  KEY,
  memoryCache,
  noQuota,
  refusal,
  silence,
  startOpenAi,
  wrongKey,
} from "../../support/openai.js";
import { chatFaults } from "../../support/openai-rules.js";

const GOOD = { sentences: ["Drain the tank."] };
const good = completion({ content: JSON.stringify(GOOD) });
const request = {
  model: "test-model",
  prompt: "flatten-table",
  schema: z.object({ sentences: z.array(z.string()) }),
  parts: ["A table."],
  replyTokens: 100,
};
const ask = (options = {}, changes = {}) =>
  askLanguageModel({ ...request, ...changes }, { meter: new Meter(), ...options });
const errorOf = (promise) => promise.then(expect.unreachable, (error) => error);
const busy = (headers) => failure(429, "Rate limit reached.", { code: "rate_limit_exceeded", headers });

test("the endpoint's check knows a schema that is not strict, and an image that is not one", () => {
  const schema = z.toJSONSchema(z.looseObject({ name: z.string().optional() }));
  const image = { type: "image_url", image_url: { url: "data:image/png;base64,AAAA" } };
  const faults = chatFaults({
    model: "m",
    messages: [{ role: "user", content: [image] }],
    response_format: { type: "json_schema", json_schema: { name: "n", strict: true, schema } },
  });
  expect(faults).toEqual([
    "an image is a data URL of the type that it names",
    "strict mode lacks the keyword $schema",
    "an object forbids other properties",
    "every property is required",
  ]);
});

test("a reply is paid for once for each content, model and prompt", async () => {
  const { requests } = await startOpenAi(() => good);
  const options = { meter: new Meter(), cache: memoryCache() };
  expect(await ask(options)).toEqual(GOOD);
  expect(await ask(options)).toEqual(GOOD);
  await ask(options, { model: "other-model" });
  await ask(options, { prompt: "read-table" });
  await ask(options, { parts: ["Another table."] });
  expect(options.meter.usage).toEqual({ requests: 4, cached: 1, input_tokens: 4000, output_tokens: 200 });
  expect(requests[0].headers.authorization).toBe(`Bearer ${KEY}`);
});

test("a server of one's own needs no key", async () => {
  const { requests } = await startOpenAi(() => good, { OPENAI_API_KEY: "" });
  await ask();
  expect(requests[0].headers).not.toHaveProperty("authorization");
});

describe("an endpoint that supports only part of the API", () => {
  const forms = (requests) => requests.map(({ body }) => body.response_format?.type);

  test("is asked in plainer forms, and the run remembers which", async () => {
    const { requests } = await startOpenAi(({ body }) =>
      body.response_format ? failure(400, "This response_format type is unavailable.") : good,
    );
    const meter = new Meter();
    await ask({ meter });
    expect(await ask({ meter })).toEqual(GOOD);
    expect(forms(requests)).toEqual(["json_schema", "json_object", undefined, undefined]);
  });

  test("gets max_tokens, which is all that Ollama reads, and max_completion_tokens if it refuses that", async () => {
    const { requests } = await startOpenAi(inTurn(failure(400, "Unsupported parameter: 'max_tokens'."), good));
    await ask();
    const limits = requests.map(({ body }) => [body.max_tokens, body.max_completion_tokens, body.response_format.type]);
    expect(limits).toEqual([
      [3300, undefined, "json_schema"],
      [undefined, 3300, "json_schema"],
    ]);
  });

  test("that ignores response_format finds the schema in the prompt, and may wrap its reply", async () => {
    const content = `<think>{hm}</think>Here it is:\n\`\`\`json\n${JSON.stringify(GOOD)}\n\`\`\``;
    const { requests } = await startOpenAi(() => completion({ content }));
    expect(await ask()).toEqual(GOOD);
    expect(requests[0].body.messages[0].content).toContain('"required":["sentences"]');
  });
});

test.each([
  ["a refusal", refusal, /refused/],
  ["a filtered reply", completion({ content: "" }, "content_filter"), /refused/],
  ["a cut-off reply", cutOff, /cut off/],
  ["prose", completion({ content: "Certainly!" }), /invalid \(not JSON\)/],
  ["another shape", completion({ content: '{"sentences": [3]}' }), /invalid \(sentences\.0: /],
  ["a web page", (response) => response.end("<html>Sign in</html>"), /invalid/],
  ["broken JSON", (response) => response.writeHead(200, { "content-type": "application/json" }).end("{"), /not JSON/],
  ["a request that is too long", failure(400, "Maximum context length exceeded."), /400 Maximum context/],
  ["a request over the rate limit by itself", failure(429, "Request too large for the model."), /too large/],
])("%s fails the request, which is neither retried nor cached", async (_, reply, reason) => {
  const { requests } = await startOpenAi(() => reply);
  const cache = memoryCache();
  const thrown = await errorOf(ask({ cache }));
  expect(thrown).toBeInstanceOf(RequestFailed);
  expect(thrown.message).toMatch(reason);
  expect([requests.length, cache.entries.size]).toEqual([1, 0]);
});

test.each([
  ["says nothing", silence],
  [
    "stalls after its headers",
    (response) => response.writeHead(200, { "content-type": "application/json" }).write("{"),
  ],
])("an endpoint that %s times out, and is not asked again", async (_, reply) => {
  await startOpenAi(() => reply, { MANUAL_MCP_LLM_TIMEOUT: "0.3" });
  const meter = new Meter();
  await expect(ask({ meter })).rejects.toThrow(new RequestFailed("The request timed out after 0.3 s."));
  expect(meter.usage.requests).toBe(1);
});

test.each([
  ["a wrong key", wrongKey, /401.*OPENAI_API_KEY/],
  ["an exhausted quota", noQuota, /quota is used up/],
  ["no credit", failure(400, "Your credit balance is too low."), /quota is used up/],
  ["an unknown model", failure(404, `No model for the key ${KEY}`), /does not offer this model/],
  ["a pause of an hour", busy({ "retry-after": "3600" }), /pause of 60 minutes/],
])("%s ends the run at once, with the cause and without the key", async (_, reply, cause) => {
  const { requests } = await startOpenAi(() => reply);
  const meter = new Meter();
  const thrown = await errorOf(ask({ meter }));
  expect(thrown).toBeInstanceOf(EndpointUnusable);
  expect(thrown.message).toMatch(cause);
  expect(thrown.message).not.toContain(KEY.slice(-8));
  expect(await errorOf(ask({ meter }))).toBe(thrown);
  expect(requests).toHaveLength(1);
});

describe("retries", () => {
  test.each([
    ["seconds", () => ({ "retry-after": "1" }), 1000],
    ["milliseconds", () => ({ "retry-after-ms": "700", "retry-after": "9999" }), 700],
    ["a date", () => ({ "retry-after": new Date(Date.now() + 1800).toUTCString() }), 750],
  ])("wait for a Retry-After in %s", async (_, headers, atLeastMs) => {
    const { requests } = await startOpenAi(() => (requests.length === 1 ? busy(headers()) : good));
    expect(await ask()).toEqual(GOOD);
    expect(requests[1].at - requests[0].at).toBeGreaterThanOrEqual(atLeastMs);
  });

  test("hold back the run's other requests too", async () => {
    const { requests } = await startOpenAi(inTurn(busy({ "retry-after": "1" }), good, good));
    const meter = new Meter();
    const first = ask({ meter });
    await vi.waitUntil(() => meter.pausedUntil, { timeout: 60_000 });
    await Promise.all([first, ask({ meter })]);
    expect(requests[1].at - requests[0].at).toBeGreaterThanOrEqual(1000);
  });

  test("get over a server error and a dropped connection", async () => {
    await startOpenAi(inTurn(failure(503, "Overloaded."), hangUp, good));
    expect(await ask()).toEqual(GOOD);
  });

  test("count against the cap", async () => {
    const { requests } = await startOpenAi(() => busy({ "retry-after": "0" }));
    await expect(ask({ meter: new Meter(3) })).rejects.toThrow(RequestCapReached);
    expect(requests).toHaveLength(3);
  });

  test("end, and fail only the request", async () => {
    const { requests } = await startOpenAi(() => busy({ "retry-after": "0" }));
    await expect(ask()).rejects.toThrow(RequestFailed);
    expect(requests).toHaveLength(8);
  });

  test("are not awaited beyond the caller's time-out, nor once the caller cancels", async () => {
    await startOpenAi(() => busy({ "retry-after": "290" }));
    await expect(ask({ totalTimeoutMs: 60_000 })).rejects.toThrow(/Rate limit/);
    const meter = new Meter();
    const cancel = new AbortController();
    const waiting = ask({ meter, signal: cancel.signal });
    await vi.waitUntil(() => meter.pausedUntil, { timeout: 60_000 });
    cancel.abort(new Error("Cancelled."));
    await expect(waiting).rejects.toThrow("Cancelled.");
  });
});

test("an endpoint that never answered, or that turns everything down, ends the run", async () => {
  const endpoint = await startOpenAi(() => hangUp);
  await expect(ask()).rejects.toThrow(EndpointUnusable);

  endpoint.script = () => failure(400, "This model takes no images.");
  const meter = new Meter();
  for (let count = 1; count < 8; count++) await expect(ask({ meter })).rejects.toThrow(RequestFailed);
  await expect(ask({ meter })).rejects.toThrow(/8 requests in a row failed.*takes no images/);
});
