import { createCanvas } from "@napi-rs/canvas";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { elementText } from "../../../src/manual/element.js";
import { arrow, branchesOf, chartsOn, connector, readChart, readPages, step, write } from "./draw.js";

/** Two questions down the left, with a loop back to the first. */
function pumpChart(doc, style = {}, [yes, no] = ["yes", "no"]) {
  const start = step(doc, "Start the pump", 90, 40, style);
  const runs = step(doc, "Runs?", 90, 115, style);
  const fuse = step(doc, "Change the fuse", 260, 115, style);
  const leaks = step(doc, "Leaks?", 90, 200, style);
  const seal = step(doc, "Change the seal", 260, 200, style);
  const done = step(doc, "Close the cover", 90, 285, style);
  arrow(doc, [start.bottom, runs.top], "", style);
  arrow(doc, [runs.right, fuse.left], no, style);
  arrow(doc, [runs.bottom, leaks.top], yes, style);
  arrow(doc, [leaks.right, seal.left], yes, style);
  arrow(doc, [leaks.bottom, done.top], no, style);
  if (style.head !== "none") arrow(doc, [fuse.top, [260, 40], start.right], "", style);
}

const pumpBranches = ([yes, no] = ["yes", "no"], loop = true) =>
  [
    "Start the pump |  | Runs?",
    `Runs? | ${no} | Change the fuse`,
    `Runs? | ${yes} | Leaks?`,
    `Leaks? | ${yes} | Change the seal`,
    `Leaks? | ${no} | Close the cover`,
    ...(loop ? ["Change the fuse |  | Start the pump"] : []),
  ].sort();

const untracedIn = (chart) => chart.filter(({ untraced }) => untraced).map(({ text }) => text);

describe("the styles of a flow chart", () => {
  it.each([
    ["strokes and filled arrowheads", {}],
    ["thin filled rectangles as lines", { line: "bars", question: "box" }],
    ["rounded boxes, curves and open arrowheads", { action: "rounded", line: "curved", head: "open" }],
    ["hollow arrowheads and dashed lines", { head: "hollow", line: "dashed" }],
    ["hairlines and small arrowheads", { weight: 0.1, headSize: 4 }],
    ["heavy lines", { weight: 2, headSize: 10 }],
    ["no arrowheads", { head: "none" }],
    ["labels on the lines", { labels: "on" }],
    ["labels in boxes", { labels: "boxed", question: "box" }],
    ["white words in coloured shapes", { fill: "#4472c4", border: null, textColor: "white", lineColor: "#4472c4" }],
    ["shadows", { fill: "#eee", shadow: true, headSize: 9, question: "box" }],
    ["dashed boxes", { dashedBoxes: true }],
    ["no boxes", { action: "none", question: "none" }],
  ])("reads %s", async (_, style) => {
    const chart = await readChart((doc) => pumpChart(doc, style));
    expect(branchesOf(chart)).toEqual(pumpBranches(undefined, style.head !== "none"));
    expect(untracedIn(chart)).toEqual([]);
  });

  it.each([
    ["German", ["Ja", "Nein"], {}],
    ["a test's results", ["O.K.", "N.G."], {}],
    ["a language with no word list", ["igen", "nem"], {}],
    ["values on the lines", ["> 5 V", "0 V"], { labels: "on" }],
  ])("gives the labels of %s as printed", async (_, answers, style) => {
    expect(branchesOf(await readChart((doc) => pumpChart(doc, style, answers)))).toEqual(pumpBranches(answers));
  });

  it("reads a chart that lies on its side", async () => {
    const chart = await readChart((doc) => pumpChart(doc.translate(0, 340).rotate(-90)));
    expect(branchesOf(chart)).toEqual(pumpBranches());
  });

  it("reads lines that are a picture under the words, and says when a box's words are part of it", async () => {
    const canvas = createCanvas(760, 680);
    const context = canvas.getContext("2d");
    context.scale(2, 2);
    for (const [x, y] of [
      [40, 22],
      [40, 97],
      [210, 97],
      [40, 182],
    ])
      context.strokeRect(x, y, 100, 36);
    for (const x of [70, 78, 86, 94]) context.fillRect(x, 35, 1.5, 9);
    context.fillRect(90, 58, 1, 39);
    context.fillRect(90, 133, 1, 49);
    context.fillRect(140, 115, 70, 1);
    const chart = await readChart((doc) => {
      doc.image(canvas.toBuffer("image/png"), 0, 0, { width: 380 });
      for (const [text, x, y] of [
        ["Runs?", 90, 115],
        ["Prime it", 260, 115],
        ["Stop it", 90, 200],
        ["no", 170, 107],
        ["yes", 102, 155],
      ])
        write(doc, text, x, y);
    });
    expect(branchesOf(chart)).toEqual([" |  | Runs?", "Runs? | no | Prime it", "Runs? | yes | Stop it"]);
  });
});

