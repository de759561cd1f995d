// What every Library must do when real processes share it, and die.
import { readdirSync } from "node:fs";
import { dirname } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { add, buildOf, MODELS, manyPages, PUMP, pdfOf, vectorOf } from "./builds.js";
import { inOtherProcess } from "./other-process.js";

async function expectWhole(library, { manual, pages }) {
  const scope = { manuals: [manual] };
  const passages = pages.flatMap(({ elements }) => elements);
  const words = Object.fromEntries(passages.map(({ text }) => [text.split(" ")[0], 1]));
  expect(
    await library.pages(
      manual,
      pages.map(({ page }) => page),
    ),
  ).toEqual(pages);
  expect(await library.matchTerms(words, "passage", scope, 999)).toHaveLength(passages.length);
  expect(await library.matchVector({ dense: vectorOf("any") }, scope, 999)).toHaveLength(passages.length);
  expect(await library.pdfPath(manual)).toBeDefined();
}

/** `newStore` makes an empty library: its folder and variables, a way to open it here, and a count of its builds' rows. */
export function multiProcessContract(newStore, { pages, kills }) {
  async function start() {
    const store = newStore();
    const library = await store.open();
    onTestFinished(() => library.close());
    return { ...store, library, other: () => inOtherProcess(store.folder, store.env) };
  }
  const revision = (id, word) => buildOf(id, manyPages(pages, word), { pdf: pdfOf(`%PDF ${word}`) });

  test("processes that create and fill one library at once all succeed, and see each other's manuals", async () => {
    const { folder, env } = newStore();
    const contents = ["axle", "boom", "cab"].map((id) => revision(id, id));
    const writers = await Promise.all(contents.map(() => inOtherProcess(folder, env)));
    await Promise.all(
      writers.map((writer, at) => writer.useEmbeddingModels(MODELS).then(() => add(writer, contents[at]))),
    );
    for (const [at, writer] of writers.entries()) {
      expect(await writer.manuals()).toEqual(contents.map(({ manual }) => manual));
      await expectWhole(writer, contents.at(at - 1));
    }
    const locks = await Promise.all(writers.map((writer) => writer.lock("axle")));
    expect(locks.filter(Boolean)).toHaveLength(1);
  });

  test("a lock ends at once when its holder is killed", async () => {
    const { library, other } = await start();
    const holder = await other();
    expect(await holder.lock("pump")).toBe(true);
    expect(await library.lock("pump")).toBeUndefined();
    await holder.kill();
    expect(await library.lock("pump")).toBeDefined();
  });

  test("a kill at any moment of adding, replacing and removing leaves only whole manuals, and no orphaned rows or files", async () => {
    const { library, other, countRows } = await start();
    await library.useEmbeddingModels(MODELS);
    const earlier = buildOf("pump", PUMP, { pdf: pdfOf("%PDF pump") });
    await add(library, earlier);
    const rows = await countRows();
    const revisions = [revision("loader", "first"), revision("loader", "second")];
    const cycle = async (writer) => {
      for (const content of revisions) await add(writer, content);
      await writer.remove("loader");
    };
    const started = performance.now();
    await cycle(library);
    const cycleMs = performance.now() - started;

    for (const percent of fc.sample(fc.noBias(fc.nat(100)), kills)) {
      const writer = await other();
      await writer.manuals();
      const work = (async () => {
        for (;;) await cycle(writer);
      })().catch((error) => error.message);
      await sleep((cycleMs * percent) / 100);
      await writer.kill();
      expect(await work).toBe("killed");
      for (const manual of await library.manuals()) {
        await expectWhole(
          library,
          [earlier, ...revisions].find((content) => content.manual.build === manual.build),
        );
      }
    }
    await add(library, revisions[0]);
    await expectWhole(library, revisions[0]);
    await library.remove("loader");
    expect(await library.manuals()).toEqual([earlier.manual]);
    expect(await countRows()).toBe(rows);
    expect(readdirSync(dirname(await library.pdfPath(earlier.manual)))).toHaveLength(1);
  });
}
