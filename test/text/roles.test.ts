import { expect, it } from "vitest";
import { quantitiesIn } from "../../src/text/quantities.js";
import { rolesIn, rolesOfLabel } from "../../src/text/roles/read-roles.js";

function roles(statement, language = "en") {
  const values = quantitiesIn(statement, ".").map((value) => ({ ...value, measures: value.unit ?? "number" }));
  return rolesIn(statement, values, language)
    .roles.map(({ bound, setting }) => [bound?.side, bound?.kind, setting].filter(Boolean).join(" ") || "plain")
    .join(", ");
}

it.each([
  ["≥ 90 Ω, no more than 120 Ω", "above sign, below limit"],
  ["5 bar or more, max. 8 bar", "above limit, below limit"],
  ["5 V min 10 V max", "above limit, below limit"],
  ["min 5 V max 10 V", "above limit, below limit"],
  ["Min./max./default: 4, 13, 8", "above limit, below limit, default"],
  ["3 V < U < 9 V", "above sign, below sign"],
  ["Do not run it at a pressure below 12 psi", "above limit"],
  ["It must not be higher than 46 °C or lower than 5 °C", "below limit, above limit"],
  ["With no load the speed must be below 800 rpm", "below limit"],
  ["It is not usable if the tension is above 120 lb", "above trigger"],
  ["Damage occurs above 40 °C", "above comparison"],
  ["Under a load of 8 kg", "plain"],
  ["It is stickier than 5 N", "unclear comparison"],
  ["The highest voltage that you can set is 63 V", "below limit"],
  ["The delay is 3 s by default", "default"],
  ["The Flow-Max runs for 5 min 30 s, on -> 4", "plain, plain, plain"],
])("reads %j", (statement, expected) => {
  expect(roles(statement)).toBe(expected);
});

it("takes the min of a unit for no minimum", () => {
  const labels = ["Flow (l/min)", "Speed, min⁻¹", "Частота, об/мин", "Max/Min"];
  expect(labels.map((label) => rolesOfLabel(label, "ru").length)).toEqual([0, 0, 0, 2]);
});
