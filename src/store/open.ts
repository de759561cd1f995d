import type { Library } from "./library.js";

/** Opens Qdrant when QDRANT_URL is set; else the library in `folder`, MANUAL_MCP_LIBRARY or the platform's data folder. */
export async function openLibrary(_folder?: string): Promise<Library> {
  throw new Error("Not built yet.");
}
