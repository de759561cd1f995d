import { setImmediate as nextTurn, setTimeout as sleep } from "node:timers/promises";
import Database from "libsql";
import { UserError } from "../../errors.js";
import { asUserError, isBusy } from "../disk-errors.js";
import { type Blob, bytesOf } from "./blobs.js";

type Value = string | number | Uint8Array | null;

/** Transactions last milliseconds, but a migration may take minutes. Beyond this, the other process is stuck. */
const BUSY_TIMEOUT_MS = 300_000;
const BUSY_RETRY_MS = 10;

/**
 * One connection to library.db. SQLite's own wait for a lock would stop the event loop, and every search with it,
 * so transactions are synchronous functions that are tried again after a timer.
 */
export class Connection {
  /** Runs at the start of every transaction, and may refuse it. */
  guard?: () => void;
  /** Counts the changes that SQLite's data_version leaves out: our own commits, and reopening the file. */
  changes = 0;
  private location: string;
  private database: Database.Database;
  private readonly statements = new Map<string, Database.Statement<unknown[]>>();

  /** `locate` gives a path or a URI. The file is reopened whenever that changes. */
  constructor(
    private readonly locate: () => string,
    /** Set when nothing may be written: the message that says why. */
    readonly readOnlyReason?: string,
  ) {
    this.location = locate();
    this.database = new Database(this.location);
  }

  /** Each row is an array of its columns. */
  rows<Row extends unknown[]>(sql: string, ...values: Value[]): Row[] {
    return this.prepared(sql).all(values) as Row[];
  }

  /** The first column of the first row. */
  value<T>(sql: string, ...values: Value[]): T | undefined {
    return this.rows<[T]>(sql, ...values)[0]?.[0];
  }

  /**
   * Selects rows of one blob and some numbers. libsql takes longer to hand over a row than SQLite to find it, so the
   * query concatenates all rows into one, which is split again here.
   */
  blobs<Numbers extends number[]>(
    blob: string,
    numbers: string,
    from: string,
    ...values: Value[]
  ): [Uint8Array, ...Numbers][] {
    const sql = `SELECT json_group_array(json_array(length(${blob}), ${numbers})), CAST(group_concat(${blob}, '') AS BLOB) FROM ${from}`;
    const [json, joined] = this.rows<[string, Blob | null]>(sql, ...values)[0] as [string, Blob | null];
    const bytes = bytesOf(joined ?? new Uint8Array());
    let end = 0;
    return JSON.parse(json).map((row: unknown[]) => {
      const start = end;
      end += row[0] as number;
      row[0] = bytes.subarray(start, end);
      return row;
    });
  }

  /** Returns the number of rows changed. */
  run(sql: string, ...values: Value[]): number {
    return this.prepared(sql).run(values).changes;
  }

  /** Returns the new row's id. */
  insert(sql: string, ...values: Value[]): number {
    return Number(this.prepared(sql).run(values).lastInsertRowid);
  }

  script(sql: string): void {
    this.database.exec(sql);
  }

  /** `work` sees the library as it was at one moment. */
  read<T>(work: () => T): Promise<T> {
    return this.retryWhileBusy(() => this.transaction("BEGIN", work));
  }

  /** Waiting requests are served first, so that a long run of writes starves no search. */
  async write<T>(work: () => T): Promise<T> {
    if (this.readOnlyReason) throw new UserError(this.readOnlyReason);
    await nextTurn();
    const result = await this.retryWhileBusy(() => this.transaction("BEGIN IMMEDIATE", work));
    this.changes++;
    return result;
  }

  async retryWhileBusy<T>(work: () => T): Promise<T> {
    for (let waited = 0; ; waited += BUSY_RETRY_MS) {
      try {
        return work();
      } catch (error) {
        if (!isBusy(error) || waited >= BUSY_TIMEOUT_MS) throw asUserError(error);
      }
      await sleep(BUSY_RETRY_MS);
    }
  }

  close(): void {
    if (!this.database.open) return;
    try {
      // libsql closes the file only when its statements are garbage-collected, so checkpoint the write-ahead log now.
      if (!this.readOnlyReason && this.changes) this.rows("PRAGMA wal_checkpoint(TRUNCATE)");
    } catch {
      // On a full disk the checkpoint fails. The log then remains a valid part of the library.
    }
    this.statements.clear();
    this.database.close();
  }

  private transaction<T>(begin: string, work: () => T): T {
    // libsql aborts the whole process when a closed database is used.
    if (!this.database.open) throw new Error("The library is closed.");
    this.reopenIfChanged(this.locate());
    this.script(begin);
    try {
      this.guard?.();
      const result = work();
      this.script("COMMIT");
      return result;
    } catch (error) {
      if (this.database.inTransaction) this.script("ROLLBACK");
      throw error;
    }
  }

  private reopenIfChanged(location: string): void {
    if (location === this.location) return;
    const database = new Database(location);
    this.close();
    this.database = database;
    this.location = location;
    this.changes++;
  }

  private prepared(sql: string): Database.Statement<unknown[]> {
    let statement = this.statements.get(sql);
    if (!statement) {
      statement = this.database.prepare(sql);
      if (statement.reader) statement.raw();
      this.statements.set(sql, statement);
    }
    return statement;
  }
}
