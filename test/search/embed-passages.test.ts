import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { afterEach, describe, expect, test, vi } from "vitest";
import { chooseEmbeddingModels } from "../../src/inference/choose-models.js";
import { embedPassages } from "../../src/search/embed-passages.js";
import { tempFolder } from "../support/files.js";
import { writePdf } from "../support/pdf.js";
import { runCli } from "../support/product.js";
import { writeTinyModel } from "../support/tiny-model.js";

afterEach(() => vi.unstubAllEnvs());

const bundled = await chooseEmbeddingModels(undefined);
const manyPassages = Array.from({ length: 3000 }, (_, id) => ({
  id,
  text: `Tighten bolt ${id}. ${"Check it. ".repeat(20)}`,
}));

async function embedAll(passages, options = {}) {
  const vectors = [];
  for await (const batch of embedPassages(passages, { models: bundled, language: "en", ...options }))
    vectors.push(...batch);
  return vectors.sort((a, b) => a.id - b.id);
}

/** The embedding processes that a process has started. One that has ended no longer shows its command. */
const embeddersOf = (parent) =>
  processes()
    .filter(({ ppid }) => ppid === parent)
    .map(({ pid }) => pid);
const processes = () =>
  [
    ...execFileSync("ps", ["-A", "-ww", "-o", "pid=,ppid=,args="], { encoding: "utf8" }).matchAll(
      /^\s*(\d+)\s+(\d+) .*embed-child\.js$/gm,
    ),
  ].map(([, pid, ppid]) => ({ pid: Number(pid), ppid: Number(ppid) }));

test("each distinct text is embedded once, and BM42 weighs the index's own terms", async () => {
  const texts = ["Drain the reservoirs of P-0301.", "", "Drain the reservoirs of P-0301."];
  const [first, ...rest] = await embedAll(
    texts.map((text, id) => ({ id, text })),
    { models: { ...bundled, sparse: "bm42" } },
  );
  expect(rest.map(({ id }) => id)).toEqual([2]);
  expect(rest[0].dense).toBe(first.dense);
  expect(first.colbert.signs.length % (384 / 8)).toBe(0);
  expect(Math.min(first.terms.reservoir, first.terms.p0301)).toBeGreaterThan(first.terms.the);
});

test("a passage's vectors are the same whatever else is embedded", async () => {
  const passages = ["Drain the reservoir.", "Torque: 48 Nm, 35 lb-ft", "Never weld on the boom."].map((text, id) => ({
    id,
    text,
  }));
  const [alone] = await embedAll(passages.slice(0, 1));
  const [among] = await embedAll(passages);
  expect(among).toEqual(alone);
});

describe.skipIf(process.platform === "win32")("the embedding processes", () => {
  const start = (signal) =>
    embedPassages(manyPassages, { models: bundled, language: "en", signal })[Symbol.asyncIterator]();

  test("end when the signal aborts", async () => {
    const controller = new AbortController();
    const next = start(controller.signal).next();
    expect(embeddersOf(process.pid)).not.toEqual([]);
    controller.abort();
    await expect(next).rejects.toThrow("aborted");
    await expect.poll(() => embeddersOf(process.pid), { timeout: 60_000 }).toEqual([]);
  });

  test("are reported when one of them dies", async () => {
    const next = start().next();
    for (const pid of embeddersOf(process.pid)) process.kill(pid, "SIGKILL");
    await expect(next).rejects.toThrow("ended early");
  });

  test("end when their parent is killed", async () => {
    const script = `const { embedInProcesses } = await import(${JSON.stringify(new URL("../../src/inference/embed-in-processes.ts", import.meta.url))});
      const texts = Array.from({ length: 50000 }, (_, n) => "bolt " + n);
      for await (const _ of embedInProcesses(texts, ${JSON.stringify(bundled)})) console.log("busy");`;
    const parent = spawn(process.execPath, ["--import", "tsx", "--input-type=module", "-e", script]);
    await once(parent.stdout, "data");
    const children = embeddersOf(parent.pid);
    parent.kill("SIGKILL");
    expect(children).not.toEqual([]);
    await expect.poll(() => processes().filter(({ pid }) => children.includes(pid)), { timeout: 60_000 }).toEqual([]);
  });
});

describe("choosing models", () => {
  test("a setting wins over the library's record, and the record over the bundled model", async () => {
    const colbert = writeTinyModel([], { dimensions: 128 });
    vi.stubEnv("MANUAL_MCP_COLBERT_MODEL", colbert);
    vi.stubEnv("MANUAL_MCP_SPARSE", "bm42");
    const chosen = await chooseEmbeddingModels(bundled);
    expect(chosen).toEqual({ sparse: "bm42", dense: bundled.dense, colbert: { name: colbert, dimensions: 128 } });

    vi.unstubAllEnvs();
    const recorded = { ...chosen, "small-embedding": { name: "small", dimensions: 128 } };
    expect(await chooseEmbeddingModels(recorded)).toEqual(recorded);
    vi.stubEnv("MANUAL_MCP_COLBERT_MODEL", "none");
    expect((await chooseEmbeddingModels(recorded)).colbert).toEqual(bundled.dense);
  });

  test.each([
    ["MANUAL_MCP_SPARSE", () => "splade", "bm25 or bm42"],
    ["MANUAL_MCP_DENSE_MODEL", () => "../no/such/folder", "neither a folder nor a hub id"],
    ["MANUAL_MCP_DENSE_MODEL", () => writeTinyModel([], { dimensions: 12 }), "multiple of 8"],
    ["MANUAL_MCP_COLBERT_MODEL", () => writeTinyModel([], { markers: false }), "lacks the marker"],
  ])("a bad %s is refused", async (name, value, cause) => {
    vi.stubEnv(name, value());
    await expect(chooseEmbeddingModels(undefined)).rejects.toThrow(cause);
  });
});

test("a model named by hub id is downloaded once, and the library is embedded again with it", async () => {
  const model = writeTinyModel([["hose", "zorp"], ["bolt"]]);
  const requests = [];
  const hub = createServer(({ url }, response) => {
    requests.push(url);
    const file = join(model, url.replace("/acme/tiny/resolve/main/", ""));
    response.writeHead(existsSync(file) ? 200 : 404).end(existsSync(file) ? readFileSync(file) : "");
  }).listen(0, "127.0.0.1");
  await once(hub, "listening");
  const home = tempFolder();
  const env = {
    HF_ENDPOINT: `http://127.0.0.1:${hub.address().port}`,
    HOME: home,
    XDG_CACHE_HOME: home,
    LOCALAPPDATA: home,
    MANUAL_MCP_LIBRARY: tempFolder(),
  };
  const pdf = await writePdf((doc) =>
    doc.text("Tighten each bolt by hand.").addPage().text("Route the hose under the frame."),
  );
  try {
    expect((await runCli(["ingest", pdf], env)).code).toBe(0);
    const absent = await runCli(["ingest", pdf], { ...env, MANUAL_MCP_DENSE_MODEL: "acme/absent" });
    expect(absent.stderr).toContain("Cannot download acme/absent");
    expect((await runCli(["ingest", pdf], { ...env, MANUAL_MCP_DENSE_MODEL: "acme/tiny" })).code).toBe(0);
    const downloaded = requests.length;

    const { hits, notes } = JSON.parse((await runCli(["search", "zorp", "--format", "json"], env)).stdout);
    expect(hits[0].page).toBe(2);
    expect(notes).toEqual(["Words not in the manual: zorp."]);
    expect(requests).toHaveLength(downloaded);
  } finally {
    hub.close();
  }
});
