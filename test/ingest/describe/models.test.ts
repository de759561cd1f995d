import { describe, expect, it } from "vitest";
import { words } from "../../support/geometry.js";
import { assemble, column, elementWith, heading, PROSE, ruledTable } from "../../support/pages.js";

const COVER = column([heading("Loader Service Manual", 24), heading("Models 410,520, 730", 16)]);

describe("learning the models", () => {
  it("reads a list that is announced, or codes of one family on the cover", () => {
    expect(assemble([COVER, column([PROSE])]).facts.models).toEqual(["410", "520", "730"]);
    expect(assemble([column([heading("KX40 KX55 Pumps to ISO 9001", 20), PROSE])]).facts.models).toEqual([
      "KX40",
      "KX55",
    ]);
  });

  it("takes no bolt sizes or fault codes for models", () => {
    const table = ruledTable(
      [
        ["Bolt", "Torque"],
        ["M8", "25 Nm"],
        ["M10", "49 Nm"],
      ],
      300,
    );
    expect(assemble([column([heading("Torques"), PROSE, "E12 and E47 are faults."], table)]).facts.models).toEqual([]);
  });

  it("gives way to the user's list", () => {
    const manual = assemble([COVER, column([heading("Big Pump"), PROSE])], { models: ["Big", "Small"] });
    expect(manual.facts.models).toEqual(["Big", "Small"]);
    expect(elementWith(manual, PROSE).model_applicability).toEqual(["Big"]);
  });
});

describe("applicability", () => {
  const footer = { words: words("410, 520, 730", 72, 750) };
  const manual = assemble([
    COVER,
    column([heading("Capacities"), PROSE, heading("a. 410, 520", 10), "The tank holds 90 L."], footer),
    column(["520 only: The tank has a second cap.", "b. 730", "The tank holds 120 L."], footer),
    column(
      [heading("Weights")],
      ruledTable(
        [
          ["Part", "410", "520, 730"],
          ["Boom", "520", "800"],
          ["Cab, model 730", "-", "300"],
        ],
        200,
      ),
    ),
  ]);
  const modelsOf = (text) => elementWith(manual, text).model_applicability;

  it("is the narrowest scope, and a footer with every model narrows nothing", () => {
    expect([PROSE, "90 L", "second cap"].map(modelsOf)).toEqual([[], ["410", "520"], ["520"]]);
  });

  it("changes at a line of models even when that is not set as a heading", () => {
    expect(modelsOf("120 L")).toEqual(["730"]);
  });

  it("reaches columns and rows, and takes no value for a model", () => {
    const { column_models, row_models } = elementWith(manual, "Boom");
    expect({ column_models, row_models }).toEqual({
      column_models: { 1: ["410"], 2: ["520", "730"] },
      row_models: { 2: ["730"] },
    });
  });
});
