// Builds dist/: one file per source file, the transformers library bundled, and the model's weights.
import { chmodSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { vendorModel } from "./vendor-model.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
// The tests keep a library that the last build made.
for (const stale of ["dist", ".cache/test"]) rmSync(stale, { recursive: true, force: true });

const sources = readdirSync("src", { recursive: true }).filter((name) => /(?<!\.d)\.ts$/.test(name));
await build({
  entryPoints: sources.map((name) => join("src", name)),
  outdir: "dist",
  outbase: "src",
  format: "esm",
  platform: "node",
  target: "node20",
});
await vendorModel();
chmodSync("dist/cli.js", 0o755);
