// A load test: many HTTP clients search at once, while errors and the growth of memory are counted.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StreamableHTTPClientTransport } from "@modelcontextprotocol/sdk/client/streamableHttp.js";
import { defaultEnv } from "../scripts/environment.js";
import { type BenchContext, megabytes, queriesFor, report } from "./context.js";
import { CLI, quantile, watchMemory } from "./processes.js";

const CLIENTS = 50;
const SECONDS = 60;

export async function benchHttp({ library }: BenchContext): Promise<void> {
  const queries = await queriesFor(library);
  const server = spawn(
    process.execPath,
    [CLI, "serve", "--http", "0", "--rate-limit", "1000000", "--library", library],
    { env: defaultEnv },
  );
  const [firstLogLine] = await once(server.stderr, "data");
  const url = new URL(/http:\S+/.exec(String(firstLogLine))?.[0] ?? String(firstLogLine));
  const samples = watchMemory(server.pid as number);

  const times: number[] = [];
  let errors = 0;
  let sent = 0;
  const end = performance.now() + SECONDS * 1000;
  const runClient = async (): Promise<void> => {
    const client = new Client({ name: "bench", version: "1" });
    await client.connect(new StreamableHTTPClientTransport(url));
    while (performance.now() < end) {
      const started = performance.now();
      const call = { name: "search_manual", arguments: { ...queries[sent++ % queries.length] } };
      if ((await client.callTool(call).catch(() => ({ isError: true }))).isError) errors++;
      times.push(performance.now() - started);
    }
    await client.close();
  };
  await Promise.all(Array.from({ length: CLIENTS }, runClient)).finally(() => server.kill());

  const memory = samples();
  const quarters = [0, 1, 2, 3].map((quarter) =>
    megabytes(quantile(memory.slice((quarter * memory.length) / 4, ((quarter + 1) * memory.length) / 4), 0.5)),
  );
  const load = `${times.length} searches, median ${Math.round(quantile(times, 0.5))} ms`;
  report(
    `${CLIENTS} HTTP clients for ${SECONDS} s`,
    `${errors} errors`,
    `${load}; memory by quarter ${quarters.join(", ")}`,
  );
}
