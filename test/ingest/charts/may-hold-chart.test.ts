import { describe, expect, it } from "vitest";
import { mayHoldChart } from "../../../src/ingest/charts/may-hold-chart.js";
import { horizontal, pageGeometry, vertical, words } from "../../support/geometry.js";
import { lines, ruledTable } from "../../support/pages.js";

const rules = [vertical(100, 100, 160), horizontal(90, 150, 220)];
const besideLines = (down, across) => ({ rules, words: [...words(down, 105, 120), ...words(across, 170, 78)] });
const drawings = [[90, 70, 150, 110]];

describe("mayHoldChart", () => {
  it.each([
    ["opposite answers beside lines", besideLines("YES", "NO")],
    ["a question among shapes", { drawings, words: words("Is it hot?", 95, 85) }],
  ])("has a page rendered for %s", (_, parts) => {
    expect(mayHoldChart(pageGeometry(parts))).toBe(true);
  });

  it.each([
    ["the contacts of a relay", besideLines("NC", "NO")],
    ["the terminals Y and N", besideLines("Y", "N")],
    ["answers in a list", { rules, words: lines(["Yes", "No", "Yes"], 105, 110) }],
    [
      "answers in a table",
      ruledTable(
        [
          ["Pump", "Heater", "Fan"],
          ["Small", "Yes", "No"],
          ["Large", "2 kW", "40 W"],
        ],
        100,
      ),
    ],
    ["a question in the text", { rules, words: words("Is it hot?", 300, 400) }],
    ["a command", { drawings, words: words("PUMP:STAT?", 95, 85) }],
  ])("spares a page with %s", (_, parts) => {
    expect(mayHoldChart(pageGeometry(parts))).toBe(false);
  });
});
