import { expect, it } from "vitest";
import { convert, dimensionOf } from "../../src/text/conversions.js";

it.each([
  [1, "lb·ft", "N·m", 1.35582],
  [1, "kgf·cm", "lb·in", 0.86796],
  [1, "bar", "psi", 14.50377],
  [1, "barg", "kPa", 100],
  [1, "gal", "L", 3.78541],
  [1, "cfm", "m3/h", 1.69901],
  [1, "MBH", "kW", 0.29307],
  [1, "mph", "km/h", 1.60934],
  [-40, "°C", "°F", -40],
  [0, "°C", "K", 273.15],
])("%d %s in %s is %d", (amount, from, to, expected) => {
  expect(convert(amount, from, to)).toBeCloseTo(expected, 4);
});

it("shifts no zero for a difference of temperatures", () => {
  expect(convert(5, "°C", "°F", true)).toBeCloseTo(9);
});

it("converts nothing into another kind of thing", () => {
  const pairs = [
    ["psia", "barg"],
    ["VDC", "VAC"],
    ["kg", "L"],
    ["ton", "kg"],
    ["°", "°C"],
  ];
  expect(pairs.map(([from, to]) => convert(1, from, to))).toEqual(Array(5).fill(undefined));
  expect(["psig", "dB(A)", "%"].map(dimensionOf)).toEqual(["pressure", "dB", "%"]);
});
