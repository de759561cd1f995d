import { statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { add, buildOf, manyPages, PUMP, vectorOf } from "../builds.js";
import { newLibrary, openForTest, withConnection } from "./temp-library.js";

test("the three-pass search finds the nearest of thousands of passages, also of those that came in after a search", async () => {
  const { library } = await newLibrary();
  const content = buildOf("loader", manyPages(600, "boom"));
  await library.stage(content);
  const passages = await library.unembedded(content.manual);
  const scope = { manuals: [content.manual] };
  const saveDense = (some) =>
    library.saveVectors(
      content.manual,
      some.map(({ id, text }) => ({ id, dense: vectorOf(text) })),
    );
  await saveDense(passages.slice(0, 1000));
  await library.matchVector({ dense: vectorOf("first search") }, scope, 5);
  await saveDense(passages.slice(900));

  for (const query of ["hose", "valve", "relay"].map((word) => vectorOf(word))) {
    const cosine = ({ text }) => vectorOf(text).reduce((sum, value, at) => sum + value * query[at], 0);
    const exact = passages.map((passage) => [cosine(passage), passage.id]).sort((a, b) => b[0] - a[0]);
    const found = (await library.matchVector({ dense: query }, scope, 8)).map(({ passage }) => passage);
    expect(new Set(found).size).toBe(8);
    expect(found).toEqual(expect.arrayContaining(exact.slice(0, 5).map(([, id]) => id)));
  }
});

test("while another connection holds the write lock, searches are answered and writes wait", async () => {
  const { folder, library } = await newLibrary();
  const manual = await add(library, buildOf("pump", PUMP));
  await withConnection(folder, async (connection) => {
    connection.script("BEGIN IMMEDIATE");
    const removal = library.remove("pump");
    await new Promise((resolve) => setTimeout(resolve, 50));
    expect(await library.matchTerms({ seal: 1 }, "page", { manuals: [manual] }, 5)).toHaveLength(1);
    connection.script("COMMIT");
    await removal;
  });
  expect(await library.manuals()).toEqual([]);
});

test("removing a manual while it is staged stops the staging", async () => {
  const { library } = await newLibrary();
  const content = buildOf("loader", manyPages(200, "boom"));
  const staging = library.stage(content).catch((error) => error.message);
  await new Promise((resolve) => setImmediate(resolve));
  await library.remove("loader");
  expect(await staging).toMatch(/replaced or removed/);
});

test("removing a manual gives its space back to the disk", async () => {
  const { folder, library } = await newLibrary();
  const size = () => statSync(join(folder, "library.db")).size;
  await library.close();
  const empty = size();
  const filling = await openForTest(folder);
  await add(filling, buildOf("loader", manyPages(300, "boom")));
  await filling.close();
  expect(size()).toBeGreaterThan(2 * empty);
  const emptying = await openForTest(folder);
  await emptying.remove("loader");
  await emptying.close();
  expect(size()).toBeLessThan(1.2 * empty);
});

test("MaxSim is right for a model whose tokens are not whole words of 32 signs", async () => {
  const { library } = await newLibrary();
  const signs = Uint8Array.of(...Array(6).fill(0x0f), ...Array(6).fill(0xff), ...Array(6).fill(0));
  const manual = await add(library, buildOf("pump", PUMP), ({ id }) => ({ id, colbert: { dimensions: 48, signs } }));
  const query = [1, -2].map((weight) => new Float32Array(48).fill(weight / Math.sqrt(48)));
  const [match] = await library.matchTokens(query, [{ manual: "pump", passage: 1, page: 1 }], { manuals: [manual] });
  expect(match.score).toBeCloseTo(3, 4);
});
