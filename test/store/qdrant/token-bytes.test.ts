import fc from "fast-check";
import { expect, test } from "vitest";
import { encodeQuery, encodeTokens } from "../../../src/store/qdrant/token-bytes.js";
import { vectorOf } from "../builds.js";

const dot = (a, b) => a.reduce((sum, value, at) => sum + value * b[at], 0);
const maxSim = (query, tokens) =>
  query.reduce((sum, each) => sum + Math.max(...tokens.map((token) => dot(each, token))), 0);

test("MaxSim over unsigned bytes decodes to MaxSim over signs, however lopsided a token is", () => {
  const cases = fc.constantFrom(64, 384, 1024).chain((dimensions) => {
    const length = dimensions / 8;
    const token = fc.oneof(
      fc.uint8Array({ minLength: length, maxLength: length }),
      fc.constantFrom(0, 255).map((byte) => new Uint8Array(length).fill(byte)),
    );
    return fc.tuple(
      fc.constant(dimensions),
      fc.array(token, { minLength: 1, maxLength: 4 }),
      fc.array(fc.string(), { minLength: 1, maxLength: 3 }),
    );
  });
  fc.assert(
    fc.property(cases, ([dimensions, packed, words]) => {
      const query = words.map((word, at) => vectorOf(word, dimensions).map((value) => value / (at + 1)));
      const signs = packed.map((bytes) =>
        Array.from(
          { length: dimensions },
          (_, at) => (bytes[at >> 3] & (1 << (at & 7)) ? 1 : -1) / Math.sqrt(dimensions),
        ),
      );
      const tokens = encodeTokens({ dimensions, signs: Buffer.concat(packed) });
      const { vectors, decode } = encodeQuery(query);
      expect([...tokens, ...vectors].flat().every((value) => value === (value & 0xff))).toBe(true);
      expect(decode(maxSim(vectors, tokens))).toBeCloseTo(maxSim(query, signs), 1.7);
    }),
    { numRuns: 40 },
  );
});
