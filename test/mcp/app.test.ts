// show_page and the viewer's resource, as clients with and without apps see them. test/viewer/ has the viewer itself.
import { once } from "node:events";
import { get } from "node:http";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StreamableHTTPClientTransport } from "@modelcontextprotocol/sdk/client/streamableHttp.js";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { exampleLibrary } from "../support/example.js";
import { serveOverHttp } from "../support/http.js";
import { CLI, runCli, serve, WITH_APPS } from "../support/product.js";

const TOKEN = "an-invented-token";
const VIEWER_TOOLS = ["viewer_page", "viewer_picture", "viewer_links", "viewer_outline"];

let library;
let plain;
let withApps;
let http;
beforeAll(async () => {
  library = await exampleLibrary();
  [plain, withApps, http] = await Promise.all([
    serve(["--library", library]),
    serve(["--library", library], {}, CLI, WITH_APPS),
    serveOverHttp(["--library", library, "--viewer"], { MANUAL_MCP_TOKEN: TOKEN }),
  ]);
});
afterAll(() => Promise.all([plain.close(), withApps.close(), http.stop()]));

const viewerToolsOf = async (client) => (await client.listTools()).tools.filter(({ name }) => /^viewer/.test(name));
const partsOf = ({ content }) => content.map(({ type }) => type);

describe("a client without apps", () => {
  test("sees no tool of the viewer, not even in an error", async () => {
    expect(JSON.stringify(await plain.client.listTools())).not.toMatch(/viewer_|ui:\/\//);
    expect(await plain.text("no_such_tool")).not.toContain("viewer_");
  });

  test("gets a marked picture, and is told what was not marked", async () => {
    const bare = await plain.call("show_page", { page_label: "5-1" });
    const marked = await plain.call("show_page", { page_label: "5-1", highlight: ["475 Nm", "480 Nm"] });
    expect(partsOf(marked)).toEqual(["text", "image"]);
    expect(marked.content[1].data).not.toBe(bare.content[1].data);
    expect(marked.content[0].text).toMatch(/p\. 21 \(printed 5-1\) is in the picture\.\nNot marked.*: "480 Nm"\./);
  });
});

describe("a client with apps", () => {
  test("hides the viewer's tools from its model, which gets no picture", async () => {
    const listed = (await viewerToolsOf(withApps.client)).map(({ name, _meta }) => [name, _meta.ui.visibility]);
    expect(listed).toEqual(VIEWER_TOOLS.map((name) => [name, ["app"]]));
    const reply = await withApps.call("show_page", { page: 21, highlight: "475 Nm" });
    expect(reply).toEqual({
      content: [{ type: "text", text: "th9-service, p. 21 (printed 5-1) is open in the user's viewer." }],
    });
  });

  test("reads the viewer as one file under 300 KB that loads nothing", async () => {
    const { tools } = await withApps.client.listTools();
    const uri = tools.find(({ name }) => name === "show_page")._meta.ui.resourceUri;
    const [{ mimeType, text }] = (await withApps.client.readResource({ uri })).contents;
    expect(mimeType).toBe("text/html;profile=mcp-app");
    expect(Buffer.byteLength(text)).toBeLessThan(300_000);
    expect(text.replace(/<script type="module">.*<\/script>/s, "")).not.toMatch(/src=|href="(?!data:)|url\(|@import/);
  });
});

describe("over HTTP", () => {
  test.each([
    ["with", WITH_APPS, VIEWER_TOOLS, ["text"]],
    ["without", {}, [], ["text", "image"]],
  ])("a client %s apps is still known after its handshake", async (_, capabilities, names, parts) => {
    const client = new Client({ name: "test", version: "1" }, { capabilities });
    const requestInit = { headers: { authorization: `Bearer ${TOKEN}` } };
    await client.connect(new StreamableHTTPClientTransport(http.url, { requestInit }));
    onTestFinished(() => client.close());
    expect((await viewerToolsOf(client)).map(({ name }) => name)).toEqual(names);
    expect(partsOf(await client.callTool({ name: "show_page", arguments: { page: 21 } }))).toEqual(parts);
  });

  const statusOf = async (base, headers) => {
    const [response] = await once(get(new URL("/view", base), { headers, agent: false }), "response");
    return response.resume().statusCode;
  };

  test("the page is behind the Host and Origin guards, and its data behind the token", async () => {
    expect(await statusOf(http.url)).toBe(200);
    expect(await statusOf(http.url, { host: "other.example" })).toBe(403);
    expect(await statusOf(http.url, { origin: "https://other.example" })).toBe(403);
    const body = JSON.stringify({ jsonrpc: "2.0", id: 1, method: "tools/call", params: { name: "viewer_outline" } });
    const headers = { "mcp-session-id": "apps-1" };
    expect((await fetch(http.url, { method: "POST", headers, body })).status).toBe(401);
  });

  test("the page is served only on request", async () => {
    const { url, stop } = await serveOverHttp(["--library", library]);
    onTestFinished(stop);
    expect(await statusOf(url)).toBe(404);
  });
});

test.each([
  [["serve", "--viewer"], /--viewer needs --http/],
  [["view", "dishwasher"], /No manual "dishwasher".*th9-service/],
  [["view", "--page", "99"], /No page 99 .* 1 to 28/],
])("%j is refused", async (args, message) => {
  expect(await runCli([...args, "--library", library])).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(message),
  });
});
