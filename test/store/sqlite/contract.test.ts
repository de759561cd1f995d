import { SqliteLibrary } from "../../../src/store/sqlite/sqlite-library.js";
import { tempFolder } from "../../support/files.js";
import { libraryContract } from "../contract.js";

libraryContract(() => {
  const folder = tempFolder();
  return () => SqliteLibrary.open(folder);
});