describe("the words of a step", () => {
  it("keeps the items of a list and the rows of a small table apart", async () => {
    const chart = await readChart((doc) => {
      pumpChart(doc);
      doc.rect(200, 240, 140, 70).stroke();
      arrow(doc, [
        [260, 218],
        [260, 240],
      ]);
      for (const [row, text] of ["Check:", "- 4 clips", "- 2 hoses"].entries()) write(doc, text, 260, 250 + 11 * row);
      write(doc, "pin 1", 230, 290);
      write(doc, "35 V", 300, 290);
    });
    expect(chart.map(({ text }) => text)).toContain("Check:\n- 4 clips\n- 2 hoses\npin 1 | 35 V");
  });
});

describe("the lines of a flow chart", () => {
  it.each(["filled", "none"])("follows a chart from left to right, with %s arrowheads", async (head) => {
    const chart = await readChart((doc) => {
      const [start, hot] = [step(doc, "Open the lid", 55, 100), step(doc, "Hot?", 180, 100)];
      const [wait, fill] = [step(doc, "Wait", 320, 100), step(doc, "Fill up", 320, 200)];
      arrow(doc, [start.right, hot.left], "", { head });
      arrow(doc, [hot.right, wait.left], "yes", { head });
      arrow(doc, [hot.bottom, [180, 200], fill.left], "no", { head });
    });
    expect(branchesOf(chart)).toEqual(["Hot? | no | Fill up", "Hot? | yes | Wait", "Open the lid |  | Hot?"]);
  });

  it("takes an answer to lead away from its question, though that is to the left and has no arrowhead", async () => {
    const chart = await readChart((doc) => {
      const hot = step(doc, "Hot?", 280, 60);
      arrow(doc, [hot.left, step(doc, "Wait", 80, 60).right], "yes", { head: "none" });
      arrow(doc, [hot.bottom, step(doc, "Fill up", 280, 160).top], "no", { head: "none" });
    });
    expect(branchesOf(chart)).toEqual(["Hot? | no | Fill up", "Hot? | yes | Wait"]);
  });

  it("follows slanting lines, also upwards", async () => {
    const chart = await readChart((doc) => {
      const hot = step(doc, "Hot?", 80, 160, { question: "box" });
      arrow(doc, [[130, 150], step(doc, "Wait", 280, 70).left], "yes", { labels: "on" });
      arrow(doc, [hot.bottom, step(doc, "Fill up", 250, 280).top], "no", { labels: "on" });
    });
    expect(branchesOf(chart)).toEqual(["Hot? | no | Fill up", "Hot? | yes | Wait"]);
  });

  it("joins an arrow that ends on another line, and not lines that cross", async () => {
    const chart = await readChart((doc) => {
      const [hot, low] = [step(doc, "Hot?", 70, 50), step(doc, "Low?", 70, 150)];
      const [wait, fill] = [step(doc, "Wait", 200, 290), step(doc, "Fill up", 320, 150)];
      arrow(doc, [hot.right, [200, 50], wait.top], "yes");
      arrow(doc, [hot.bottom, low.top], "no");
      arrow(doc, [low.right, [170, 150], fill.left], "yes");
      arrow(doc, [low.bottom, [70, 225], [200, 225]], "no");
    });
    expect(branchesOf(chart)).toEqual([
      "Hot? | no | Low?",
      "Hot? | yes | Wait",
      "Low? | no | Wait",
      "Low? | yes | Fill up",
    ]);
  });

  it("parts a line that forks three ways", async () => {
    const chart = await readChart((doc) => {
      arrow(doc, [step(doc, "Which lamp?", 190, 50).bottom, [190, 110]], "", { head: "none" });
      arrow(
        doc,
        [
          [70, 110],
          [310, 110],
        ],
        "",
        { head: "none" },
      );
      for (const [x, label, text] of [
        [70, "red", "Stop"],
        [190, "amber", "Wait"],
        [310, "green", "Go on"],
      ])
        arrow(doc, [[x, 110], step(doc, text, x, 200).top], label);
    });
    expect(branchesOf(chart)).toEqual([
      "Which lamp? | amber | Wait",
      "Which lamp? | green | Go on",
      "Which lamp? | red | Stop",
    ]);
  });

  it("takes cells under a question for the labels of its lines", async () => {
    const chart = await readChart((doc) => {
      doc.rect(60, 40, 240, 30).rect(60, 70, 120, 18).rect(180, 70, 120, 18).stroke();
      write(doc, "What does the meter show?", 180, 55);
      for (const [x, label, text] of [
        [120, "0 V", "Change the fuse"],
        [240, "12 V", "Change the lamp"],
      ]) {
        write(doc, label, x, 79);
        arrow(doc, [[x, 88], step(doc, text, x, 135).top]);
      }
    });
    expect(branchesOf(chart)).toEqual([
      "What does the meter show? | 0 V | Change the fuse",
      "What does the meter show? | 12 V | Change the lamp",
    ]);
  });

  it("takes no space between two lines for a box", async () => {
    const chart = await readChart((doc) => {
      step(doc, "Hot?", 100, 60, { question: "box" });
      step(doc, "Wait", 100, 150);
      arrow(
        doc,
        [
          [65, 78],
          [65, 132],
        ],
        "yes",
      );
      arrow(doc, [
        [135, 132],
        [135, 78],
      ]);
      arrow(doc, [[150, 60], step(doc, "Fill up", 280, 60).left], "no");
    });
    expect(branchesOf(chart)).toEqual(["Hot? | no | Fill up", "Hot? | yes | Wait", "Wait |  | Hot?"]);
  });
});

