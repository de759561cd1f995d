// Which of the places that print a code is its definition, and where that entry ends.
import { describe, expect, it } from "vitest";
import { lookUpCode } from "../../src/codes/look-up.js";
import { heading, table, text, writtenLibrary, writtenPages } from "../support/written-pages.js";

async function manualOf(...contents) {
  const { library, manuals } = await writtenLibrary({ oven: writtenPages(...contents) });
  return (code, options?) => lookUpCode(library, manuals, code, options);
}

const under = (title, ...rows) => table(rows, { heading_path: [title] });
const box = (...rows) => table(rows, { headerRows: 0 });

describe("a bare number", () => {
  it.each([
    ["a row's number", under("Common faults", "No. | Fault symptom", "6 | Lamp is off", "7 | Door sticks")],
    ["a code of no stated kind", under("Regions", "Code | Country", "7 | Door county")],
    ["a value", under("Fault codes", "Ohms | Probe", "7 | Door probe")],
    ["a share", under("Baud rates", "Error (%) | Rate", "7 | Door bus")],
    ["a step of a cause", table(["Lamp | Fault cause", "Red | 7. Door is open"])],
    ["an option", table(["Name | Options", "Relay | 6: Heat warning 7: Door open"])],
  ])("is no fault where it is %s", async (_, part) => {
    const lookUp = await manualOf([part]);
    for (const code of ["fault 7", "ERR07", "warning 7"]) expect((await lookUp(code)).matches, code).toEqual([]);
  });

  it.each([
    ["its column", table(["Fault no. | Meaning", "6 | Lamp", "7 | Door"])],
    ["the title over counted rows", under("Error codes", "No. | Meaning", "6 | Lamp", "7 | Door")],
    ["the title over rows that skip numbers", under("Errors", "No. | Meaning", "3 | Lamp", "7 | Door")],
    ["the title over a column headed №", under("Errors", "№ | Meaning", "3 | Lamp", "7 | Door")],
    ["a chapter on troubleshooting", under("Troubleshooting", "Code | Meaning", "7 | Door")],
    ["the next column", table(["Code | Fault | Remedy", "7 | Door | Shut it"])],
    ["its row", table(["Code | Meaning | Class", "7 | Door | Alarm"])],
  ])("is a fault when %s says so", async (_, part) => {
    const lookUp = await manualOf([part]);
    expect((await lookUp("fault 7")).matches).toMatchObject([{ text: expect.stringContaining("Door") }]);
    expect((await lookUp("parameter 7")).matches).toEqual([]);
  });

  it("is of the kind that is asked for", async () => {
    const lookUp = await manualOf(
      [table(["Parameter | Name", "14 | Fan speed"]), table(["Address | Name", "30h | Fan speed"])],
      [table(["Alarm | Name", "14 | Door", "30h | Door"])],
    );
    for (const code of ["14", "0x30"])
      expect((await lookUp(code, { kind: "fault" })).matches).toMatchObject([{ page: 2 }]);
  });

  it("is an address within a range, or after a label", async () => {
    const lookUp = await manualOf([
      table(["Name | Address", "Energy | 4104 - 4105", "Hours | 4106"]),
      box("FanS | Name: | Fan speed", " | Bus address: | 8120"),
    ]);
    expect((await lookUp("register 4105")).matches).toMatchObject([{ text: expect.stringContaining("Energy") }]);
    expect((await lookUp("8120")).matches).toMatchObject([{ role: "definition" }]);
  });

  it("is pointed to when a table has it but does not say what it is", async () => {
    const lookUp = await manualOf([text("Overview")], [box("Energy | 4104 | U32")]);
    expect(await lookUp("register 4104")).toMatchObject({ matches: [], unmarked: [{ manual: "oven", page: 2 }] });
  });

  it("is a part when it has the form of no quantity", async () => {
    const lookUp = await manualOf([text("Fit seal 0412.207 and board 310.4471. The shaft is 1204.125 mm long.")]);
    for (const code of ["0412.207", "part 310.4471"]) expect((await lookUp(code)).matches, code).toHaveLength(1);
    expect((await lookUp("1204.125")).matches).toEqual([]);
  });
});

