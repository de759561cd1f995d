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

  const learnt = (...pages) => assemble(pages).facts;
  const cover = (...texts) => column(texts.map((text) => heading(text, 20)));
  const using = (name) =>
    column([PROSE, `Lift the ${name} by its eyes.`, `Level the ${name} first.`, `Never tow the ${name} uphill.`]);
  const tablePage = (rows, title = "Sizes") =>
    column([heading(title), PROSE], ruledTable(rows, 220, { cellWidth: 110 }));
  const weights = (...names) => [
    ["Model", ...names],
    ["Weight", ...names.map((_, at) => `${40 + at} kg`)],
  ];

  it("reads names without a digit, and their sizes from the table that has them", () => {
    expect(learnt(cover("Models KXB and KXC"), column([PROSE])).models).toEqual(["KXB", "KXC"]);
    expect(learnt(cover("Models KXB and KXC"), tablePage(weights("400 KXB", "450 KXC", "Remarks"))).models).toEqual([
      "400 KXB",
      "450 KXC",
    ]);
  });

  it("reads a name in words that the text goes on to use", () => {
    expect(learnt(cover("Pump 21 Primo Handbook"), using("Pump 21 Primo")).models).toEqual(["Pump 21 Primo"]);
    const listed = column(["All Fieldmax I and Orchard Special models have a brake."]);
    const facts = learnt(cover("FIELDMAX"), using("Fieldmax"), tablePage(weights("FIELDMAX I", "FIELDMAX II")), listed);
    expect(facts.model_families).toEqual([
      { name: "Fieldmax", members: ["Fieldmax I", "FIELDMAX II", "Orchard Special"] },
    ]);
  });

  it("reads a column of names with decimals, and no accessories or other products", () => {
    const models = (...names) => tablePage([["Model", "Fuse"], ...names.map((name) => [name, "16 A"])]);
    const compared = tablePage([
      ["Feature", "KX200", "KX100"],
      ["Brake", "yes", "no"],
    ]);
    const facts = learnt(
      cover("KX200 Drives"),
      using("KX200"),
      models("KX200T7.5", "KX200T75/90"),
      models("BR-35", "BR-70"),
      compared,
    );
    expect(facts.models).toEqual(["KX200", "KX200T7.5", "KX200T75", "KX200T90"]);
  });

  it("reads the statement of scope, and the headings of a table of specifications", () => {
    expect(
      learnt(
        cover("Protocol"),
        column([PROSE]),
        column(["This manual applies to the KX30 and KX5-B. Set P10 and P20."]),
      ).models,
    ).toEqual(["KX30", "KX5-B"]);
    const rows = [
      ["Item", "WM 906", "WM 907"],
      ["Load", "6 kg", "7 kg"],
    ];
    expect(learnt(cover("Washer"), tablePage(rows, "Technical data")).models).toEqual(["WM 906", "WM 907"]);
    expect(learnt(cover("Washer"), tablePage(rows, "Valves")).models).toEqual([]);
  });

  it("reads ratings when the cover lists those that head a table", () => {
    const table = tablePage([
      ["Item", "HP 3", "HP 5,5"],
      ["Weight", "40 kg", "55 kg"],
    ]);
    expect(learnt(cover("Compressors", "HP 3 - 5,5"), table).models).toEqual(["3 HP", "5.5 HP"]);
    expect(learnt(cover("Compressors"), table).models).toEqual([]);
  });

  it("takes neither the document's number nor a figure's label", () => {
    const footer = { words: words("QM-140", 72, 750) };
    const page = column([PROSE, "See FIG 12 and FIG 14.", "FIG 12 has the hose.", "FIG 12 has the cap."], footer);
    expect(learnt(cover("QM-140", "FIG 12 FIG 14"), page, page, page).models).toEqual([]);
  });

  it("keeps two machines apart that a list sets side by side", () => {
    expect(learnt(cover("Models KX40, KX40A"), using("KX40")).model_families).toBeUndefined();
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

describe("a heading that names a model", () => {
  const labelsOf = (pages, texts, options) => {
    const manual = assemble([COVER, ...pages], options);
    return texts.map((text) => elementWith(manual, text).model_applicability.join());
  };
  const filler = (count) =>
    Array.from({ length: count }, (_, at) =>
      column([`${PROSE.slice(0, 20 + 9 * at)} and so on.`], { top: 200 + 40 * at }),
    );
  const long = (first, last) => [
    column([heading(first), "Fit the crystal."]),
    column([heading("Registers", 11), "Clear the flag."]),
    ...filler(3),
    column([heading(last), PROSE]),
  ];

  it("is in force for its own text when its section has no sure end", () => {
    expect(labelsOf(long("Model 520 only", "Packing"), ["crystal", "flag"])).toEqual(["520", ""]);
  });

  it("is in force throughout a section that the next number or a bookmark ends", () => {
    expect(labelsOf(long("2.1 Model 520", "2.2 Packing"), ["crystal", "flag"])).toEqual(["520", "520"]);
    expect(labelsOf(long("2.1 Model 520", "2.4 Packing"), ["crystal", "flag"])).toEqual(["520", ""]);
    const bookmarks = [
      { title: "Model 520 only", level: 1, page: 2 },
      { title: "Packing", level: 1, page: 7 },
    ];
    expect(labelsOf(long("Model 520 only", "Packing"), ["crystal", "flag"], { bookmarks })).toEqual(["520", "520"]);
  });

  it("loses its force where the text turns to another model", () => {
    const page = column([
      heading("Model 520 only"),
      "Fit the crystal.",
      heading("Power", 11),
      "The 410 has a battery.",
      heading("Alarm", 11),
      "Clear the flag.",
    ]);
    expect(labelsOf([page], ["crystal", "battery", "flag"])).toEqual(["520", "", ""]);
  });

  it("does not cover a table that has a column for another model", () => {
    const rows = [
      ["Part", "520", "730"],
      ["Boom", "9 kg", "11 kg"],
    ];
    expect(
      labelsOf([column([heading("Model 520 only"), "Fit the cap."], ruledTable(rows, 220))], ["cap", "Boom"]),
    ).toEqual(["520", ""]);
  });

  it("says nothing when it lists a model that is not known", () => {
    expect(labelsOf([column([heading("Tanks of the 410/415"), "Fit the cap."])], ["Fit the cap"])).toEqual([""]);
  });
});

it("a rating labels the column that it heads, and not the row whose value it is", () => {
  const rows = [
    ["Item", "7.5 HP", "10 HP"],
    ["Fan motor", "3 HP", "3 HP"],
  ];
  const manual = assemble([column([PROSE], ruledTable(rows, 200))], { models: ["3 HP", "7.5 HP", "10 HP"] });
  const { column_models, row_models } = elementWith(manual, "Fan motor");
  expect({ column_models, row_models }).toEqual({
    column_models: { 1: ["7.5 HP"], 2: ["10 HP"] },
    row_models: undefined,
  });
});
