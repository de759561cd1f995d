import { describe, expect, test } from "vitest";
import { renderSearch } from "../../src/replies/search.js";
import { procedure, searcher, table, text, warning } from "../support/manuals.js";

const filler = (count) =>
  Array.from(
    { length: count },
    (_, at) => `Wipe ${"the next face and ".repeat(8)}edge ${"abcdefghijklmnopqrstuvwxyz"[at]} dry.`,
  );
const linked = (links) => ({
  cross_page_context: { related_content_from_previous_page: [], related_content_from_next_page: [], ...links },
});

describe("an excerpt", () => {
  test("leaves out no step with a value or a caution, however long the procedure", async () => {
    const steps = [
      "Tighten the head bolts to 60 Nm.",
      ...filler(20),
      "Wait. Turn each a further 90°.",
      "Never reuse a seal.",
      "Close the hood.",
    ];
    const reply = renderSearch(await (await searcher([[procedure(steps)]]))("head bolts"));
    expect(reply).toContain("> 22. Wait. Turn each a further 90°.");
    expect(reply).toContain("> 23. Never reuse a seal.");
    expect(reply).not.toContain("Close the hood");
  });

  test("brings the values of a long procedure's next page", async () => {
    const find = await searcher([
      [procedure(["Tighten the head bolts to 60 Nm.", "Wait."], linked({ next_part: "procedure-2-1" }))],
      [procedure([...filler(10), "Turn each a further 90°."], linked({ previous_part: "procedure-1-1" }))],
    ]);
    const reply = renderSearch(await find("head bolts"));
    expect(reply).toMatch(/procedure-2-1 on p\. 2.*\n> 11\. Turn each a further 90°\./);
    expect(reply).not.toContain("Wipe");
  });

  test("of unnumbered stages goes on to the last", async () => {
    const stages = Array.from({ length: 12 }, (_, at) => `Then ${"slowly and ".repeat(20)}evenly to ${at + 2}0 Nm.`);
    const find = await searcher([["Tighten the head bolts to 10 Nm.", ...stages, "Last, 90°.", ...filler(3)]]);
    const reply = renderSearch(await find("head bolts"));
    expect(reply).toContain("Last, 90°.");
    expect(reply).not.toContain("Wipe");
  });

  test("has every row with the key asked for, also on the next page, and no other row", async () => {
    const header = ["Signal", "Cause"];
    const find = await searcher([
      [
        table(
          [
            header,
            ["Three flashes", "No flame"],
            ["Four flashes", "Igniter worn"],
            ["Five flashes", "Low voltage"],
            ["Four flashes", "Wire loose"],
          ],
          linked({ next_part: "table-2-1" }),
        ),
      ],
      [
        table(
          [header, ["Four flashes", "Relay stuck"], ["Six flashes", "Board failed"]],
          linked({ previous_part: "table-1-1" }),
        ),
      ],
      ["Fit 4 screws."],
    ]);
    for (const query of ["4 flashes", "four flashes igniter"]) {
      const reply = renderSearch(await find(query, { limit: 1 }));
      for (const cause of ["Igniter worn", "Wire loose", "Relay stuck"]) expect(reply).toContain(cause);
      expect(reply).not.toMatch(/No flame|Low voltage|Board failed/);
    }
  });

  test("has no row that shares only a part of the key, or only the name of its group", async () => {
    const codes = table([
      ["SPN", "FMI", "Fault"],
      ["610", "3", "Voltage high"],
      ["610", "4", "Voltage low"],
    ]);
    const capacities = table([
      ["Unit", "Item", "Amount"],
      ["Engine", "Sump oil", "9 L"],
      ["Engine", "Coolant", "14 L"],
    ]);
    const find = await searcher([[codes], [capacities]]);
    const quoted = async (query) => (await find(query)).hits[0].evidence.map((one) => one.text);
    expect(await quoted("SPN 610 FMI 3")).toEqual(["SPN: 610; FMI: 3; Fault: Voltage high"]);
    expect(await quoted("engine sump oil")).toEqual(["Unit: Engine; Item: Sump oil; Amount: 9 L"]);
  });
});

test("a procedure names its own prerequisites and parts, with their pages", async () => {
  const under = (...heading_path) => ({ heading_path });
  const find = await searcher([
    [text("Parts required:\nFan belt", under("Fan"))],
    [
      text("Drain the tank first (see Section 2).", { ...under("Pump"), references: [{ text: "Section 2", page: 9 }] }),
      table(
        [
          ["Special tools", "Number"],
          ["Puller", "T-7"],
        ],
        under("Pump"),
      ),
    ],
    [
      procedure(["Remove the impeller.", "Paint the cover as in Section 7."], {
        ...under("Pump", "Removal"),
        references: [{ text: "Section 7", page: 30 }],
      }),
    ],
  ]);
  const result = await find("how do I remove the impeller");
  expect(result.hits[0].preparation).toEqual([
    { kind: "prerequisite", text: "Drain the tank first (see Section 2).", page: 9 },
    { kind: "supplies", text: "Special tools", page: 2 },
  ]);
  expect(renderSearch(result)).toContain(
    'First: "Drain the tank first (see Section 2)." (p. 9)\nTools and parts: "Special tools" (p. 2)',
  );
});

test("an unlikely hit is named in a line, without its warning, and stays whole in the result", async () => {
  const find = await searcher([
    ["The gearbox oil capacity is 3 L."],
    [warning("Hot parts burn."), text("Oil the hinges.", { warnings: ["warning-2-1"], heading_path: ["Doors"] })],
  ]);
  const result = await find("gearbox oil capacity");
  expect(renderSearch(result)).toContain("Less likely, so not quoted:\n2. pump, p. 2 · Doors\n");
  expect(renderSearch(result)).not.toMatch(/hinges|Hot parts|warnings on p/);
  expect(result.hits[1].evidence[0].text).toBe("Oil the hinges.");
});
