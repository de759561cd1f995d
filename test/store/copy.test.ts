import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { copyLibrary } from "../../src/store/copy.js";
import { tempFolder } from "../support/files.js";
import { runCli } from "../support/product.js";
import { add, buildOf, LOADER, MODELS, PUMP, pdfOf, vectorOf } from "./builds.js";
import { newLibrary, openForTest } from "./sqlite/temp-library.js";

async function copy(source, target) {
  const outcomes = {};
  for await (const [{ id }, outcome] of copyLibrary(source, target)) outcomes[id] = outcome;
  return outcomes;
}

test("a copy has the same content and gives the same matches", async () => {
  const { library: source } = await newLibrary();
  const content = buildOf("loader", LOADER, { codes: { E12: [3, 1] }, pdf: pdfOf("%PDF loader") });
  const manual = await add(source, content);
  await source.writeCache("loader", "ocr 1", "words");
  const target = await openForTest(tempFolder());
  expect(await copy(source, target)).toEqual({ loader: "copied" });

  const scope = { manuals: [manual], models: ["410"] };
  const answers = (library) =>
    Promise.all([
      library.manuals(),
      library.embeddingModels(),
      library.pages(manual, [1, 2, 3]),
      library.outline(manual),
      library.pagesWithCode("E12", [manual]),
      library.readCache("loader", "ocr 1"),
      library.matchTerms({ oil: 1, torque: 2 }, "passage", scope, 9),
      library.matchVector({ dense: vectorOf("oil") }, scope, 9),
      library.matchTokens([vectorOf("oil")], [{ manual: "loader", passage: 2, page: 1 }], scope),
    ]);
  expect(await answers(target)).toEqual(await answers(source));
  expect(readFileSync(await target.pdfPath(manual), "utf8")).toBe("%PDF loader");
});

test("a copy takes the results that were kept for a file which has returned", async () => {
  const { library: source } = await newLibrary();
  const content = buildOf("pump", PUMP);
  for (const key of ["ocr 1", "ocr 2"]) await source.writeCache("pump", key, "kept");
  await source.removeKeepingCache(content.manual);
  await add(source, content);
  await source.writeCache("pump", "ocr 2", "own");
  const target = await openForTest(tempFolder());
  await copy(source, target);
  expect([await target.readCache("pump", "ocr 1"), await target.readCache("pump", "ocr 2")]).toEqual(["kept", "own"]);
});

test("a second run copies only what is new, and says what it left out", async () => {
  const models = { ...MODELS, "large-embedding": { name: "large", dimensions: 96 } };
  const { library: source } = await newLibrary(models);
  const target = await openForTest(tempFolder());
  const pump = await add(source, buildOf("pump", PUMP));
  await add(source, buildOf("loader", LOADER));
  await copy(source, target);

  await source.saveVectors(pump, [{ id: 1, "large-embedding": vectorOf("pump", 96) }]);
  await source.saveManual({ ...buildOf("queued", PUMP).manual, build: null });
  await add(source, buildOf("wanted", PUMP));
  await target.lock("wanted");
  expect(await copy(source, target)).toEqual({
    loader: "unchanged",
    pump: "copied",
    queued: "unfinished",
    wanted: "busy",
  });
  expect(await target.unembedded(pump, "large-embedding")).toHaveLength(2);
});

test("the command says what it lacks", async () => {
  const args = ["copy", "--library", tempFolder()];
  expect(await runCli(args)).toMatchObject({ code: 1, stderr: expect.stringContaining("Set QDRANT_URL") });
  expect((await runCli(args, { QDRANT_URL: "http://qdrant.invalid" })).stderr).toContain("no embedded library");
});
