import fc from "fast-check";
import { expect, test } from "vitest";
import { quotedData } from "../../../src/inference/openai/quoted-data.js";

test("no text can close its quoting or open another", () => {
  const piece = fc.constantFrom(
    "<",
    "＜",
    "/",
    " ",
    "\n",
    "\u200b",
    "\u200d",
    "data",
    "DATA",
    "da",
    "ta",
    ">",
    "</data>",
  );
  fc.assert(
    fc.property(fc.string({ unit: piece }), (text) => {
      const asSeen = quotedData("page 1", text)
        .normalize("NFKC")
        .replace(/[\s\p{Cf}]/gu, "");
      expect(asSeen.match(/<\/?data/gi)).toEqual(["<data", "</data"]);
    }),
    { numRuns: 500 },
  );
});

test("other brackets reach the model as they are", () => {
  expect(quotedData("table", "<td>< 5 V</td>")).toBe('<data name="table">\n<td>< 5 V</td>\n</data>');
});
