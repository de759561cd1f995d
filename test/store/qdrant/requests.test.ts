import { once } from "node:events";
import { createServer } from "node:http";
import { expect, onTestFinished, test, vi } from "vitest";
import { QdrantLibrary } from "../../../src/store/qdrant/qdrant-library.js";
import { request } from "../../../src/store/qdrant/requests.js";
import { tempFolder } from "../../support/files.js";

// The client warns of a key over plain HTTP.
vi.spyOn(console, "warn").mockImplementation(() => {});

/** A library whose address is a server that gives these answers in turn, and then the last for ever. */
async function answering(...answers) {
  const keys = [];
  const server = createServer(({ headers }, response) => {
    const [status, body] = answers[keys.push(headers["api-key"]) - 1] ?? answers.at(-1);
    response.writeHead(status).end(typeof body === "string" ? body : JSON.stringify(body));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  const env = { QDRANT_URL: `http://127.0.0.1:${server.address().port}`, QDRANT_API_KEY: "secret-key" };
  return { keys, library: new QdrantLibrary(env, tempFolder()) };
}

test.each([
  [401, "", /^Qdrant refused access \(HTTP 401\)\. Set QDRANT_API_KEY/],
  [408, "", /^Qdrant is not available \(HTTP 408\)/],
  [503, "", /^Qdrant is not available \(HTTP 503\)/],
  [404, "Not found", /does not answer as Qdrant 1.18 does \(HTTP 404\)/],
  [200, "<html>A router's login page</html>", /does not answer as Qdrant 1.18 does/],
  [500, { status: { error: "No space left\non device" } }, /^Qdrant refused a request: No space left on device\./],
])("HTTP %i gives one line, without the address or the key", async (status, body, expected) => {
  const { library } = await answering([status, body]);
  const { message } = await library.embeddingModels().catch((error) => error);
  expect(message).toMatch(expected);
  expect(message).not.toMatch(/\n|secret-key|127\.0\.0\.1/);
});

test("a request carries the key, and is sent again after a transient error", async () => {
  const { library, keys } = await answering([502, ""], [200, { result: { exists: false } }]);
  expect(await library.embeddingModels()).toBeUndefined();
  expect(keys).toEqual(["secret-key", "secret-key"]);
});

test("a request that Node refuses to send is not blamed on the server", async () => {
  const send = vi.fn().mockRejectedValue(new TypeError("fetch failed", { cause: { code: "UND_ERR_INVALID_ARG" } }));
  await expect(request(send)).rejects.toThrow(/^The Qdrant client does not work on Node \d.*Upgrade manual-mcp/);
  expect(send).toHaveBeenCalledOnce();
});

test.each([
  ["QDRANT_URL", "localhost:6333", "an address such as http://localhost:6333"],
  ["QDRANT_API_KEY", "two\nlines", "the key alone, in plain ASCII"],
  ["QDRANT_COLLECTION", "a/b", "a name of letters, digits, _ and -"],
  ["MANUAL_MCP_QDRANT_SHARDS", "0", "1 or more"],
  ["MANUAL_MCP_QDRANT_REPLICAS", "two", "a whole number"],
  ["MANUAL_MCP_QDRANT_QUANTIZATION", "int4", "scalar, binary or none"],
])("a bad %s is refused with what it should be", (name, value, fix) => {
  const env = { QDRANT_URL: "http://qdrant.invalid", [name]: value };
  expect(() => new QdrantLibrary(env, "")).toThrow(`${name} is not valid. Set it to ${fix}.`);
});
