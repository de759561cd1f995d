import { describe, expect, it } from "vitest";
import { findPhrase } from "../../../src/ingest/layout/find-phrase.js";
import { frame, pageGeometry, vertical, words } from "../../support/geometry.js";
import { draft, lines, ofType, PROSE, textsOf } from "../../support/pages.js";

const figuresOn = (parts) => ofType(draft(parts), "figure");

describe("figures", () => {
  it("gathers a drawing's curves, callouts, caption and legend", () => {
    const page = draft({
      drawings: [
        [100, 100, 200, 200],
        [202, 150, 300, 260],
      ],
      words: [
        ...words("1", 120, 120),
        ...words("2", 305, 200),
        ...words("Figure 3-2. Oil Pump", 140, 275, { bold: true }),
        ...words("1. Drive gear", 100, 300),
        ...words("2. Relief valve", 100, 320),
        ...words(PROSE, 72, 360),
      ],
    });
    expect(page.elements).toMatchObject([
      {
        type: "figure",
        label: "Figure 3-2",
        caption: "Figure 3-2. Oil Pump",
        callouts: ["1", "2"],
        legend: [
          { callout: "1", text: "Drive gear" },
          { callout: "2", text: "Relief valve" },
        ],
      },
      { text: PROSE },
    ]);
  });

  it("reads a label whose number stands apart from its word", () => {
    const caption = [...words("Figure", 140, 275), ...words("3-2.", 180, 275), ...words("Pump", 208, 275)];
    expect(figuresOn({ images: [[100, 100, 300, 260]], words: caption })).toMatchObject([
      { label: "Figure 3-2", caption: "Figure 3-2. Pump" },
    ]);
  });

  it("leaves the steps under a figure as steps", () => {
    const page = draft({
      images: [[100, 100, 300, 260]],
      words: [...words("1. Drain the oil.", 100, 290), ...words("2. Lift the pump.", 100, 310)],
    });
    expect(textsOf(page)).toEqual(["", "1. Drain the oil.", "2. Lift the pump."]);
  });

  it.each([
    ["under", 210],
    ["over", 80],
  ])("pairs stacked figures with the captions %s them", (_, top) => {
    const figures = figuresOn({
      images: [
        [100, 100, 300, 200],
        [100, 230, 300, 330],
      ],
      words: [...words("Fig. 1 Inlet", 100, top), ...words("Fig. 2 Outlet", 100, top + 130)],
    });
    expect(figures.map(({ caption, bbox }) => [caption, bbox[1] < 150])).toEqual([
      ["Fig. 1 Inlet", true],
      ["Fig. 2 Outlet", false],
    ]);
  });

  it("takes no sentence about a figure for its caption", () => {
    expect(
      figuresOn({
        images: [[72, 130, 300, 260]],
        words: words("Figure 2 shows the pump from the drive side.", 72, 110),
      })[0].caption,
    ).toBeUndefined();
  });

  it("finds none in a logo, an icon or a picture behind the text", () => {
    expect(
      figuresOn({
        images: [
          [72, 20, 220, 70],
          [72, 300, 92, 320],
        ],
        words: words(PROSE, 72, 400),
      }),
    ).toEqual([]);
    expect(figuresOn({ images: [[60, 190, 500, 280]], words: lines(Array(6).fill(PROSE), 72, 200) })).toEqual([]);
  });

  it("does not reach round the text by a frame or a column rule that touches it", () => {
    const text = [
      ...words("Oil level", 80, 130),
      ...lines(Array(3).fill(PROSE), 80, 150),
      ...words("See overleaf", 80, 200),
    ];
    const page = draft({ images: [[74, 260, 300, 420]], rules: frame([72, 120, 540, 422]), words: text });
    expect(ofType(page, "figure")).toMatchObject([{ callouts: [] }]);
    expect(textsOf(page)).toEqual(expect.arrayContaining(["Oil level", "See overleaf"]));
  });

  it("takes no heading or sentence beside it for a label", () => {
    const beside = [
      ...words("Inlet", 305, 120),
      ...words("Close the valve.", 305, 160),
      ...words("Two filters", 305, 200, { bold: true }),
      ...words("Each filter has a cap that is turned by hand.", 305, 218),
    ];
    expect(figuresOn({ images: [[100, 100, 300, 260]], words: beside })).toMatchObject([{ callouts: ["Inlet"] }]);
  });

  it("keeps a flow chart whole when its lines are not traced, since its boxes have no reading order", () => {
    const steps = [0, 1, 2, 3].map((row) => ({ top: 120 + row * 70, left: 100 + row * 17 }));
    const figures = figuresOn({
      words: steps.flatMap(({ top, left }, row) => [
        ...words(`Is there a voltage at terminal ${row} of the relay?`, left + 5, top + 10),
        ...words(row % 2 ? "NO" : "YES", 255, top + 45),
      ]),
      rules: steps.flatMap(({ top, left }) => [
        ...frame([left, top, left + 240, top + 30]),
        vertical(250, top + 30, top + 70),
      ]),
    });
    expect(figures.map(({ callouts }) => callouts.length)).toEqual([8]);
  });
});

describe("findPhrase", () => {
  const page = pageGeometry({ words: lines(["Fill with 41.7 gallons of", "hydraulic oil, not 417."], 0, 0) });

  it("marks a phrase on each of its lines", () => {
    expect(findPhrase(page, "Gallons of hydraulic")).toEqual([
      [75, 0, 125, 10],
      [0, 12, 45, 22],
    ]);
  });

  it("marks no near miss", () => {
    expect(findPhrase(page, "41.7")).toEqual([[50, 0, 70, 10]]);
    expect(findPhrase(page, "41")).toEqual([]);
  });
});
