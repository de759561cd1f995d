// What the benchmark's parts share: their input, their queries, and the printing of results.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { CLI, timeNode } from "./processes.js";

export interface BenchContext {
  files: string[];
  /** Holds `files`, fully indexed, once the ingest part has run. */
  library: string;
  scratch: string;
}

export interface Query {
  manual: string;
  query: string;
  also?: string[];
}

export function report(what: string, figure: string, detail: string): void {
  console.log(`| ${what} | ${figure} | ${detail} |`);
}

export function reportRatio(what: string, measured: number, baseline: number, unit: "s" | "ms", more = ""): void {
  const show = (value: number): string => `${Number(value.toPrecision(3))} ${unit}`;
  report(
    what,
    `${(measured / baseline).toFixed(2)} ×`,
    `${show(measured)} against ${show(baseline)}${more && `; ${more}`}`,
  );
}

export const megabytes = (value: number): string => `${Math.round(value)} MB`;

export function indexBytes(library: string): number {
  return readdirSync(library, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && !entry.name.endsWith(".pdf"))
    .reduce((sum, entry) => sum + statSync(join(entry.parentPath, entry.name)).size, 0);
}

export async function listManuals(library: string): Promise<{ id: string; page_count: number }[]> {
  const { stdout } = await timeNode(CLI, "list", "--format", "json", "--library", library);
  return JSON.parse(stdout).manuals;
}

/** Every query, for every manual. Most have no exact match, which is the slow case, since search then tries to correct their spelling. */
export async function queriesFor(library: string, { reworded = false } = {}): Promise<Query[]> {
  // Each line has a query and then three other wordings of it.
  const lines = readFileSync(new URL("queries.txt", import.meta.url), "utf8")
    .trim()
    .split("\n");
  const queries = lines
    .map((line) => line.split(" | "))
    .map(([query = "", ...also]) => (reworded ? { query, also } : { query }));
  return (await listManuals(library)).flatMap(({ id }) => queries.map((query) => ({ manual: id, ...query })));
}
