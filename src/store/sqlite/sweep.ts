import type { PdfFolder } from "../pdf-folder.js";
import { type Blob, textOf } from "./blobs.js";
import type { Connection } from "./connection.js";
import { BUILD_TABLES } from "./schema.js";

const ROWS_A_TRANSACTION = 1000;
const FREE_PAGES_A_TRANSACTION = 256;

/**
 * Deletes the dropped builds, a little at a time, and gives their space back to the disk. A build's own row goes
 * last, with its PDF, so the next sweep finishes one that was killed.
 */
export async function sweep(connection: Connection, pdfs: PdfFolder): Promise<void> {
  const dropped = await connection.read(() =>
    connection.rows<[number, Blob, Blob]>(
      "SELECT key, CAST(manual AS BLOB), CAST(sha256 AS BLOB) FROM builds WHERE state = 'dropped'",
    ),
  );
  for (const [key, ...names] of dropped) {
    const [id = "", sha256 = ""] = names.map(textOf);
    for (const table of BUILD_TABLES) {
      const sql = `DELETE FROM ${table} WHERE rowid IN (SELECT rowid FROM ${table} WHERE build = ? LIMIT ${ROWS_A_TRANSACTION})`;
      while (await connection.write(() => connection.run(sql, key)));
    }
    await connection.write(() => {
      if (!connection.run("DELETE FROM builds WHERE key = ?", key)) return;
      // Within the transaction, so that no other process can start to rely on the copy as it goes.
      const shared = Boolean(connection.value("SELECT 1 FROM builds WHERE sha256 = ?", sha256));
      pdfs.discard({ id, sha256 }, { shared });
    });
  }
  if (dropped.length) await shrink(connection);
}

async function shrink(connection: Connection): Promise<void> {
  const free = await connection.read(() => connection.value<number>("PRAGMA freelist_count") ?? 0);
  for (let freed = 0; freed < free; freed += FREE_PAGES_A_TRANSACTION) {
    await connection.write(() => connection.rows(`PRAGMA incremental_vacuum(${FREE_PAGES_A_TRANSACTION})`));
  }
}
