import { renameSync } from "node:fs";
import { expect, it, vi } from "vitest";
import { estimateFile } from "../../src/indexing/estimate.js";
import { recipeOf } from "../../src/indexing/recipe.js";
import { deleteExpiredCaches, removeWithResults } from "../../src/indexing/result-cache.js";
import { startOpenAi } from "../support/openai.js";
import { indexingFixture } from "./fixture.js";

const enrich = { model: "test-model", concurrency: 1 };

/** A library with one enriched manual, whose file has then gone. */
async function afterDisappearance(options = {}) {
  const fixture = await indexingFixture();
  const { requests } = await startOpenAi(() => ({ visual_description: "A swashplate." }));
  await fixture.write("pump.pdf", ["The sump holds 12 litres."], options);
  await fixture.ingest(["pump.pdf"], { enrich, reread: true, password: options.userPassword, choices: { window: 5 } });
  await fixture.library.removeKeepingCache(await fixture.manual("pump"));
  const keptAfter = async (days) => {
    const later = vi.spyOn(Date, "now").mockReturnValue(Date.now() + days * 86_400_000);
    await deleteExpiredCaches(fixture.library).finally(() => later.mockRestore());
    return (await fixture.library.keptCaches()).length;
  };
  expect(requests).toHaveLength(1);
  return { ...fixture, requests, keptAfter };
}

it("gives a file that returns its enrichment and its choices, under any name and for as long as it stays", async () => {
  const { path, ingest, text, manual, library, requests, keptAfter } = await afterDisappearance();
  renameSync(path("pump.pdf"), path("back.pdf"));
  const estimate = await estimateFile({ library, settings: { choices: {}, enrich } }, path("back.pdf"));
  expect(estimate.join()).toMatch(/\b0 requests/);
  await ingest(["back.pdf"]);
  expect(await text("back")).toContain("A swashplate.");
  expect(recipeOf((await manual("back")).origin).choices.window).toBe(5);

  expect(await keptAfter(400)).toBe(1);
  await ingest(["back.pdf"], { enrich, reread: true });
  expect(requests).toHaveLength(1);
  await removeWithResults(library, await manual("back"));
  expect(await library.keptCaches()).toEqual([]);
});

it("keeps the results through an attempt that fails, and gives them to no other file of the name", async () => {
  const { path, write, ingest, text, library, manual } = await afterDisappearance({ userPassword: "sesame" });
  expect((await ingest(["pump.pdf"])).failed).toEqual([expect.stringMatching(/password/)]);
  await write("other/pump.pdf", ["The sump holds 12 litres."]);
  await ingest(["other"]);
  expect(await text("pump")).not.toContain("A swashplate.");
  await removeWithResults(library, await manual("pump"));
  await ingest(["pump.pdf"], { password: "sesame" });
  expect((await manual("pump")).origin.path).toBe(path("pump.pdf"));
  expect(await text("pump")).toContain("A swashplate.");
});

it("keeps them for 30 days, and the next run after that deletes them", async () => {
  const { keptAfter, ingest, library } = await afterDisappearance();
  expect(await keptAfter(29.9)).toBe(1);
  const later = vi.spyOn(Date, "now").mockReturnValue(Date.now() + 30.1 * 86_400_000);
  await ingest("library").finally(() => later.mockRestore());
  expect(await library.keptCaches()).toEqual([]);
});
