// Where the library is.
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import envPaths from "env-paths";
import { claudePrivateFolders, expandHome, type Host, localAppData, thisHost } from "../host.js";

const WITHIN_APP_DATA = join("manual-mcp", "Data");

/** With Qdrant, the folder holds only the PDFs. */
export const holdsLibrary = (folder: string): boolean =>
  ["library.db", "pdfs"].some((name) => existsSync(join(folder, name)));

/** The places of a Windows library that nobody has named. */
export function windowsLibraryFolders(host: Host): { shared: string; appData: string; redirected: string[] } {
  return {
    // Outside AppData, so that Claude Desktop's server and a terminal see the same files.
    shared: join(host.home, ".manual-mcp", "Data"),
    // The first release's default, and where Windows put it if Claude Desktop's server made it.
    appData: join(localAppData(host), WITHIN_APP_DATA),
    redirected: claudePrivateFolders(host).map((folder) => join(folder, "Local", WITHIN_APP_DATA)),
  };
}

function defaultFolder(host: Host): string {
  if (host.platform !== "win32") return envPaths("manual-mcp", { suffix: "" }).data;
  const { shared, appData, redirected } = windowsLibraryFolders(host);
  return [shared, appData, ...redirected].find(holdsLibrary) ?? shared;
}

/** The absolute path of `folder`, MANUAL_MCP_LIBRARY or the platform's default. */
export function libraryFolder(folder?: string, host = thisHost()): string {
  return resolve(expandHome(folder || host.env.MANUAL_MCP_LIBRARY || defaultFolder(host), host));
}
