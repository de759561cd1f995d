import { onTestFinished } from "vitest";
import { openDatabase } from "../../../src/store/sqlite/open-database.js";
import { SqliteLibrary } from "../../../src/store/sqlite/sqlite-library.js";
import { tempFolder } from "../../support/files.js";
import { MODELS } from "../builds.js";

export async function openForTest(folder) {
  const library = await SqliteLibrary.open(folder);
  onTestFinished(() => library.close());
  return library;
}

export async function newLibrary(models = MODELS) {
  const folder = tempFolder();
  const library = await openForTest(folder);
  await library.useEmbeddingModels(models);
  return { folder, library };
}

export async function withConnection(folder, use) {
  const connection = await openDatabase(folder);
  try {
    return await use(connection);
  } finally {
    connection.close();
  }
}
