import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { splitQuestion } from "../../../src/questions/decompose/split-question.js";

const MODELS = ["410", "520", "730", "K20", "K30"];
const partsOf = (question, language) =>
  splitQuestion(question, MODELS, language)
    .slice(0, -1)
    .map((part) => part.sub_question);

describe("comparisons", () => {
  it.each([
    [
      "What's the difference in oil capacity between the 410 and 520?",
      "oil capacity: the 410",
      "oil capacity: the 520",
    ],
    ["difference between a soft and a hard lockout", "a soft lockout", "a hard lockout"],
    ["M8 vs M10 bolt torque", "M8 bolt torque", "M10 bolt torque"],
    ["torque for grade 8.8 versus grade 10.9", "torque for grade 8.8", "torque for grade 10.9"],
    ["service interval: normal use vs. severe use", "service interval: normal use", "service interval: severe use"],
    ["compare intake and exhaust valve clearance", "intake valve clearance", "exhaust valve clearance"],
    ["gap of the front compared with the rear brake", "gap of the front brake", "gap of the rear brake"],
    ["How does the K20 differ from the K30 in weight?", "the K20 in weight", "the K30 in weight"],
    ["Does the 410 hold more oil than the 520?", "the 410 hold more oil", "the 520 hold more oil"],
    ["Which is heavier, the K20 or the K30?", "heavier: the K20", "heavier: the K30"],
    ["weight with vs without a cab", "weight with a cab", "weight without a cab"],
    ["weight with a cab versus without", "weight with a cab", "weight without a cab"],
    ["SPN 100 FMI 1 vs SPN 100 FMI 3", "SPN 100 FMI 1", "SPN 100 FMI 3"],
  ])("%s", (question, ...parts) => {
    expect(partsOf(question)).toEqual(parts);
    expect(splitQuestion(question, MODELS).at(-1)).toEqual({ sub_question: question, kind: "comparative" });
  });
});

describe("lists and compound questions", () => {
  it.each([
    ["weight of the 410, 520 and 730", "weight of the 410", "weight of the 520", "weight of the 730"],
    ["oil capacity for the K20/K30", "oil capacity for the K20", "oil capacity for the K30"],
    ["weight and height of the 410 and 520 respectively", "weight of the 410", "height of the 520"],
    [
      "weight and height of the K20 and K30",
      "weight of the K20",
      "height of the K20",
      "weight of the K30",
      "height of the K30",
    ],
    ["payload and reach of the arm", "payload of the arm", "reach of the arm"],
    ["spark plug type and gap", "spark plug type", "spark plug gap"],
    ["noise level and power draw in eco mode", "noise level in eco mode", "power draw in eco mode"],
    ["how much oil and coolant does it take", "how much oil does it take", "how much coolant does it take"],
    ["what do errors 12 and 15 mean", "what do errors 12 mean", "what do errors 15 mean"],
    ["How do I bleed the brakes and adjust the clutch?", "How do I bleed the brakes", "How do I adjust the clutch"],
    ["Where is the fuel pump fitted and how do I test it?", "Where is the fuel pump fitted", "how do I test fuel pump"],
    [
      "What is the weight of the 410? And of the 520?",
      "What is the weight of the 410",
      "What is the weight of the 520",
    ],
    [
      "Which baud rate is used on X1 and which on X2?",
      "Which baud rate is used on X1",
      "Which baud rate is used on X2",
    ],
    ["It shows F21. What causes it? How do I reset it?", "What causes F21", "How do I reset F21"],
    [
      "What is the belt tension and how much oil goes in a K20?",
      "What is the belt tension (K20)",
      "how much oil goes in a K20",
    ],
  ])("%s", (question, ...parts) => {
    expect(partsOf(question)).toEqual(parts);
  });

  it("puts fact-finding before context", () => {
    expect(splitQuestion("Why must the engine be warm, and what is the relief pressure?")).toMatchObject([
      { kind: "fact_finding", sub_question: "what is the relief pressure" },
      { kind: "contextual", sub_question: "Why must the engine be warm" },
      { kind: "contextual" },
    ]);
  });
});

it.each([
  ["de", "Gewicht und Höhe der Maschine", "Gewicht der Maschine", "Höhe der Maschine"],
  ["de", "Unterschied beim Verbrauch zwischen Eco und Kurz", "Verbrauch: Eco", "Verbrauch: Kurz"],
  ["fr", "Quel est le couple et comment purger le circuit ?", "Quel est le couple", "comment purger le circuit"],
  ["es", "¿Cuál es el peso del 410 y del 520?", "Cuál es el peso del 410", "Cuál es el peso del 520"],
  ["it", "Qual è la differenza tra il 410 e il 520?", "il 410", "il 520"],
  ["nl", "Wat is het verschil tussen de 410 en de 520?", "de 410", "de 520"],
])("splits in %s: %s", (language, question, ...parts) => {
  expect(partsOf(question, language)).toEqual(parts);
});

it.each([
  "What is the oil capacity of the 410?",
  "how do I remove and install the pump",
  "how do I take out the filters and clean them",
  "what is the gap between the rotor and the stator",
  "what resistance should I read across T1 and T2",
  "oil pressure is low and the temperature keeps climbing",
  "fan speed goes up and down",
  "where is the temperature and pressure relief valve",
  "set the date and time",
  "can I mix synthetic and mineral oil",
  "the burner bangs and cuts out",
  "is the pressure higher than 200 bar",
  "My 410 leaks. What is the relief pressure?",
  "pump runs but no water, what should I check",
  "Maschine pumpt nicht ab und piept",
])("leaves whole: %s", (question) => {
  expect(splitQuestion(question, MODELS)).toEqual([{ sub_question: question, kind: "fact_finding" }]);
});

it("gives a few parts with words in them, whatever the question", () => {
  const vocabulary =
    "and or vs between difference compare the of what how is it , ? . : ( $& \\ 410 520 K20 weight oil respectively";
  const words = fc.array(fc.constantFrom(...vocabulary.split(" ")), { minLength: 1, maxLength: 16 });
  fc.assert(
    fc.property(words, (some) => {
      const parts = splitQuestion(`oil ${some.join(" ")}`, MODELS);
      expect(parts.length).toBeLessThanOrEqual(9);
      for (const { sub_question } of parts) expect(sub_question).toMatch(/[\p{L}\d]/u);
    }),
    { numRuns: 500 },
  );
});

it("stays bounded on lists within lists", () => {
  expect(splitQuestion("weight and height of the 410 and 520 vs ".repeat(48), MODELS).length).toBeLessThanOrEqual(9);
  expect(splitQuestion("E1 and E2, size of K20 and ".repeat(70), MODELS).length).toBeLessThanOrEqual(9);
});
