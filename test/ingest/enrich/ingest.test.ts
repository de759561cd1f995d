// `ingest` with a model, through the built command line.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { tempFolder } from "../../support/files.js";
import {
  completion,
  cutOff,
  failure,
  hangUp,
  inTurn,
  KEY,
  noQuota,
  refusal,
  silence,
  startOpenAi,
  wrongKey,
} from "../../support/openai.js";
import { CLI, childEnv, runCli } from "../../support/product.js";
import { DRAWING_PAGE, writeSmallManual } from "./small-manual.js";

const ENRICH = ["--enrich", "--no-vectors", "--ocr", "never"];
let pdf;
beforeAll(async () => {
  pdf = await writeSmallManual();
});

/** A new library, and the command line on it. */
function productOn({ env }) {
  const library = tempFolder();
  return { library, cli: (...args) => runCli([...args, "--library", library], { ...env, OPENAI_LOG: "debug" }) };
}

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => readFileSync(join(entry.parentPath, entry.name), "latin1"));

test("--enrich makes a drawing findable in a manual that is already indexed, and is paid for once", async () => {
  const drawing = { visual_description: "A sectional view of the swashplate." };
  const endpoint = await startOpenAi(({ page }) => (page === DRAWING_PAGE ? drawing : undefined));
  const { cli, library } = productOn(endpoint);
  const search = async () => (await cli("search", "swashplate", "--mode", "keyword")).stdout;

  await cli("ingest", pdf, ...ENRICH.slice(1));
  const dryRun = await cli("ingest", pdf, ...ENRICH, "--dry-run");
  expect(dryRun.stdout).toMatch(/^pump: Enrichment with .* about 7 requests, [\d,]+ input and [\d,]+ output tokens/);
  expect(endpoint.requests).toEqual([]);

  const enriched = await cli("ingest", pdf, ...ENRICH, "--llm", "test-model");
  expect(enriched.stderr).toContain("pump: Enriched 5 of 5 pages.");
  expect(enriched.stderr).toContain("Model usage: 7 requests, 7,000 input and 350 output tokens; 0 from the cache");
  expect(new Set(endpoint.requests.map(({ body }) => body.model))).toEqual(new Set(["test-model"]));
  const found = await search();
  expect(found).toMatch(/1\. pump, p\. 3.*language model.*> A sectional view of the swashplate\./s);

  expect((await cli("ingest", pdf, ...ENRICH, "--llm", "test-model")).stderr).toContain("Model usage: 0 requests");
  await cli("ingest", "--reindex", "--no-vectors");
  expect(await search()).toBe(found);
  expect((await cli("call", "get_page", "page=3")).stdout).toContain("Described by a language model (test-model).");
  expect(endpoint.requests).toHaveLength(7);
  expect([enriched.stdout, enriched.stderr, ...filesIn(library)].join()).not.toContain(KEY);
});

test("a refusal, a cut-off reply, an invalid one and a time-out each lose one page; lesser faults lose none", async () => {
  const faults = { 1: refusal, 3: cutOff, 4: completion({ content: "{}" }), 5: silence };
  const onTablePage = inTurn(
    failure(429, "Rate limit reached.", { headers: { "retry-after": "1" } }),
    undefined,
    undefined,
    failure(400, "json_schema is not supported."),
    completion({ content: '```json\n{"sentences": ["M8 takes 25 Nm.", "M10 takes 49 Nm."]}\n```' }),
  );
  const endpoint = await startOpenAi(({ page }) => faults[page] ?? onTablePage(), { MANUAL_MCP_LLM_TIMEOUT: "5" });
  const { code, stdout, stderr } = await productOn(endpoint).cli("ingest", pdf, ...ENRICH, "--window", "5");
  expect([code, stdout]).toEqual([0, expect.stringContaining("pump: 5 pages")]);
  expect(stderr).toMatch(/Enriched 1 of 5.*page 1 .*refused.*page 3 .*cut off.*page 4 .*invalid.*page 5 .*timed out/s);
  expect(stderr).not.toContain("table-2-1");

  const [turnedAway, retried] = endpoint.requests.filter(({ page }) => page === 2);
  expect(retried.at - turnedAway.at).toBeGreaterThanOrEqual(1000);
  expect(endpoint.requests.find(({ page }) => page === 3).images).toBe(5);
});

