import { describe, expect, it } from "vitest";
import { splitColumns } from "../../../src/ingest/layout/columns.js";

/** Four lines of 10-point text on each side, drawn line by line across the page. */
function decisionsOf(...sides) {
  const pieces = [0, 1, 2, 3]
    .flatMap((row) => sides.map(([left, right]) => [left, 100 + 12 * row, right, 110 + 12 * row]))
    .map((bbox, drawn) => ({ kind: "text", bbox, drawn }));
  const decisions = [];
  const regions = splitColumns(pieces, 10, [], (decision) => decisions.push(decision));
  return { regions: regions.length, decisions };
}

describe("the decisions on gutters", () => {
  it("reports where the page is split", () => {
    expect(decisionsOf([72, 290], [310, 530])).toEqual({
      regions: 2,
      decisions: [{ bbox: [290, 100, 310, 146], split: true, reason: "both sides are prose" }],
    });
  });

  it("says why labels are no column", () => {
    expect(decisionsOf([72, 110], [140, 530])).toEqual({
      regions: 1,
      decisions: [{ bbox: [110, 100, 140, 146], split: false, reason: expect.stringMatching(/narrow/) }],
    });
  });
});
