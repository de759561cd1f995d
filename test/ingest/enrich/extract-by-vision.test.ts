import { expect, test } from "vitest";
import { extractByVision } from "../../../src/ingest/enrich/extract-by-vision.js";
import { pageGeometry, words } from "../../support/geometry.js";
import { memoryCache, startOpenAi } from "../../support/openai.js";
import { transcript } from "../../support/openai-replies.js";
import { render } from "./pages.js";

const MODEL = { MANUAL_MCP_LLM: "test-model" };
const HEADER = ["Bolt", "Torque"];
const printed = pageGeometry({
  words: ["Bolt Torque", "M8 25 Nm", "M10 49 Nm", "Outside 94"].flatMap((line, index) =>
    words(line, 50, 50 + 50 * index),
  ),
});
const extract = (page = printed, options = {}) =>
  extractByVision(page, { bbox: [40, 40, 300, 180], render, ...options });
const reads = (...rows) => startOpenAi(() => transcript(rows), MODEL);

test("nothing is sent until a model is named", async () => {
  const { requests } = await startOpenAi();
  await expect(extract()).rejects.toThrow(/MANUAL_MCP_LLM/);
  expect(requests).toEqual([]);
});

test("a reading that the page's text confirms has no doubts, and is paid for once", async () => {
  const { requests } = await reads(HEADER, ["M8", "25 Nm"], ["M10", "49 Nm"]);
  const cache = memoryCache();
  const found = await extract(printed, { cache });
  expect(found).toMatchObject({ content: { method: "vision", confidence: 0.9, problems: [] }, doubtful: [] });
  expect(found.content.cells.at(-1)).toEqual({ row: 2, col: 1, rowspan: 1, colspan: 1, text: "49 Nm", header: false });
  expect(await extract(printed, { cache })).toEqual(found);
  expect(requests.map(({ images }) => images)).toEqual([1]);
});

test.each([
  ["is not in the box", "94 Nm"],
  ["is copied from the row above", "25 Nm"],
])("a value that %s is doubtful, and the one that it displaced is named", async (_, value) => {
  await reads(HEADER, ["M8", "25 Nm"], ["M10", value]);
  const { content, doubtful } = await extract();
  expect(doubtful).toEqual([value]);
  expect(content.problems).toEqual(["The page's text has numbers that this reading lacks: 49."]);
});

test("where the page has no text, every cell is marked", async () => {
  await reads(HEADER, ["M8", "25 Nm"]);
  const { content, doubtful } = await extract(pageGeometry());
  expect(doubtful).toEqual(["Bolt", "Torque", "M8", "25 Nm"]);
  expect(content).toMatchObject({ confidence: 0.3, problems: [expect.stringMatching(/no value could be checked/)] });
});

test("merged cells take their places", async () => {
  await reads([{ text: "Torque", colspan: 2 }], [{ text: "M8", rowspan: 2 }, "25 Nm"], ["49 Nm"]);
  const { content } = await extract();
  expect(content.cells.map(({ row, col }) => `${row},${col}`)).toEqual(["0,0", "1,0", "1,1", "2,1"]);
});

test.each([
  ["a short row", [HEADER, ["M8"], ["M10", "49 Nm"]]],
  ["a long row", [HEADER, ["M8", "25", "Nm"]]],
  ["a span past the end", [HEADER, [{ text: "M8", rowspan: 2 }, "25 Nm"]]],
  ["overlapping spans", [["Bolt", { text: "Torque", rowspan: 2 }], [{ text: "M8", colspan: 2 }]]],
  ["a wild span", [[{ text: "Bolt", colspan: 1e9 }]]],
  ["a span of nothing", [[{ text: "Bolt", colspan: 0 }]]],
])("%s is refused", async (_, rows) => {
  await reads(...rows);
  await expect(extract()).rejects.toThrow(/do not form a grid/);
});

test("the model may see no table", async () => {
  await reads();
  expect(await extract()).toBeUndefined();
});

test("a cache that cannot be written does not cost the reply", async () => {
  await reads(HEADER, ["M8", "25 Nm"]);
  const cache = { ...memoryCache(), write: () => Promise.reject(new Error("Read-only.")) };
  expect((await extract(printed, { cache })).content.cells).toHaveLength(4);
});
