// Compares what served folders hold with what they held, and says what is due.
import { open, realpath, stat } from "node:fs/promises";
import { basename } from "node:path";
import type { StoredManual } from "../../store/library.js";
import { type FolderListing, findPdfs } from "../find-pdfs.js";
import { isDeleted } from "../presence.js";
import { stampOf } from "../source-file.js";
import type { Deletion } from "./job.js";

/** A file that has stood still for this long is no longer being written. */
const SETTLE_MS = 1000;
/** Unless it lacks a PDF's last line: then a copy has probably stalled, and only in the end is it taken as truncated. */
const STALLED_COPY_MS = 20_000;
/** Programs save by deleting and renaming, and a renamed file must be seen under its new name first. */
const DELETION_GRACE_MS = 5000;
/** Readers look this far from either end for a PDF's first and last line. */
const MARKER_BYTES = 1024;

export interface Changes {
  files: string[];
  deleted: Deletion[];
  /** Every folder seen, at any depth. */
  folders: string[];
  /** Served folders that cannot be read now. */
  unavailable: string[];
  /** Whether something waits only for time to pass. */
  isPending: boolean;
}

interface Sighting {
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

async function isAtRest(path: string, stillMs: number): Promise<boolean> {
  if (stillMs < SETTLE_MS) return false;
  // A file that cannot be opened is passed on too, so that its fault is reported.
  return stillMs >= STALLED_COPY_MS || !(await looksHalfCopied(path).catch(() => false));
}

/** The earlier sighting, if nothing has changed since. */
function sight(earlier: Sighting | undefined, stamp: string, now: number): Sighting {
  return earlier?.stamp === stamp ? earlier : { stamp, since: now };
}

export class FolderChanges {
  #files = new Map<string, Sighting>();
  /** By manual id. */
  #missing = new Map<string, Sighting>();
  readonly #roots: string[];
  readonly #library: string;

  constructor(roots: string[], library: string) {
    this.#roots = roots;
    this.#library = library;
  }

  async look(manuals: StoredManual[], now = performance.now()): Promise<Changes> {
    const { roots, paths, folders, unavailable } = await this.#list();
    const files = await this.#settledFiles(paths, now);
    const deleted = this.#deletedManuals(manuals, roots, now);
    // A second copy of a file shares its manual, and needs its own once the first has changed or gone.
    const names = new Set([...files, ...deleted.map(({ path }) => path)].map((path) => basename(path)));
    return {
      files: [...this.#files].filter(([path, { reported }]) => reported && names.has(basename(path))).map(([p]) => p),
      deleted,
      folders,
      unavailable,
      isPending: [...this.#files.values(), ...this.#missing.values()].some(({ reported }) => !reported),
    };
  }

  async #list(): Promise<Record<"roots" | "paths" | "folders" | "unavailable", string[]>> {
    const roots: string[] = [];
    const unavailable: string[] = [];
    const listings: FolderListing[] = [];
    for (const given of this.#roots) {
      const root = await realpath(given).catch(() => given);
      // A link may lead out of the served folders, and what it leads to within them is found anyway.
      const listing = await findPdfs(root, { followLinks: false, library: this.#library });
      if (listing.folders.length) roots.push(root);
      else unavailable.push(given);
      listings.push(listing);
    }
    const paths = [...new Set(listings.flatMap(({ files }) => files))];
    return { roots, paths, folders: listings.flatMap(({ folders }) => folders), unavailable };
  }

  async #settledFiles(paths: string[], now: number): Promise<string[]> {
    const sightings = new Map<string, Sighting>();
    const settled: string[] = [];
    for (const path of paths) {
      const stats = await stat(path).catch(() => undefined);
      if (!stats) continue;
      const sighting = sight(this.#files.get(path), stampOf(stats), now);
      sightings.set(path, sighting);
      if (sighting.reported || !(await isAtRest(path, now - sighting.since))) continue;
      sighting.reported = true;
      settled.push(path);
    }
    this.#files = sightings;
    return settled;
  }

  #deletedManuals(manuals: StoredManual[], roots: string[], now: number): (Deletion & { path: string })[] {
    const sightings = new Map<string, Sighting>();
    const deleted: (Deletion & { path: string })[] = [];
    for (const { id, origin } of manuals) {
      const root = this.#files.has(origin.path) ? undefined : roots.find((folder) => isDeleted(origin, folder));
      if (!root) continue;
      const sighting = sight(this.#missing.get(id), origin.path, now);
      sightings.set(id, sighting);
      if (sighting.reported || now - sighting.since < DELETION_GRACE_MS) continue;
      sighting.reported = true;
      deleted.push({ id, root, path: origin.path });
    }
    this.#missing = sightings;
    return deleted;
  }
}
