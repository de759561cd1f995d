import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { expect, it } from "vitest";
import { lastingNodePath } from "../../src/cli/install/node-path.js";
import { tempFolder } from "../support/files.js";
import { CLI, homeEnv, runCli } from "../support/product.js";

it("adds an entry of absolute paths, keeps a backup, and changes nothing the second time", async () => {
  const home = tempFolder();
  const config = join(home, ".claude.json");
  writeFileSync(config, '{ "theme": "dark" }');
  const install = () => runCli(["install", "claude-code", relative(".", home), "--library", "lib"], homeEnv(home));
  expect((await install()).stdout).toMatch(/Restart Claude Code/);
  const args = [CLI, "serve", home, "--library", join(process.cwd(), "lib")];
  expect(JSON.parse(readFileSync(config, "utf8"))).toEqual({
    theme: "dark",
    mcpServers: { "manual-mcp": { type: "stdio", command: lastingNodePath(), args } },
  });
  expect(readFileSync(`${config}.bak`, "utf8")).toBe('{ "theme": "dark" }');
  expect((await install()).stdout).toMatch(/already/);
  expect(existsSync(`${config}.bak2`)).toBe(false);
});

it("leaves a broken file alone, and can print the entry instead", async () => {
  const home = tempFolder();
  const config = join(home, "mcp.json");
  writeFileSync(config, "{ oops");
  const refused = await runCli(["install", "vscode", "--config", config], homeEnv(home));
  expect(refused).toMatchObject({ code: 1, stderr: expect.stringMatching(/^error: .*left as it is.*line 1.*\n$/) });
  const printed = await runCli(["install", "vscode", "--config", config, "--print"], homeEnv(home));
  expect(JSON.parse(printed.stdout).servers["manual-mcp"].args).toContain("serve");
  expect(readFileSync(config, "utf8")).toBe("{ oops");
});

it("says which folder it replaces, keeps them with --add, and is undone by uninstall", async () => {
  const home = tempFolder();
  const [config, a, b, c, library] = ["claude.json", "a", "b", "c", "lib"].map((name) => join(home, name));
  for (const folder of [a, b, c]) mkdirSync(folder);
  const run = async (command, ...args) =>
    (await runCli([command, "claude-desktop", "--config", "~/claude.json", ...args], homeEnv(home))).stdout;
  const servers = () => JSON.parse(readFileSync(config, "utf8")).mcpServers;
  const earlier = { command: "node", args: ["cli.js", "serve", a, "--password", "sesame", `--library=${library}`] };
  writeFileSync(config, `{ "mcpServers": { "other": {}, "manual-mcp": ${JSON.stringify(earlier)}, } }`);

  const added = await run("install", "~/b", a, "--add");
  expect(added).toMatch(/^Added .*\nTook out a trailing comma at line 1, .*\n.*\.bak\.\n.*quit it fully/);
  expect(servers()["manual-mcp"].args.slice(2)).toEqual([a, b, "--library", library, "--password", "sesame"]);

  const replaced = await run("install", b, c, "--library", "~/lib");
  expect(replaced).toContain(`This replaces the folder ${a}, the flag --password. --add keeps`);
  expect(servers()["manual-mcp"].args.slice(2)).toEqual([b, c, "--library", library]);

  expect(await run("uninstall")).toContain(`The library stays in ${library}.`);
  expect(servers()).toEqual({ other: {} });
  expect(await run("uninstall")).toMatch(/has no entry/);
});

it("does not call a file fine that has the entry but that the client would reject", async () => {
  const home = tempFolder();
  const config = join(home, ".claude.json");
  const install = () => runCli(["install", "claude-code"], homeEnv(home));
  await install();
  const sound = readFileSync(config, "utf8");
  writeFileSync(config, sound.replace(/\}\s*$/, ",$&"));
  expect((await install()).stdout).toMatch(/Took out a trailing comma/);
  expect(readFileSync(config, "utf8")).toBe(sound);

  const doubled = sound.replace("{", '{ "mcpServers": { "other": {} },');
  writeFileSync(config, doubled);
  expect(await install()).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/"mcpServers" a second time at line 2/),
  });
  expect(readFileSync(config, "utf8")).toBe(doubled);
});
