import { expect, it } from "vitest";
import { onlySaysContinued, saysContinued } from "../../src/text/continued.js";

it("knows a note that a table goes on from prose that has the word", () => {
  expect(onlySaysContinued("Continued on next page")).toBe(true);
  expect(onlySaysContinued("Faults (continued)")).toBe(false);
  expect(saysContinued("Continued operation damages the pump.")).toBe(false);
});
