import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { expect, it } from "vitest";
import { tempFolder } from "../support/files.js";
import { CLI, runCli } from "../support/product.js";

it("adds an entry of absolute paths, keeps a backup, and changes nothing the second time", async () => {
  const home = tempFolder();
  const config = join(home, ".claude.json");
  writeFileSync(config, '{ "theme": "dark" }');
  const install = () =>
    runCli(["install", "claude-code", relative(".", home), "--library", "lib"], { CLAUDE_CONFIG_DIR: home });
  expect((await install()).stdout).toMatch(/Restart Claude Code/);
  const args = [CLI, "serve", home, "--library", join(process.cwd(), "lib")];
  expect(JSON.parse(readFileSync(config, "utf8"))).toEqual({
    theme: "dark",
    mcpServers: { "manual-mcp": { type: "stdio", command: process.execPath, args } },
  });
  expect(readFileSync(`${config}.bak`, "utf8")).toBe('{ "theme": "dark" }');
  expect((await install()).stdout).toMatch(/already/);
  expect(existsSync(`${config}.bak2`)).toBe(false);
});

it("leaves a broken file alone, and can print the entry instead", async () => {
  const config = join(tempFolder(), "mcp.json");
  writeFileSync(config, "{ oops");
  const refused = await runCli(["install", "vscode", "--config", config]);
  expect(refused).toMatchObject({ code: 1, stderr: expect.stringMatching(/^error: .*left as it is.*line 1.*\n$/) });
  const printed = await runCli(["install", "vscode", "--config", config, "--print"]);
  expect(JSON.parse(printed.stdout).servers["manual-mcp"].args).toContain("serve");
  expect(readFileSync(config, "utf8")).toBe("{ oops");
});
