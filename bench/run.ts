// npm run bench -- [folder of PDFs] [--only part,part] [--library DIR]. docs/benchmarks.md has the method.
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { writeExampleManual } from "../examples/example-manual.js";
import { type BenchContext, report } from "./context.js";
import { benchHttp } from "./http.js";
import { benchIngest, benchStructure } from "./ingest.js";
import { CLI, timeNode } from "./processes.js";
import { benchScale, benchSearch, benchStart } from "./search.js";
import { benchViewer } from "./viewer.js";

const PARTS: Record<string, (bench: BenchContext) => Promise<unknown>> = {
  structure: benchStructure,
  ingest: benchIngest,
  search: benchSearch,
  start: benchStart,
  scale: benchScale,
  http: benchHttp,
  viewer: benchViewer,
  ocr: async (bench) => (await import("./ocr.js")).benchOcr(bench),
};
const NEED_A_LIBRARY = ["search", "scale", "http", "viewer"];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: "string", default: "ingest,search,start,scale,http,viewer,ocr" },
    library: { type: "string" },
  },
});
const names = values.only.split(",");
if (names.some((name) => !Object.hasOwn(PARTS, name))) {
  throw new Error(`--only takes some of ${Object.keys(PARTS).join(", ")}.`);
}

const scratch = mkdtempSync(join(tmpdir(), "manual-mcp-bench-"));
try {
  const folder = resolve(positionals[0] ?? scratch);
  if (!positionals.length) await writeExampleManual(join(folder, "th9-service.pdf"));
  const files = readdirSync(folder)
    .filter((name) => /\.pdf$/i.test(name))
    .map((name) => join(folder, name));
  if (!files.length) throw new Error(`${folder} has no PDFs.`);
  const bench = { files, scratch, library: resolve(values.library ?? join(scratch, "library")) };

  console.log(`${files.length} PDFs; ${availableParallelism()} cores of ${cpus()[0].model}; Node ${process.version}\n`);
  report("what", "figure", "measured");
  report("---", "---", "---");
  for (const name of names) {
    if (NEED_A_LIBRARY.includes(name)) await timeNode(CLI, "ingest", ...files, "--library", bench.library);
    await PARTS[name](bench);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
