import { readFileSync } from "node:fs";
import Database from "libsql";
import { describe, expect, onTestFinished, test } from "vitest";
import { Manual } from "../../../src/manual/manual.js";
import { Page } from "../../../src/manual/page.js";
import { databaseFile, openDatabase } from "../../../src/store/sqlite/open-database.js";
import { MIGRATIONS } from "../../../src/store/sqlite/schema.js";
import { tempFolder } from "../../support/files.js";
import { serve } from "../../support/product.js";
import { add, buildOf, PUMP } from "../builds.js";
import { openForTest, withConnection } from "../sqlite/temp-library.js";

const SCHEMA = "SELECT name, sql FROM sqlite_schema ORDER BY name";

function storedLibrary(format) {
  const folder = tempFolder();
  const database = new Database(databaseFile(folder));
  database.exec(readFileSync(new URL(`format-${format}.sql`, import.meta.url), "utf8"));
  database.close();
  return folder;
}

describe.each(MIGRATIONS.map((_, at) => at + 1))("a stored library of format %i", (format) => {
  test("comes to have the tables of a new one", async () => {
    const schemaOf = (folder) => withConnection(folder, (connection) => connection.rows(SCHEMA));
    expect(await schemaOf(storedLibrary(format))).toEqual(await schemaOf(tempFolder()));
  });

  test("has records that fit the data model, and takes new manuals", async () => {
    const library = await openForTest(storedLibrary(format));
    const [manual] = await library.manuals();
    expect(Manual.parse(manual)).toMatchObject({ id: "kp2-pump", page_count: 2 });
    expect((await library.pages(manual, [1, 2])).map((page) => Page.parse(page).page)).toEqual([1, 2]);
    await add(library, buildOf("pump", PUMP), ({ id }) => ({ id }));
    await library.remove("kp2-pump");
    expect((await library.manuals()).map(({ id }) => id)).toEqual(["pump"]);
  });

  test("keeps the cache of a manual whose file has gone", async () => {
    const library = await openForTest(storedLibrary(format));
    const [manual] = await library.manuals();
    await library.writeCache(manual.id, "ocr 1", "words");
    await library.removeKeepingCache(manual);
    expect(await library.readKeptCache(manual.sha256, "ocr 1")).toBe("words");
  });

  test("answers by keyword, by meaning, by code and by table", async () => {
    const server = await serve(["--library", storedLibrary(format)]);
    onTestFinished(() => server.close());
    const firstPage = async (query, mode) => (await server.json("search_manual", { query, mode })).hits[0].page;
    expect(await firstPage("impeller nut", "keyword")).toBe(1);
    expect(await firstPage("the engine overheats", "semantic")).toBe(2);
    expect(await server.text("lookup_code", { code: "E47" })).toContain("Motor too hot");
    expect(await server.text("get_table_html", { table_id: "table-2-1" })).toContain("Prime the pump");
  });
});

describe("a migration", () => {
  const addColumn = (connection) => connection.script("ALTER TABLE manuals ADD COLUMN owner TEXT DEFAULT 'depot'");

  test("runs once, though two connections open the library at the same time", async () => {
    const folder = storedLibrary(1);
    const connections = await Promise.all([1, 2].map(() => openDatabase(folder, [...MIGRATIONS, addColumn])));
    for (const connection of connections) {
      expect(connection.rows("SELECT id, owner FROM manuals")).toEqual([["kp2-pump", "depot"]]);
      expect(connection.value("PRAGMA user_version")).toBe(MIGRATIONS.length + 1);
      connection.close();
    }
  });

  test("that fails leaves the old format whole", async () => {
    const folder = storedLibrary(1);
    const fail = () => {
      throw new Error("interrupted");
    };
    await expect(openDatabase(folder, [...MIGRATIONS, addColumn, fail])).rejects.toThrow("interrupted");
    const [row] = await withConnection(folder, (connection) => connection.rows("SELECT * FROM manuals"));
    expect(row).not.toContain("depot");
  });
});
