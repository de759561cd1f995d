// Checks and hashes a user's PDF before it is read, and detects a change while it is read.
import { createHash } from "node:crypto";
import { createReadStream, realpathSync, type Stats, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { messageOf, UserError } from "../errors.js";
import { MAX_FILE_BYTES } from "../ingest/limits.js";
import type { StoredManual } from "../store/library.js";
import { recipeOf } from "./recipe.js";

/** An error that concerns one file. The run goes on with the others. */
export class FileError extends UserError {}

/** A PDF of the user's, as it was when we looked at it. */
export interface SourceFile {
  path: string;
  sha256: string;
  /** The file's size, times and inode. While they are unchanged, the file need not be hashed again. */
  stamp: string;
  /** Whether the last write was so long ago that any later one will change the stamp. */
  settled: boolean;
  /** Whether its bytes are only in the cloud, so that reading it would download it. */
  isEvicted: boolean;
}

/** FAT keeps times to two seconds, so a second write within them can leave the stamp as it was. */
export const FILE_TIME_RESOLUTION_MS = 2000;

const CAUSES: Record<string, string> = {
  ENOENT: "There is no such file or folder. Check the path.",
  ENOTDIR: "There is no such file or folder. Check the path.",
  EACCES: "It may not be read. Check its permissions.",
  EPERM: "It may not be read. Check its permissions.",
};

/** A system error in words, without the path that its own message holds. */
export function asFileError(error: unknown): FileError {
  if (error instanceof FileError) return error;
  const { code, syscall } = error as NodeJS.ErrnoException;
  if (!code || !syscall) return new FileError(messageOf(error), { cause: error });
  return new FileError(CAUSES[code] ?? `It cannot be read (${code}). Check the file and its drive.`);
}

export const stampOf = ({ size, mtimeMs, ctimeMs, ino }: Stats): string => `${size}:${mtimeMs}:${ctimeMs}:${ino}`;

/** A sync client that frees a file's space leaves it its size, but no blocks on the disk. */
const isEvicted = ({ size, blocks }: Stats): boolean => size > 0 && blocks === 0;

/** The manual that was indexed from the file as it is now, judged without opening the file. */
export function findUnchanged(path: string, stats: Stats, manuals: StoredManual[]): StoredManual | undefined {
  // Evicting a file can give it another change time and inode, so then its size and modification time must do.
  const fits = (stamp = ""): boolean =>
    isEvicted(stats) ? stamp.startsWith(`${stats.size}:${stats.mtimeMs}:`) : stamp === stampOf(stats);
  return manuals.find(({ origin }) => origin.path === path && fits(recipeOf(origin).stamp));
}

/** One name for a file however its folder is reached. The last part is kept, since it gives the manual its id. */
function canonicalPath(path: string): string {
  return join(realpathSync.native(dirname(resolve(path))), basename(path));
}

function requireIndexable(stats: Stats): void {
  if (!stats.isFile()) throw new FileError("It is not an ordinary file. Give a PDF or a folder of them.");
  if (!stats.size) throw new FileError("The file is empty. Copy or download it again.");
  if (stats.size > MAX_FILE_BYTES) {
    throw new FileError(`The file is over the limit of ${MAX_FILE_BYTES / 1024 ** 3} GB. Split it into volumes.`);
  }
}

async function hashFile(path: string): Promise<string> {
  const hash = createHash("sha256");
  for await (const chunk of createReadStream(path, { highWaterMark: 1024 ** 2 })) hash.update(chunk);
  return hash.digest("hex");
}

export async function inspectFile(given: string, manuals: StoredManual[]): Promise<SourceFile> {
  try {
    const path = canonicalPath(given);
    const stats = statSync(path);
    requireIndexable(stats);
    const known = findUnchanged(path, stats, manuals);
    const settled = known !== undefined || Date.now() - stats.ctimeMs > FILE_TIME_RESOLUTION_MS;
    const sha256 = known?.sha256 ?? (await hashFile(path));
    return { path, stamp: stampOf(stats), settled, isEvicted: isEvicted(stats), sha256 };
  } catch (error) {
    throw asFileError(error);
  }
}

/** Pages from one revision must never be stored under the hash of another. */
export async function requireUnchanged(source: SourceFile | undefined): Promise<void> {
  if (!source) return;
  const { path, stamp, sha256 } = source;
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats && (stampOf(stats) === stamp || (await hashFile(path)) === sha256)) return;
  throw new FileError("The file changed or moved while it was being indexed. Index it again once it is at rest.");
}
