import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { loadEmbedder } from "../../src/inference/embedder.js";
import { BUNDLED_EMBEDDING_MODEL } from "../../src/inference/model-folder.js";
import { signsOf } from "../../src/inference/vectors.js";
import { tempFolder } from "../support/files.js";
import { meaningVector, writeTinyModel } from "../support/tiny-model.js";

const load = (dense, { colbert = dense, sparse = "bm25" } = {}) =>
  loadEmbedder({ sparse, dense: { name: dense }, colbert: { name: colbert } });
const dot = (a, b) => a.reduce((sum, value, at) => sum + value * b[at], 0);

const MEANINGS = ["[PAD]", "[UNK]", "[CLS]", "[SEP]", "[MASK]", "[Q]", "[D]", "pump", "seal", "."];
const WORDS = [["pump"], ["seal"], ["."]];
const meaningsOf = ({ tokens }) =>
  tokens.map(({ vector }) => MEANINGS.find((_, n) => dot(meaningVector(n, vector.length), vector) > 0));

describe("the bundled model", async () => {
  const embed = await load(BUNDLED_EMBEDDING_MODEL, { sparse: "bm42" });

  test("puts texts of one meaning together, whatever they are batched with", async () => {
    const texts = ["The engine will not start.", "Motor fails to crank on cold mornings in winter", "Paint the cab."];
    const [a, b, c] = (await embed(texts, "passage")).map(({ pooled }) => pooled);
    expect(dot(a, a)).toBeCloseTo(1);
    expect(dot(a, b)).toBeGreaterThan(dot(a, c) + 0.2);
    expect(dot(a, (await embed([texts[0]], "query"))[0].pooled)).toBeGreaterThan(0.98);
  });

  test("keeps token vectors for the pieces of words only, and cuts a long text to its window", async () => {
    const [short, long] = await embed(["Outriggers, down!", "bolt ".repeat(900)], "passage");
    expect([...new Set(short.tokens.map(({ word }) => word))]).toEqual(["outriggers", "down"]);
    expect(long.tokens).toHaveLength(254);
  });

  test("attends more to the subject of a sentence than to its small words", async () => {
    const [{ attention }] = await embed(["Replace the alternator of the machine."], "passage");
    const weights = new Map(attention);
    expect(weights.get("alternator")).toBeGreaterThan(3 * weights.get("of"));
  });
});

test("a ColBERT model gets markers and a query padded with masks, and a passage loses its punctuation", async () => {
  const embed = await load(writeTinyModel(WORDS), { colbert: writeTinyModel(WORDS, { dimensions: 128 }) });
  const [query] = await embed(["pump seal"], "query");
  const [passage] = await embed(["Seal."], "passage");
  expect(meaningsOf(query)).toEqual(["[CLS]", "[Q]", "pump", "seal", "[SEP]", ...Array(27).fill("[MASK]")]);
  expect(meaningsOf(passage)).toEqual(["[CLS]", "[D]", "seal"]);
  expect([passage.pooled.length, passage.tokens[0].vector.length]).toEqual([32, 128]);
});

test("a model's own settings choose its pooling and its prefixes", async () => {
  const byFirst = await load(
    writeTinyModel(WORDS, { files: { "1_Pooling/config.json": { pooling_mode_cls_token: true } } }),
  );
  expect(dot((await byFirst(["pump"], "passage"))[0].pooled, meaningVector(2, 32))).toBeCloseTo(Math.sqrt(32));

  const prefixed = await load(
    writeTinyModel(WORDS, { files: { "config_sentence_transformers.json": { prompts: { query: "seal " } } } }),
  );
  expect(meaningsOf((await prefixed(["pump"], "query"))[0])).toEqual(["seal", "pump"]);
  expect(meaningsOf((await prefixed(["pump"], "passage"))[0])).toEqual(["pump"]);
});

test("a model that cannot serve is refused in one line, without its path", async () => {
  const broken = writeTinyModel(WORDS);
  writeFileSync(join(broken, "onnx/model.onnx"), "not a graph");
  const { message } = await load(broken).catch((error) => error);
  expect(message).toMatch(/^The model .* cannot be loaded: .*$/);
  expect(message).not.toContain(broken);
  await expect(load(tempFolder())).rejects.toThrow("needs tokenizer.json");
  await expect(load(writeTinyModel(WORDS), { sparse: "bm42" })).rejects.toThrow("MANUAL_MCP_SPARSE=bm25");
});

test("signs are packed with the lowest bit first", () => {
  const vector = Float32Array.from({ length: 16 }, (_, at) => ([0, 9, 15].includes(at) ? 0.3 : -0.1));
  expect(signsOf([vector, vector])).toEqual({ dimensions: 16, signs: Uint8Array.of(1, 130, 1, 130) });
});
