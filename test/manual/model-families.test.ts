import { expect, it } from "vitest";
import { labelsFitting } from "../../src/manual/model-families.js";

it("names with a wildcard fit each other when one machine may have both", () => {
  expect(labelsFitting(["KX4xB"], { models: ["KX4xA", "KX4xB", "KX42x", "KX52x"] })).toEqual(["KX4xB", "KX42x"]);
});

it("the name of the series yields to a model of it", () => {
  const manual = { models: ["KX", "KX40", "KX55"], model_families: [{ name: "KX", members: ["KX40", "KX55"] }] };
  expect([labelsFitting(["KX"], manual), labelsFitting(["KX", "KX40"], manual)]).toEqual([[], ["KX40", "KX"]]);
});
