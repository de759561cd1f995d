// Where each MCP client keeps its user-wide configuration, and what it calls its list of servers.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { claudePrivateFolders, type Host, roamingAppData } from "../../host.js";

export interface McpClient {
  title: string;
  serversKey: "mcpServers" | "servers";
  /** "jsonc" allows comments, trailing commas and a byte order mark. */
  syntax: "json" | "jsonc";
  /** Whether it writes its settings back over changes that were made while it ran. */
  overwritesConfig?: boolean;
  /** Whether an entry names its transport. */
  namesTransport: boolean;
  configPath(host: Host): string;
}

export const SERVER_NAME = "manual-mcp";

function settingsFolder(host: Host): string {
  const { platform, home, env } = host;
  if (platform === "darwin") return join(home, "Library", "Application Support");
  if (platform === "win32") return roamingAppData(host);
  return env.XDG_CONFIG_HOME || join(home, ".config");
}

/** Installed as a Windows package, Claude Desktop has a private copy of the roaming folder, and reads that first. */
function claudeDesktopPath(host: Host): string {
  const within = (folder: string): string => join(folder, "Claude", "claude_desktop_config.json");
  const packaged = claudePrivateFolders(host).map((folder) => within(join(folder, "Roaming")));
  const plain = within(settingsFolder(host));
  return [...packaged, plain].find((path) => existsSync(path)) ?? packaged[0] ?? plain;
}

export const CLIENTS = {
  "claude-desktop": {
    title: "Claude Desktop",
    serversKey: "mcpServers",
    syntax: "json",
    overwritesConfig: true,
    namesTransport: false,
    configPath: claudeDesktopPath,
  },
  "claude-code": {
    title: "Claude Code",
    serversKey: "mcpServers",
    syntax: "json",
    namesTransport: true,
    configPath: ({ home, env }) => join(env.CLAUDE_CONFIG_DIR || home, ".claude.json"),
  },
  cursor: {
    title: "Cursor",
    serversKey: "mcpServers",
    syntax: "json",
    namesTransport: true,
    configPath: ({ home }) => join(home, ".cursor", "mcp.json"),
  },
  vscode: {
    title: "VS Code",
    serversKey: "servers",
    syntax: "jsonc",
    namesTransport: true,
    configPath: (host) => join(settingsFolder(host), "Code", "User", "mcp.json"),
  },
} satisfies Record<string, McpClient>;
