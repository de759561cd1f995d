import { expect, test } from "vitest";
import { identifiersIn, isCode } from "../../../src/text/codes/find-codes.js";

test.each(["F01015", "E-12", "oL", "UART_RX", "0x2103", "114250-35070", "10W-30"])("%s is a code", (word) => {
  expect(isCode(word)).toBe(true);
});

test.each(["pump", "12V", "5-15", "41.7", "3/8", "m3", "kPa", "3rd"])("%s is none", (word) => {
  expect(isCode(word)).toBe(false);
});

test("identifiers are given in order, each once", () => {
  expect(identifiersIn("Unplug X21 for SPN 5745, fill 4 L of ISO 46 and refit X21.")).toEqual([
    "X21",
    "SPN 5745",
    "ISO 46",
  ]);
});
