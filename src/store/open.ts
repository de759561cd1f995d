import { loadNative } from "../native-modules.js";
import type { Library } from "./library.js";
import { libraryFolder } from "./library-folder.js";
import type { SqliteLibrary } from "./sqlite/sqlite-library.js";

export async function loadSqliteLibrary(): Promise<typeof SqliteLibrary> {
  await loadNative("libsql", import("libsql"));
  return (await import("./sqlite/sqlite-library.js")).SqliteLibrary;
}

/** Opens the embedded library in the folder, or Qdrant when QDRANT_URL is set. The folder then holds only the PDFs. */
export async function openLibrary(folder?: string): Promise<Library> {
  if (process.env.QDRANT_URL) {
    const { QdrantLibrary } = await import("./qdrant/qdrant-library.js");
    return new QdrantLibrary(process.env, libraryFolder(folder));
  }
  return (await loadSqliteLibrary()).open(libraryFolder(folder));
}
