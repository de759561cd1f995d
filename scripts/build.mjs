// Builds dist/: the program, bundled so that it starts quickly, the viewer, and the model's weights.
import { chmodSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { buildViewer } from "./build-viewer.mjs";
import { copyModel, withoutUnusedImports } from "./vendor-model.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
// The tests cache a library in .cache/test, which is out of date once the program is rebuilt.
for (const stale of ["dist", ".cache/test"]) rmSync(stale, { recursive: true, force: true });

const children = readdirSync("src", { recursive: true }).filter((name) => name.endsWith("child.ts"));
await build({
  entryPoints: ["cli.ts", ...children].map((name) => join("src", name)),
  outdir: "dist",
  outbase: "src",
  bundle: true,
  splitting: true,
  // Shared code lies directly in dist/, since src/package.ts finds the package one folder up.
  chunkNames: "[name]-[hash]",
  external: Object.keys(JSON.parse(readFileSync("package.json", "utf8")).dependencies),
  plugins: [withoutUnusedImports],
  format: "esm",
  platform: "node",
  target: "node20",
  logLevel: "error",
});
await buildViewer();
copyModel();
chmodSync("dist/cli.js", 0o755);
