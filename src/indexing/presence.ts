// Tells a file that was deleted from one on a drive that is away.
import { lstatSync, readdirSync, statSync } from "node:fs";
import { dirname, isAbsolute, relative, sep } from "node:path";
import type { Origin } from "../store/library.js";
import { recipeOf } from "./recipe.js";

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

function foldersAbove(path: string): string[] {
  const folder = dirname(path);
  return folder === path ? [] : [folder, ...foldersAbove(folder)];
}

function identityOf(folder: string): string {
  const stats = statSync(folder, { throwIfNoEntry: false });
  return `${stats?.dev}:${stats?.ino}`;
}

/** The device and inode of each folder above the file. A mount point has others while its drive is away. */
export function folderIdentities(path: string): string[] {
  return foldersAbove(path).map(identityOf);
}

/** Whether the file is surely gone, from a `root` folder that is surely there. Any doubt says no. */
export function isDeleted(origin: Origin, root = dirname(origin.path)): boolean {
  try {
    if (!isInside(root, origin.path)) return false;
    const exists = (path: string): boolean => lstatSync(path, { throwIfNoEntry: false }) !== undefined;
    if (exists(origin.path)) return false;
    const nearest = foldersAbove(origin.path).find(exists);
    if (!nearest || !isInside(root, nearest)) return false;
    return readdirSync(nearest).length > 0 || (recipeOf(origin).folders ?? []).includes(identityOf(nearest));
  } catch {
    return false;
  }
}
