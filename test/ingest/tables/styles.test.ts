import { describe, expect, it } from "vitest";
import { findTables } from "../../../src/ingest/tables/find-tables.js";
import { tableProse } from "../../../src/manual/tables/forms.js";
import { frame, horizontal, vertical, words } from "../../support/geometry.js";
import { pageOf, proportional, setTable, textsOf } from "../../support/typeset-table.js";

const tablesOf = (...things) => findTables(pageOf(...things)).map((table) => table.content);
const proseOf = (...things) => tablesOf(...things).flatMap((table) => tableProse(table).split("\n"));
const BOLD = { bold: true };

/** Lines of text from `top` down; each is a list of [x, text, style]. */
const lines = (top, pitch, ...rows) =>
  rows.flatMap((row, i) => row.flatMap(([x, text, style]) => proportional(text, x, top + i * pitch, style)));

const TORQUES = {
  header: ["Thread", "Dry", "Oiled"],
  rows: [
    ["M6", "9 Nm", "7 Nm"],
    ["M8", "22 Nm", "17 Nm"],
    ["M10", "44 Nm", "35 Nm"],
  ],
  widths: [8, 8, 8],
};

describe("ruled tables", () => {
  it("reads spans and a header of two rows", () => {
    const rules = [
      ...frame([50, 100, 350, 180]),
      horizontal(120, 150, 350),
      horizontal(140, 50, 350),
      horizontal(160, 150, 350),
      vertical(150, 100, 180),
      vertical(250, 120, 160),
    ];
    const text = lines(
      105,
      20,
      [
        [55, "Valve", BOLD],
        [220, "Pressure", BOLD],
      ],
      [
        [155, "Cold", BOLD],
        [255, "Warm", BOLD],
      ],
      [
        [55, "Relief"],
        [155, "210 bar"],
        [255, "205 bar"],
      ],
      [[222, "Sealed unit"]],
    );
    expect(proseOf({ rules }, text)).toEqual([
      "Valve: Relief; Pressure > Cold: 210 bar; Pressure > Warm: 205 bar",
      "Valve: Relief; Pressure > Cold, Warm: Sealed unit",
    ]);
  });

  it("makes one table of boxed rows under unboxed headings, three deep", () => {
    const block = (top, rows) => [
      ...frame([50, top, 450, top + rows * 16]),
      ...Array.from({ length: rows - 1 }, (_, i) => horizontal(top + 16 * (i + 1), 50, 450)),
      vertical(280, top, top + rows * 16),
    ];
    const text = lines(
      103,
      16,
      [[50, "Fuel Tank", BOLD]],
      [
        [60, "Capacity"],
        [300, "120 L"],
      ],
      [[50, "Hydraulics", BOLD]],
      [[60, "System"]],
      [[70, "410"]],
      [
        [80, "With Outriggers"],
        [300, "150 L"],
      ],
      [[70, "520"]],
      [
        [80, "With Outriggers"],
        [300, "165 L"],
      ],
      [
        [60, "Reservoir"],
        [300, "90 L"],
      ],
    );
    expect(proseOf({ rules: [...block(116, 1), ...block(148, 6)] }, text)).toEqual([
      "Fuel Tank > Capacity: 120 L",
      "Hydraulics > System > 410 > With Outriggers: 150 L",
      "Hydraulics > System > 520 > With Outriggers: 165 L",
      "Hydraulics > Reservoir: 90 L",
    ]);
  });

  it("parts the columns that share a ruled box", () => {
    const table = setTable(TORQUES);
    const rules = table.rules.filter((rule) => rule.at !== 162 || rule.direction === "horizontal");
    expect(tablesOf({ ...table, rules }).map(textsOf)).toEqual([[TORQUES.header, ...TORQUES.rows]]);
  });

  it("reads no hierarchy into centred labels", () => {
    const rows = [
      ["Overload", "9"],
      ["Hot", "10"],
      ["Undervoltage", "11"],
      ["Fan", "12"],
    ];
    const prose = proseOf(setTable({ header: ["Display", "Number"], rows, widths: [14, 8], aligns: ["centre"] }));
    expect(prose).toEqual(rows.map(([label, value]) => `Display: ${label}; Number: ${value}`));
  });

  it("keeps a value and its conversion in one cell", () => {
    const rows = [
      ["Bore", "70.00 mm (2.756 in)"],
      ["Stroke", "57.00 mm (2.244 in)"],
    ];
    expect(
      tablesOf(setTable({ header: ["Item", "Value"], rows, widths: [10, 10] }))
        .map(textsOf)[0]
        .slice(1),
    ).toEqual(rows);
  });

  it("starts a new table where the headings start over", () => {
    const first = setTable({ header: ["Size", "M6", "M8"], rows: [["Torque", "9 Nm", "22 Nm"]], widths: [8, 8, 8] });
    const second = setTable({
      header: ["Size", "M10", "M12"],
      rows: [["Torque", "44 Nm", "77 Nm"]],
      widths: [8, 8, 8],
      top: first.bottom,
    });
    expect(proseOf(first, second)).toEqual([
      "Size: Torque; M6: 9 Nm; M8: 22 Nm",
      "Size: Torque; M10: 44 Nm; M12: 77 Nm",
    ]);
  });

  it("takes sizes over quantities for a header, though it is set like the body", () => {
    const rows = [
      ["Thread", "M6×1.0", "M8×1.25", "M10×1.5"],
      ["Dry", "9 ± 1", "22 ± 2", "44 ± 4"],
      ["Oiled", "-", "17 ± 2", "35 ± 3"],
    ];
    expect(proseOf(setTable({ rows, widths: [8, 8, 8, 8] }))[0]).toBe(
      "Thread: Dry; M6×1.0: 9 ± 1; M8×1.25: 22 ± 2; M10×1.5: 44 ± 4",
    );
  });

  it("takes in a header and labels that stand outside the rules", () => {
    const grid = setTable({ rows: TORQUES.rows.map((row) => row.slice(1)), widths: [8, 8], left: 106, top: 108 });
    const labels = lines(112, 18, [[58, "M6"]], [[58, "M8"]], [[58, "M10"]]);
    const header = lines(94, 0, [
      [58, "Thread", BOLD],
      [114, "Dry", BOLD],
      [170, "Oiled", BOLD],
    ]);
    expect(tablesOf(grid, labels, header).map(textsOf)).toEqual([[TORQUES.header, ...TORQUES.rows]]);
  });

  it("reads a table that lies on its side on an upright page", () => {
    const flat = setTable(TORQUES);
    const turned = {
      words: flat.words.map(({ bbox: [l, t, r, b], ...word }) => ({
        ...word,
        angle: 270,
        bbox: [t, 700 - r, b, 700 - l],
      })),
      rules: flat.rules.map(({ direction, at, from, to }) =>
        direction === "horizontal" ? vertical(at, 700 - to, 700 - from) : horizontal(700 - at, from, to),
      ),
    };
    const prose = lines(
      80,
      12,
      ...Array(4).fill([[50, "Clean and dry every thread before the fastener is run in by hand."]]),
    );
    expect(tablesOf(turned, prose)).toMatchObject([{ bbox: [90, 482, 162, 650] }]);
    expect(textsOf(tablesOf(turned, prose)[0])).toEqual([TORQUES.header, ...TORQUES.rows]);
  });
});