describe("what cannot be traced", () => {
  /** A question whose "yes" is plain, and whose "no" is drawn by `drawNo` towards a step on the right. */
  const withNo = (drawNo) =>
    readChart((doc) => {
      const [hot, fill] = [step(doc, "Hot?", 70, 60), step(doc, "Fill up", 310, 60)];
      arrow(doc, [hot.bottom, step(doc, "Wait", 70, 160).top], "yes");
      drawNo(doc, hot.right, fill.left);
    });

  it.each([
    ["stops half way", (doc, from) => arrow(doc, [from, [200, 60]], "no")],
    ["is missing", (doc) => write(doc, "no", 180, 52)],
    ["has an arrowhead at each end", (doc, from, to) => [arrow(doc, [from, to], "no"), arrow(doc, [to, from])]],
    [
      "runs into an empty shape",
      (doc, from, to) => {
        doc.rect(180, 45, 30, 30).stroke();
        arrow(doc, [from, [180, 60]], "no");
        arrow(doc, [[210, 60], to]);
      },
    ],
  ])("gives no branch for a line that %s, and marks its step", async (_, drawNo) => {
    const chart = await withNo(drawNo);
    expect(branchesOf(chart)).toEqual(["Hot? | yes | Wait"]);
    expect(untracedIn(chart)).toContain("Hot?");
  });

  it("gives neither line a label that stands midway between them", async () => {
    const chart = await readChart((doc) => {
      pumpChart(doc);
      arrow(doc, [
        [240, 218],
        [240, 267],
      ]);
      arrow(doc, [
        [270, 218],
        [270, 240],
        [350, 240],
        [350, 115],
        [310, 115],
      ]);
      step(doc, "Order a kit", 260, 285);
      write(doc, "no", 255, 230);
    });
    expect(branchesOf(chart).filter((branch) => branch.startsWith("Change the seal"))).toEqual([
      "Change the seal |  | Change the fuse",
      "Change the seal |  | Order a kit",
    ]);
    expect(untracedIn(chart)).toEqual(["Change the seal"]);
  });
});

