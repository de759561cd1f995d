import { LRUCache } from "lru-cache";
import { UserError } from "../../errors.js";
import type { Page } from "../../manual/page.js";
import type { DenseSpace } from "../../manual/passage.js";
import { DISK_ERRORS } from "../disk-errors.js";
import type { Build } from "../library.js";
import { INDEX_CACHE_CHARS, PAGE_CACHE_CHARS, unpackRecord } from "../records.js";
import { type Blob, bytesOf, wordsOf } from "./blobs.js";
import { Catalogue } from "./catalogue.js";
import type { Connection } from "./connection.js";
import { PassageMap, type PassageMapRecord } from "./passage-map.js";

/** The sign bits of the passages that have a vector in one space, in the order of `passages`. */
export interface Signs {
  passages: Int32Array;
  words: Int32Array;
  /** The key of the library's newest sign block when these were read. */
  upTo: number;
}

export interface OpenBuild {
  id: string;
  key: number;
  map: PassageMap;
}

// Room for a million passages, or some 100,000 pages. A search of more manuals than that reads them again each time.
const SIGN_CACHE_BYTES = 56e6;
const MAP_CACHE_BYTES = 12e6;

const NO_SIGNS: Signs = { passages: new Int32Array(), words: new Int32Array(), upTo: 0 };

/** Reads the library as it is now, through bounded caches. Use it inside one `Connection.read`, after `refresh`. */
export class Snapshot {
  catalogue!: Catalogue;
  private version = "";
  private last?: { key: string; value: unknown };
  private readonly pages = new LRUCache<string, Page>({ maxSize: PAGE_CACHE_CHARS });
  private readonly indexes = new LRUCache<string, object>({ maxSize: INDEX_CACHE_CHARS });
  private readonly maps = new LRUCache<number, PassageMap>({ maxSize: MAP_CACHE_BYTES });
  private readonly signCache = new LRUCache<string, Signs>({ maxSize: SIGN_CACHE_BYTES });

  constructor(readonly connection: Connection) {}

  refresh(): this {
    const version = `${this.connection.value("PRAGMA data_version")} ${this.connection.changes}`;
    if (version === this.version) return this;
    const catalogue = new Catalogue(this.connection);
    if (catalogue.vectorEpoch !== this.catalogue?.vectorEpoch) this.signCache.clear();
    this.catalogue = catalogue;
    this.version = version;
    return this;
  }

  open(manual: Build): OpenBuild {
    const key = this.catalogue.keyOf(manual);
    let map = this.maps.get(key);
    if (!map) {
      map = new PassageMap(
        required(this.readRecord<PassageMapRecord>(key, "passages")).value,
        () => this.record<PassageMapRecord>(manual, "passages").facets,
      );
      this.maps.set(key, map, { size: 1 + map.bytes });
    }
    return { id: manual.id, key, map };
  }

  record<T extends object>(manual: Build, name: "outline" | "labels" | "lexicon" | "passages"): T {
    return required(this.cachedRecord(this.indexes, this.catalogue.keyOf(manual), name)) as T;
  }

  page(manual: Build, number: number): Page | undefined {
    return this.cachedRecord(this.pages, this.catalogue.keyOf(manual), `page ${number}`);
  }

  /** Reads again only when the key differs from that of the last call. */
  memoizeLast<T>(key: string, read: () => T): T {
    if (this.last?.key !== key) this.last = { key, value: read() };
    return this.last.value as T;
  }

  /** While a manual is being embedded, only the blocks that are new are read. */
  signs(key: number, space: DenseSpace | "terms"): Signs {
    const known = this.signCache.get(`${key} ${space}`) ?? NO_SIGNS;
    const upTo = this.catalogue.lastSignBlock;
    if (known.upTo >= upTo) return known;
    const blocks = this.connection.rows<[Blob, Blob]>(
      "SELECT passages, signs FROM sign_blocks WHERE build = ? AND space = ? AND key > ? ORDER BY key",
      key,
      space,
      known.upTo,
    );
    const passages = appendBlocks(known.passages, blocks, 0);
    const words = appendBlocks(known.words, blocks, 1);
    const signs = { passages, words, upTo };
    this.signCache.set(`${key} ${space}`, signs, { size: 1 + passages.byteLength + words.byteLength });
    return signs;
  }

  private cachedRecord<T extends object>(cache: LRUCache<string, T>, key: number, name: string): T | undefined {
    const known = cache.get(`${key} ${name}`);
    if (known) return known;
    const record = this.readRecord<T>(key, name);
    if (record) cache.set(`${key} ${name}`, record.value, { size: record.size });
    return record?.value;
  }

  private readRecord<T>(key: number, name: string): { value: T; size: number } | undefined {
    const packed = this.connection.value<Blob>("SELECT value FROM records WHERE build = ? AND name = ?", key, name);
    return packed && unpackRecord(bytesOf(packed));
  }
}

/** For the records that every whole build has. */
function required<T>(record: T | undefined): T {
  if (!record) throw new UserError(DISK_ERRORS.damaged);
  return record;
}

function appendBlocks(words: Int32Array, blocks: [Blob, Blob][], column: 0 | 1): Int32Array {
  if (!blocks.length) return words;
  return wordsOf(Buffer.concat([words, ...blocks.map((block) => block[column])].map(bytesOf)));
}
