import { readdir, realpath, stat } from "node:fs/promises";
import { join } from "node:path";

export interface FolderListing {
  files: string[];
  folders: string[];
  unreadable: { path: string; error: unknown }[];
}

interface WalkOptions {
  followLinks: boolean;
  /** The library's folder. Should it lie under the root, its copies of the PDFs are left out. */
  library: string;
}

/** Hidden entries hold other programs' copies and fragments: .Trash, .stversions, and the "._name.pdf" of macOS. */
const isHidden = (name: string): boolean => name.startsWith(".") || name === "$RECYCLE.BIN";

/** The PDFs at any depth under a folder, breadth first, and in order of name within each folder. */
export async function findPdfs(root: string, { followLinks, library }: WalkOptions): Promise<FolderListing> {
  const listing: FolderListing = { files: [], folders: [], unreadable: [] };
  const seen = new Set([await realpath(join(library, "pdfs")).catch(() => "")]);
  const queue = [root];
  for (const folder of queue) {
    try {
      const real = await realpath(folder);
      if (seen.has(real)) continue;
      seen.add(real);
      const entries = (await readdir(folder, { withFileTypes: true })).filter(({ name }) => !isHidden(name));
      listing.folders.push(folder);
      for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
        const path = join(folder, entry.name);
        const kind = entry.isSymbolicLink() && followLinks ? await stat(path).catch(() => entry) : entry;
        if (kind.isDirectory()) queue.push(path);
        else if (kind.isFile() && /\.pdf$/i.test(entry.name)) listing.files.push(path);
      }
    } catch (error) {
      listing.unreadable.push({ path: folder, error });
    }
  }
  return listing;
}