describe("what is no part of a flow chart", () => {
  it("takes neither a block diagram nor a relay's wiring for one", async () => {
    const [page] = await readPages((doc) => {
      write(doc, "Is the relay wired like this?", 190, 80);
      const [relay, lamp, horn] = [
        step(doc, "Relay", 70, 120),
        step(doc, "Lamp", 280, 120),
        step(doc, "Horn", 70, 220),
      ];
      arrow(doc, [relay.right, lamp.left], "NO");
      arrow(doc, [relay.bottom, horn.top], "NC");
      doc.circle(250, 80, 4).stroke();
    });
    expect(chartsOn(page)).toEqual([]);
  });

  it("leaves a title, a paragraph and a warning beside it as they are", async () => {
    const prose = "Work through the chart with the tank full and the hose shut.";
    const [page] = await readPages(
      (doc) => {
        write(doc.rect(200, 10, 200, 20).stroke().font("Helvetica-Bold"), "LAMP 3: no pressure", 300, 20);
        write(doc.font("Helvetica"), prose, 460, 150);
        write(doc.rect(180, 305, 200, 30).stroke(), "WARNING: The seal can be hot enough to burn.", 280, 320);
        pumpChart(doc.translate(0, 30));
      },
      { size: [600, 400] },
    );
    const [figure] = chartsOn(page);
    expect(branchesOf(figure.chart)).toEqual(pumpBranches());
    expect(figure.chart_title).toBe("LAMP 3: no pressure");
    expect(
      page.elements
        .filter((element) => element !== figure)
        .map(elementText)
        .sort(),
    ).toEqual(["LAMP 3: no pressure", "WARNING: The seal can be hot enough to burn.", prose]);
  });
});

describe("any drawing", () => {
  it("is read without losing or repeating a word", async () => {
    const point = fc
      .tuple(fc.integer({ min: 0, max: 38 }), fc.integer({ min: 0, max: 34 }))
      .map((at) => at.map((n) => 10 * n));
    const scribbles = fc.array(fc.array(point, { minLength: 2, maxLength: 4 }), { minLength: 3, maxLength: 12 });
    const wordsOn = ({ elements }) =>
      elements
        .map(elementText)
        .join(" ")
        .match(/[A-Z]\w+/g)
        .sort();
    const [plain] = await readPages(pumpChart);
    await fc.assert(
      fc.asyncProperty(scribbles, async (lines) => {
        const [page] = await readPages((doc) => {
          pumpChart(doc);
          for (const points of lines) doc.polygon(...points).stroke();
        });
        expect(wordsOn(page)).toEqual(wordsOn(plain));
      }),
      { numRuns: 6, seed: 1 },
    );
  });
});

describe("connectors", () => {
  /** A question that is entered from the connector `from`, and whose "yes" leads to the connector `to`. */
  function part(doc, question, from, to) {
    const asked = step(doc, question, 90, 130);
    if (from) arrow(doc, [connector(doc, from, 90, 70).bottom, asked.top]);
    arrow(doc, [asked.right, step(doc, "Stop", 260, 130).left], "no");
    arrow(doc, [asked.bottom, (to ? connector(doc, to, 90, 200) : step(doc, "Go on", 90, 210)).top], "yes");
  }

  it("leads to the same letter on the next page, and not to that of a later chart", async () => {
    const pages = await readPages((doc) => {
      part(doc, "Hot?", undefined, "A");
      write(doc, "Figure 4. Pump stalls", 170, 240);
      part(doc.addPage(), "Low?", "A", "B");
      part(doc.addPage(), "Loud?");
      part(doc.addPage(), "Wet?", "B");
    });
    const [first, second, , last] = pages.flatMap(chartsOn);
    expect(first.chart.find(({ text }) => text === "A").continues_at).toEqual({ element_id: second.id, step: "1" });
    expect(first.cross_page_context.next_part).toBe(second.id);
    expect(second.chart_title).toBe("Figure 4. Pump stalls");
    expect(second.chart.find(({ text }) => text === "B").continues_at).toBeUndefined();
    expect(last.cross_page_context.previous_part).toBeUndefined();
  });

  it("leads to a last page that asks nothing", async () => {
    const pages = await readPages((doc) => {
      part(doc, "Hot?", undefined, "A");
      arrow(doc.addPage(), [connector(doc, "A", 90, 70).bottom, step(doc, "Change the seal", 90, 130).top]);
    });
    const [first, second] = pages.flatMap(chartsOn);
    expect(branchesOf(second.chart)).toEqual(["A |  | Change the seal"]);
    expect(first.cross_page_context.next_part).toBe(second.id);
  });

  it("leads to the same letter on its own page", async () => {
    const chart = await readChart((doc) => {
      part(doc, "Hot?", undefined, "A");
      arrow(doc, [connector(doc, "A", 280, 230).bottom, step(doc, "Drain it", 280, 290).top]);
    });
    expect(branchesOf(chart)).toEqual(["A |  | A", "A |  | Drain it", "Hot? | no | Stop", "Hot? | yes | A"]);
  });
});