describe("borderless tables", () => {
  it("drops dot leaders, also those that touch their words", () => {
    const text = [
      "Wheel stud ............. NV-51102",
      "Hub seal................NV-51240",
      "Breather . . . . . . . . NV-51305",
    ];
    expect(proseOf(text.flatMap((line, i) => words(line, 50, 100 + 14 * i)))).toEqual([
      "Wheel stud: NV-51102",
      "Hub seal: NV-51240",
      "Breather: NV-51305",
    ]);
  });

  it("reads a block of labels and values", () => {
    const text = lines(
      100,
      13,
      [
        [50, "Supply:"],
        [140, "24 V DC"],
      ],
      [
        [50, "Enclosure:"],
        [140, "Cast aluminium"],
      ],
      [
        [50, "Mass:"],
        [140, "1.2 kg"],
      ],
    );
    expect(proseOf(text)).toEqual(["Supply: 24 V DC", "Enclosure: Cast aluminium", "Mass: 1.2 kg"]);
  });

  it("reads a line printer's listing, with columns one space apart", () => {
    const listing = [
      "ITEM CODE   PART NO    NAME          QTY",
      "   1 PAFZZ  NV-4410    SEAL KIT        2",
      "   2 PAFZZ  NV-4411-   HOSE, RETURN    1",
      "            20A        LEFT HAND",
      "  13 XBFZZ  NV-4502    CLAMP          12",
    ];
    const typed = listing.flatMap((line, i) =>
      words(line, 50, 100 + 12 * i, { size: 12 }).map((word) => ({
        ...word,
        size: 10,
        bbox: word.bbox.with(3, word.bbox[1] + 10),
      })),
    );
    expect(tablesOf(typed).map(textsOf)).toEqual([
      [
        ["ITEM", "CODE", "PART NO", "NAME", "QTY"],
        ["1", "PAFZZ", "NV-4410", "SEAL KIT", "2"],
        ["2", "PAFZZ", "NV-4411-20A", "HOSE, RETURN LEFT HAND", "1"],
        ["13", "XBFZZ", "NV-4502", "CLAMP", "12"],
      ],
    ]);
  });

  it.each([
    ["centred", 172],
    ["left-aligned", 150],
  ])("puts a %s heading over the columns that repeat under it", (_, x) => {
    const row = (texts, style) => texts.map((text, i) => [[50, 150, 200, 280, 330][i], text, style]);
    const text = lines(
      100,
      13,
      [
        [x, "Dry", BOLD],
        [x + 130, "Oiled", BOLD],
      ],
      row(["Thread", "Nm", "lb-ft", "Nm", "lb-ft"], BOLD),
      row(["M8", "22", "16", "17", "13"]),
      row(["M10", "44", "32", "35", "26"]),
    );
    expect(proseOf(text)[1]).toBe("Thread: M10; Dry > Nm: 44; Dry > lb-ft: 32; Oiled > Nm: 35; Oiled > lb-ft: 26");
  });

  it("reads a list that is set twice across the page as one", () => {
    const rows = [
      ["F1", "10 A", "F4", "5 A"],
      ["F2", "15 A", "F5", "20 A"],
      ["F3", "30 A", "", ""],
    ];
    const table = setTable({
      header: ["Fuse", "Rating", "Fuse", "Rating"],
      rows,
      widths: [6, 8, 6, 8],
      style: "borderless",
    });
    expect(proseOf(table).slice(2)).toEqual([
      "Fuse: F3; Rating: 30 A",
      "Fuse: F4; Rating: 5 A",
      "Fuse: F5; Rating: 20 A",
    ]);
  });

  it("carries a key down over its rows", () => {
    const rows = [
      ["No start", "Flat battery", "Charge it."],
      ["", "Blown fuse", "Fit a new one."],
      ["Overheats", "Low coolant", "Top it up."],
    ];
    expect(
      proseOf(setTable({ header: ["Symptom", "Cause", "Remedy"], rows, widths: [12, 14, 18], style: "borderless" }))[1],
    ).toBe("Symptom: No start; Cause: Blown fuse; Remedy: Fit a new one.");
  });

  it("keeps a label whole that runs on beside the next row", () => {
    const text = lines(
      100,
      11,
      [
        [50, "Unit", BOLD],
        [170, "Task", BOLD],
        [250, "Hours", BOLD],
      ],
      [
        [50, "Oil cooler and"],
        [170, "Fit"],
        [250, "1.0"],
      ],
      [
        [50, "Bracket"],
        [170, "Repair"],
        [250, "2.5"],
      ],
      [
        [50, "Fan"],
        [170, "Fit"],
        [250, "0.4"],
      ],
    );
    expect(proseOf(text)[1]).toBe("Unit: Oil cooler and Bracket; Task: Repair; Hours: 2.5");
  });

  it("gives no item number to a part that has none", () => {
    const rows = ["1", "2", "", "3", "4"].map((item, i) => [item, `NV-44${i}0`, "Washer"]);
    expect(
      proseOf(setTable({ header: ["Item", "Part", "Name"], rows, widths: [5, 9, 9], style: "borderless" }))[2],
    ).toBe("Part: NV-4420; Name: Washer");
  });

  it("reads groups from bold rows, the first of them too", () => {
    const text = lines(
      100,
      14,
      [[50, "Engine", BOLD]],
      [
        [50, "Oil"],
        [200, "11 L"],
      ],
      [
        [50, "Coolant"],
        [200, "19 L"],
      ],
      [[50, "Axles", BOLD]],
      [
        [50, "Front"],
        [200, "8.5 L"],
      ],
      [
        [50, "Rear"],
        [200, "7.5 L"],
      ],
    );
    expect(proseOf(text)).toEqual([
      "Engine > Oil: 11 L",
      "Engine > Coolant: 19 L",
      "Axles > Front: 8.5 L",
      "Axles > Rear: 7.5 L",
    ]);
  });

  it.each([
    ["left", 50, 320],
    ["right", 320, 50],
  ])("finds a table in the %s column of two", (_, left, other) => {
    const prose = lines(94, 12, ...Array(12).fill([[other, "and so the oil runs back to the tank through the"]]));
    const rest = lines(190, 12, ...Array(4).fill([[left, "while the pump draws it in again from under the"]]));
    expect(tablesOf(setTable({ ...TORQUES, style: "borderless", left, padding: 0 }), prose, rest).map(textsOf)).toEqual(
      [[TORQUES.header, ...TORQUES.rows]],
    );
  });

  it("keeps two tables apart that stand side by side", () => {
    const fuses = {
      header: ["Fuse", "Rating", "Circuit"],
      rows: [
        ["F1", "10 A", "Horn"],
        ["F2", "15 A", "Lights"],
        ["F3", "5 A", "Radio"],
        ["F4", "20 A", "Fan"],
      ],
      widths: [6, 8, 22],
      style: "three rules",
      left: 320,
    };
    expect(
      tablesOf(setTable({ ...TORQUES, style: "three rules" }), setTable(fuses)).map((table) => textsOf(table)[0]),
    ).toEqual([TORQUES.header, fuses.header]);
  });

  it("keeps two tables apart that stand under each other", () => {
    const upper = setTable({ ...TORQUES, style: "borderless" });
    const lower = setTable({
      ...TORQUES,
      header: ["Stud", "Cold", "Hot"],
      style: "borderless",
      top: upper.bottom + 12,
    });
    expect(tablesOf(upper, lower).map((table) => textsOf(table).length)).toEqual([4, 4]);
  });
});

