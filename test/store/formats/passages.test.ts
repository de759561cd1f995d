// A search cuts a stored page into passages again, and finds each one's vector and terms by its position.
// format-1-passages.jsonl has pages of the example manual as the first release stored them, with the passages that it
// made of them. It is never written again: when this test fails, stored vectors no longer fit their passages.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { buildIndex } from "../../../src/search/build-index.js";

const stored = readFileSync(new URL("format-1-passages.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

test.each(stored)("stored page $page.page is cut into the passages that were indexed", ({ manual, page, passages }) => {
  const today = buildIndex(manual, [page]).passages;
  expect(today.map(({ type, text, terms }) => ({ type, text, terms: Object.keys(terms).join(" ") }))).toEqual(passages);
});
