import { describe, expect, it } from "vitest";
import { lookUpCode } from "../../src/codes/look-up.js";
import { heading, table, text, writtenLibrary, writtenPages } from "../support/written-pages.js";

async function manualOf(...contents) {
  const { library, manuals } = await writtenLibrary({ oven: writtenPages(...contents) });
  return (code) => lookUpCode(library, manuals, code);
}

const faults = (...rows) => table(["Code | Meaning", ...rows], { heading_path: ["Fault codes"] });

describe("a code as people type it", () => {
  it.each([
    ["P0301", "P-0301", "p 0301", "DTC P0301", "code: p0301", "P301"],
    ["DF001", "df 001", "df001", "fault DF-001"],
    ["E 12", "e12", "E-12", "Ｅ１２"],
    ["P09.02", "p09-02", "P 09.02", "P0902", "p9.02"],
    ["p1120[0...n]", "p1120", "P1120[0]"],
    ["r0046.0...31", "r0046", "r0046.21", "r0046 bit 21"],
    ["KX-4-5351-1-\n25", "KX-4-5351-1-25", "kx 4 5351 1 25"],
    ["KX-4-5351-1- 25", "KX-4-5351-1-25"],
    ["TIMER4_ ETR", "timer4_etr"],
    ["7310-00-412-8806", "7310004128806", "7310 00 412 8806", "NSN 7310-00-412-8806"],
    ["7310004128806", "7310-00-412-8806"],
    ["0x21A3", "21A3H", "0X21a3", "16#21A3", "0x000021A3"],
    ["2103H", "0x2103", "2103 h", "register 2103h"],
    ["0x4001 0800", "0x40010800"],
    ["ocA", "OCA", "oc a", "fault ocA"],
    ["bb", "BB"],
    ["V REF", "VREF"],
    ["E.OC1", "e.oc1", "E OC1", "EOC1"],
    ["14", "14", "error 14", "Fault code 14", "fault #14"],
    ["1.10", "1.10", "1-10"],
    ["2-3", "2-3", "flash code 2-3"],
    ["E21/E22", "E21", "E22"],
    ["E21, E22", "e22"],
    ["E31-E35", "E31", "E35", "E33"],
    ["E7*", "E7", "error 7", "error code 07"],
    ["Alarm 14", "alarm14", "14", "fault 14"],
  ])("finds %j", async (printed, ...typed) => {
    const lookUp = await manualOf(
      [text("Read the display.")],
      [faults("Z9 | Lamp", `${printed} | Door is open`, "Z8 | Fan")],
    );
    for (const code of typed) {
      const [first] = (await lookUp(code)).matches;
      expect(first, code).toMatchObject({ page: 2, role: "definition", text: expect.stringContaining("Door is open") });
      expect(first.text).not.toMatch(/Lamp|Fan/);
    }
  });

  it.each([
    ["E10", "E1", "E100", "F10", "10E"],
    ["E1", "E10", "E11", "E1.0"],
    ["1.10", "11.0", "110", "1.1", "10"],
    ["P1.10", "P11.0", "P110", "P1"],
    ["p1108.0", "p11080"],
    ["r0046.0...15", "r0046.21", "r00460"],
    ["KX-4-5351-1- 25", "KX-4-5351-1", "KX-4-5351", "5351-1-25"],
    ["ADC_IN16", "ADC_IN1", "IN16"],
    ["0x803C", "0x803", "803"],
    ["E31-E35", "E36", "E30", "F33"],
    ["14", "parameter 14", "SPN 14", "E14", "140"],
    ["EO2", "E02"],
  ])("never takes %j for another code", async (printed, ...typed) => {
    const lookUp = await manualOf([faults(`${printed} | Door is open`)]);
    for (const code of typed) expect((await lookUp(code)).matches, code).toEqual([]);
  });

  it("does not take a quantity, a step or an ordinary word for a code", async () => {
    const lookUp = await manualOf([
      text("1. Fit a 5 mm pin. Apply up to 220 V to the end of the coil for 14 s.\n2. Done"),
      table(["No. | Load | Width", "3 | 12 | 1.10"]),
    ]);
    for (const code of ["1", "2", "3", "14", "12", "1.10", "A5", "TO220", "End"]) {
      expect((await lookUp(code)).matches, code).toEqual([]);
    }
  });

  it("leaves out zeros only in a list of codes", async () => {
    const lookUp = await manualOf([table(["Ball | Signal", "E3 | Clock"])]);
    expect(await lookUp("E03")).toMatchObject({ matches: [], similar: [{ code: "E3" }] });
  });

  it("takes a bare number for a code by its length or its place", async () => {
    const lookUp = await manualOf([
      text("Fit a new seal (408812) and run the pump at 12000 rpm."),
      heading("1-20 motor power"),
      table(["No. | Name", "99.04 | Control mode"]),
      table(["°C | Sensor", "100 | Shorted"]),
    ]);
    for (const code of ["408812", "part 408812", "1-20", "parameter 1-20", "99.04"]) {
      expect((await lookUp(code)).matches, code).toHaveLength(1);
    }
    for (const code of ["12000", "100", "error 100"]) expect((await lookUp(code)).matches, code).toEqual([]);
  });

  it("keeps apart codes that differ only by case or by zeros", async () => {
    const lookUp = await manualOf([faults("oL | Overload", "OL | Open loop", "E1 | Probe", "E01 | Pump")]);
    expect(await lookUp("oL")).toMatchObject({ matches: [{ code: "oL" }], similar: [{ code: "OL" }] });
    expect(await lookUp("OL")).toMatchObject({ matches: [{ code: "OL" }], similar: [{ code: "oL" }] });
    expect((await lookUp("ol")).matches.map(({ code }) => code)).toEqual(["oL", "OL"]);
    expect(await lookUp("e01")).toMatchObject({ matches: [{ code: "E01" }], similar: [{ code: "E1" }] });
  });

  it.each([
    ["Pr. | Name", "Pr.52"],
    ["F | Name", "F52"],
    ["Fault (E) | Name", "E52"],
    ["Code Exx | Name", "e 52"],
    ["Address (hex) | Name", "0x52"],
  ])("adds the prefix of the heading %j", async (header, code) => {
    const lookUp = await manualOf([table([header, "51 | Lamp", "52 | Door"])]);
    expect((await lookUp(code)).matches).toMatchObject([{ text: expect.stringContaining("Door") }]);
  });

  it("finds a code between Chinese characters, and a setting by its name", async () => {
    const lookUp = await manualOf(
      [text("显示E07表示水位过低。")],
      [heading("Quiet night mode"), text("The fan runs slowly.")],
    );
    expect((await lookUp("e07")).matches).toMatchObject([{ page: 1 }]);
    expect((await lookUp("quiet night mode")).matches[0].text).toContain("runs slowly");
  });

  it("refuses a code with no letters or digits", async () => {
    await expect((await manualOf([text("E1")]))("--")).rejects.toThrow(/no letters or digits/);
  });
});

