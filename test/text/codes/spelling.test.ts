import fc from "fast-check";
import { expect, it } from "vitest";
import { findPrinted } from "../../../src/codes/find-printed.js";
import { indexCodes } from "../../../src/codes/index-codes.js";
import { codeKey, compareSpelling } from "../../../src/text/codes/spelling.js";
import { readTypedCode } from "../../../src/text/codes/typed-code.js";
import { text, writtenPages } from "../../support/written-pages.js";

const codes = fc.stringMatching(/^[B-H]{1,3}-?[0-9]{2,5}([-.][0-9]{1,3}){0,2}[A-H]?$/);

it("finds and indexes any code however its letters are typed", () => {
  fc.assert(
    fc.property(codes, fc.constantFrom("", " ", "-"), (code, gap) => {
      const typed = code.toLowerCase().replace(/(?<=^[a-z]+)-?(?=\d)/, gap);
      const sentence = `When the lamp is lit (${code}), stop.`;
      expect(findPrinted(sentence, typed).map((run) => run.text)).toEqual([code]);
      expect(indexCodes(writtenPages([text(sentence)])).get(codeKey(typed))).toEqual([1]);
    }),
    { numRuns: 300 },
  );
});

it("never finds a code with a digit changed, added or dropped", () => {
  fc.assert(
    fc.property(codes, fc.nat(), fc.integer({ min: 1, max: 9 }), (code, place, digit) => {
      const digits = [...code.matchAll(/[1-9]/g)];
      const { index } = digits[place % digits.length] ?? code.match(/\d/);
      const changed = String((Number(code[index]) + digit) % 10);
      const slips = [changed, `${code[index]}${digit}`, ...(digits.length ? [""] : [])];
      for (const slip of slips)
        expect(findPrinted(`See ${code} now`, code.slice(0, index) + slip + code.slice(index + 1))).toEqual([]);
    }),
    { numRuns: 300 },
  );
});

it("reads any text without fault, and compares the same both ways", () => {
  const pieces = fc.constantFrom(..."SPN fmi 0x 0 1 31 E h - . / [ ] ( bit fault _ ß ２ 错".split(" "), " ", "\t");
  const typed = fc.oneof(
    fc.string({ unit: "binary" }),
    fc.array(pieces).map((some) => some.join("")),
  );
  fc.assert(
    fc.property(typed, typed, (one, other) => {
      expect(compareSpelling(one, other)).toBe(compareSpelling(other, one));
      for (const { code } of readTypedCode(one)) expect(codeKey(code)).not.toBe("");
      for (const run of findPrinted(other, one)) expect(other.slice(run.start, run.end)).toBe(run.text);
    }),
    { numRuns: 1000 },
  );
});
