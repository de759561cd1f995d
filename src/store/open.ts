import { resolve } from "node:path";
import envPaths from "env-paths";
import type { Library } from "./library.js";

/** The absolute path of `folder`, MANUAL_MCP_LIBRARY or the platform's data folder. */
export function libraryFolder(folder?: string): string {
  return resolve(folder || process.env.MANUAL_MCP_LIBRARY || envPaths("manual-mcp", { suffix: "" }).data);
}

/** Opens the embedded library in the folder, or Qdrant when QDRANT_URL is set. The folder then holds only the PDFs. */
export async function openLibrary(folder?: string): Promise<Library> {
  if (process.env.QDRANT_URL) {
    const { QdrantLibrary } = await import("./qdrant/qdrant-library.js");
    return new QdrantLibrary(process.env, libraryFolder(folder));
  }
  const { SqliteLibrary } = await import("./sqlite/sqlite-library.js");
  return SqliteLibrary.open(libraryFolder(folder));
}