describe("a code that is only inferred", () => {
  const numbered = under("Fault codes", "Code | Meaning", "7 | Lamp");

  it("comes after any literal occurrence, and says so", async () => {
    const lookUp = await manualOf([numbered], [text("The hob shows ERR07 when it is wet.")]);
    for (const code of ["ERR07", "err 07"]) {
      expect((await lookUp(code)).matches, code).toMatchObject([
        { page: 2, role: "mention", inferred: undefined },
        { page: 1, code: "7", inferred: true },
      ]);
    }
  });

  it("is left out when the code has an entry, such as a chart's caption", async () => {
    const lookUp = await manualOf([numbered], [text("Fig. 8-7 Wet hob (ERR07)"), text("Fig. 8-8 Hot hob (ERR08)")]);
    expect((await lookUp("ERR07")).matches).toMatchObject([{ text: "Fig. 8-7 Wet hob (ERR07)", in_figure: true }]);
  });

  it("is literal when its prefix heads the column", async () => {
    const lookUp = await manualOf([text("See ERR7 below.")], [table(["Err | Meaning", "7 | Lamp"])]);
    expect((await lookUp("ERR7")).matches[0]).toMatchObject({ page: 2, role: "definition", inferred: undefined });
  });

  it("is another code when a different manual prints the typed one", async () => {
    const { library, manuals } = await writtenLibrary({
      hob: writtenPages([under("Fault codes", "Code | Meaning", "E1 | Lamp")]),
      oven: writtenPages([text("The display shows E01 after a power cut.")]),
    });
    expect(await lookUpCode(library, manuals, "E01")).toMatchObject({
      matches: [{ manual: "oven" }],
      also_on: [],
      similar: [{ manual: "hob", code: "E1" }],
    });
    expect((await lookUpCode(library, manuals.slice(0, 1), "E01")).matches).toMatchObject([{ inferred: true }]);
  });

  it("is a pair only where no code is printed so", async () => {
    const pairs = table(["SPN | FMI | Fault", "190 | Open = 2 Too fast = 0 | Speed", "99 | 4 | Filter"]);
    const lookUp = await manualOf([pairs], [table(["Parameter | Name", "99.04 | Control mode"])]);
    expect((await lookUp("190.02")).matches).toMatchObject([{ code: "SPN 190 FMI 2", inferred: true }]);
    expect((await lookUp("99.04")).matches).toMatchObject([{ page: 2 }]);
    expect((await lookUp("190.2")).matches).toEqual([]);
  });
});

describe("a register, a bit or a command", () => {
  const summary = under("Register summary", "Address | Name | Function", "0Bh | HEATCON | Heater control");
  const map = box("HEATCON | FANCON | LAMPCON | 0Bh");

  it.each([
    ["section", heading("2.2.3\tHEATCON Register")],
    ["section that has it in brackets", heading("Heater control (HEATCON)")],
    ["caption", text("Register 2-3:\tHEATCON: heater control")],
  ])("is defined by its %s, not by a summary or a map", async (_, title) => {
    const lookUp = await manualOf([map, summary], [title, text("It turns the grill on."), heading("2.2.4 Fan")]);
    const [first] = (await lookUp("heatcon")).matches;
    expect(first).toMatchObject({ page: 2, role: "definition", text: expect.stringMatching(/grill on.$/) });
  });

  it("is defined by its row of words, not by the register's layout", async () => {
    const lookUp = await manualOf(
      [box("GRILL | FANEN | LAMPEN | DOORIF")],
      [box("bit 3 | GRILL: Turns the grill on", "bit 2-0 | FAN2:FAN0: Fan speed")],
    );
    expect((await lookUp("GRILL")).matches[0].text).toBe("bit 3: GRILL: Turns the grill on");
    expect((await lookUp("FAN1")).matches[0].text).toBe("bit 2-0: FAN2:FAN0: Fan speed");
  });

  it("is defined by its fuller entry, which ends at the next name", async () => {
    const words = "Raises the set point by one step, waits until the probe agrees and then sounds the buzzer twice.";
    const lookUp = await manualOf(
      [table(["Name | Action", "HEATUP | Raise heat"])],
      [text(`HEATUP\tRaise heat\nEffect:\t${words}\nHEATDN\tLower heat`)],
    );
    expect((await lookUp("HEATUP")).matches.map(({ text }) => text)).toEqual([
      `HEATUP | Raise heat\nEffect: ${words}`,
      "Name: HEATUP; Action: Raise heat",
    ]);
  });

  it("is found in any form that an instrument takes", async () => {
    const lookUp = await manualOf(
      [text("Send :OVEN1:TEMP 180 first.")],
      [heading("[:OVEN[<n>]]:TEMPerature[:LEVel]"), text("Sets the heat.")],
      [heading("[:OVEN[<n>]]:TEMPerature:LIMit?"), text("Gives the limit.")],
    );
    for (const code of [":TEMP", "oven2:temperature:lev 180", ":OVEN:TEMP?", "[:OVEN[<n>]]:TEMPerature[:LEVel]"]) {
      expect((await lookUp(code)).matches[0], code).toMatchObject({ page: 2, role: "definition" });
    }
    expect((await lookUp(":TEMP:LIM?")).matches).toMatchObject([{ page: 3 }]);
    for (const code of [":TEMPE", ":OVEN:LIM", ":TEMP:LIM:MAX"]) expect((await lookUp(code)).matches, code).toEqual([]);
  });
});

