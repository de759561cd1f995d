// Tells a file that was deleted from one whose drive is not mounted, or that iCloud has evicted.
import { lstatSync, readdirSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, sep } from "node:path";
import type { Origin } from "../store/library.js";
import { recipeOf } from "./recipe.js";

export function isInside(folder: string, path: string): boolean {
  const relativePath = relative(folder, path);
  return relativePath !== ".." && !relativePath.startsWith(`..${sep}`) && !isAbsolute(relativePath);
}

function ancestorsOf(path: string): string[] {
  const folder = dirname(path);
  return folder === path ? [] : [folder, ...ancestorsOf(folder)];
}

function identityOf(folder: string): string {
  const stats = statSync(folder, { throwIfNoEntry: false });
  return `${stats?.dev}:${stats?.ino}`;
}

/** The device and inode of each folder above the file. Those of a mount point change while its drive is unmounted. */
export function folderIdentities(path: string): string[] {
  return ancestorsOf(path).map(identityOf);
}

/** The file that iCloud leaves in the place of one that it has evicted. */
const placeholderOf = (path: string): string => join(dirname(path), `.${basename(path)}.icloud`);

/** Whether the file is certainly gone from a `root` folder that is certainly there. False in any doubt. */
export function isDeleted(origin: Origin, root = dirname(origin.path)): boolean {
  try {
    if (!isInside(root, origin.path)) return false;
    const exists = (path: string): boolean => lstatSync(path, { throwIfNoEntry: false }) !== undefined;
    if (exists(origin.path) || exists(placeholderOf(origin.path))) return false;
    const nearest = ancestorsOf(origin.path).find(exists);
    if (!nearest || !isInside(root, nearest)) return false;
    // An empty folder may be a bare mount point, unless it is the very folder that the file was under.
    return readdirSync(nearest).length > 0 || (recipeOf(origin).folders ?? []).includes(identityOf(nearest));
  } catch {
    return false;
  }
}
