import { expect, test } from "vitest";
import { openingView } from "../../src/viewer/print/opening-view.js";

const PAGE = { width: 612, height: 792 };
const PHONE = { width: 360, height: 500 };
const row = { kind: "line", bbox: [50, 400, 560, 412] };

function seen(marks, stage) {
  const { scale, centre } = openingView(marks, PAGE, stage);
  return { scale, left: centre.x - stage.width / scale / 2, right: centre.x + stage.width / scale / 2 };
}

test("on a phone a wide row is readable, from its start", () => {
  const { scale, left } = seen([row], PHONE);
  expect(9 * scale).toBeGreaterThanOrEqual(12);
  expect(left).toBeLessThan(50);
  expect(left).toBeGreaterThan(30);
});

test("the cited words stay in view at the far end of the row", () => {
  const { left, right } = seen([row, { kind: "words", bbox: [500, 400, 550, 412] }], PHONE);
  expect(left).toBeLessThan(500);
  expect(right).toBeGreaterThan(550);
});

test("a figure is shown at its full width", () => {
  const { left, right } = seen([{ kind: "element", bbox: [100, 100, 500, 400] }], PHONE);
  expect(left).toBeLessThan(100);
  expect(right).toBeGreaterThan(500);
});
