// Times searches, in a small library and in a large one, and the server's start.
import { copyFileSync, cpSync, mkdirSync } from "node:fs";
import { basename, join } from "node:path";
import { type BenchContext, listManuals, megabytes, type Query, queriesFor, report, reportRatio } from "./context.js";
import { baseline, CLI, connect, processTreeMegabytes, quantile, timeNode } from "./processes.js";

const STARTS = 11;
const COPIES = 10;

/** Times each search as a client sees it. An untimed round of reworded queries first loads the model. */
async function timeSearches(library: string, queries: Partial<Query>[]): Promise<{ times: number[]; memory: number }> {
  const { client, pid } = await connect(CLI, "serve", "--library", library);
  const search = async (input: Partial<Query>): Promise<number> => {
    const started = performance.now();
    const { isError, content } = await client.callTool({ name: "search_manual", arguments: input });
    if (isError) throw new Error(JSON.stringify(content));
    return performance.now() - started;
  };
  for (const input of queries) await search({ ...input, query: `where can I find ${input.query}` });
  const times: number[] = [];
  for (const input of queries) times.push(await search(input));
  const memory = await processTreeMegabytes(pid);
  await client.close();
  return { times, memory };
}

export async function benchSearch({ library }: BenchContext): Promise<void> {
  const queries = await queriesFor(library);
  const { stdout } = await timeNode(baseline("embed-queries"), ...queries.map(({ query }) => query));
  const embedding = quantile(JSON.parse(stdout), 0.5);
  const { times, memory } = await timeSearches(library, queries);
  reportRatio(
    "search in one manual, median / embedding the query",
    quantile(times, 0.5),
    embedding,
    "ms",
    megabytes(memory),
  );
  reportRatio("search in one manual, p95 / embedding the query", quantile(times, 0.95), embedding, "ms");
  const reworded = await timeSearches(library, await queriesFor(library, { reworded: true }));
  reportRatio("search with three rewordings / a plain one", quantile(reworded.times, 0.5), quantile(times, 0.5), "ms");
}

export async function benchScale({ files, library, scratch }: BenchContext): Promise<void> {
  const [folder, large] = [join(scratch, "copies"), join(scratch, "large")];
  mkdirSync(folder);
  for (let copy = 1; copy < COPIES; copy++) {
    for (const file of files) copyFileSync(file, join(folder, `copy${copy}-${basename(file)}`));
  }
  cpSync(library, large, { recursive: true });
  await timeNode(CLI, "ingest", folder, "--library", large);
  const pages = (await listManuals(large)).reduce((sum, { page_count }) => sum + page_count, 0);

  const queries = await queriesFor(library);
  const median = ({ times }: { times: number[] }): number => quantile(times, 0.5);
  const small = median(await timeSearches(library, queries));
  const inOne = await timeSearches(large, queries);
  reportRatio(`search in one manual of ${pages} pages' library / in the small one`, median(inOne), small, "ms");
  const everywhere = queries.map(({ query }) => ({ query }));
  const inAll = await timeSearches(large, everywhere);
  reportRatio("search across the large library / in one manual of the small one", median(inAll), small, "ms");
  reportRatio(
    "search across the large library / across the small one",
    median(inAll),
    median(await timeSearches(library, everywhere)),
    "ms",
  );
  report("server on the large library", megabytes(Math.max(inOne.memory, inAll.memory)), "after the searches");
}

export async function benchStart({ library }: BenchContext): Promise<void> {
  const timeStart = async (...args: string[]): Promise<number> => {
    const started = performance.now();
    const { client } = await connect(...args);
    const elapsed = performance.now() - started;
    await client.close();
    return elapsed;
  };
  const bare: number[] = [];
  const ours: number[] = [];
  for (let run = 0; run < STARTS; run++) {
    bare.push(await timeStart(baseline("server")));
    ours.push(await timeStart(CLI, "serve", "--library", library));
  }
  reportRatio("start to handshake / bare SDK server", quantile(ours, 0.5), quantile(bare, 0.5), "ms");
}
