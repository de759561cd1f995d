import { createHash } from "node:crypto";

/** One manual's cache. */
export interface ReplyCache {
  read(key: string): Promise<string | undefined>;
  write(key: string, value: string): Promise<void>;
}

interface CacheKeeper {
  readCache(manualId: string, key: string): Promise<string | undefined>;
  writeCache(manualId: string, key: string, value: string): Promise<void>;
}

export function cacheOf(library: CacheKeeper, manualId: string): ReplyCache {
  return {
    read: (key) => library.readCache(manualId, key),
    write: (key, value) => library.writeCache(manualId, key, value),
  };
}

/** For a single question: a library that is read-only must not cost the user a reply that is paid for. */
export function bestEffort(cache: ReplyCache | undefined): ReplyCache | undefined {
  return cache && { read: cache.read, write: (key, value) => cache.write(key, value).catch(() => {}) };
}

export function digestOf(content: string | Uint8Array): string {
  return createHash("sha256").update(content).digest("hex");
}
