// Records the interface of a build from outside, as its users meet it.
import { copyFileSync, mkdirSync } from "node:fs";
import { basename, join } from "node:path";
import { writeExampleManual } from "../../examples/example-manual.js";
import { serveOverHttp } from "../support/http.js";
import { listenAsOpenAi } from "../support/openai.js";
import { homeEnv, runCli, serve } from "../support/product.js";
import type { Item } from "./compare.js";
import { commandItems, mcpItems, packageItems } from "./declared.js";
import { writeFixtures } from "./fixtures.js";
import { commandUsageItems, mcpUsageItems, routeItems, variableItems } from "./probes.js";
import { fillEveryField, replyItems } from "./replies.js";

async function writeFiles(scratch: string) {
  const [example, served] = [join(scratch, "th9-service.pdf"), join(scratch, "served")];
  await writeExampleManual(example);
  const fixtures = await writeFixtures(scratch);
  mkdirSync(served);
  for (const path of [fixtures.leaflet, fixtures.locked]) copyFileSync(path, join(served, basename(path)));
  return { ...fixtures, example, served };
}

/** `folder` is a built checkout. A `library` that has the example manual already saves the time of indexing it. */
export async function recordInterface(folder: string, scratch: string, library = join(scratch, "library")) {
  const cli = join(folder, "dist/cli.js");
  const endpoint = await listenAsOpenAi(fillEveryField);
  // A command that misses its --library must not reach the user's own.
  const home = { ...homeEnv(scratch), XDG_CACHE_HOME: "" };
  const build = {
    run: (args, env = {}) => runCli(args, { ...home, ...env }, cli),
    serve: (args, env = {}) => serve(args, { ...home, ...env }, cli),
    serveOverHttp: (args, env = {}) => serveOverHttp(args, { ...home, ...env }, cli),
    files: await writeFiles(scratch),
    scratch,
    library,
    fixtureLibrary: join(scratch, "fixture-library"),
    endpoint,
    modelEnv: { OPENAI_BASE_URL: endpoint.env.OPENAI_BASE_URL, MANUAL_MCP_LLM: "sample-model" },
  };
  await build.run(["ingest", build.files.example, "--library", library]);
  const server = await build.serve(["--library", library]);
  const inTurn = async (...steps): Promise<Item[]> => {
    const items = [];
    for (const step of steps) items.push(...(await step(build)));
    return items;
  };
  try {
    const items = await Promise.all([
      packageItems(folder),
      mcpItems(server),
      mcpUsageItems(server),
      inTurn(commandItems, routeItems, variableItems),
      // One of the command lines removes a manual that the replies need.
      inTurn(replyItems, commandUsageItems),
    ]);
    return items.flat().sort((a, b) => (a.name < b.name ? -1 : 1));
  } finally {
    endpoint.close();
    await server.close();
  }
}
