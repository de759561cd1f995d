import fc from "fast-check";
import { expect, test } from "vitest";
import {
  dotPacked,
  dotSigns,
  hammingDistance,
  packDense,
  signProducts,
  signWords,
} from "../../../src/store/sqlite/quantise.js";
import { vectorOf } from "../builds.js";

const dot = (a, b) => a.reduce((sum, value, at) => sum + value * b[at], 0);

test("each quantised form of a vector scores as the plain arithmetic does, at any length", () => {
  fc.assert(
    fc.property(fc.integer({ min: 8, max: 400 }), fc.string(), fc.boolean(), (dimensions, text, isOpposite) => {
      const query = vectorOf(text, dimensions);
      const stored = isOpposite ? query.map((value) => -value) : vectorOf(`other ${text}`, dimensions);
      const words = Int32Array.of(-1, ...signWords(stored), -1);
      const differing = query.filter((value, at) => Math.sign(value) !== Math.sign(stored[at])).length;
      expect(hammingDistance(signWords(query), words, 1)).toBe(differing);
      expect(dotSigns(signProducts(query), words, 1)).toBeCloseTo(
        dot(query, stored.map(Math.sign)) / Math.sqrt(dimensions),
        5,
      );
      expect(dotPacked(query, packDense(stored))).toBeCloseTo(dot(query, stored), 2);
    }),
  );
});
