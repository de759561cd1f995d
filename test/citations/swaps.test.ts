// In generated tables and sentences, the true claim is supported and no swap of its parts is.
import fc from "fast-check";
import { expect, test } from "vitest";
import { table, text } from "../support/written-pages.js";
import { checker } from "./checker.js";

const MODELS = ["KX-110", "KX-220", "KX-330"];
const THINGS = ["pump", "coolant", "gearbox", "front axle", "rear axle", "boom cylinder", "tilt cylinder", "brake"];
const MODES = ["idle", "transport", "digging"];
const MEASURES = [
  { name: "pressure", unit: "bar", others: ["psi", "mbar", "kg"] },
  { name: "temperature", unit: "°C", others: ["°F", "%"] },
  { name: "current", unit: "mA", others: ["A", "mV"] },
  { name: "clearance", unit: "mm", others: ["in", "m"] },
];
const BOUNDS = {
  printed: {
    plain: [(v) => v],
    min: [(v) => `≥ ${v}`, (v) => `min. ${v}`, (v) => `${v} or more`],
    max: [(v) => `≤ ${v}`, (v) => `max. ${v}`, (v) => `at most ${v}`],
  },
  claimed: {
    plain: [(v) => `is ${v}`, (v) => `should be ${v}`],
    min: [(v) => `is at least ${v}`, (v) => `must not fall below ${v}`, (v) => `has a minimum of ${v}`],
    max: [(v) => `is no more than ${v}`, (v) => `must stay under ${v}`, (v) => `has a maximum of ${v}`],
  },
};
const CLAIMS = [
  ({ model, thing, mode, name, value }) => `On the ${model} in ${mode} mode, the ${thing} ${name} ${value}.`,
  ({ model, thing, mode, name, value }) => `The ${name} of the ${model}'s ${thing} ${value} in ${mode} mode.`,
];

const pick = (list, index) => list[index % list.length];
const two = (list) => fc.shuffledSubarray(list, { minLength: 2, maxLength: 2 });

/** A value for each of two models, two things and two modes. */
const specifications = fc
  .record({
    models: two(MODELS),
    things: two(THINGS),
    modes: two(MODES),
    measure: fc.constantFrom(...MEASURES),
    bound: fc.constantFrom("plain", "min", "max"),
    amounts: fc.uniqueArray(fc.integer({ min: 11, max: 989 }), { minLength: 8, maxLength: 8 }),
    sign: fc.constantFrom(1, -1),
    at: fc.tuple(fc.nat(1), fc.nat(1), fc.nat(1)),
    style: fc.tuple(fc.nat(5), fc.nat(5), fc.nat(5), fc.boolean(), fc.boolean()),
  })
  .map((spec) => {
    const amount = (model, thing, mode) => (spec.sign * spec.amounts[model * 4 + thing * 2 + mode]) / 10;
    const printed = (unit, ...at) => pick(BOUNDS.printed[spec.bound], spec.style[0])(`${amount(...at)} ${unit}`.trim());
    return { ...spec, amount, printed };
  });

const LAYOUTS = {
  "a column for each model": ({ models, things, modes, measure, printed, style }) => {
    const [inLabel, cellUnit] = style[3] ? [` (${measure.unit})`, ""] : ["", measure.unit];
    const rows = [0, 1].flatMap((thing) =>
      [0, 1].map(
        (mode) =>
          `${things[thing]} ${measure.name}, ${modes[mode]}${inLabel} | ${printed(cellUnit, 0, thing, mode)} | ${printed(cellUnit, 1, thing, mode)}`,
      ),
    );
    return [
      table(
        [`Item | ${models.join(" | ")}`, ...rows],
        style[4] ? { column_models: { 1: [models[0]], 2: [models[1]] } } : {},
      ),
    ];
  },
  "a column for each mode": ({ models, things, modes, measure, printed }) => {
    const rows = [0, 1].flatMap((model) =>
      [0, 1].map(
        (thing) =>
          `${models[model]} | ${things[thing]} | ${printed("", model, thing, 0)} | ${printed("", model, thing, 1)}`,
      ),
    );
    return [
      table([
        `Model | Part | ${modes.map((mode) => `${mode} ${measure.name} (${measure.unit})`).join(" | ")}`,
        ...rows,
      ]),
    ];
  },
  "parallel statements": ({ models, things, modes, measure: { name, unit }, printed, style }) =>
    [0, 1].map((model) =>
      text(
        [0, 1]
          .map((thing) => {
            const [first, second] = [0, 1].map((mode) => `${printed(unit, model, thing, mode)} in ${modes[mode]} mode`);
            return `On the ${models[model]}, the ${things[thing]} ${name} is ${first}${style[3] ? " and" : ","} ${second}.`;
          })
          .join(style[4] ? " " : "\n"),
      ),
    ),
};

test.each(Object.keys(LAYOUTS))("with %s", (layout) => {
  const property = fc.property(specifications, (spec) => {
    const { models, things, modes, measure, amount, at, style } = spec;
    const check = checker(LAYOUTS[layout](spec), { models });
    const claim = ({ number = amount(...at), unit = measure.unit, bound = spec.bound }) =>
      pick(
        CLAIMS,
        style[1],
      )({
        model: models[at[0]],
        thing: things[at[1]],
        mode: modes[at[2]],
        name: measure.name,
        value: pick(BOUNDS.claimed[bound], style[2])(`${number} ${unit}`),
      });
    const swaps = [
      ...[0, 1, 2].map((part) => ({ number: amount(...at.with(part, 1 - at[part])) })),
      ...measure.others.map((unit) => ({ unit })),
      { number: -amount(...at) },
      ...["plain", "min", "max"].filter((bound) => bound !== spec.bound).map((bound) => ({ bound })),
    ];
    expect([claim({}), check(claim({})).verdict]).toEqual([claim({}), "supported"]);
    expect(swaps.map(claim).filter((wrong) => check(wrong).verdict === "supported")).toEqual([]);
  });
  fc.assert(property, { seed: 14, numRuns: 60 });
});
