// The entry that `install` writes, and what it takes over from an earlier one.
import { statSync } from "node:fs";
import { resolve } from "node:path";
import { UserError } from "../../errors.js";
import { expandHome, type Host } from "../../host.js";
import { packagePath } from "../../package.js";
import { holdsLibrary, libraryFolder, windowsLibraryFolders } from "../../store/library-folder.js";
import type { McpClient } from "./clients.js";
import type { ServerEntry } from "./config-text.js";
import { lastingNodePath } from "./node-path.js";
import type { ServeArguments } from "./serve-arguments.js";

export interface EntryRequest {
  folders: string[];
  library?: string;
  add?: boolean;
}

type NewArguments = Required<ServeArguments>;

export const isFolder = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;

/** An entry that names an empty default under AppData has its library in Claude's folder, or has none. */
export function libraryOfEntry({ library }: ServeArguments, host: Host): string | undefined {
  if (host.platform !== "win32") return library;
  const { appData, redirected } = windowsLibraryFolders(host);
  return library === appData && !holdsLibrary(library) ? redirected.find(holdsLibrary) : library;
}

export function newArguments(request: EntryRequest, earlier: ServeArguments, host: Host): NewArguments {
  const given = request.folders.map((folder) => resolve(folder));
  const missing = given.find((folder) => !isFolder(folder));
  if (missing) throw new UserError(`${missing} is not a folder. Give the folder that holds your PDFs.`);
  const kept = request.add ? earlier : { folders: [], flags: [] };
  return {
    folders: [...new Set([...kept.folders.map((folder) => expandHome(folder, host)), ...given])],
    library: libraryFolder(request.library ?? libraryOfEntry(kept, host), host),
    flags: kept.flags,
  };
}

/** Clients start servers with a bare PATH, in any directory, and without the shell's variables. */
export function serverEntry(client: McpClient, { folders, library, flags }: NewArguments): ServerEntry {
  return {
    ...(client.namesTransport && { type: "stdio" }),
    command: lastingNodePath(),
    args: [packagePath("dist/cli.js"), "serve", ...folders, "--library", library, ...flags.flat()],
  };
}

/** What the earlier entry had and the new one lacks. A flag's value is not shown, since it may be a password. */
export function describeReplaced(earlier: ServeArguments, now: NewArguments, host: Host): string[] {
  const library = libraryOfEntry(earlier, host);
  return [
    ...earlier.folders
      .filter((folder) => !now.folders.includes(expandHome(folder, host)))
      .map((folder) => `the folder ${folder}`),
    ...(library && libraryFolder(library, host) !== now.library ? [`the library ${library}`] : []),
    ...earlier.flags.filter((flag) => !now.flags.includes(flag)).map(([name]) => `the flag ${name}`),
  ];
}
