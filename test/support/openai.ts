// A mock OpenAI endpoint on loopback. It checks every request against the API's rules, and replies as a test scripts.
import { createHash } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import { expect, onTestFinished, vi } from "vitest";
import { plainReply } from "./openai-replies.js";
import { chatFaults, embeddingFaults } from "./openai-rules.js";

export const KEY = "sk-test-4f9c1b7e2d8a6035";
const INPUT_TOKENS = 1000;
const OUTPUT_TOKENS = 50;

const sendJson = (response, status, body, headers = {}) =>
  response.writeHead(status, { "content-type": "application/json", ...headers }).end(JSON.stringify(body));

// A script returns the object that the model writes, undefined for the default reply, or one of these responses.
export const failure =
  (status, message, { code = null, headers } = {}) =>
  (response) =>
    sendJson(response, status, { error: { message, type: code ?? "error", param: null, code } }, headers);
export const completion =
  (message, finish_reason = "stop") =>
  (response) =>
    sendJson(response, 200, {
      choices: [{ index: 0, message: { role: "assistant", content: null, refusal: null, ...message }, finish_reason }],
      usage: { prompt_tokens: INPUT_TOKENS, completion_tokens: OUTPUT_TOKENS },
    });
export const embeddings = (vectors) => (response) =>
  sendJson(response, 200, {
    // The API promises indexes, not an order.
    data: vectors.map((embedding, index) => ({ object: "embedding", index, embedding })).reverse(),
    usage: { prompt_tokens: 10 * vectors.length, total_tokens: 10 * vectors.length },
  });
export const refusal = completion({ refusal: "I cannot help with that." });
export const cutOff = completion({ content: '{"visual_description": "A dra' }, "length");
export const wrongKey = failure(401, `Incorrect API key provided: ${KEY}.`, { code: "invalid_api_key" });
export const noQuota = failure(429, "You exceeded your current quota.", { code: "insufficient_quota" });
export const silence = () => {};
export const hangUp = (response) => response.destroy();

/** Texts that share words get similar vectors. */
export function wordVector(text, dimensions) {
  const vector = new Float32Array(dimensions).fill(0.001);
  for (const word of text.toLowerCase().match(/[\p{L}\d]+/gu) ?? []) {
    const hash = createHash("sha256").update(word).digest().readUInt32LE();
    vector[(hash >>> 1) % dimensions] += hash & 1 ? 1 : -1;
  }
  return vector;
}

const base64Of = (vector) => Buffer.from(vector.buffer).toString("base64");

function parseRequest(incoming, body) {
  const parts = body.messages?.at(-1).content ?? [];
  const text = parts.flatMap((part) => part.text ?? []).join("\n");
  return {
    body,
    text,
    headers: incoming.headers,
    at: Date.now(),
    task: body.input ? "embed" : body.response_format?.json_schema?.name,
    page: Number(/Describe page (\d+)\.$/.exec(text)?.[1]) || undefined,
    images: parts.filter((part) => part.type === "image_url").length,
  };
}

function responderFor(scripted, request) {
  if (typeof scripted === "function") return scripted;
  if (request.task !== "embed") return completion({ content: JSON.stringify({ ...plainReply(request), ...scripted }) });
  return embeddings(request.body.input.map((text) => base64Of(wordVector(text, request.body.dimensions))));
}

/** Starts the endpoint. `env` points a process at it, and `script` may be replaced on the way. */
export async function listenAsOpenAi(script = (_request) => undefined, settings = {}) {
  const violations = [];
  const server = createServer(async (incoming, response) => {
    const body = await json(incoming).catch(() => undefined);
    if (!body) return;
    const check = { "/v1/chat/completions": chatFaults, "/v1/embeddings": embeddingFaults }[incoming.url];
    const faults = check ? check(body) : [`no endpoint ${incoming.url}`];
    violations.push(...faults);
    if (faults.length) return failure(400, faults.join("; "))(response);
    const request = parseRequest(incoming, body);
    endpoint.requests.push(request);
    responderFor(await endpoint.script(request), request)(response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const env = { OPENAI_BASE_URL: `http://127.0.0.1:${server.address().port}/v1`, OPENAI_API_KEY: KEY, ...settings };
  const endpoint = { script, env, requests: [], violations, close: () => server.close().closeAllConnections() };
  return endpoint;
}

/** Starts the endpoint for one test, and points this process at it. A request that breaks a rule fails the test. */
export async function startOpenAi(script = undefined, settings = {}) {
  const endpoint = await listenAsOpenAi(script, settings);
  for (const [name, value] of Object.entries(endpoint.env)) vi.stubEnv(name, value);
  onTestFinished(() => {
    vi.unstubAllEnvs();
    endpoint.close();
    expect(endpoint.violations).toEqual([]);
  });
  return endpoint;
}

/** A script that gives these replies in order, and the default reply after them. */
export const inTurn =
  (...replies) =>
  () =>
    replies.shift();

export function memoryCache() {
  const entries = new Map();
  return { entries, read: async (key) => entries.get(key), write: async (key, value) => void entries.set(key, value) };
}
