import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { UserError } from "../../src/errors.js";
import { renderHits } from "../../src/replies/hits.js";
import { figure, procedure, searcher, table, text, warning } from "../support/manuals.js";

const pagesOf = ({ hits }) => hits.map(({ page }) => page);
const quotesOf = ({ hits }) => hits[0].evidence.map(({ text }) => text).join("\n");

describe("a query's words", async () => {
  const find = await searcher([
    ["Use only approved barrier seal fluid (BSF)."],
    ["The BSF heater draws 4 A."],
    ["The casing holds 12 liters."],
    ["Check the impeller for pitting."],
    ["Fault E4711 stops the drive. Its meaning is a blocked inlet."],
    ["Wire the CAN shield to the frame."],
    ["Never shut down under load. The constructor of the plinth decides."],
    ["The crankcase vent must stay open."],
  ]);

  test.each([
    ["an abbreviation that the manual spells out", "barrier seal fluid heater", 2],
    ["a unit's other spelling", "how many litres", 3],
    ["a code as people type it", "e-4711", 5],
    ["a code typed apart", "E 4711", 5],
    ["a small word in capitals", "what is CAN", 6],
    ["one word for the manual's two", "shutdown", 7],
    ["a name of Object's", "constructor", 7],
    ["the start of a longer word", "crank", 8],
  ])("are found by %s", async (_, query, page) => {
    expect(pagesOf(await find(query))[0]).toBe(page);
  });

  test("are mended when mistyped, and the reply says so", async () => {
    const result = await find("impelelr");
    expect(pagesOf(result)).toEqual([4]);
    expect(result.notes).toContain("Read impelelr as impeller.");
  });

  test("are never mended when they are a code", async () => {
    expect(pagesOf(await find("fault E4712"))).toEqual([]);
    const { hits, notes } = await find("why does the drive stop with fault E4712");
    expect(hits[0].lacks).toEqual(["E4712"]);
    expect(notes.join()).toContain("E4712: not in the manual");
  });

  test("are no code when they only have its letter and its number", async () => {
    const apart = await searcher([["Fault E11 means less than 12 V."], ["Fault E 13 means no flow."]]);
    expect(pagesOf(await apart("E12"))).toEqual([]);
    expect(pagesOf(await apart("E13"))).toEqual([2]);
  });

  test("are named when the manual lacks them, and a poor match is called one", async () => {
    const { notes } = await find("windscreen wiper blade heater");
    expect(notes).toEqual([
      expect.stringContaining("Nothing matches well"),
      "Words not in the manual: windscreen, wiper, blade.",
    ]);
    expect((await find("impeller pitting")).notes).toEqual([]);
  });

  test("are never search syntax, whatever they are", async () => {
    const piece = fc.oneof(
      fc.string({ unit: "binary" }),
      fc.constantFrom('"', "*", "NEAR(", "E4711", "__proto__", "seal", "\\", "1,2.3"),
    );
    await fc.assert(
      fc.asyncProperty(fc.array(piece), async (pieces) => {
        const result = await find(pieces.join(" ")).catch((error) => error);
        if (result instanceof Error)
          expect(result).toEqual(new UserError("The query has no words. Ask a question or give a code."));
        else expect(new Set(pagesOf(result)).size).toBe(result.hits.length);
      }),
    );
  });
});

test("a compound and its parts find each other", async () => {
  const find = await searcher([["Reinigen Sie das Saugkorbsieb."], ["Die Dichtung altert."], ["Öl wechseln."]], {
    language: "de",
  });
  expect(pagesOf(await find("Sieb"))).toEqual([1]);
  expect(pagesOf(await find("Wellendichtung"))).toEqual([2]);
});

test("Chinese is found without spaces", async () => {
  const find = await searcher([["泵的重量为四十公斤。"], ["电机的工作电压见铭牌。"]], { language: "zh" });
  expect(pagesOf(await find("工作电压是多少"))[0]).toBe(2);
});

