import { expect, it } from "vitest";
import { ProgressBar } from "../../src/cli/progress-bar.js";

function drawn(output, id) {
  const written = [];
  const bar = new ProgressBar({ ...output, write: (text) => written.push(text) });
  bar.show(id, { state: "reading", done: 5, total: 20 });
  bar.clear();
  return written;
}

it("redraws one line on a terminal, and wipes it", () => {
  expect(drawn({ isTTY: true, columns: 80 }, "pump")).toEqual([
    "\r\x1b[2K[#####---------------] reading, 5 of 20 pages · pump",
    "\r\x1b[2K",
  ]);
});

it("never wraps, also with wide characters", () => {
  expect(drawn({ isTTY: true, columns: 54 }, "维修手册")[0]).toMatch(/· 维修$/);
});

it("writes nothing to a log early in a run", () => {
  expect(drawn({ isTTY: false }, "pump")).toEqual([]);
});
