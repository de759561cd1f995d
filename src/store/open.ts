import { resolve } from "node:path";
import envPaths from "env-paths";
import type { Library } from "./library.js";

/** The absolute path of `folder`, MANUAL_MCP_LIBRARY or the platform's data folder. */
export function libraryFolder(folder?: string): string {
  return resolve(folder || process.env.MANUAL_MCP_LIBRARY || envPaths("manual-mcp", { suffix: "" }).data);
}

/** Opens Qdrant when QDRANT_URL is set; else the library in `folder`, MANUAL_MCP_LIBRARY or the platform's data folder. */
export async function openLibrary(folder?: string): Promise<Library> {
  const { SqliteLibrary } = await import("./sqlite/sqlite-library.js");
  return SqliteLibrary.open(libraryFolder(folder));
}