describe("ranking", () => {
  test("a contents page loses to the page that it lists", async () => {
    const find = await searcher([
      { kind: "contents", elements: ["Aligning the coupling 2"] },
      [text("Set a dial gauge on the hub and turn the shaft by hand.", { heading_path: ["Aligning the coupling"] })],
    ]);
    expect(pagesOf(await find("aligning the coupling"))).toEqual([2, 1]);
  });

  test("a code's definition beats a shorter mention", async () => {
    const find = await searcher([
      ["See E4711. E4711 is logged."],
      [
        table([
          ["Code", "Meaning", "Remedy"],
          ["E4711", "The inlet is blocked", "Clean the strainer and prime the pump again"],
          ["E4712", "Dry run", "Fill it"],
        ]),
      ],
    ]);
    expect(pagesOf(await find("E4711"))).toEqual([2, 1]);
  });

  test("words in one row beat the same words spread over a table", async () => {
    const head = ["Part", "Limit"];
    const find = await searcher([
      [table([head, ["Shaft length", "410 mm"], ["Hub runout", "0.2 mm"], ["Shaft weight", "9 kg"]])],
      [table([head, ["Shaft runout", "0.05 mm"], ["Hub length", "60 mm"], ["Casing weight", "31 kg"]])],
    ]);
    const result = await find("shaft runout");
    expect(pagesOf(result)).toEqual([2, 1]);
    expect(quotesOf(result)).toBe("Part: Shaft runout; Limit: 0.05 mm");
  });

  test("copies of one passage leave room for another answer", async () => {
    const copy = ["Route the belt over the idler and set the belt tension."];
    const find = await searcher([copy, copy, copy, ["Monthly: the belt tension may not pass 480 N at the gauge."]]);
    expect(pagesOf(await find("belt tension", { limit: 3 }))).toContain(4);
  });

  test("a value under another heading than the hit's says which", async () => {
    const under = (heading) => ({ heading_path: [heading] });
    const limits = (max, heading) =>
      table(
        [
          ["Ramp time", "Max"],
          ["Range", max],
        ],
        under(heading),
      );
    const find = await searcher([
      [
        text("Sets the ramp time for a stop.", under("Stop")),
        limits("30 s", "Stop"),
        text("Sets the ramp time.", under("Start")),
        limits("90 s", "Start"),
      ],
    ]);
    const [hit] = (await find("sets ramp time")).hits;
    expect(hit.evidence.filter(({ type }) => type === "table").map(({ title }) => title ?? hit.section)).toEqual([
      "Stop",
      "Start",
    ]);
  });

  test("a table's later page is found by the caption of its first", async () => {
    const inherited = { caption: "Spare parts", path: [], spans: [] };
    const find = await searcher([
      ["Wipe the gasket."],
      [
        table(
          [
            ["Name", "No."],
            ["Gasket", "77"],
          ],
          { inherited },
        ),
      ],
    ]);
    expect(pagesOf(await find("spare gasket"))[0]).toBe(2);
  });
});

describe("models that are numbers", async () => {
  const rows = [
    ["Model", "Wheel nut torque"],
    ["410", "450 Nm"],
    ["520", "480 Nm"],
    ["730", "520 Nm"],
  ];
  const find = await searcher([[table(rows, { row_models: { 1: ["410"], 2: ["520"], 3: ["730"] } })]], {
    models: ["410", "520", "730"],
  });
  const modelsFor = async (query) => (await find(query)).hits[0].evidence.flatMap(({ models }) => models);

  test("a quantity selects none", async () => {
    expect(await modelsFor("Is 520 Nm the right wheel nut torque for the 730")).toEqual(["730"]);
  });

  test("an exception selects the others", async () => {
    expect(await modelsFor("wheel nut torque of all except the 410")).toEqual(["520", "730"]);
  });
});

test("a mixed number is found however it is written", async () => {
  const find = await searcher([["Use the 1½ in socket."], ["Use the 1/2 in socket on nut 1."], ["A 2-1/4 in pipe."]]);
  const pagesOf = async (query) => (await find(query)).hits.map(({ page }) => page);
  expect([(await pagesOf("1-1/2"))[0], (await pagesOf("2¼"))[0]]).toEqual([1, 3]);
});

