// Checks what the MCP clients' configurations say of this server.
import { existsSync } from "node:fs";
import { isAbsolute } from "node:path";
import { messageOf, UserError } from "../../errors.js";
import { expandHome, type Host } from "../../host.js";
import { libraryFolder } from "../../store/library-folder.js";
import { CLIENTS, type McpClient } from "../install/clients.js";
import { readConfig } from "../install/config-file.js";
import { mendConfig } from "../install/config-syntax.js";
import { findEntry, type ServerEntry } from "../install/config-text.js";
import { isFolder } from "../install/entry.js";
import { redirectionWarning } from "../install/redirected-library.js";
import { serveArgumentsOf } from "../install/serve-arguments.js";
import { type Check, Warning } from "./check.js";

function readEntryAsClient(path: string, client: McpClient): unknown {
  try {
    const { text, faults } = mendConfig(readConfig(path), client);
    if (faults.length) throw new Error(`It has ${faults.join(" and ")}.`);
    return findEntry(text, client.serversKey);
  } catch (error) {
    throw new Error(`${path} cannot be read. ${messageOf(error)}`);
  }
}

function describeEntry(id: string, entry: Partial<ServerEntry>, ownLibrary: string, host: Host): string {
  // Upgrading Node can move the program that the entry names.
  const programs = [entry.command, entry.args?.[0]].filter((path) => typeof path === "string");
  const gone = programs.find((path) => isAbsolute(path) && !existsSync(path));
  if (gone) throw new Error(`Its entry starts ${gone}, which is gone.`);

  const { folders, library: named } = serveArgumentsOf(entry);
  const missing = folders.map((folder) => expandHome(folder, host)).find((path) => isAbsolute(path) && !isFolder(path));
  if (missing) {
    throw new UserError(
      `Its entry follows ${missing}, which is no folder now. Connect its drive, or run \`manual-mcp install ${id}\` with your folders.`,
    );
  }
  const library = named ? libraryFolder(named, host) : ownLibrary;
  const redirection = id === "claude-desktop" && redirectionWarning(library, host);
  if (redirection) throw new Warning(redirection);
  const following = folders.length ? `follows ${folders.join(", ")}` : "follows no folder";
  return `configured; ${following}${library === ownLibrary ? "" : `; serves another library, ${library}`}`;
}

/** A check for each client that has our entry or a file that it cannot read; or one that says that there is none. */
export function clientChecks(ownLibrary: string, host: Host): Check[] {
  const checks = Object.entries(CLIENTS).flatMap(([id, client]): Check[] => {
    const name = client.title;
    const install = `\`manual-mcp install ${id} --add\``;
    try {
      const entry = readEntryAsClient(client.configPath(host), client);
      return entry
        ? [{ name, run: async () => describeEntry(id, entry, ownLibrary, host), fix: `Run ${install}.` }]
        : [];
    } catch (error) {
      const fix = `Mend the file. ${install} takes out trailing commas and a byte order mark.`;
      return [{ name, run: () => Promise.reject(error), fix }];
    }
  });
  if (checks.length) return checks;
  const none = `No client is configured in its user-wide file. Run \`manual-mcp install CLIENT FOLDER\`, with one of ${Object.keys(CLIENTS).join(", ")}.`;
  return [{ name: "Clients", run: () => Promise.reject(new Warning(none)) }];
}
