import fc from "fast-check";
import { expect, test } from "vitest";
import { splitJson, splitText } from "../../src/replies/split.js";

const unspaced = (text) => text.replace(/\s/g, "");

test("text is cut within the limit and nothing is lost", () => {
  const line = fc.string({ unit: fc.constantFrom("a", "7", " ", "𝛀"), maxLength: 90, size: "max" });
  fc.assert(
    fc.property(fc.array(line), (lines) => {
      const parts = splitText(lines.join("\n"), 40);
      expect(parts.every((part) => part.length <= 40 && part.isWellFormed())).toBe(true);
      expect(unspaced(parts.join(""))).toBe(unspaced(lines.join("")));
    }),
  );
});

test("a quoted line that is cut stays quoted, and its numbers stay whole", () => {
  expect(splitText("> tighten to 1250 Nm now", 18)).toEqual(["> tighten to ", "> 1250 Nm now"]);
});

test("a long list goes on from part to part, beside the short fields", () => {
  const cells = Array.from({ length: 200 }, (_, row) => ({ row, text: "41.7 gal" }));
  const parts = splitJson({ page: 9, elements: [{ id: "table-9-1", cells }] }, 1000);
  expect(parts.length).toBeGreaterThan(5);
  expect(parts.every(({ page, elements }) => page === 9 && elements[0].id === "table-9-1")).toBe(true);
  expect(parts.flatMap(({ elements }) => elements[0].cells)).toEqual(cells);
});

test("any JSON object is cut into objects within the limit", () => {
  const value = fc.array(fc.jsonValue({ maxDepth: 3 }), { maxLength: 60, size: "max" });
  fc.assert(
    fc.property(
      fc.record({ hits: value, notes: value, text: fc.string({ maxLength: 3000, size: "max" }) }),
      (whole) => {
        const parts = splitJson(whole, 1000);
        expect(Math.max(...parts.map((part) => JSON.stringify(part).length))).toBeLessThanOrEqual(1000);
        expect(parts.some((part) => "hits" in part) && parts.some((part) => "notes" in part)).toBe(true);
      },
    ),
    { numRuns: 40 },
  );
});
