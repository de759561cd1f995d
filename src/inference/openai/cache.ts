import { createHash } from "node:crypto";

/** One manual's cache. */
export interface ReplyCache {
  read(key: string): Promise<string | undefined>;
  write(key: string, value: string): Promise<void>;
}

interface CacheStore {
  readCache(manualId: string, key: string): Promise<string | undefined>;
  writeCache(manualId: string, key: string, value: string): Promise<void>;
}

export function cacheOf(library: CacheStore, manualId: string): ReplyCache {
  return {
    read: (key) => library.readCache(manualId, key),
    write: (key, value) => library.writeCache(manualId, key, value),
  };
}

/** Ignores errors in writing, so that a read-only library does not cost the user a reply that is already paid for. */
export function bestEffort(cache: ReplyCache | undefined): ReplyCache | undefined {
  return cache && { read: cache.read, write: (key, value) => cache.write(key, value).catch(() => {}) };
}

export function digestOf(content: string | Uint8Array): string {
  return createHash("sha256").update(content).digest("hex");
}