describe("SPN and FMI", () => {
  it.each([
    [
      "two columns",
      [table(["SPN | FMI | Fault", "5745 | 31 | Blocked", "5745 | 3 | Voltage high", "574 | 3 | Other"])],
    ],
    ["a blank SPN under its first row", [table(["SPN | FMI | Fault", "5745 | 31 | Blocked", " | 3 | Voltage high"])]],
    ["a list of modes", [table(["J1939 SPN | FMI | Fault", "5745 | 31 | Blocked", "5745 | 2, 3 | Voltage high"])]],
    ["one cell with a hyphen", [table(["SPN-FMI | Fault", "5745-31 | Blocked", "5745-3 | Voltage high"])]],
    ["one cell with a slash", [table(["Code | Fault", "5745/31 | Blocked", "5745/3 | Voltage high"])]],
    ["a heading", [heading("SPN 5745/FMI 31"), text("Blocked"), heading("SPN 5745/FMI 3"), text("Voltage high")]],
    ["an unruled list", [text("SPN\tFMI\tFault\n5745\t31\tBlocked\n5745\t3\tVoltage high\n574\t3\tOther")]],
  ])("reads a pair from %s", async (_, parts) => {
    const lookUp = await manualOf(parts);
    for (const code of ["spn5745 fmi 3", "SPN 5745-3", "5745/3", "FMI 03, SPN 5745"]) {
      const texts = (await lookUp(code)).matches.map((match) => match.text).join();
      expect(texts, code).toContain("Voltage high");
      expect(texts, code).not.toMatch(/Blocked|Other/);
    }
    expect((await lookUp("SPN 5745")).matches.map((match) => match.text).join()).toMatch(/Blocked.*Voltage high/s);
    expect(await lookUp("SPN 5745 FMI 1")).toMatchObject({
      matches: [],
      similar: expect.arrayContaining([expect.anything()]),
    });
    for (const code of ["SPN 5746", "SPN 57453", "SPN 3"]) expect((await lookUp(code)).matches, code).toEqual([]);
  });
});

