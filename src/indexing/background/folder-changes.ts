// Compares each scan of the served folders with the last, and reports the files to index and the manuals to remove.
import type { Stats } from "node:fs";
import { open, realpath, stat } from "node:fs/promises";
import { basename } from "node:path";
import type { StoredManual } from "../../store/library.js";
import { isDeleted } from "../deleted-files.js";
import { type FolderListing, findPdfs } from "../find-pdfs.js";
import { type LeftOutFile, withoutIndexed } from "../left-out.js";
import { FILE_TIME_RESOLUTION_MS, findUnchanged, stampOf } from "../source-file.js";
import type { Deletion } from "./job.js";

/** A file that is unchanged for this long is no longer being written, and its stamp can be trusted from then on. */
const SETTLE_MS = FILE_TIME_RESOLUTION_MS;
/** A PDF without its end marker is probably a stalled copy. Only after this long is it indexed as a truncated file. */
const STALLED_COPY_MS = 20_000;
/** A deletion waits this long: programs save by deleting and renaming, and a rename must first show its new name. */
const DELETION_GRACE_MS = 5000;
/** PDF readers look this far from the start for %PDF, and this far from the end for %%EOF. */
const MARKER_BYTES = 1024;

export interface Changes {
  files: string[];
  deleted: Deletion[];
  /** The served folders that can be read, with links resolved. */
  roots: string[];
  /** Every folder seen, at any depth. */
  folders: string[];
  leftOut: LeftOutFile[];
  /** Served folders that cannot be read now. */
  unavailable: string[];
  /** Whether a file or a deletion is still within its waiting time, so that another scan should follow soon. */
  isPending: boolean;
}

interface Observation {
  stamp: string;
  since: number;
  reported?: boolean;
}

async function looksHalfCopied(path: string): Promise<boolean> {
  const file = await open(path);
  try {
    const { size } = await file.stat();
    const textAt = async (position: number): Promise<string> =>
      (await file.read(Buffer.alloc(MARKER_BYTES), 0, MARKER_BYTES, position)).buffer.toString("latin1");
    if (size === 0) return true;
    return (await textAt(0)).includes("%PDF") && !(await textAt(Math.max(0, size - MARKER_BYTES))).includes("%%EOF");
  } finally {
    await file.close();
  }
}

async function isSettled(path: string, stats: Stats, unchangedMs: number, manuals: StoredManual[]): Promise<boolean> {
  if (unchangedMs < SETTLE_MS) return false;
  // Opening a file makes a sync client download it, so one that is indexed already is left closed.
  if (findUnchanged(path, stats, manuals)) return true;
  // A file that cannot be opened counts as settled, so that indexing reports its error.
  return unchangedMs >= STALLED_COPY_MS || !(await looksHalfCopied(path).catch(() => false));
}

function leftOutOf({ leftOut, unreadable }: FolderListing): LeftOutFile[] {
  return [...leftOut, ...unreadable.map(({ path }) => ({ path, reason: "unreadable_folder" as const }))];
}

/** Keeps the earlier observation if the stamp is unchanged, and starts a new one otherwise. */
function observe(earlier: Observation | undefined, stamp: string, now: number): Observation {
  return earlier?.stamp === stamp ? earlier : { stamp, since: now };
}

export class FolderChanges {
  #files = new Map<string, Observation>();
  /** By manual id. */
  #missing = new Map<string, Observation>();
  readonly #roots: string[];
  readonly #library: string;

  constructor(roots: string[], library: string) {
    this.#roots = roots;
    this.#library = library;
  }

  async scan(manuals: StoredManual[], now = performance.now()): Promise<Changes> {
    const { roots, listings, unavailable } = await this.#list();
    const paths = new Set(listings.flatMap(({ files }) => files));
    const files = await this.#settledFiles([...paths], manuals, now);
    const deleted = this.#deletedManuals(manuals, roots, now);
    // A second copy of a file shares its manual, and needs its own once the first has changed or gone.
    const names = new Set([...files, ...deleted.map(({ path }) => path)].map((path) => basename(path)));
    return {
      files: [...this.#files].filter(([path, { reported }]) => reported && names.has(basename(path))).map(([p]) => p),
      deleted,
      roots,
      folders: listings.flatMap(({ folders }) => folders),
      leftOut: withoutIndexed(listings.flatMap(leftOutOf), manuals),
      unavailable,
      isPending: [...this.#files.values(), ...this.#missing.values()].some(({ reported }) => !reported),
    };
  }

  async #list(): Promise<{ roots: string[]; listings: FolderListing[]; unavailable: string[] }> {
    const roots: string[] = [];
    const unavailable: string[] = [];
    const listings: FolderListing[] = [];
    for (const given of this.#roots) {
      const root = await realpath(given).catch(() => given);
      // Links are not followed: one may lead out of the served folders, and a target inside them is found anyway.
      const listing = await findPdfs(root, { followLinks: false, library: this.#library });
      if (listing.folders.length) roots.push(root);
      else unavailable.push(given);
      listings.push(listing);
    }
    return { roots, listings, unavailable };
  }

  async #settledFiles(paths: string[], manuals: StoredManual[], now: number): Promise<string[]> {
    const observations = new Map<string, Observation>();
    const settled: string[] = [];
    for (const path of paths) {
      const stats = await stat(path).catch(() => undefined);
      if (!stats) continue;
      const observation = observe(this.#files.get(path), stampOf(stats), now);
      observations.set(path, observation);
      if (observation.reported || !(await isSettled(path, stats, now - observation.since, manuals))) continue;
      observation.reported = true;
      settled.push(path);
    }
    this.#files = observations;
    return settled;
  }

  #deletedManuals(manuals: StoredManual[], roots: string[], now: number): (Deletion & { path: string })[] {
    const observations = new Map<string, Observation>();
    const deleted: (Deletion & { path: string })[] = [];
    for (const { id, origin } of manuals) {
      const root = this.#files.has(origin.path) ? undefined : roots.find((folder) => isDeleted(origin, folder));
      if (!root) continue;
      const observation = observe(this.#missing.get(id), origin.path, now);
      observations.set(id, observation);
      if (observation.reported || now - observation.since < DELETION_GRACE_MS) continue;
      observation.reported = true;
      deleted.push({ id, root, path: origin.path });
    }
    this.#missing = observations;
    return deleted;
  }
}