describe("an entry and its neighbours", () => {
  it("ends at the next code of a table that has no headings", async () => {
    const lookUp = await manualOf([box("P24 | Supply", " | 24 V", "LI1 | Door switch")]);
    expect((await lookUp("P24")).matches[0].text).toBe("P24: Supply\n24 V");
  });

  it("has the labels in capitals that every entry has", async () => {
    const lookUp = await manualOf(
      [text("HEATLOW: Too cold\nREMEDY: Shut the door\nHEATHIGH: Too hot\nREMEDY: Open it")],
      [heading("FANSTOP"), heading("REMEDY", { heading_path: ["FANSTOP"] }), text("Clean it."), heading("LAMPOUT")],
    );
    expect((await lookUp("HEATLOW")).matches[0].text).toBe("HEATLOW: Too cold\nREMEDY: Shut the door");
    expect((await lookUp("FANSTOP")).matches[0].text).toBe("FANSTOP\nREMEDY\nClean it.");
  });

  it("has no row that is only indented under it", async () => {
    const tools = table(["Tool | Use", "KX410 | Puller", "KX520 | Drift"]);
    tools.cells.find((cell) => cell.text === "KX520").indent = 1;
    const lookUp = await manualOf([tools]);
    expect((await lookUp("KX410")).matches[0].text).toBe("Tool: KX410; Use: Puller");
    expect((await lookUp("KX520")).matches[0].text).toBe("Tool: KX520; Use: Drift");
  });

  it("does not have the first entry for its headings", async () => {
    const rows = ["Code | Description", "FanS | Fan speed", "Unit | rpm", "LmpT | Lamp time"];
    const lookUp = await manualOf([table(rows, { headerRows: 2 })]);
    expect((await lookUp("FanS")).matches[0].text).toBe("Code: FanS; Description: Fan speed\nUnit: rpm");
    expect((await lookUp("LmpT")).matches[0].text).toBe("Code: LmpT; Description: Lamp time");
  });

  it("points to the text that stacked headings may share", async () => {
    const lookUp = await manualOf([heading("P100 Heating time"), heading("P101 Cooling time"), text("Up to 90 s.")]);
    expect((await lookUp("P100")).matches).toMatchObject([{ text: "P100 Heating time", continues_on_page: 1 }]);
  });

  it("ends at a next entry whose heading was read as text, and says that it may go on", async () => {
    const lookUp = await manualOf([heading("P200 - Password"), text("Locks the keys.\nP204 - Reset\nClears all.")]);
    expect((await lookUp("P200")).matches).toMatchObject([
      { text: "P200 - Password\nLocks the keys.", continues_on_page: 1 },
    ]);
  });

  it("says when its rows may be misread", async () => {
    const staggered = table(["Code | Name", "P41 | Heat", "P42 | ", " | Fan", "P43 | "], { problems: ["Ragged."] });
    for (const cell of staggered.cells) if (["Heat", "P42", "Fan"].includes(cell.text)) cell.rowspan = 2;
    staggered.cells = staggered.cells.filter((cell) => cell.text);
    const [entry] = (await (await manualOf([staggered]))("P42")).matches;
    expect(entry.problems).toEqual(["Ragged.", expect.stringContaining("code beside it")]);
  });
});

it("finds a code that a row has only after its name", async () => {
  const lookUp = await manualOf([table(["Display | Name | Remedy", " | Low water (E12) | Fill the tank (T1)"])]);
  expect((await lookUp("E12")).matches).toMatchObject([{ role: "definition" }]);
  expect((await lookUp("T1")).matches).toMatchObject([{ role: "mention" }]);
});

it("finds a code in Latin or Cyrillic letters", async () => {
  const lookUp = await manualOf([table(["Код | Причина", "Е12 | Дверь", "P14 | Лампа"])]);
  for (const code of ["e12", "Р14"]) expect((await lookUp(code)).matches, code).toHaveLength(1);
});

it("gives all that a page says of a code with no entry", async () => {
  const lookUp = await manualOf([
    text("Use the tester KX-90.\nUnplug the oven.\nThe KX-90 has these leads:\nRed, blue"),
  ]);
  expect((await lookUp("KX-90")).matches[0].text).toBe(
    "Use the tester KX-90.\n…\nThe KX-90 has these leads:\nRed, blue",
  );
});