describe("what goes with a table", () => {
  it.each(["grid", "borderless"])("takes the caption and the footnotes of a %s table, and no more", (style) => {
    const table = setTable({ ...TORQUES, rows: [...TORQUES.rows, ["M12*", "77 Nm", "61 Nm"]], style });
    const caption = proportional("Table 3-1. Torques", 50, 72, BOLD);
    const under = lines(
      table.bottom + 5,
      11,
      [[50, "* Use a new nut each time that the"]],
      [[50, "joint is opened."]],
      [],
      [[50, "1. Raise the machine on its stands."]],
    );
    expect(tablesOf(caption, table, under)).toMatchObject([
      {
        caption: "Table 3-1. Torques",
        footnotes: [{ mark: "*", text: "Use a new nut each time that the joint is opened." }],
      },
    ]);
  });

  it("does not take a sentence about the table for its caption", () => {
    expect(
      tablesOf(proportional("Table 3-1 lists the torques.", 50, 72), setTable(TORQUES))[0].caption,
    ).toBeUndefined();
  });

  it("reads by white space what the rules ran together", () => {
    const rules = [
      ...frame([50, 100, 300, 160]),
      horizontal(120, 50, 300),
      horizontal(140, 50, 300),
      vertical(150, 100, 160),
    ];
    const text = lines(
      105,
      20,
      [
        [55, "Shim"],
        [155, "0.10"],
        [230, "0.20"],
      ],
      [
        [55, "Spacer"],
        [155, "1.50"],
        [230, "2.50"],
      ],
      [
        [55, "Washer"],
        [155, "3.00"],
      ],
    );
    expect(tablesOf({ rules }, text).map(textsOf)[0][1]).toEqual(["Spacer", "1.50", "2.50"]);
  });

  it("says so when confidence stays low", () => {
    const rows = [1, 2, 3, 4, 5].map((filled) =>
      Array.from({ length: 6 }, (_, col) => (col === 0 ? "Check" : col === filled ? "X" : "")),
    );
    const [table] = tablesOf(
      setTable({
        header: ["Task", "10", "50", "250", "500", "1000"],
        rows,
        widths: Array(6).fill(6),
        style: "three rules",
      }),
    );
    expect(table.confidence).toBeLessThan(0.7);
    expect(table.problems).toEqual([expect.stringContaining("empty")]);
  });
});