test("a wrong key stops the run at once, with the cause", async () => {
  const endpoint = await startOpenAi(() => wrongKey);
  const files = [pdf, await writeSmallManual("other")];
  const { code, stderr } = await productOn(endpoint).cli("ingest", ...files, ...ENRICH, "--concurrency", "1");
  expect([code, endpoint.requests.length]).toEqual([1, 1]);
  expect(stderr).toMatch(/^error: .*refused the key \(401\)/m);
  expect(stderr).not.toContain(KEY);
});

test("--pages and --max-requests bound a run, and one that is killed goes on where it was", async () => {
  const endpoint = await startOpenAi();
  const { cli, library } = productOn(endpoint);
  const args = ["ingest", pdf, ...ENRICH, "--pages", "1,3-5", "--concurrency", "1"];
  const capped = await cli(...args, "--max-requests", "1");
  expect([capped.code, capped.stderr]).toEqual([0, expect.stringContaining("with 3 of the pages to do")]);

  const child = spawn(process.execPath, [CLI, ...args, "--library", library], {
    env: childEnv(endpoint.env),
    stdio: "ignore",
  });
  endpoint.script = ({ page }) => (page === 4 ? () => child.kill("SIGKILL") : undefined);
  await once(child, "exit");
  endpoint.script = () => undefined;
  expect((await cli(...args)).stderr).toContain("Enriched 4 of 4 pages.");
  expect(endpoint.requests.map(({ page }) => page)).toEqual([1, 3, 4, 4, 5]);
});

test("a flag of --enrich without it is refused", async () => {
  const { stderr } = await productOn(await startOpenAi()).cli("ingest", pdf, "--pages", "2");
  expect(stderr).toBe("error: --pages applies only to --enrich. Add --enrich, or leave it out.\n");
});

test("OpenAI embeddings resume after a fault, rank what words cannot, and are done without when down", async () => {
  const onlySmall = ({ body }) => (body.dimensions > 128 ? noQuota : undefined);
  const endpoint = await startOpenAi(onlySmall, { MANUAL_MCP_OPENAI_EMBEDDINGS: "on" });
  const { cli } = productOn(endpoint);
  const stopped = await cli("ingest", pdf, "--ocr", "never");
  expect([stopped.code, stopped.stderr]).toEqual([1, expect.stringContaining("quota is used up")]);

  endpoint.script = () => undefined;
  expect((await cli("ingest", pdf)).stderr).toContain("Model usage: 1 request,");
  expect(endpoint.requests.map(({ body }) => `${body.model} ${body.dimensions}`)).toEqual([
    "text-embedding-3-small 128",
    "text-embedding-3-large 1024",
    "text-embedding-3-large 1024",
  ]);

  // Only the endpoint knows what this query means.
  endpoint.script = ({ body }) => void body.input.fill("Store the battery in a dry room during winter.");
  const search = async () =>
    JSON.parse((await cli("search", "lubricate", "--mode", "semantic", "--format", "json")).stdout);
  const rankOfBattery = ({ hits }) =>
    hits
      .map(({ page }) => page)
      .concat(5)
      .indexOf(5);
  const helped = await search();

  endpoint.script = () => hangUp;
  const local = await search();
  expect(local.notes.join()).toMatch(/Searched locally, without the OpenAI embeddings/);
  expect(local.hits[0].page).toBe(4);
  expect(rankOfBattery(helped)).toBeLessThan(rankOfBattery(local));
});