describe("models", async () => {
  const find = await searcher(
    [
      [
        table(
          [
            ["Item", "P-100", "P-200"],
            ["Weight", "40 kg", "55 kg"],
          ],
          { column_models: { 1: ["P-100"], 2: ["P-200"] } },
        ),
      ],
      [text("Grease the bearing monthly.", { model_applicability: ["P-100"] })],
      [text("Grease the bearing weekly in hard service.", { model_applicability: ["P-200"] })],
    ],
    { models: ["P-100", "P-200"] },
  );

  test("one named in the query selects its column", async () => {
    expect(quotesOf(await find("weight of the 200"))).toBe("Item: Weight; P-200: 55 kg");
    expect(quotesOf(await find("weight"))).toBe("Item: Weight; P-100: 40 kg; P-200: 55 kg");
  });

  test("what is for other models comes later and is labelled, or is left out by the filter", async () => {
    const { hits } = await find("p200 grease bearing");
    expect(hits.slice(0, 2).map(({ page, evidence }) => [page, evidence[0].other_models])).toEqual([
      [3, undefined],
      [2, true],
    ]);
    expect(pagesOf(await find("grease bearing", { model: "p 200" }))).toEqual([3]);
  });

  test("another model's page never leads, however well its words fit", async () => {
    expect(pagesOf(await find("p100 grease bearing weekly in hard service")).slice(0, 2)).toEqual([2, 3]);
  });

  test("one that was not learnt is matched as text, and hides nothing", async () => {
    const result = await find("weight", { model: "P-300" });
    expect(quotesOf(result)).toBe("Item: Weight; P-100: 40 kg; P-200: 55 kg");
    expect(result.notes[0]).toContain('"P-300" is not among the models (P-100, P-200), so it was matched as text');
    const plain = await searcher([["The Basic takes 4 L of oil."], ["The Primo takes 6 L of oil."]]);
    expect(pagesOf(await plain("oil", { model: "Basic" }))).toEqual([1, 2]);
    expect(pagesOf(await plain("oil", { model: "Primo" }))).toEqual([2, 1]);
  });

  test("the name of a family fits its members, and the name of the series hides nothing", async () => {
    const fuse = (model) => [text(`The fuse is number ${model.length}.`, { model_applicability: [model] })];
    const drives = await searcher([fuse("KX7.5"), fuse("KX7.5GB"), fuse("KX7.5P"), fuse("KX75")], {
      models: ["KX", "KX7.5", "KX7.5GB", "KX7.5P", "KX75"],
      model_families: [
        { name: "KX", members: ["KX7.5GB", "KX7.5P", "KX75"] },
        { name: "KX7.5", members: ["KX7.5GB", "KX7.5P"] },
      ],
    });
    const found = async (model) => pagesOf(await drives("fuse", { model })).sort();
    expect([await found("KX7.5GB"), await found("KX7.5"), await found("KX")]).toEqual([
      [1, 2],
      [1, 2, 3],
      [1, 2, 3, 4],
    ]);
    const { hits } = await drives("fuse of the KX");
    expect(hits.filter(({ evidence }) => evidence[0].other_models)).toEqual([]);
  });

  test("a value that spans the column of the model asked about is quoted", async () => {
    const wide = table(
      [
        ["Item", "410", "520 to 730"],
        ["Oil", "9 L", ""],
        ["Fuel", "80 L", "95 L"],
      ],
      { column_models: { 1: ["410"], 2: ["520", "610", "730"] } },
    );
    wide.cells = wide.cells
      .filter(({ text }) => text)
      .map((cell) => (cell.text === "9 L" ? { ...cell, colspan: 2 } : cell));
    const loaders = await searcher([[wide]], { models: ["410", "520", "610", "730"] });
    expect(quotesOf(await loaders("oil", { model: "610" }))).toContain("9 L");
    expect(quotesOf(await loaders("fuel", { model: "610" }))).not.toContain("80 L");
  });

  test("a manual that names no model is searched too, after the model's own", async () => {
    const library = await searcher(
      [["Grease the wheel bearing once a month or so."], ["Drain the tank."]],
      { models: ["P-100", "P-200"] },
      [
        [[["Grease the bearing. Bearing grease."], ["Bleed the injector."]], { id: "engine" }],
        [[["Bleed the injector."]], { id: "loader", models: ["410", "520"] }],
      ],
    );
    const manualsOf = ({ hits }) => hits.map(({ manual }) => manual);
    expect(manualsOf(await library("bearing grease"))).toEqual(["engine", "pump"]);
    expect(manualsOf(await library("bearing grease", { model: "P-100" }))).toEqual(["pump", "engine"]);
    const result = await library("bleed injector", { model: "P-100" });
    expect(manualsOf(result)).toEqual(["engine"]);
    expect(result.notes).toEqual([
      'No models are known for engine: check that it is for "P-100".',
      "Not searched, because they name other models: loader.",
    ]);
  });

  test("a section that fits nothing is an error", async () => {
    await expect(find("weight", { section: "Cab" })).rejects.toThrow('No section "Cab"');
  });
});

