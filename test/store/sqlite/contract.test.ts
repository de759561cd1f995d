import { BUILD_TABLES } from "../../../src/store/sqlite/schema.js";
import { SqliteLibrary } from "../../../src/store/sqlite/sqlite-library.js";
import { tempFolder } from "../../support/files.js";
import { libraryContract } from "../contract.js";
import { multiProcessContract } from "../multi-process-contract.js";
import { withConnection } from "./temp-library.js";

const ALL_ROWS = `SELECT ${["builds", ...BUILD_TABLES].map((table) => `(SELECT count(*) FROM ${table})`).join(" + ")}`;

function newStore() {
  const folder = tempFolder();
  return {
    folder,
    open: () => SqliteLibrary.open(folder),
    countRows: () => withConnection(folder, (connection) => connection.value(ALL_ROWS)),
  };
}

libraryContract(newStore);
multiProcessContract(newStore, { pages: 40, kills: 8 });
