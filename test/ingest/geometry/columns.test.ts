import { describe, expect, it } from "vitest";
import { findGutters, isFullLine, isProse, stripsOf } from "../../../src/ingest/geometry/columns.js";

const EM = 10;
/** Lines 12 points apart, each given as the left and right edges of its pieces. */
const pieces = (...lines) =>
  lines.flatMap((line, row) => line.map(([left, right]) => ({ bbox: [left, 12 * row, right, 12 * row + EM] })));
const LEFT = [50, 280];
const RIGHT = [300, 530];
const ACROSS = [50, 530];

describe("gutters", () => {
  it("are as narrow as their narrowest place, and end at a line that runs across", () => {
    const page = pieces([ACROSS], [LEFT, RIGHT], [[50, 290], RIGHT], [LEFT, RIGHT], [ACROSS], [LEFT, RIGHT]);
    expect(findGutters(stripsOf(page), EM)).toEqual([
      { left: 290, right: 300, first: 1, last: 3 },
      { left: 280, right: 300, first: 5, last: 5 },
    ]);
  });

  it("run on beside a column that has ended, but a margin is none", () => {
    expect(findGutters(stripsOf(pieces([LEFT, RIGHT], [LEFT], [LEFT])), EM)).toMatchObject([{ first: 0, last: 2 }]);
    expect(findGutters(stripsOf(pieces([LEFT], [LEFT])), EM)).toEqual([]);
  });

  it("are wider than a space", () => {
    expect(findGutters(stripsOf(pieces([[50, 297], RIGHT], [[50, 297], RIGHT])), EM)).toEqual([]);
  });

  it("can be asked for at one place", () => {
    const strips = stripsOf(pieces(...Array(3).fill([[50, 60], [80, 280], RIGHT])));
    expect(findGutters(strips, EM)).toHaveLength(2);
    expect(findGutters(strips, EM, 298)).toMatchObject([{ left: 280, right: 300 }]);
  });
});

describe("prose", () => {
  it("has several lines that fill their column", () => {
    expect(isProse(pieces([LEFT], [LEFT], [LEFT], [[50, 100]]), EM)).toBe(true);
    expect(isProse(pieces([LEFT], [[50, 100]], [[50, 100]], [[50, 100]]), EM)).toBe(false);
  });

  it("is never as narrow as a column of values, however well they fill it", () => {
    const [value] = pieces([[50, 110]]);
    expect(isFullLine(value, 60, EM)).toBe(false);
  });
});