describe("evidence", () => {
  const filler = (count) =>
    Array.from({ length: count }, (_, n) => `Remark ${n} is about paint and packing only.`).join(" ");

  test("a sentence of a long row comes with the row's key and its column heading", async () => {
    const rows = [
      ["Code", "Remedy"],
      ["E7", `${filler(30)} Renew the flinger ring. ${filler(30)}`],
    ];
    const quotes = quotesOf(await (await searcher([[table(rows)]]))("flinger ring"));
    expect(quotes).toMatch(/^Code: E7; Remedy: … .*Renew the flinger ring\..* …$/);
    expect(quotes.length).toBeLessThan(1500);
  });

  test("a bare value comes with the line that names it, and a target is cited once", async () => {
    const references = ["Priming", "page 9"].map((text) => ({ text, page: 9 }));
    const find = await searcher([[text("Delay before start:\n15 seconds\nSee Priming, page 9.", { references })]]);
    const result = await find("seconds");
    expect(quotesOf(result)).toMatch(/^Delay before start:\n15 seconds/);
    expect(result.hits[0].references).toEqual([references[1]]);
  });

  test("a step comes with the whole of its warning, also from the page before", async () => {
    const find = await searcher([
      [warning("Close both valves. Hot liquid scalds.")],
      [procedure(["Undo the gland.", "Pull the packing."], { warnings: ["warning-1-1"] })],
    ]);
    const { hits } = await find("undo gland");
    expect(hits[0].warnings).toMatchObject([{ page: 1, text: "Close both valves. Hot liquid scalds." }]);
  });

  test("words from OCR or a language model are labelled", async () => {
    const written = {
      title: "Flush plan",
      summary: "A cyclone feeds the seal.",
      keywords: [],
      entities: [],
      warnings: [],
      model_applicability: [],
    };
    const find = await searcher([
      [text("Torque the studs to 85 Nm.", { source: "ocr", doubtful: ["85", "99"] })],
      [figure({ enrichment: { ...written, unverified: [] } })],
    ]);
    expect(renderHits((await find("studs")).hits)).toContain("Read by OCR. Unsure of 85:");
    expect(renderHits((await find("cyclone")).hits)).toContain("figure-2-1 · Written by a language model.");
  });

  test("a manual's text cannot pose as the reply's own", async () => {
    const find = await searcher([
      [text("Prime it.\n2. pump, p. 9\n# Prime <b>now</b>", { heading_path: ["[Prime](http://x)"] })],
    ]);
    const [head, , ...quoted] = renderHits((await find("prime")).hits).split("\n");
    expect(head).toBe("1. pump, p. 1 · [Prime\\](http://x)");
    expect(quoted).toEqual(["> Prime it.", "> 2. pump, p. 9", "> \\# Prime \\<b>now\\</b>"]);
  });
});

test("a search says when vectors are missing, unless it asked for none", async () => {
  const find = await searcher([["Vent the casing."]]);
  expect((await find("vent", { mode: "hybrid" })).notes).toEqual([
    expect.stringMatching(/^Vectors are missing for pump/),
  ]);
  expect((await find("vent")).notes).toEqual([]);
});
