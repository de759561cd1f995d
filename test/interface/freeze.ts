// Writes releases/NAME.jsonl, the interface of a release, for later ones to prove that they still have it.
// Run it once for each release, on its built checkout: npx tsx test/interface/freeze.ts NAME [FOLDER]
import { existsSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import "../support/setup.js";
import { recordInterface } from "./record.js";

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

const [name = "", folder = "."] = process.argv.slice(2);
if (!/^\w[\w.-]*$/.test(name)) fail("Name the release: npx tsx test/interface/freeze.ts NAME [FOLDER]");
const target = fileURLToPath(new URL(`releases/${name}.jsonl`, import.meta.url));
if (existsSync(target)) fail(`${target} exists, and a release's interface is never written again. Use another name.`);
if (!existsSync(join(folder, "dist/cli.js"))) fail(`${folder} has no dist/cli.js. Run npm run build there.`);

const scratch = realpathSync(mkdtempSync(join(tmpdir(), "manual-mcp-")));
const items = await recordInterface(resolve(folder), scratch).finally(() => rmSync(scratch, { recursive: true }));

// Variables and replies are found by trying them, so what has no probe or no sample call would go unrecorded.
const names = items.map((item) => item.name);
const variables = readFileSync(join(folder, "docs/settings.md"), "utf8").match(/(?<=`)[A-Z]+_[A-Z_]+(?=`)/g);
const expected = [
  ...variables.map((variable) => `variable ${variable}`),
  ...names.filter((item) => /^tool \w+$/.test(item)).map((tool) => `${tool} > reply`),
  ...names.flatMap((item) => /^command \w+(?= > flag --format$)/.exec(item) ?? []).map((at) => `${at} > reply`),
];
const missing = expected.filter((item) => !names.some((other) => other === item || other.startsWith(`${item} >`)));
if (missing.length) fail(`Nothing was recorded for: ${missing.join(", ")}. Add it to probes.ts or replies.ts.`);

const isBlank = (value) => value === false || (typeof value === "object" && !Object.keys(value).length);
const lineOf = (item) =>
  JSON.stringify(Object.fromEntries(Object.entries(item).filter(([, value]) => !isBlank(value))));
writeFileSync(target, `${items.map(lineOf).join("\n")}\n`);
console.log(`${target}: ${items.length} items`);
