// Bytes a page of the library at QDRANT_URL, as Qdrant itself reports them, and what a million pages would take.
// Fill the library first, with a few thousand pages. Qdrant reports the lengths of files, which it preallocates in
// large steps. Given Qdrant's storage folder, this script also counts the disk blocks that the files really take.
//
//   QDRANT_URL=http://localhost:6333 npx tsx bench/qdrant-size.ts [storage folder]
import { readdirSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { log } from "../src/log.js";
import { openLibrary } from "../src/store/open.js";
import { readSettings } from "../src/store/qdrant/settings.js";

interface Usage {
  disk_bytes: number;
  ram_bytes: number;
  /** Files that Qdrant maps and expects to stay in the page cache. */
  expected_cache_bytes: number;
}

interface MemoryReport {
  total: Usage;
  vectors: { name: string; storage: Usage; index: Usage; quantized?: Usage }[];
  sparse_vectors: MemoryReport["vectors"];
  payload: Usage;
  payload_index: { usage: Usage }[];
  other: Record<string, Usage>;
}

const POLL_MS = 2000;
const BLOCK_BYTES = 512;
const { url, apiKey = "", collection } = readSettings(process.env);

/** The JavaScript client has no call for the memory report. */
async function get<T>(path: string): Promise<T> {
  const response = await fetch(`${url.href.replace(/\/$/, "")}/collections/${path}`, {
    headers: { "api-key": apiKey },
  });
  if (!response.ok) throw new Error(`Qdrant answered ${response.status} for ${path}. Index some manuals first.`);
  return ((await response.json()) as { result: T }).result;
}

/** Waits for Qdrant's optimiser to finish, because a segment that it is rewriting would be counted twice. */
async function memoryReport(name: string): Promise<MemoryReport> {
  for (let polls = 0; (await get<{ status: string }>(name)).status === "yellow"; polls++) {
    if (!polls) log(`Waiting for Qdrant to finish optimising ${name}.`);
    await sleep(POLL_MS);
  }
  return get(`${name}/memory`);
}

/** The write-ahead logs are left out, since they do not grow with the library. */
function writtenBytes(folder: string): number {
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" });
  const segments = paths.filter((path) => path.split(sep).includes("segments"));
  return segments.reduce((sum, path) => sum + statSync(join(folder, path)).blocks * BLOCK_BYTES, 0);
}

const library = await openLibrary();
const pages = (await library.manuals()).reduce((sum, manual) => sum + (manual.build ? manual.page_count : 0), 0);
await library.close();
const passages = await memoryReport(collection);
const records = await memoryReport(`${collection}.records`);

const parts: [string, (Usage | undefined)[]][] = [
  ...[...passages.vectors, ...passages.sparse_vectors].map(({ name, storage, index, quantized }): (typeof parts)[0] => [
    `\`${name}\``,
    [storage, index, quantized],
  ]),
  [
    "passages' payload, indexes and ids",
    [passages.payload, ...passages.payload_index.map(({ usage }) => usage), ...Object.values(passages.other)],
  ],
  ["records", [records.total]],
  ["all", [passages.total, records.total]],
];

function kilobytesPerPage(usages: (Usage | undefined)[], bytesOf: (usage: Usage) => number): string {
  return (usages.reduce((sum, usage) => sum + (usage ? bytesOf(usage) : 0), 0) / pages / 1000).toFixed(1);
}

console.log(`${pages} pages, one replica. KB a page are also GB for a million pages.\n`);
console.log("| part | files, KB a page | memory, KB a page |\n| --- | --- | --- |");
for (const [name, usages] of parts) {
  const disk = kilobytesPerPage(usages, (usage) => usage.disk_bytes);
  const memory = kilobytesPerPage(usages, (usage) => usage.ram_bytes + usage.expected_cache_bytes);
  console.log(`| ${name} | ${disk} | ${memory} |`);
}

const storage = process.argv[2];
if (storage) {
  const bytes = [collection, `${collection}.records`].map((name) => writtenBytes(join(storage, "collections", name)));
  console.log(`\nWritten to disk: ${(bytes.reduce((sum, each) => sum + each) / pages / 1000).toFixed(1)} KB a page.`);
}
