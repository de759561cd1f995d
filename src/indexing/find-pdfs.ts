import type { Dirent } from "node:fs";
import { lstat, readdir, realpath, stat } from "node:fs/promises";
import { join } from "node:path";
import type { LeftOutFile } from "./left-out.js";

export interface FolderListing {
  files: string[];
  folders: string[];
  /** Their folders' links are resolved, as in a manual's origin. */
  leftOut: LeftOutFile[];
  unreadable: { path: string; error: unknown }[];
}

interface WalkOptions {
  followLinks: boolean;
  /** The library's folder. Should it lie under the root, its own files are passed over. */
  library: string;
}

/**
 * Hidden entries hold other programs' copies and fragments: .Trash, .stversions, and the "._name.pdf" of macOS.
 * Windows hides its own by an attribute, which Node does not report.
 */
const HIDDEN = /^\.|^(\$RECYCLE\.BIN|System Volume Information|desktop\.ini|Thumbs\.db)$/i;
const LIBRARY_ENTRY = /^(pdfs|claims|library\.db(-wal|-shm)?)$/;
const ICLOUD_PLACEHOLDER = /^\.(.+\.pdf)\.icloud$/i;

async function kindOf(
  entry: Dirent,
  path: string,
  followLinks: boolean,
): Promise<"folder" | "pdf" | LeftOutFile["reason"]> {
  // On Windows, readdir calls every reparse point a link, and so all that OneDrive syncs. lstat tells them apart.
  const own = entry.isSymbolicLink() ? await lstat(path).catch(() => entry) : entry;
  if (own.isSymbolicLink() && !followLinks) return "link";
  const target = own.isSymbolicLink() ? await stat(path).catch(() => undefined) : own;
  if (!target) return "broken_link";
  if (target.isDirectory()) return "folder";
  return target.isFile() && /\.pdf$/i.test(entry.name) ? "pdf" : "other_format";
}

/** The PDFs at any depth under a folder, breadth first, and in order of name within each folder. */
export async function findPdfs(root: string, { followLinks, library }: WalkOptions): Promise<FolderListing> {
  const listing: FolderListing = { files: [], folders: [], leftOut: [], unreadable: [] };
  const realLibrary = await realpath(library).catch(() => undefined);
  const seen = new Set([await realpath(join(library, "pdfs")).catch(() => "")]);
  const queue = [root];
  for (const folder of queue) {
    try {
      const real = await realpath(folder);
      if (seen.has(real)) continue;
      seen.add(real);
      const entries = await readdir(folder, { withFileTypes: true });
      listing.folders.push(folder);
      for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
        const evicted = ICLOUD_PLACEHOLDER.exec(entry.name)?.[1];
        if (evicted) listing.leftOut.push({ path: join(real, evicted), reason: "not_downloaded" });
        if (HIDDEN.test(entry.name) || (real === realLibrary && LIBRARY_ENTRY.test(entry.name))) continue;
        const path = join(folder, entry.name);
        const kind = await kindOf(entry, path, followLinks);
        if (kind === "folder") queue.push(path);
        else if (kind === "pdf") listing.files.push(path);
        else listing.leftOut.push({ path: join(real, entry.name), reason: kind });
      }
    } catch (error) {
      listing.unreadable.push({ path: folder, error });
    }
  }
  return listing;
}
