// Installs the package outside the checkout, from `npm pack` and from a git URL, and has each copy index and answer.
// The git install takes the last commit, not the working tree.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { writeExampleManual } from "../examples/example-manual.js";
import { defaultEnv } from "./environment.js";

const checkout = fileURLToPath(new URL("..", import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "manual-mcp-install-"));

const run = (cwd: string, command: string, ...args: string[]): string =>
  execFileSync(command, args, { cwd, env: defaultEnv, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });

function checkInstall(name: string, source: string, pdf: string): void {
  const project = join(scratch, name);
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), "{}");
  run(project, "npm", "install", "--prefer-offline", "--loglevel=error", source);
  const manualMcp = (...args: string[]): string =>
    run(project, join(project, "node_modules/.bin/manual-mcp"), ...args, "--library", join(project, "library"));

  manualMcp("ingest", pdf);
  // A search by meaning alone finds nothing unless the model came with the package.
  const reply = manualMcp("call", "search_manual", "query=how tight should the lug nuts be", "mode=semantic");
  assert.match(reply, /475 Nm/);
  manualMcp("call", "get_page", "page=21", "image=true", "--save-image", join(project, "page.png"));
  console.log(`Installed from ${name}: it indexes, answers and renders.`);
}

try {
  const pdf = join(scratch, "th9-service.pdf");
  await writeExampleManual(pdf);
  const tarball = run(checkout, "npm", "pack", "--silent", "--pack-destination", scratch).trim();
  checkInstall("tarball", join(scratch, tarball), pdf);
  const commit = run(checkout, "git", "rev-parse", "HEAD").trim();
  checkInstall("git", `git+${pathToFileURL(checkout).href.replace(/\/$/, "")}#${commit}`, pdf);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