describe("the entry", () => {
  it("comes before mentions on earlier pages, which are brief", async () => {
    const filler = "Keep the door shut while the oven is hot. ".repeat(20);
    const lookUp = await manualOf(
      [text(`${filler}If F21 shows, call for service. ${filler}`)],
      [faults("F21 | Probe open")],
    );
    const { matches } = await lookUp("F21");
    expect(matches).toMatchObject([
      { page: 2, role: "definition" },
      { page: 1, role: "mention", text: expect.stringMatching(/^… .{0,90}F21.{0,90} …$/) },
    ]);
  });

  it("has the rows that go on over the page", async () => {
    const lookUp = await manualOf(
      [{ ...faults("F20 | Fan", "F21 | Probe open", " | Check the plug"), continues: true }],
      [faults(" | Replace the probe", "F22 | Lamp")],
    );
    const [entry] = (await lookUp("F21")).matches;
    expect(entry).toMatchObject({
      page: 1,
      last_page: 2,
      text: expect.stringMatching(/open.*plug.*Replace the probe$/s),
    });
  });

  it("runs from a heading through its sub-headings to the next code, past running footers", async () => {
    const lookUp = await manualOf(
      [heading("F0021 Probe open"), heading("Cause"), text("F0020 may follow."), text("Oven 1-1", { role: "footer" })],
      [heading("Remedy"), text("Replace the probe."), heading("A0022 Lamp"), text("Replace the lamp.")],
    );
    expect((await lookUp("F0021")).matches[0].text).toBe(
      "F0021 Probe open\nCause\nF0020 may follow.\nRemedy\nReplace the probe.",
    );
  });

  it("ends with its section when it is the last", async () => {
    const lookUp = await manualOf([
      heading("F21 Probe"),
      text("Replace it."),
      heading("7.2 Cleaning"),
      text("Wipe."),
      heading("F22 Lamp"),
    ]);
    expect((await lookUp("F21")).matches[0].text).toBe("F21 Probe\nReplace it.");
  });

  it("is a whole box when the code heads it", async () => {
    const box = (...rows) => table(rows, { headerRows: 0 });
    const lookUp = await manualOf([
      box("DF21 | Probe open", "Notes | Oven cold"),
      text("Measure it."),
      box("DF22 | Lamp", "Notes | None"),
    ]);
    expect((await lookUp("DF21")).matches[0].text).toMatch(/Probe open.*Oven cold.*Measure it.$/s);
  });

  it("has the text under a title that was taken for a table's row", async () => {
    const lookUp = await manualOf([table(["F20 | Fan", "F21 | Probe open"]), text("Replace it."), heading("F22 Lamp")]);
    expect((await lookUp("F21")).matches[0].text).toBe("F21: Probe open\nReplace it.");
  });

  it("has the name of the item whose row it stands under, but not the item's other numbers", async () => {
    const rows = [
      "Item | Part no. | Name",
      "1 | | Door glue",
      " | KX-10 | small tube",
      "2 | KX-20 | Grease, can",
      " | KX-21 | Grease, tub",
    ];
    const lookUp = await manualOf([table(rows)]);
    expect((await lookUp("KX-10")).matches[0].text).toMatch(/Door glue.*small tube$/s);
    expect((await lookUp("KX-21")).matches[0].text).toBe("Item: 2\nPart no.: KX-21; Name: Grease, tub");
  });

  it("is one line of a list that is no table, with the list's heading", async () => {
    const lookUp = await manualOf([text("Door seal part no.\nSmall ovens\t310-4471\nLarge ovens\t310-4472")]);
    expect((await lookUp("310-4471")).matches[0].text).toBe("Door seal part no.\nSmall ovens | 310-4471");
  });

  it("is cut when very long, and says where it goes on", async () => {
    const page = [text(Array(30).fill("Measure the probe again and note the value that the meter shows.").join("\n"))];
    const lookUp = await manualOf([heading("F21 Probe"), ...page], page, page, page, page);
    const [entry] = (await lookUp("F21")).matches;
    expect(entry.text.length).toBeLessThanOrEqual(6000);
    expect(entry.continues_on_page).toBe(4);
  });

  it("is not the row of another code that names it", async () => {
    const lookUp = await manualOf([table(["Fault | Meaning | Level set by", "oL | Overload | P06.47"])]);
    expect((await lookUp("P06.47")).matches).toMatchObject([{ role: "mention" }]);
  });

  it("ends at the next name of a list of settings", async () => {
    const lookUp = await manualOf([text("TANK MAX\nThe highest temperature.\nTANK MIN\nThe lowest.")]);
    expect((await lookUp("tank max")).matches[0].text).toBe("TANK MAX\nThe highest temperature.");
  });

  it("comes before a cross-reference list", async () => {
    const lookUp = await manualOf(
      [table(["Part number | Figure | Item", "KX-4471 | 3 | 12"])],
      [table(["Item | Ref | Description", "12 | KX-4471 | Door seal"])],
    );
    expect((await lookUp("KX-4471")).matches[0].page).toBe(2);
  });

  it("carries its warning, and says what OCR was unsure of", async () => {
    const warning = { type: "warning", severity: "danger", text: "Unplug the oven.", governs: ["table-1-1"] };
    const scanned = { ...faults("F21 | Over 260 °C", "F22 | Under 45 °C"), source: "ocr", doubtful: ["260", "45"] };
    const lookUp = await manualOf([warning, { ...scanned, warnings: ["warning-1-1"] }]);
    expect((await lookUp("F21")).matches).toMatchObject([
      { source: "ocr", doubtful: ["260"], warnings: [{ text: "Unplug the oven." }] },
    ]);
  });
});

