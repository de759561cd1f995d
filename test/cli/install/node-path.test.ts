import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { expect, it } from "vitest";
import { lastingNodePath } from "../../../src/cli/install/node-path.js";
import { tempFolder } from "../../support/files.js";

it.each([
  ["Homebrew", "Cellar/node@22/22.3.0_1", "opt/node@22", true],
  ["Snap", "snap/node/9214", "snap/node/current", true],
  ["fnm", "fnm/node-versions/v22.3.0/installation", "fnm/aliases/default", true],
  ["a link on the PATH", "nvm/v22.3.0", "on-path", true],
  ["a link of one shell", "nvm/v22.3.0", "fnm_multishells/one", false],
  ["a Node whose path names no version", "usr", "on-path", false],
])("for %s, installed in %s with the link %s, takes the link: %s", (_, installed, link, takesLink) => {
  const root = tempFolder();
  const node = (folder) => join(root, folder, "bin", "node");
  for (const folder of [installed, "another"]) {
    mkdirSync(dirname(node(folder)), { recursive: true });
    writeFileSync(node(folder), "");
  }
  mkdirSync(dirname(join(root, link)), { recursive: true });
  symlinkSync(join(root, installed), join(root, link), "junction");
  const searchPath = ["another", "fnm_multishells/one", "on-path"].map((folder) => dirname(node(folder)));
  expect(lastingNodePath(node(installed), searchPath.join(delimiter))).toBe(node(takesLink ? link : installed));
});
