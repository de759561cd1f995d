import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { tempFolder } from "../support/files.js";
import { homeEnv, runCli } from "../support/product.js";

it("passes what works, and names the fix for a damaged library and a client entry gone stale", async () => {
  const home = tempFolder();
  writeFileSync(join(home, "library.db"), "Not a database. ".repeat(100));
  const entry = { command: join(home, "old-node"), args: [] };
  writeFileSync(join(home, ".claude.json"), JSON.stringify({ mcpServers: { "manual-mcp": entry } }));
  const { code, stdout } = await runCli(["doctor", "--library", home], homeEnv(home));
  expect(code).toBe(1);
  expect([...stdout.matchAll(/^ok +(.+?):/gm)].map(([, name]) => name)).toEqual([
    "Node",
    "libsql",
    "@napi-rs/canvas",
    "onnxruntime-node",
    "Model",
    "Handshake",
  ]);
  expect(stdout).toMatch(/FAIL +Library: .*damaged/);
  expect(stdout).toMatch(
    /FAIL +Claude Code: .*old-node, which is gone.\n +Fix: Run `manual-mcp install claude-code --add`/,
  );
});
