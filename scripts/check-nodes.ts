// Has the built program ingest, search and ask a Qdrant under the oldest Node that it supports and under the newest.
// npm installs both, from the packages that hold Node's Linux builds.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { promisify } from "node:util";
import PDFDocument from "pdfkit";
import { packagePath } from "../src/package.js";
import { defaultEnv } from "./environment.js";

const { engines } = JSON.parse(readFileSync(packagePath("package.json"), "utf8"));
const VERSIONS = { oldest: `${engines.node.replace(">=", "")}.0`, newest: "latest" };
const scratch = mkdtempSync(join(tmpdir(), "manual-mcp-nodes-"));

const run = async (command: string, args: string[], env = {}): Promise<string> =>
  (await promisify(execFile)(command, args, { cwd: scratch, env: { ...defaultEnv, ...env } })).stdout;

/** Answers as a Qdrant without collections. It shows that a request leaves the client, which depends on the Node. */
const qdrant = createServer((_, response) => {
  response.writeHead(200, { "content-type": "application/json" }).end('{"result":{"exists":false}}');
});

async function checkNode(name: string, pdf: string): Promise<void> {
  const node = join(scratch, "node_modules", name, "bin/node");
  const manualMcp = (args: string[], env = {}): Promise<string> =>
    run(node, [packagePath("dist/cli.js"), ...args, "--library", join(scratch, name)], env);

  await manualMcp(["ingest", pdf]);
  assert.match(await manualMcp(["search", "how tight should the lug bolts be", "--mode", "semantic"]), /475 Nm/);
  const QDRANT_URL = `http://127.0.0.1:${(qdrant.address() as AddressInfo).port}`;
  assert.match(await manualMcp(["list"], { QDRANT_URL }), /no manuals yet/);
  console.log(`The ${name} Node, ${(await run(node, ["--version"])).trim()}: it indexes, searches and reaches Qdrant.`);
}

try {
  await once(qdrant.listen(0, "127.0.0.1"), "listening");
  const pdf = join(scratch, "loader.pdf");
  const document = new PDFDocument().text("Tighten the wheel nuts to 475 Nm.", 72, 200);
  document.end();
  writeFileSync(pdf, await buffer(document));
  writeFileSync(join(scratch, "package.json"), "{}");
  const packages = Object.entries(VERSIONS).map(
    ([name, version]) => `${name}@npm:node-linux-${process.arch}@${version}`,
  );
  await run("npm", ["install", "--ignore-scripts", "--no-bin-links", ...packages]);
  for (const name of Object.keys(VERSIONS)) await checkNode(name, pdf);
} finally {
  qdrant.close().closeAllConnections();
  rmSync(scratch, { recursive: true, force: true });
}
