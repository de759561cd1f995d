import { realpath } from "node:fs/promises";
import { resolve } from "node:path";
import { UserError } from "../../errors.js";
import { expandHome } from "../../host.js";
import { isInside } from "../deleted-files.js";

const realOrNone = (path: string): Promise<string[]> =>
  realpath(path).then(
    (real) => [real],
    () => [],
  );

/**
 * The real path of a PDF under the served folders. A file that is missing and one that lies elsewhere get the
 * same answer, so that a client learns nothing about the rest of the disk.
 */
export async function resolveServedPdf(path: string, folders: string[]): Promise<string> {
  if (!folders.length) {
    throw new UserError(
      "This server was given no folder, so it reads no files. Start it as `manual-mcp serve FOLDER`, or run `manual-mcp ingest FILE`.",
    );
  }
  const roots = (await Promise.all(folders.map(realOrNone))).flat();
  const isServed = (candidate: string, within: string[]): boolean => within.some((root) => isInside(root, candidate));
  // A path elsewhere must not even be resolved: on Windows, resolving \\host\share connects to that host.
  const candidates = folders
    .map((folder) => resolve(folder, expandHome(path)))
    .filter((one) => isServed(one, [...folders, ...roots]));
  const found = (await Promise.all(candidates.map(realOrNone))).flat().find((real) => isServed(real, roots));
  if (!found) {
    throw new UserError("There is no such file under the served folders. Check the path, or copy the PDF into one.");
  }
  if (!/\.pdf$/i.test(found)) throw new UserError("That is not a PDF. Give the path of one file that ends in .pdf.");
  return found;
}
