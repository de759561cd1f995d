// The parts of the interface that nothing declares. Each is tried, and is an item only if it works.
import { once } from "node:events";
import { createServer } from "node:http";
import { join } from "node:path";
import type { Item } from "./compare.js";
import { PASSWORD } from "./fixtures.js";
import { JsonFields } from "./json-fields.js";

type Probes = Record<string, () => unknown>;

async function thoseThatWork(kind: string, probes: Probes): Promise<Item[]> {
  const items = [];
  for (const [name, probe] of Object.entries(probes)) {
    if (
      await Promise.resolve()
        .then(probe)
        .catch(() => false)
    )
      items.push({ name: `${kind} ${name}` });
  }
  return items;
}

/** Makes every fetch fail with its address as the message, so that nothing leaves the machine. */
const NO_NETWORK = `--import=data:text/javascript,${encodeURIComponent("globalThis.fetch=async(url)=>{throw Error(url)}")}`;

/** The requests that `copy` sends to a Qdrant on loopback, which refuses them all. */
async function qdrantRequests({ run, library }, env) {
  const requests = [];
  const server = createServer(({ url, headers }, response) => {
    requests.push({ url, headers });
    response.writeHead(403).end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  await run(["copy", "--library", library], { QDRANT_URL: `http://127.0.0.1:${server.address().port}`, ...env });
  server.close().closeAllConnections();
  return requests;
}

/** A variable counts when it has its effect, or when a bad value of it is refused in words that name it or the value. */
export async function variableItems(build): Promise<Item[]> {
  const { run, library, files, modelEnv, endpoint, scratch } = build;
  const output = async (args, env) => Object.values(await run(args, env)).join("\n");
  const ingest = ["ingest", files.leaflet, "--library", join(scratch, "probed")];
  const ask = (question) => ["ask", question, "--library", library];
  const refused = (name, args, env = {}, value = "bäd") => ({
    [name]: async () => {
      const { code, stderr } = await run(args, { ...env, [name]: value });
      return code && (stderr.includes(name) || stderr.includes(value));
    },
  });
  const refusedByQdrant = (name) => ({
    [name]: async () => !(await qdrantRequests(build, { [name]: "bäd" })).length && qdrant.length,
  });
  const qdrant = await qdrantRequests(build, { QDRANT_API_KEY: "probe-key", QDRANT_COLLECTION: "probe-collection" });
  const isAsked = async (env) => {
    await run(ask("wheel nut torque"), env);
    return endpoint.requests.some(({ body }) => body.model === "probe-model");
  };
  const statusOverHttp = (env, headers) => withHttp(build, env, async (url) => (await postToMcp(url, headers)).status);

  return thoseThatWork("variable", {
    MANUAL_MCP_LIBRARY: async () => (await output(["list"], { MANUAL_MCP_LIBRARY: library })).includes("th9-service"),
    MANUAL_MCP_PDF_PASSWORD: async () =>
      !(await run(["tables", files.locked], { MANUAL_MCP_PDF_PASSWORD: PASSWORD })).code,
    MANUAL_MCP_DEBUG: async () => /\n +at /.test(await output(["ingest"], { MANUAL_MCP_DEBUG: "1" })),
    ...refused("MANUAL_MCP_PAGE_SECONDS", ["tables", files.leaflet]),
    ...refused("MANUAL_MCP_PAGE_MEGABYTES", ["tables", files.leaflet]),
    ...refused("MANUAL_MCP_DENSE_MODEL", ingest),
    ...refused("MANUAL_MCP_COLBERT_MODEL", ingest),
    ...refused("MANUAL_MCP_SPARSE", ingest),
    ...refused("MANUAL_MCP_OPENAI_EMBEDDINGS", ingest),
    HF_ENDPOINT: async () => {
      const hub = "http://127.0.0.1/probe-hub";
      const env = { HF_ENDPOINT: hub, MANUAL_MCP_DENSE_MODEL: "probe/model", NODE_OPTIONS: NO_NETWORK };
      return (await output(ingest, env)).includes(hub);
    },
    MANUAL_MCP_LLM: () => isAsked({ ...modelEnv, MANUAL_MCP_LLM: "probe-model" }),
    OPENAI_BASE_URL: () => endpoint.requests.length,
    ...refused("OPENAI_API_KEY", ask("oil"), modelEnv),
    ...refused("MANUAL_MCP_LLM_TIMEOUT", ask("oil"), modelEnv),
    ...refused("MANUAL_MCP_DECOMPOSE", ["call", "decompose_question", "question=oil", "--library", library]),
    QDRANT_URL: () => qdrant.length,
    QDRANT_API_KEY: () => qdrant.some(({ headers }) => headers["api-key"] === "probe-key"),
    QDRANT_COLLECTION: () => qdrant.some(({ url }) => url.includes("probe-collection")),
    ...refusedByQdrant("MANUAL_MCP_QDRANT_SHARDS"),
    ...refusedByQdrant("MANUAL_MCP_QDRANT_REPLICAS"),
    ...refusedByQdrant("MANUAL_MCP_QDRANT_QUANTIZATION"),
    MANUAL_MCP_TOKEN: async () => (await statusOverHttp({ MANUAL_MCP_TOKEN: "probe-token" }, {})) === 401,
    MANUAL_MCP_ALLOWED_HOSTS: async () =>
      (await statusOverHttp({ MANUAL_MCP_ALLOWED_HOSTS: "127.0.0.1,probe.test" }, { origin: "http://probe.test" })) ===
      200,
  });
}

async function withHttp({ serveOverHttp, library }, env, use) {
  const { url, stop } = await serveOverHttp(["--library", library], env);
  return use(url).finally(stop);
}

const postToMcp = (url, headers = {}) =>
  fetch(new URL("/mcp", url), {
    method: "POST",
    headers: { "content-type": "application/json", accept: "application/json, text/event-stream", ...headers },
    body: JSON.stringify({ jsonrpc: "2.0", id: 1, method: "tools/list" }),
  });

export function routeItems(build): Promise<Item[]> {
  return withHttp(build, {}, async (url) => {
    const fields = new JsonFields();
    const routes = await thoseThatWork("route", {
      "POST /mcp": async () => (await (await postToMcp(url)).json()).result.tools.length,
      "GET /healthz": async () => {
        const response = await fetch(new URL("/healthz", url));
        fields.add("route GET /healthz", await response.json());
        return response.ok;
      },
    });
    return [...routes, ...fields.items()];
  });
}

/** Calls that the docs promise: the coercions of docs/protocol.md, and reading resources and prompts. */
export async function mcpUsageItems(server): Promise<Item[]> {
  const { client, json, call } = server;
  const hasPicture = async (input) =>
    (await call("get_page", { page: 3, ...input })).content.some(({ type }) => type === "image");
  const read = (path) => async () =>
    (await client.readResource({ uri: `manual://library/th9-service/${path}` })).contents[0].text;
  const prompt = (name, input) => async () => (await client.getPrompt({ name, arguments: input })).messages.length;
  const isPageThree = (input) => async () => (await json("get_page", { page: 3, ...input })).page === 3;
  return thoseThatWork("usage", {
    "a number as a string": isPageThree({ page: "3" }),
    "a string as a number": async () => (await json("search_manual", { query: "fuel tank", model: 730 })).hits.length,
    "true as a string": () => hasPicture({ image: "true" }),
    "false as a string": async () =>
      (await isPageThree({ image: "false" })()) && !(await hasPicture({ image: "false" })),
    "a list as a JSON string": async () => (await json("extract_table", { page: 6, bbox: "[0,60,612,400]" })).cells,
    "a list with commas": async () => (await json("extract_table", { page: 6, bbox: "0,60,612,400" })).cells,
    "an unused argument as null": isPageThree({ page_label: null }),
    "an unused argument as an empty string": isPageThree({ page_label: "" }),
    "manual as a file name": isPageThree({ manual: "th9-service.pdf" }),
    "manual as part of a title": isPageThree({ manual: "Service Manual" }),
    "reading an outline resource": read("outline"),
    "reading a page resource": read("pages/21"),
    "reading a table resource": read("tables/table-21-1"),
    "getting troubleshoot_fault": prompt("troubleshoot_fault", { fault: "SPN 5745" }),
    "getting look_up_specification": prompt("look_up_specification", { specification: "torque" }),
    "getting compare_models": prompt("compare_models", { topic: "torque", models: "410, 520" }),
  });
}

/**
 * Command lines that must keep working. They cover what --help does not declare: values that a flag checks by itself,
 * and the forms of `call`. Every command is run here or in replies.ts, so a flag that becomes mandatory shows too.
 */
export function commandUsageItems({ run, library, fixtureLibrary, files, scratch }): Promise<Item[]> {
  const places = { LIBRARY: library, FIXTURES: fixtureLibrary, PDF: files.leaflet, PNG: join(scratch, "page.png") };
  const lines = [
    "tables PDF --window 3",
    "tables PDF --window 5",
    "inspect PDF --page 1 --output PNG",
    "search oil --mode keyword --type table --limit 20 --model 410 --section 2 --library LIBRARY",
    "call",
    "call get_page page=3 --library LIBRARY",
    "call get_page --page-label 1-1 --image --save-image PNG --library LIBRARY",
    'call get_page {"page":3} --library LIBRARY',
    "doctor --library LIBRARY",
    "remove unread --library FIXTURES",
  ];
  const works = (line) => async () => !(await run(line.split(" ").map((word) => places[word] ?? word))).code;
  return thoseThatWork("usage manual-mcp", Object.fromEntries(lines.map((line) => [line, works(line)])));
}
