import type { PdfFolder } from "../pdf-folder.js";
import { type Blob, textOf } from "./blobs.js";
import type { Connection } from "./connection.js";
import { BUILD_TABLES } from "./schema.js";

const ROWS_PER_TRANSACTION = 1000;
const FREE_PAGES_PER_TRANSACTION = 256;

/**
 * Deletes the dropped builds in short transactions, and returns their space to the disk. A build's own row is deleted
 * last, with its PDF, so the next call finishes a deletion that was killed.
 */
export async function deleteDroppedBuilds(connection: Connection, pdfs: PdfFolder): Promise<void> {
  const dropped = await connection.read(() =>
    connection.rows<[number, Blob, Blob]>(
      "SELECT key, CAST(manual AS BLOB), CAST(sha256 AS BLOB) FROM builds WHERE state = 'dropped'",
    ),
  );
  for (const [key, ...names] of dropped) {
    const [id = "", sha256 = ""] = names.map(textOf);
    for (const table of BUILD_TABLES) {
      const sql = `DELETE FROM ${table} WHERE rowid IN (SELECT rowid FROM ${table} WHERE build = ? LIMIT ${ROWS_PER_TRANSACTION})`;
      while (await connection.write(() => connection.run(sql, key)));
    }
    await connection.write(() => {
      if (!connection.run("DELETE FROM builds WHERE key = ?", key)) return;
      // This is inside the transaction, so that no other process can start to use the PDF while it is being deleted.
      const shared = Boolean(connection.value("SELECT 1 FROM builds WHERE sha256 = ?", sha256));
      pdfs.discard({ id, sha256 }, { shared });
    });
  }
  if (dropped.length) await shrink(connection);
}

/** Returns the file's free pages to the disk. */
export async function shrink(connection: Connection): Promise<void> {
  const free = await connection.read(() => connection.value<number>("PRAGMA freelist_count") ?? 0);
  for (let freed = 0; freed < free; freed += FREE_PAGES_PER_TRANSACTION) {
    await connection.write(() => connection.rows(`PRAGMA incremental_vacuum(${FREE_PAGES_PER_TRANSACTION})`));
  }
}
