// The Qdrant at QDRANT_URL, as the tests use it. They touch only collections of their own, and delete them.
import { randomUUID } from "node:crypto";
import { afterEach } from "vitest";
import { QdrantLibrary } from "../../src/store/qdrant/qdrant-library.js";
import { connect } from "../../src/store/qdrant/requests.js";
import { readSettings } from "../../src/store/qdrant/settings.js";
import { tempFolder } from "../support/files.js";

const { QDRANT_URL, QDRANT_API_KEY } = process.env;
if (!QDRANT_URL) throw new Error("Set QDRANT_URL to a Qdrant server, or run .ci/qdrant to use the local-mode engine.");

export const qdrant = connect(readSettings(process.env));

const names = [];
afterEach(async () => {
  for (const name of names.splice(0)) await qdrant.deleteCollection(name);
});

/** An empty library that lasts as long as the test. */
export function newStore() {
  const name = `manual-mcp-test-${randomUUID()}`;
  const collections = [name, `${name}.records`];
  names.push(...collections);
  const env = { QDRANT_URL, QDRANT_API_KEY, QDRANT_COLLECTION: name };
  const folder = tempFolder();
  const countRows = async () => (await qdrant.count(collections[0])).count + (await qdrant.count(collections[1])).count;
  return { name, env, folder, countRows, open: async (extra = {}) => new QdrantLibrary({ ...env, ...extra }, folder) };
}
