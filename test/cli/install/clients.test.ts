import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, it } from "vitest";
import { CLIENTS } from "../../../src/cli/install/clients.js";
import { tempFolder } from "../../support/files.js";

it.each([
  ["claude-desktop", "darwin", {}, "home/Library/Application Support/Claude/claude_desktop_config.json"],
  ["claude-desktop", "win32", { APPDATA: "roaming" }, "roaming/Claude/claude_desktop_config.json"],
  ["claude-desktop", "linux", {}, "home/.config/Claude/claude_desktop_config.json"],
  ["claude-code", "darwin", {}, "home/.claude.json"],
  ["claude-code", "linux", { CLAUDE_CONFIG_DIR: "work" }, "work/.claude.json"],
  ["cursor", "win32", {}, "home/.cursor/mcp.json"],
  ["vscode", "win32", {}, "home/AppData/Roaming/Code/User/mcp.json"],
  ["vscode", "linux", { XDG_CONFIG_HOME: "xdg" }, "xdg/Code/User/mcp.json"],
])("finds %s on %s with %j", (client, platform, env, path) => {
  expect(CLIENTS[client].configPath({ platform, home: "home", env })).toBe(join(path));
});

it("finds the file that a packaged Claude Desktop reads on Windows", () => {
  const home = tempFolder();
  const found = () => CLIENTS["claude-desktop"].configPath({ platform: "win32", home, env: {} });
  const roaming = (...parts) => join(home, "AppData", ...parts, "Roaming/Claude/claude_desktop_config.json");
  const [plain, packaged] = [roaming(), roaming("Local/Packages/Claude_abc/LocalCache")];
  for (const path of [plain, packaged]) mkdirSync(dirname(path), { recursive: true });
  expect(found()).toBe(packaged);
  writeFileSync(plain, "{}");
  expect(found()).toBe(plain);
  writeFileSync(packaged, "{}");
  expect(found()).toBe(packaged);
});
