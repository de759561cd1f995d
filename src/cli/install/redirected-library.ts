import { claudePrivateFolders, type Host, localAppData, roamingAppData } from "../../host.js";
import { isInside } from "../../indexing/deleted-files.js";
import { holdsLibrary, windowsLibraryFolders } from "../../store/library-folder.js";

/**
 * Why the packaged Claude Desktop and a terminal may not see the same library, with the fix. A library is never moved
 * for the user, since scripts and backups may know its place.
 */
export function redirectionWarning(library: string, host: Host): string | undefined {
  const privateFolders = claudePrivateFolders(host);
  const isUnder = (folders: string[]): boolean => folders.some((folder) => isInside(folder, library));
  if (!privateFolders.length || !isUnder([localAppData(host), roamingAppData(host)])) return undefined;
  const { shared, appData, redirected } = windowsLibraryFolders(host);
  const moveTo = `to ${shared}, and run \`manual-mcp install claude-desktop --add --library "${shared}"\`.`;
  const overlay = library === appData ? redirected.find(holdsLibrary) : undefined;
  if (overlay && holdsLibrary(library)) {
    return `There are two libraries: Claude Desktop sees ${overlay}, and a terminal ${library}. Quit Claude, move the one that you want ${moveTo}`;
  }
  const risk =
    overlay || isUnder(privateFolders)
      ? "is in Claude Desktop's private folder, which Windows deletes with Claude"
      : "is under AppData, where Windows may hide from a terminal what Claude Desktop's server writes";
  return `The library ${overlay ?? library} ${risk}. Quit Claude, move it ${moveTo}`;
}
