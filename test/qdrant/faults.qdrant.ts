import { randomBytes } from "node:crypto";
import { expect, test, vi } from "vitest";
import { add, buildOf, LOADER, MODELS, manyPages, PUMP, vectorOf, vectorsOf } from "../store/builds.js";
import { newLibrary } from "../store/sqlite/temp-library.js";
import { startRelay } from "./relay.js";
import { newStore, qdrant } from "./server.js";

const OUTAGE = /^Qdrant is not available \(.*\)\. Check that it is running at QDRANT_URL.*resumes/;
const exists = async (name) => (await qdrant.collectionExists(name)).exists;

test("the collection has the named vectors, and reading creates nothing", async () => {
  const { open, name } = newStore();
  const library = await open();
  await library.manuals();
  expect([await exists(name), await exists(`${name}.records`)]).toEqual([false, false]);

  await library.useEmbeddingModels({ ...MODELS, "small-embedding": { name: "small", dimensions: 8 } });
  expect((await qdrant.getCollection(name)).config.params).toMatchObject({
    vectors: {
      dense: { size: 64, quantization_config: { scalar: { type: "int8" } } },
      colbert: { multivector_config: { comparator: "max_sim" }, hnsw_config: { m: 0 }, datatype: "uint8" },
      "small-embedding": { size: 8 },
    },
    sparse_vectors: { sparse: { modifier: "idf" } },
  });
});

test("with shards, replicas and binary quantisation, it ranks as the embedded library does", async () => {
  const settings = {
    MANUAL_MCP_QDRANT_SHARDS: "3",
    MANUAL_MCP_QDRANT_REPLICAS: "2",
    MANUAL_MCP_QDRANT_QUANTIZATION: "binary",
  };
  const rankingsOf = async (library) => {
    await library.useEmbeddingModels(MODELS);
    // In the collection as a whole, "oil" is now common, which must not count against it in the loader's manual.
    await add(library, buildOf("pump", manyPages(10, "oil")));
    const scope = { manuals: [await add(library, buildOf("loader", LOADER))] };
    const terms = await library.matchTerms({ oil: 2, filter: 1, hose: 0.9, nut: 0.8 }, "passage", scope, 1);
    const nearest = await library.matchVector({ dense: vectorOf("cab filter") }, scope, 3);
    return [terms, nearest].map((matches) => matches.map(({ passage }) => passage));
  };
  const { library: embedded } = await newLibrary();
  expect(await rankingsOf(await newStore().open(settings))).toEqual(await rankingsOf(embedded));
});

test("another program's collection is refused and left untouched", async () => {
  const { open, name } = newStore();
  await qdrant.createCollection(name, { vectors: { size: 4, distance: "Dot" } });
  const library = await open();
  for (const use of [() => library.manuals(), () => library.useEmbeddingModels(MODELS), () => library.lock("pump")]) {
    await expect(use()).rejects.toThrow(/not made by manual-mcp.*left untouched.*QDRANT_COLLECTION/);
  }
  const { config, payload_schema } = await qdrant.getCollection(name);
  expect([config.params.vectors.size, payload_schema]).toEqual([4, {}]);
  expect(await exists(`${name}.records`)).toBe(false);
});

test("a collection of a newer format is refused", async () => {
  const { open, name } = newStore();
  const metadata = { application: "manual-mcp", format: 2 };
  await qdrant.api().createCollection({ collection_name: name, vectors: {}, metadata });
  await expect((await open()).manuals()).rejects.toThrow(/has format 2.*upgrade manual-mcp/);
});

test("other embedding models are refused, and the vectors stay", async () => {
  const { open } = newStore();
  const library = await open();
  await library.useEmbeddingModels(MODELS);
  const manual = await add(library, buildOf("pump", PUMP));
  const other = { ...MODELS, dense: { name: "/srv/models/another", dimensions: 64 } };
  await expect((await open()).useEmbeddingModels(other)).rejects.toThrow(
    /other models \(bm25 \+ test-model, not another \+ bm25 \+ test-model\)\. It was left untouched/,
  );
  expect(await library.matchVector({ dense: vectorOf("pump") }, { manuals: [manual] }, 5)).toHaveLength(3);
});

test("an outage is reported clearly, the old revision stays, and the next run resumes", async () => {
  const { open } = newStore();
  const relay = await startRelay();
  const [library, direct] = [await open({ QDRANT_URL: relay.url }), await open()];
  relay.requestsLeft = 0;
  await expect(library.manuals()).rejects.toThrow(OUTAGE);
  relay.requestsLeft = Number.POSITIVE_INFINITY;
  await library.useEmbeddingModels(MODELS);
  const old = await add(library, buildOf("loader", PUMP));

  const next = buildOf("loader", LOADER);
  relay.requestsLeft = 4;
  await expect(library.stage(next)).rejects.toThrow(OUTAGE);
  await expect(direct.publish(next.manual)).rejects.toThrow();
  relay.requestsLeft = Number.POSITIVE_INFINITY;
  await library.stage(next);
  const [first, ...rest] = await library.unembedded(next.manual);
  await library.saveVectors(next.manual, [vectorsOf(first)]);
  relay.requestsLeft = 0;
  await expect(library.saveVectors(next.manual, rest.map(vectorsOf))).rejects.toThrow(OUTAGE);
  expect(await direct.manuals()).toEqual([old]);

  await direct.stage(next);
  expect(await direct.unembedded(next.manual)).toEqual(rest);
  await add(direct, next);
  expect(await direct.manuals()).toEqual([next.manual]);
});

test("a large build goes in requests that fit the limit", async () => {
  const relay = await startRelay();
  const library = await newStore().open({ QDRANT_URL: relay.url });
  await library.useEmbeddingModels(MODELS);
  const content = buildOf("loader", LOADER);
  for (const page of content.pages) page.visual_description = randomBytes(1.6e6).toString("base64");
  await add(library, content);
  expect(relay.sizes.reduce((sum, size) => sum + size)).toBeGreaterThan(6e6);
  expect(Math.max(...relay.sizes)).toBeLessThan(4.1e6);
  expect((await library.pages(content.manual, [3]))[0].visual_description === content.pages[2].visual_description).toBe(
    true,
  );
});

test("a lock whose lease is not renewed expires", async () => {
  const { open } = newStore();
  const [first, second] = [await open(), await open()];
  const lost = await first.lock("pump");
  const later = vi.spyOn(Date, "now").mockReturnValue(Date.now() + 61_000);
  const taken = await second.lock("pump").finally(() => later.mockRestore());
  expect(taken).toBeDefined();
  await lost.release();
  expect(await first.lock("pump")).toBeUndefined();
  await second.close();
});
