import { expect, test } from "vitest";
import { EmbeddingModelsChangedError } from "../../../src/store/errors.js";
import { add, buildOf, embed, MODELS, PUMP, vectorOf, vectorsOf } from "../builds.js";
import { newLibrary, openForTest } from "./temp-library.js";

const withApi = (name) => ({ ...MODELS, "large-embedding": { name, dimensions: 96 } });

test("vectors of another local model are dropped, never mixed", async () => {
  const { folder, library } = await newLibrary();
  const manual = await add(library, buildOf("pump", PUMP));
  const nearest = () => library.matchVector({ dense: vectorOf("pump seal kit") }, { manuals: [manual] }, 5);
  expect(await nearest()).toHaveLength(3);

  const other = await openForTest(folder);
  await other.useEmbeddingModels({ ...MODELS, dense: { ...MODELS.dense, name: "another-model" } });
  expect(await nearest()).toEqual([]);
  expect((await library.manuals())[0].indexing.state).toBe("embedding");
  await expect(embed(library, manual)).rejects.toThrow(EmbeddingModelsChangedError);
  await embed(other, manual);
  expect(await nearest()).toHaveLength(3);
});

test("adding or changing an OpenAI model keeps the local vectors", async () => {
  const { library } = await newLibrary();
  const manual = await add(library, buildOf("pump", PUMP));
  await library.useEmbeddingModels(withApi("first"));
  await library.saveVectors(manual, [{ id: 1, "large-embedding": vectorOf("pump", 96) }]);
  expect(await library.unembedded(manual, "large-embedding")).toHaveLength(2);

  await library.useEmbeddingModels(withApi("second"));
  expect(await library.unembedded(manual, "large-embedding")).toHaveLength(3);
  expect(await library.unembedded(manual)).toEqual([]);
  expect(await library.manuals()).toEqual([manual]);
});

test("leaving BM42 brings back the stored term weights", async () => {
  const { library } = await newLibrary({ ...MODELS, sparse: "bm42" });
  const manual = await add(library, buildOf("pump", PUMP), (passage) => ({
    ...vectorsOf(passage),
    terms: { pump: 1 },
  }));
  const withKit = () => library.matchTerms({ kit: 1 }, "passage", { manuals: [manual] }, 5);
  expect(await withKit()).toEqual([]);
  await library.useEmbeddingModels(MODELS);
  expect(await withKit()).toHaveLength(1);
});
