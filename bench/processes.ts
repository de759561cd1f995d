// Runs and times the processes under measurement.
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";
import { defaultEnv } from "../scripts/environment.js";

export const CLI = fileURLToPath(new URL("../dist/cli.js", import.meta.url));
export const baseline = (name: string): string => fileURLToPath(new URL(`baselines/${name}.mjs`, import.meta.url));

const SAMPLE_MS = 400;

/** The resident memory of a process and its descendants. Shared memory is counted once for each process. */
export async function processTreeMegabytes(root: number): Promise<number> {
  const { stdout } = await promisify(execFile)("ps", ["-A", "-o", "pid=,ppid=,rss="]);
  const rows = stdout
    .trim()
    .split("\n")
    .map((line) => line.trim().split(/\s+/).map(Number));
  const tree = new Set([root]);
  for (const pid of tree) for (const [child, parent] of rows) if (parent === pid) tree.add(child);
  return rows.filter(([pid]) => tree.has(pid)).reduce((sum, [, , kilobytes]) => sum + kilobytes, 0) / 1024;
}

/** Starts sampling memory. The returned function stops the sampling and gives the samples, in megabytes. */
export function watchMemory(pid: number): () => number[] {
  const samples: number[] = [];
  const timer = setInterval(async () => samples.push(await processTreeMegabytes(pid)), SAMPLE_MS);
  return () => {
    clearInterval(timer);
    return samples;
  };
}

export interface Timed {
  seconds: number;
  peakMegabytes: number;
  stdout: string;
}

export async function timeNode(...args: string[]): Promise<Timed> {
  const started = performance.now();
  const child = spawn(process.execPath, args, { env: defaultEnv });
  const samples = watchMemory(child.pid as number);
  const [stdout, stderr, [code]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, "exit")]);
  const timed = { seconds: (performance.now() - started) / 1000, peakMegabytes: Math.max(0, ...samples()), stdout };
  if (code !== 0) throw new Error(`node ${args.join(" ")} failed:\n${stderr}`);
  return timed;
}

export async function connect(...args: string[]): Promise<{ client: Client; pid: number }> {
  const client = new Client({ name: "bench", version: "1" });
  const transport = new StdioClientTransport({ command: process.execPath, args, env: defaultEnv });
  await client.connect(transport);
  return { client, pid: transport.pid as number };
}

export function quantile(values: number[], q: number): number {
  return values.toSorted((a, b) => a - b)[Math.floor(q * (values.length - 1))];
}