it("gives every warning that governs any of a code's definitions, each once", async () => {
  const texts = ["Unplug it.", "Let it cool.", "Wear gloves.", "Shut off the gas."];
  const warnings = texts.map((text) => ({ type: "warning", severity: "warning", text, governs: [] }));
  const governed = (row, ...ordinals) => ({ ...faults(row), warnings: ordinals.map((n) => `warning-1-${n}`) });
  const lookUp = await manualOf(
    [...warnings, governed("F21 | Oven probe", 1, 2, 3)],
    [governed("F21 | Hob probe", 3, 4)],
  );
  const { matches } = await lookUp("F21");
  expect(matches.map((match) => match.warnings.map(({ text }) => text))).toEqual([texts.slice(0, 3), texts.slice(3)]);
});

it("offers similar codes apart, and finds a code in whichever manual has it", async () => {
  const { library, manuals } = await writtenLibrary({
    hob: writtenPages([text("Not to be confused with code F21 of an oven.")]),
    oven: writtenPages([faults("F21 | Probe", "F23 | Lamp", "EO7 | Fan", "F4410 | Relay")]),
  });
  const similarTo = async (code) =>
    (await lookUpCode(library, manuals.slice(1), code)).similar.map((other) => other.code);
  expect(await similarTo("F22")).toEqual(["F21", "F23"]);
  expect(await similarTo("4410")).toEqual(["F4410"]);
  expect(await similarTo("E07")).toEqual(["EO7"]);
  expect((await lookUpCode(library, manuals, "F21")).matches.map(({ manual }) => manual)).toEqual(["oven", "hob"]);
});

it("gives the row that names an item with the row that has its number", async () => {
  const parts = table(["Item | Part No. | Name", "7 |  | Door sealant", " | KX-4410 | Small tube"]);
  parts.cells = parts.cells.filter(({ row, col }) => row < 2 || col > 0);
  parts.cells.find(({ text }) => text === "7").rowspan = 2;
  const { matches } = await (await manualOf([parts]))("KX-4410");
  expect(matches[0].text).toMatch(/Door sealant[\s\S]*Small tube/);
});
