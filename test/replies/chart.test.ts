import { describe, expect, it } from "vitest";
import { bareElement } from "../../src/manual/element-base.js";
import { pageLines } from "../../src/manual/lines.js";
import { chainJson } from "../../src/replies/chain.js";
import { renderElements } from "../../src/replies/elements.js";
import { splitPage } from "../../src/search/passages/split-page.js";

const figure = {
  ...bareElement("figure-7-1", [0, 0, 100, 100]),
  type: "figure",
  heading_path: ["Faults"],
  chart_title: "Pump stalls",
  callouts: ["P-204"],
  legend: [],
  cited_by: [],
  chart: [
    { id: "1", text: "", next: [{ label: "", to: "2" }] },
    {
      id: "2",
      text: "Does the *red* lamp glow?",
      next: [
        { label: "yes", to: "3" },
        { label: "", to: "4" },
      ],
    },
    { id: "3", text: "Check:\n- 4 clips\n- 2 hoses", next: [{ label: "OK", to: "5" }], untraced: true },
    { id: "4", text: "A", next: [], continues_at: { element_id: "figure-8-1", step: "1" } },
    { id: "5", text: "B", next: [] },
    { id: "6", text: "Change the fuse.", next: [] },
  ],
};
const page = { page: 7, section: null, subsection: null, elements: [figure] };

describe("a flow chart", () => {
  it("is shown as numbered steps, with a note at each that needs the picture", () => {
    expect(renderElements([figure])).toMatchInlineSnapshot(`
      "figure-7-1
      Flow chart. The manual does not print these numbers. Follow the arrows, not the order:
      > 1. → 2

      Step 1: its words could not be read; look at the picture with get_figure.

      > 2. Does the \\*red\\* lamp glow? yes → 3; (no label) → 4
      > 3. Check: - 4 clips; - 2 hoses — OK → 5

      Step 3: it may have a branch or a label that was not traced; look at the picture with get_figure.

      > 4. A

      Step 4: goes on at step 1 of figure-8-1.

      > 5. B

      Step 5: it may be a connector, but its other end was not found (try the next page); look at the picture with get_figure.

      > 6. Change the fuse.

      Step 6: no line to it was traced; look at the picture with get_figure.

      In the drawing, in no order:
      > P-204"
    `);
  });

  it("gives citations a line for each step and one for its labels, without our numbers", () => {
    expect(pageLines(page).map(({ text }) => text)).toEqual([
      "Does the *red* lamp glow?",
      "yes",
      "Check: - 4 clips; - 2 hoses",
      "OK",
      "A",
      "B",
      "Change the fuse.",
      "P-204",
    ]);
  });

  it("is searched under its title, and each step is quoted with its branches", () => {
    const [{ headings, lines }] = splitPage(page);
    expect(headings).toEqual(["Faults", "Pump stalls"]);
    expect(lines.slice(0, 2).map(({ text }) => text)).toEqual([
      "2. Does the *red* lamp glow? yes → 3; (no label) → 4",
      "3. Check: - 4 clips; - 2 hoses — OK → 5 (for other branches, see the picture)",
    ]);
  });

  it("has its steps in the JSON of a chain", () => {
    expect(chainJson({ parts: [figure], between: [], warnings: [], series: [] }).charts).toEqual([
      { element_id: "figure-7-1", page: 7, chart: figure.chart },
    ]);
  });
});