describe("tags", () => {
  const rows = [
    ["Pump", "Gear type"],
    ["Drive", "Direct"],
  ];
  const text = lines(
    100,
    14,
    ...rows.map(([label, value]) => [
      [50, label],
      [150, value],
    ]),
  );
  const tagged = (order) => [
    {
      rows: order.map((i) =>
        [50, 150].map((x) => ({
          bbox: [x, 100 + 14 * i, x + 60, 110 + 14 * i],
          header: false,
          rowspan: 1,
          colspan: 1,
        })),
      ),
    },
  ];

  it("finds a table that white space alone would not show", () => {
    expect(tablesOf(text)).toEqual([]);
    const [{ content }] = findTables({ ...pageOf(text), taggedTables: tagged([0, 1]) });
    expect([content.method, textsOf(content)]).toEqual(["tags", rows]);
  });

  it("ignores tags that disagree with the page", () => {
    expect(findTables({ ...pageOf(text), taggedTables: tagged([1, 0]) })).toEqual([]);
  });
});

describe("what is no table", () => {
  const sentence = "keep clear of the boom while it is being lowered";
  const numbered = (marks, style) =>
    lines(
      100,
      14,
      ...marks.map((mark) => [
        [50, mark, style],
        [95, "Remove the cover plate", style],
      ]),
    );
  const cases = {
    "a warning box": [
      { rules: [...frame([50, 100, 400, 160]), vertical(120, 100, 160), horizontal(130, 120, 400)] },
      lines(
        110,
        30,
        [
          [55, "WARNING", BOLD],
          [130, sentence],
        ],
        [[130, sentence]],
      ),
    ],
    "a page frame with a title block": [
      {
        rules: [
          ...frame([30, 30, 580, 760]),
          horizontal(720, 30, 580),
          horizontal(740, 30, 580),
          vertical(300, 720, 760),
        ],
      },
      lines(100, 12, [[50, sentence]]),
      lines(
        725,
        20,
        [
          [35, "Norvik"],
          [305, "Sheet 4"],
        ],
        [
          [35, "Hydraulics"],
          [305, "Issue B"],
        ],
      ),
    ],
    "a contents page": [
      ["Safety ........ 1-1", "Engine ........ 2-1", "Axles ......... 2-9", "Brakes ....... 2-14"].flatMap((line, i) =>
        words(line, 50, 100 + 14 * i),
      ),
    ],
    "contents whose page numbers do not rise, under a title of several words": [
      proportional("◆Table of contents", 50, 80),
      ["Safety ....... 91", "Engine ....... 52", "Axles ........ 30", "Brakes ....... 14"].flatMap((line, i) =>
        words(line, 50, 100 + 14 * i),
      ),
    ],
    "an index": [
      ["Axle ......... 41", "Boom .......... 7", "Cab .......... 88", "Drain ........ 12", "Engine ........ 3"].flatMap(
        (line, i) => words(line, 50, 100 + 14 * i),
      ),
    ],
    "prose in two columns": [
      lines(
        100,
        12,
        ...Array(12).fill([
          [50, sentence],
          [320, sentence],
        ]),
      ),
    ],
    "numbered steps": [numbered(["1.", "2.", "3.", "4."])],
    "named steps": [numbered(["Step 1.", "Step 2.", "Step 3."])],
    "numbered headings": [numbered(["2.1", "2.2", "2.3"], BOLD)],
    "bullets in two columns": [
      lines(
        100,
        14,
        ...Array(4).fill([
          [50, "• Safety glasses"],
          [250, "• Torque wrench"],
        ]),
      ),
    ],
    "an entry of labelled paragraphs": [
      lines(
        100,
        12,
        [
          [50, "Reaction:"],
          [130, "None"],
        ],
        [
          [50, "Cause:"],
          [130, `Someone did not ${sentence}`],
        ],
        [
          [50, "Remedy:"],
          [130, `Always ${sentence}`],
        ],
      ),
    ],
    "the boxes of a diagram": [
      {
        rules: [
          ...frame([50, 100, 130, 130]),
          ...frame([200, 100, 280, 130]),
          ...frame([50, 170, 130, 200]),
          ...frame([200, 170, 280, 200]),
          horizontal(115, 130, 200),
          vertical(90, 130, 170),
          vertical(240, 130, 170),
        ],
      },
      lines(
        110,
        70,
        [
          [60, "Pump"],
          [210, "Valve"],
        ],
        [
          [60, "Tank"],
          [210, "Ram"],
        ],
      ),
    ],
  };
  it.each(Object.keys(cases))("%s", (name) => {
    expect(tablesOf(...cases[name])).toEqual([]);
  });
});
