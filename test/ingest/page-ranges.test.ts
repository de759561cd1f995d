import fc from "fast-check";
import { expect, test } from "vitest";
import { UserError } from "../../src/errors.js";
import { parsePageRanges } from "../../src/ingest/page-ranges.js";

test("ranges come back sorted, each page once", () => {
  expect(parsePageRanges("9, 3-5,4")).toEqual([3, 4, 5, 9]);
});

test.each(["", "0", "5-3", "1-99999999", "2,,3", "two"])("%j is refused", (text) => {
  expect(() => parsePageRanges(text)).toThrow(UserError);
});

test("any text gives real pages or a clear error", () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(..."0129-, .e") }), (text) => {
      try {
        return parsePageRanges(text).every((page) => Number.isInteger(page) && page >= 1 && page <= 20_000);
      } catch (error) {
        return error instanceof UserError;
      }
    }),
  );
});
