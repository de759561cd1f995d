import { expect, test } from "vitest";
import { isFaithfulProse } from "../../../src/ingest/enrich/check-prose.js";
import { table } from "./pages.js";

const limits = table("table-1-1", [
  ["Item", "Model 410", "Model 520"],
  ["Tank", "39.6 gal", "44 gal"],
  ["Lowest start", "-20 °C", "≥ 5 °C"],
]);
const TANK = "The tank of model 410 holds 39.6 gal, and that of model 520 holds 44 gal.";
const START = "The lowest start is at −20 °C for model 410 and ≥ 5 °C for model 520.";

test("prose with every value and no other is faithful", () => {
  expect(isFaithfulProse([TANK, START], limits)).toBe(true);
});

test.each([
  ["a row is missing", [TANK]],
  ["a sentence is added", [TANK, START, "Use oil."]],
  ["a value is missing", [TANK.replace("44 gal", "more"), START]],
  ["a value is rounded", [TANK.replace("39.6", "40"), START]],
  ["a value is part of another", [TANK.replace("44", "144"), START]],
  ["a value is added", [TANK.replace("39.6 gal", "39.6 gal (150 L)"), START]],
  ["a value is said again in another unit", [`${TANK} That is 44 L.`, START]],
  ["a unit is changed", [TANK.replace("44 gal", "44 L"), START]],
  ["a sign is lost", [TANK, START.replace("−", "")]],
  ["a bound is turned", [TANK, START.replace("≥", "≤")]],
  ["two columns' values are swapped", ["The tank of model 410 holds 44 gal, that of model 520 39.6 gal.", START]],
  ["two columns' headings are swapped", ["The tank of model 520 holds 39.6 gal, that of model 410 44 gal.", START]],
  ["two rows are swapped", [START, TANK]],
  ["the models are left out", ["The tank holds 39.6 gal or 44 gal.", START]],
])("it is not when %s", (_, sentences) => {
  expect(isFaithfulProse(sentences, limits)).toBe(false);
});
