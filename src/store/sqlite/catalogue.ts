import type { IndexModels } from "../../manual/passage.js";
import { ManualChangedError } from "../errors.js";
import type { Build, StoredManual } from "../library.js";
import { type Blob, jsonOf, textOf } from "./blobs.js";
import type { Connection } from "./connection.js";

/** The small part of a library that changes: its manuals, their fully staged builds and its embedding models. */
export class Catalogue {
  readonly manuals: StoredManual[];
  readonly embeddingModels: IndexModels | undefined;
  /** Grows whenever vectors are dropped. Between two such times, vectors are only ever added. */
  readonly vectorEpoch: number;
  /** The key of the newest sign block. While it is unchanged, no vectors have been added. */
  readonly lastSignBlock: number;
  private readonly keys = new Map<string, number>();

  constructor(connection: Connection) {
    this.manuals = connection
      .rows<[Blob]>("SELECT CAST(record AS BLOB) FROM manuals ORDER BY id")
      .map(([json]) => jsonOf(json));
    this.embeddingModels = readSetting(connection, "models");
    this.vectorEpoch = readSetting(connection, "vector_epoch") ?? 0;
    this.lastSignBlock = connection.value("SELECT max(key) FROM sign_blocks") ?? 0;
    const builds = connection.rows<[number, Blob, Blob]>(
      "SELECT key, CAST(manual AS BLOB), CAST(name AS BLOB) FROM builds WHERE state = 'whole'",
    );
    for (const [key, manual, name] of builds) this.keys.set(`${textOf(name)}\n${textOf(manual)}`, key);
  }

  keyOf(manual: Build): number {
    const key = this.keys.get(`${manual.build}\n${manual.id}`);
    if (key === undefined) throw new ManualChangedError(manual.id);
    return key;
  }
}

export function readSetting<T>(connection: Connection, name: string): T | undefined {
  const json = connection.value<Blob>("SELECT CAST(value AS BLOB) FROM settings WHERE name = ?", name);
  return json && jsonOf(json);
}

export function writeSetting(connection: Connection, name: string, value: unknown): void {
  connection.run("REPLACE INTO settings VALUES (?, ?)", name, JSON.stringify(value));
}

export function readManualRecord(connection: Connection, id: string): StoredManual | undefined {
  const json = connection.value<Blob>("SELECT CAST(record AS BLOB) FROM manuals WHERE id = ?", id);
  return json && jsonOf(json);
}

export function writeManualRecord(connection: Connection, manual: StoredManual): void {
  connection.run("REPLACE INTO manuals VALUES (?, ?)", manual.id, JSON.stringify(manual));
}

export function findWholeBuild(connection: Connection, { id, build }: Build): number | undefined {
  return connection.value("SELECT key FROM builds WHERE manual = ? AND name = ? AND state = 'whole'", id, build);
}

export function requireWholeBuild(connection: Connection, manual: Build): number {
  const key = findWholeBuild(connection, manual);
  if (key === undefined) throw new ManualChangedError(manual.id);
  return key;
}
