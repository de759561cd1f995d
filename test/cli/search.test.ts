import { expect, test } from "vitest";
import { exampleLibrary } from "../support/example.js";
import { runCli } from "../support/product.js";

const search = async (...flags) =>
  (await runCli(["search", "hydraulic capacity of the 410", ...flags, "--library", await exampleLibrary()])).stdout;

test("--explain gives each hit the signals that add up to its score, and changes nothing else", async () => {
  const { hits } = JSON.parse(await search("--explain", "--format", "json"));
  expect(hits.map(({ explanation, ...hit }) => hit)).toEqual(JSON.parse(await search("--format", "json")).hits);
  for (const { score, signals } of hits.map(({ explanation }) => explanation)) {
    expect(signals.reduce((sum, { value, weight }) => sum + value * weight, 0)).toBeCloseTo(score);
  }
  const scores = hits.map(({ explanation }) => explanation.score);
  expect(scores).toEqual(scores.toSorted((a, b) => b - a));
  expect(hits[0].explanation.signals).toContainEqual(expect.objectContaining({ name: "model", value: 1 }));
});

test("--explain prints the signals under each hit", async () => {
  const reply = await search("--explain", "--limit", "2");
  expect(reply.match(/^Score \d+\.\d\d:$/gm)).toHaveLength(2);
  expect(reply).toMatch(/^model +1\.00 +0\.80 +0\.80 +the best line is for the model asked about$/m);
});
