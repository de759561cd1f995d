// Costly results, such as OCR and a language model's replies: where a manual finds them, and how long they are kept.
import { cacheOf, type ReplyCache } from "../inference/openai/cache.js";
import type { KeptCache, Library, StoredManual } from "../store/library.js";

/** How long the results outlast their file. Sync clients keep a deleted file about as long. */
export const KEPT_DAYS = 30;
const DAY_MS = 86_400_000;

export async function findKeptCache(library: Library, sha256: string): Promise<KeptCache | undefined> {
  return (await library.keptCaches()).find((kept) => kept.sha256 === sha256);
}

/**
 * A manual's cache. A miss falls back on the cache of a duplicate with the same bytes, and then on what was kept when
 * those bytes last disappeared.
 */
export async function resultCache(
  library: Library,
  { id, sha256 }: Pick<StoredManual, "id" | "sha256">,
  duplicateId?: string,
): Promise<ReplyCache> {
  const own = cacheOf(library, id);
  const hasKept = (await findKeptCache(library, sha256)) !== undefined;
  const inherit = async (key: string): Promise<string | undefined> => {
    const inherited = duplicateId ? await library.readCache(duplicateId, key) : undefined;
    if (inherited !== undefined) await own.write(key, inherited);
    return inherited;
  };
  return {
    write: own.write,
    read: async (key) =>
      (await own.read(key)) ?? (await inherit(key)) ?? (hasKept ? library.readKeptCache(sha256, key) : undefined),
  };
}

/** A manual reads a kept cache in place, so one whose bytes have returned is not deleted. */
async function deleteIfUnused(library: Library, caches: KeptCache[]): Promise<void> {
  for (const { sha256 } of caches) {
    if (!(await library.manuals()).some((manual) => manual.sha256 === sha256)) await library.deleteKeptCache(sha256);
  }
}

/** Call it once a run's files are listed, so that a file which has just returned counts. */
export async function deleteExpiredCaches(library: Library): Promise<void> {
  const expired = (await library.keptCaches()).filter(({ since }) => Date.now() - since > KEPT_DAYS * DAY_MS);
  await deleteIfUnused(library, expired);
}

/** Removes a manual at the user's wish, and leaves none of its text in a kept cache. */
export async function removeWithResults(library: Library, { id, sha256 }: StoredManual): Promise<void> {
  await library.remove(id);
  const kept = await findKeptCache(library, sha256);
  if (kept) await deleteIfUnused(library, [kept]);
}
