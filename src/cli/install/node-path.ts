// Homebrew, Snap and version managers keep each Node in a folder named for its version, which an upgrade removes.
import { realpathSync } from "node:fs";
import { basename, delimiter, isAbsolute, join } from "node:path";

/** A folder such as "22.3.0", "v22.3.0", "node-v22.3.0-linux-x64" or Snap's "9214". */
const VERSION_FOLDER = /(?<=[\\/])(?:[^\\/]*\d+\.\d+\.\d+[^\\/]*|\d+)(?=[\\/])/;
/** These are on the PATH of one shell or one script. */
const SHORT_LIVED = /fnm_multishells|node_modules/;

export const namesVersion = (path: string): boolean => VERSION_FOLDER.test(path);

function leadsTo(path: string, program: string): boolean {
  try {
    return realpathSync(path) === realpathSync(program);
  } catch {
    return false;
  }
}

/** A path of this very Node that an upgrade leaves in place, if there is one, and else `execPath`. */
export function lastingNodePath(execPath = process.execPath, searchPath = process.env.PATH ?? ""): string {
  if (!namesVersion(execPath)) return execPath;
  const candidates = [
    // The links that Homebrew, then Snap and Scoop, then fnm keep up to date.
    execPath.replace(/\/Cellar\/([^/]+)\/[^/]+/, "/opt/$1"),
    execPath.replace(VERSION_FOLDER, "current"),
    execPath.replace(/node-versions([\\/])[^\\/]+[\\/]installation/, "aliases$1default"),
    ...searchPath.split(delimiter).map((folder) => join(folder, basename(execPath))),
  ];
  const lasts = (path: string): boolean => isAbsolute(path) && !namesVersion(path) && !SHORT_LIVED.test(path);
  return candidates.find((path) => lasts(path) && leadsTo(path, execPath)) ?? execPath;
}
