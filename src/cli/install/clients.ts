// Where each MCP client keeps its user-wide configuration, and what it calls its list of servers.
import { existsSync, readdirSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

export interface Host {
  platform: NodeJS.Platform;
  home: string;
  env: NodeJS.ProcessEnv;
}

export interface McpClient {
  title: string;
  serversKey: "mcpServers" | "servers";
  /** Whether an entry names its transport. */
  namesTransport: boolean;
  configPath(host: Host): string;
}

export const SERVER_NAME = "manual-mcp";

export const thisHost = (): Host => ({ platform: process.platform, home: homedir(), env: process.env });

function settingsFolder({ platform, home, env }: Host): string {
  if (platform === "darwin") return join(home, "Library", "Application Support");
  if (platform === "win32") return env.APPDATA || join(home, "AppData", "Roaming");
  return env.XDG_CONFIG_HOME || join(home, ".config");
}

/** Installed as a Windows package, Claude Desktop has a private copy of the roaming folder, and reads that first. */
function claudeDesktopPath(host: Host): string {
  const within = (folder: string): string => join(folder, "Claude", "claude_desktop_config.json");
  const packages = join(host.env.LOCALAPPDATA || join(host.home, "AppData", "Local"), "Packages");
  const installed = host.platform === "win32" && existsSync(packages) ? readdirSync(packages) : [];
  const packaged = installed
    .filter((name) => name.startsWith("Claude_"))
    .map((name) => within(join(packages, name, "LocalCache", "Roaming")));
  const plain = within(settingsFolder(host));
  return [...packaged, plain].find((path) => existsSync(path)) ?? packaged[0] ?? plain;
}

export const CLIENTS = {
  "claude-desktop": {
    title: "Claude Desktop",
    serversKey: "mcpServers",
    namesTransport: false,
    configPath: claudeDesktopPath,
  },
  "claude-code": {
    title: "Claude Code",
    serversKey: "mcpServers",
    namesTransport: true,
    configPath: ({ home, env }) => join(env.CLAUDE_CONFIG_DIR || home, ".claude.json"),
  },
  cursor: {
    title: "Cursor",
    serversKey: "mcpServers",
    namesTransport: true,
    configPath: ({ home }) => join(home, ".cursor", "mcp.json"),
  },
  vscode: {
    title: "VS Code",
    serversKey: "servers",
    namesTransport: true,
    configPath: (host) => join(settingsFolder(host), "Code", "User", "mcp.json"),
  },
} satisfies Record<string, McpClient>;
