// The machine and the user's folders on it. Functions take a Host, so that tests can describe another system.
import { existsSync, readdirSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

export interface Host {
  platform: NodeJS.Platform;
  home: string;
  env: NodeJS.ProcessEnv;
}

export const thisHost = (): Host => ({ platform: process.platform, home: homedir(), env: process.env });

/**
 * Replaces a leading "~", as cmd.exe and MCP clients do not. A path that exists as it is written stays, since a library
 * may have been made in a folder named "~".
 */
export function expandHome(path: string, { platform, home }: Host = thisHost()): string {
  const tilde = platform === "win32" ? /^~(?=$|[\\/])/ : /^~(?=$|\/)/;
  return tilde.test(path) && !existsSync(path) ? join(home, path.slice(1)) : path;
}

export const localAppData = ({ home, env }: Host): string => env.LOCALAPPDATA || join(home, "AppData", "Local");

export const roamingAppData = ({ home, env }: Host): string => env.APPDATA || join(home, "AppData", "Roaming");

/**
 * Claude Desktop for Windows is an MSIX package. What it and the servers that it starts create under AppData goes to
 * "Local" and "Roaming" in such a private folder, which it reads first and other programs do not see.
 */
export function claudePrivateFolders(host: Host): string[] {
  const packages = join(localAppData(host), "Packages");
  const installed = host.platform === "win32" && existsSync(packages) ? readdirSync(packages) : [];
  return installed.filter((name) => name.startsWith("Claude_")).map((name) => join(packages, name, "LocalCache"));
}
