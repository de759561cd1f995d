import { expect, test } from "vitest";
import { Collection } from "../../../src/store/qdrant/collection.js";
import { QdrantLibrary } from "../../../src/store/qdrant/qdrant-library.js";
import { connect } from "../../../src/store/qdrant/requests.js";
import { tempFolder } from "../../support/files.js";
import { MODELS } from "../builds.js";
import { startCluster } from "./mock-cluster.js";

async function libraryOn(replicas, { firstRelease }) {
  const cluster = await startCluster();
  const metadata = { application: "manual-mcp", format: 1, models: MODELS };
  for (const name of firstRelease ? ["manuals", "manuals.records"] : []) {
    cluster.create(name, { replication_factor: replicas, write_consistency_factor: 2, metadata });
  }
  const env = { QDRANT_URL: cluster.url, MANUAL_MCP_QDRANT_SHARDS: "3", MANUAL_MCP_QDRANT_REPLICAS: String(replicas) };
  const library = new QdrantLibrary(env, tempFolder());
  if (!firstRelease) await library.useEmbeddingModels(MODELS);
  const factors = () => [...cluster.collections.values()].map(({ params }) => params.write_consistency_factor);
  return { cluster, library, factors };
}

test("the mock does what real nodes did: with two of two replicas needed, one write stops all reading", async () => {
  const { cluster, library, factors } = await libraryOn(2, { firstRelease: true });
  cluster.killed = 2;
  expect(await library.manuals()).toEqual([]);
  expect(factors()).toEqual([2, 2]);
  const records = new Collection(connect({ url: new URL(cluster.url) }), "manuals.records");
  await expect(records.change({ delete: { points: [] } })).rejects.toThrow(/refused/);
  await expect(library.manuals()).rejects.toThrow(/No active replica/);
});

const CASES = [2, 3].flatMap((replicas) =>
  [2, 3].flatMap((killed) => [false, true].map((firstRelease) => ({ replicas, killed, firstRelease }))),
);

test.each(CASES)("writing and reading go on with %j", async ({ replicas, killed, firstRelease }) => {
  const { cluster, library, factors } = await libraryOn(replicas, { firstRelease });
  cluster.killed = killed;
  await library.writeCache("pump", "ocr 1", "words");
  expect(await library.manuals()).toEqual([]);
  expect(factors()).toEqual([1, 1]);
});

test("a key that may not lower the factor writes only where a replica is to spare", async () => {
  const [two, three] = [await libraryOn(2, { firstRelease: true }), await libraryOn(3, { firstRelease: true })];
  for (const { cluster } of [two, three]) Object.assign(cluster, { killed: 2, mayManage: false });
  await expect(two.library.writeCache("pump", "ocr 1", "words")).rejects.toThrow(/write_consistency_factor to 1/);
  await three.library.writeCache("pump", "ocr 1", "words");
  for (const { library } of [two, three]) expect(await library.manuals()).toEqual([]);
});
