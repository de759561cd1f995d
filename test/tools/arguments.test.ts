import { expect, test } from "vitest";
import { z } from "zod";
import { parseArguments } from "../../src/tools/arguments.js";

const tool = {
  name: "probe",
  input: {
    query: z.string().min(1).max(20).describe("What to find."),
    model: z.string().optional(),
    limit: z.int().default(5),
    stitch: z.boolean().default(true),
    bbox: z.array(z.number()).length(4).optional(),
    words: z.array(z.string()).optional(),
  },
};
const parse = (args) => parseArguments(tool, { query: "oil", ...args });

test.each([
  [{ limit: "3" }, { limit: 3 }],
  [{ stitch: "false" }, { stitch: false }],
  [{ stitch: "True" }, { stitch: true }],
  [{ model: 642 }, { model: "642" }],
  [
    { limit: null, stitch: "", format: "" },
    { limit: 5, stitch: true, format: "markdown" },
  ],
  [{ format: "JSON" }, { format: "json" }],
  [{ bbox: "[1, 2, 3.5, 4]" }, { bbox: [1, 2, 3.5, 4] }],
  [{ bbox: "10,200,300.5,400" }, { bbox: [10, 200, 300.5, 400] }],
  [{ bbox: ["1", "2", "3", "4"] }, { bbox: [1, 2, 3, 4] }],
  [{ words: "1,180 BTU, drain plug" }, { words: ["1,180 BTU", "drain plug"] }],
])("%j is read as %j", (given, read) => {
  expect(parse(given)).toMatchObject(read);
});

test.each([
  [{ query: " " }, "probe: query is missing or empty. What to find."],
  [{ query: "x".repeat(21) }, /query is not valid .*20/],
  [{ limit: "many" }, /limit is not valid/],
  [{ stitch: "perhaps" }, /stitch is not valid/],
  [{ modle: "642" }, /no argument "modle". It takes query, model/],
])("%j is refused", (given, message) => {
  expect(() => parse(given)).toThrow(message);
});
