import { existsSync } from "node:fs";

import { join } from "node:path";
import { UserError } from "../../errors.js";
import type { Indexing } from "../../manual/manual.js";
import type { DenseSpace, IndexModels, Passage, PassageVectors } from "../../manual/passage.js";

import { EmbeddingModelsChangedError } from "../errors.js";
import type { Build, BuildContent, KeptCache, Library, Lock, StoredManual } from "../library.js";
import { PdfFolder } from "../pdf-folder.js";
import { packRecord, unpackRecord, updatedManual } from "../records.js";
import { type Blob, bytesOf } from "./blobs.js";
import { readManualRecord, readSetting, requireWholeBuild, writeManualRecord } from "./catalogue.js";
import type { Connection } from "./connection.js";
import { deleteDroppedBuilds, shrink } from "./delete-builds.js";
import { changedSpaces, recordEmbeddingModels } from "./embedding-models.js";
import { type ExportedBuild, exportBuild } from "./export-build.js";
import { deleteKeptCache, keepCache, keptCacheOwner, readKeptCaches } from "./kept-caches.js";
import { lockManual } from "./locks.js";
import { databaseFile, openDatabase } from "./open-database.js";
import { SqliteReader } from "./sqlite-reader.js";
import { stageBuild } from "./stage.js";
import { readTexts, readVectors, writeVectors } from "./vector-rows.js";

/** The embedded library: a folder with library.db, a copy of each PDF, and the lock files. */
export class SqliteLibrary extends SqliteReader implements Library {
  readonly publishesEarly = true;
  /** The locks that `close` must release. Holding them here also keeps them from being garbage-collected. */
  private readonly locks = new Map<string, Lock>();
  private embeddingModelsInUse: IndexModels | undefined;

  private constructor(
    connection: Connection,
    private readonly folder: string,
  ) {
    super(connection, new PdfFolder(join(folder, "pdfs")));
  }

  static async open(folder: string): Promise<SqliteLibrary> {
    return new SqliteLibrary(await openDatabase(folder), folder);
  }

  static async openExisting(folder: string): Promise<SqliteLibrary> {
    if (existsSync(databaseFile(folder))) return SqliteLibrary.open(folder);
    throw new UserError("That folder holds no embedded library. Name the one to read with --library.");
  }

  async lock(id: string): Promise<Lock | undefined> {
    if (this.connection.readOnlyReason) throw new UserError(this.connection.readOnlyReason);
    const lock = lockManual(this.folder, id);
    if (lock) this.locks.set(id, lock);
    return lock;
  }

  saveManual(manual: StoredManual): Promise<void> {
    const { connection } = this;
    return connection.write(() =>
      writeManualRecord(connection, updatedManual(readManualRecord(connection, manual.id), manual)),
    );
  }

  saveProgress(id: string, indexing: Indexing): Promise<void> {
    return this.connection.write(() => {
      const manual = readManualRecord(this.connection, id);
      if (manual) writeManualRecord(this.connection, { ...manual, indexing });
    });
  }

  stage(content: BuildContent): Promise<void> {
    return stageBuild(this.connection, this.pdfs, content);
  }

  unembedded(manual: Build, space: DenseSpace = "dense"): Promise<Pick<Passage, "id" | "text">[]> {
    return this.read(({ catalogue }) => readTexts(this.connection, catalogue.keyOf(manual), space));
  }

  saveVectors(manual: Build, vectors: PassageVectors[]): Promise<void> {
    const { connection, embeddingModelsInUse } = this;
    return connection.write(() => {
      const stale = embeddingModelsInUse
        ? changedSpaces(embeddingModelsInUse, readSetting(connection, "models") ?? embeddingModelsInUse)
        : [];
      if (stale.some((space) => vectors.some((each) => each[space]))) throw new EmbeddingModelsChangedError();
      writeVectors(connection, requireWholeBuild(connection, manual), vectors);
    });
  }

  async publish(manual: Build): Promise<void> {
    const { connection } = this;
    await connection.write(() => {
      const key = requireWholeBuild(connection, manual);
      connection.run("UPDATE builds SET state = 'dropped' WHERE manual = ? AND key <> ?", manual.id, key);
      writeManualRecord(connection, manual);
    });
    await deleteDroppedBuilds(connection, this.pdfs);
  }

  async remove(id: string): Promise<void> {
    await this.connection.write(() => dropManual(this.connection, id));
    await deleteDroppedBuilds(this.connection, this.pdfs);
  }

  async removeKeepingCache(manual: StoredManual): Promise<void> {
    await this.connection.write(() => {
      keepCache(this.connection, manual);
      dropManual(this.connection, manual.id);
    });
    await deleteDroppedBuilds(this.connection, this.pdfs);
  }

  async useEmbeddingModels(embeddingModels: IndexModels): Promise<void> {
    this.embeddingModelsInUse = embeddingModels;
    const recorded = await this.embeddingModels();
    if (recorded && !changedSpaces(recorded, embeddingModels).length) return;
    await this.connection.write(() => recordEmbeddingModels(this.connection, embeddingModels));
  }

  readCache(manualId: string, key: string): Promise<string | undefined> {
    return this.connection.read(() => {
      const packed = this.connection.value<Blob>(
        "SELECT value FROM cache WHERE manual = ? AND name = ?",
        manualId,
        key,
      );
      return packed && unpackRecord<string>(bytesOf(packed)).value;
    });
  }

  async writeCache(manualId: string, key: string, value: string): Promise<void> {
    const packed = packRecord(value);
    await this.connection.write(() =>
      this.connection.run("REPLACE INTO cache VALUES (?, ?, ?)", manualId, key, packed),
    );
  }

  keptCaches(): Promise<KeptCache[]> {
    return this.connection.read(() => readKeptCaches(this.connection));
  }

  readKeptCache(sha256: string, key: string): Promise<string | undefined> {
    return this.readCache(keptCacheOwner(sha256), key);
  }

  async deleteKeptCache(sha256: string): Promise<void> {
    await this.connection.write(() => deleteKeptCache(this.connection, sha256));
    await shrink(this.connection);
  }

  /** A build as it was staged, with all that was made for it since, for copying to another library. */
  exportBuild(manual: Build): Promise<ExportedBuild> {
    return this.read((snapshot) => exportBuild(snapshot, manual, this.pdfs.find(manual)));
  }

  vectors(manual: Build, passages: number[]): Promise<PassageVectors[]> {
    return this.read(({ catalogue }) => readVectors(this.connection, catalogue.keyOf(manual), passages));
  }

  async close(): Promise<void> {
    for (const lock of this.locks.values()) await lock.release();
    this.connection.close();
  }
}

function dropManual(connection: Connection, id: string): void {
  connection.run("DELETE FROM manuals WHERE id = ?", id);
  connection.run("DELETE FROM cache WHERE manual = ?", id);
  connection.run("UPDATE builds SET state = 'dropped' WHERE manual = ?", id);
}
