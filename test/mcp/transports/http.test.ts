import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StreamableHTTPClientTransport } from "@modelcontextprotocol/sdk/client/streamableHttp.js";
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { rateLimiter } from "../../../src/mcp/transports/guards.js";
import { exampleLibrary, examplePdf } from "../../support/example.js";
import { tempFolder } from "../../support/files.js";
import { serveOverHttp } from "../../support/http.js";
import { runCli } from "../../support/product.js";

const TOKEN = "an-invented-token";
const HEADERS = {
  authorization: `Bearer ${TOKEN}`,
  accept: "application/json, text/event-stream",
  "content-type": "application/json",
};
const message = (method, params) => JSON.stringify({ jsonrpc: "2.0", id: 1, method, params });
const toolCall = (name, input) => message("tools/call", { name, arguments: input });

async function answerTo(sent) {
  const [response] = await once(sent, "response");
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

const send = (url, { method = "POST", headers = {}, body = message("ping") } = {}) =>
  answerTo(
    request(url, { method, agent: false, headers: { ...HEADERS, ...headers } }).end(
      method === "POST" ? body : undefined,
    ),
  );

const start = (...args) => serveOverHttp(args, { MANUAL_MCP_TOKEN: TOKEN });

let library;
let server;
beforeAll(async () => {
  library = await exampleLibrary();
  server = await start("--library", library, "--allowed-hosts", "Manuals.example:443");
});
afterAll(() => server.stop());

test("a real client gets an answer, with no session and no add_manual", async () => {
  const client = new Client({ name: "test", version: "1" });
  const transport = new StreamableHTTPClientTransport(server.url, {
    requestInit: { headers: { authorization: HEADERS.authorization } },
  });
  await client.connect(transport);
  const { content } = await client.callTool({ name: "lookup_code", arguments: { code: "SPN 5745 FMI 3" } });
  expect(content[0].text).toContain("DEF dosing unit voltage high");
  expect(transport.sessionId).toBeUndefined();
  expect((await client.listTools()).tools.map(({ name }) => name)).not.toContain("add_manual");
  await client.close();
  expect((await send(server.url, { body: toolCall("add_manual", { path: "a.pdf" }) })).body).toContain("No tool");
});

test.each([
  ["no token", { headers: { authorization: "" } }, 401],
  ["a wrong token", { headers: { authorization: `Bearer ${TOKEN}x` } }, 401],
  ["a foreign Host", { headers: { host: "elsewhere.example" } }, 403],
  ["a Host that only begins like loopback", { headers: { host: "127.0.0.1.elsewhere.example" } }, 403],
  ["a foreign Origin", { headers: { origin: "https://elsewhere.example" } }, 403],
  ["an opaque Origin", { headers: { origin: "null" } }, 403],
  ["an allowed Host and Origin", { headers: { host: "manuals.example", origin: "https://manuals.example" } }, 200],
  ["GET", { method: "GET" }, 405],
  ["broken JSON", { body: "{" }, 400],
  ["a batch", { body: `[${message("ping")}]` }, 400],
  ["a declared body that is too large", { headers: { "content-length": 300_000 }, body: "" }, 413],
  [
    "a streamed body that is too large",
    { headers: { "transfer-encoding": "chunked" }, body: " ".repeat(262_145) },
    413,
  ],
])("%s", async (_, options, status) => {
  expect((await send(server.url, options)).status).toBe(status);
});

test("/healthz needs no token", async () => {
  const health = await send(new URL("/healthz", server.url), { method: "GET", headers: { authorization: "" } });
  expect(health).toMatchObject({ status: 200, body: '{"status":"ok"}' });
});

test("no reply shows a server path", async () => {
  for (const format of ["markdown", "json"]) {
    const { body } = await send(server.url, { body: toolCall("list_manuals", { format }) });
    expect(body).toContain("th9-service");
    expect(body).not.toContain(library);
    expect(body).not.toContain(await examplePdf());
  }
});

test("a library that cannot be opened fails the health check, and its path stays on the server", async () => {
  const file = join(tempFolder(), "not-a-folder");
  writeFileSync(file, "");
  const broken = await start("--library", file);
  onTestFinished(broken.stop);
  expect((await send(new URL("/healthz", broken.url), { method: "GET" })).status).toBe(503);
  const { body } = await send(broken.url, { body: toolCall("list_manuals", {}) });
  expect(JSON.parse(body).result.isError).toBe(true);
  expect(body).not.toContain("not-a-folder");
});

test("an address other than loopback is refused without a token", async () => {
  const { code, stderr } = await runCli(["serve", "--http", "0", "--host", "0.0.0.0", "--library", library]);
  expect(code).toBe(1);
  expect(stderr).toContain("Set MANUAL_MCP_TOKEN");
});

test("the flags offer add_manual and set the rate limit", async () => {
  const limited = await start("--library", library, "--rate-limit", "1", "--allow-add");
  onTestFinished(limited.stop);
  expect((await send(limited.url, { body: message("tools/list") })).body).toContain('"name":"add_manual"');
  expect(await send(limited.url)).toMatchObject({ status: 429, headers: { "retry-after": expect.any(String) } });
});

test("the rate limit is for each address, and lifts after a minute", () => {
  let now = 0;
  const count = rateLimiter(1, () => now);
  count("one");
  count("other");
  expect(() => count("one")).toThrow(/Wait 60 s/);
  now = 60_000;
  expect(() => count("one")).not.toThrow();
});

test("SIGTERM refuses new requests and finishes the one under way", async () => {
  const draining = await start("--library", library);
  const begun = request(draining.url, { method: "POST", headers: { ...HEADERS, expect: "100-continue" } });
  await once(begun, "continue");
  const stopped = draining.stop();
  await vi.waitFor(() => expect(send(draining.url)).rejects.toThrow(/ECONNREFUSED/), { timeout: 20_000 });
  expect((await answerTo(begun.end(toolCall("get_page", { page: 14 })))).body).toContain("48 Nm");
  expect(await stopped).toBe(0);
});
