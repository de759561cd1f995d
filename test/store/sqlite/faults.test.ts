import { chmodSync, copyFileSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import Database from "libsql";
import { describe, expect, onTestFinished, test } from "vitest";
import { SqliteLibrary } from "../../../src/store/sqlite/sqlite-library.js";
import { tempFolder } from "../../support/files.js";
import { add, buildOf, manyPages, PUMP, vectorOf } from "../builds.js";
import { inOtherProcess } from "../other-process.js";
import { newLibrary, openForTest, withConnection } from "./temp-library.js";

const PAGE_BYTES = 16_384;
const GZIP_HEADER_BYTES = 10;
const fileOf = (folder) => join(folder, "library.db");

/** A folder with nothing but a library.db that no process has open. */
async function storedLibrary() {
  const { folder: source, library } = await newLibrary();
  const manual = await add(library, buildOf("pump", PUMP));
  await library.close();
  const folder = tempFolder();
  copyFileSync(fileOf(source), fileOf(folder));
  return { folder, manual };
}

async function expectRefused(folder, message) {
  const before = readFileSync(fileOf(folder));
  const use = async () => add(await openForTest(folder), buildOf("loader", PUMP));
  await expect(use()).rejects.toMatchObject({ name: "UserError", message: expect.stringMatching(message) });
  expect(readFileSync(fileOf(folder)).equals(before)).toBe(true);
}

test("a library of a newer format is refused and left as it is", async () => {
  const { folder } = await storedLibrary();
  await withConnection(folder, (connection) => connection.script("PRAGMA user_version = 99; PRAGMA wal_checkpoint"));
  await expectRefused(folder, /has format 99.*Upgrade manual-mcp/);
});

test("a process stops writing once a newer release has upgraded the library under it", async () => {
  const { folder, library } = await newLibrary();
  await withConnection(folder, (connection) => connection.script("PRAGMA user_version = 99"));
  await expect(library.remove("pump")).rejects.toThrow(/has format 99/);
  await expect(library.manuals()).rejects.toThrow(/has format 99/);
});

test("another program's database is refused and left as it is", async () => {
  const folder = tempFolder();
  const database = new Database(fileOf(folder));
  database.exec("CREATE TABLE books (title); INSERT INTO books VALUES ('Hydraulics')");
  database.close();
  await expectRefused(folder, /of another program/);
  expect(readdirSync(folder)).toEqual(["library.db"]);
});

test.each([
  ["overwritten with text", () => Buffer.from("not a database, but long enough to have a header".repeat(9))],
  [
    "garbled within a manual's record",
    (bytes) => bytes.fill(0xff, bytes.indexOf('"title"'), bytes.indexOf('"title"') + 4),
  ],
  ["cut short", (bytes) => bytes.subarray(0, 3 * PAGE_BYTES)],
  ["garbled after its first page", (bytes) => bytes.fill(0x5a, PAGE_BYTES)],
])("a library file that was %s is called damaged and left as it is", async (_, damage) => {
  const { folder } = await storedLibrary();
  writeFileSync(fileOf(folder), damage(readFileSync(fileOf(folder))));
  await expectRefused(folder, /is damaged, and was left as it is\. Restore/);
});

test("a page whose bytes have changed is never served", async () => {
  const { folder, manual } = await storedLibrary();
  const read = "SELECT value FROM records WHERE name = 'page 2'";
  const packed = new Uint8Array(await withConnection(folder, (connection) => connection.value(read)));
  for (let at = GZIP_HEADER_BYTES; at < packed.length; at += 37) {
    const changed = packed.with(at, packed[at] ^ 4);
    await withConnection(folder, (connection) =>
      connection.run("UPDATE records SET value = ? WHERE name = 'page 2'", changed),
    );
    await expect((await openForTest(folder)).pages(manual, [2])).rejects.toThrow(/is damaged/);
  }
});

test("a path that is a file is refused", async () => {
  const { folder } = await storedLibrary();
  await expect(SqliteLibrary.open(fileOf(folder))).rejects.toThrow(/leads to a file, not a folder/);
});

test("a full disk is reported, the old revision stays whole, and the next run succeeds", async () => {
  const { folder, manual } = await storedLibrary();
  const library = await openForTest(folder);
  // SQLite meets this limit with the very error that it gives for a full disk.
  library.connection.script(`PRAGMA max_page_count = ${statSync(fileOf(folder)).size / PAGE_BYTES + 2}`);
  const next = buildOf("pump", manyPages(200, "pump"));
  await expect(add(library, next)).rejects.toThrow(/disk is full\. Free some space/);
  expect(await library.manuals()).toEqual([manual]);
  expect(await library.pages(manual, [1, 2])).toHaveLength(2);

  await add(await openForTest(folder), next);
  expect(await library.manuals()).toEqual([next.manual]);
});

describe.skipIf(process.platform === "win32")("a read-only library", () => {
  function asReader(folder) {
    for (const name of readdirSync(folder)) chmodSync(join(folder, name), 0o444);
    chmodSync(folder, 0o555);
    onTestFinished(() => chmodSync(folder, 0o700));
    return inOtherProcess(folder, { UNPRIVILEGED: "1" });
  }

  test("is searched as usual, and refuses changes", async () => {
    const { folder, manual } = await storedLibrary();
    const library = await asReader(folder);
    expect(await library.manuals()).toEqual([manual]);
    expect(await library.matchVector({ dense: vectorOf("pump") }, { manuals: [manual] }, 5)).toHaveLength(3);
    await expect(library.lock("loader")).rejects.toThrow(/is read-only/);
    await expect(library.remove("pump")).rejects.toThrow(/is read-only/);
    expect(readdirSync(folder)).toEqual(["library.db"]);
  });

  test("shows what its owner adds meanwhile", async () => {
    const { folder } = await storedLibrary();
    const reader = await asReader(folder);
    expect(await reader.manuals()).toHaveLength(1);
    chmodSync(folder, 0o755);
    chmodSync(fileOf(folder), 0o644);
    const manual = await add(await openForTest(folder), buildOf("loader", manyPages(20, "boom")));
    expect(await reader.manuals()).toHaveLength(2);
    expect(await reader.pages(manual, [20])).toHaveLength(1);
  });

  test("that is not there cannot be created", async () => {
    await expect((await asReader(tempFolder())).manuals()).rejects.toThrow(/cannot be opened or created/);
  });
});
