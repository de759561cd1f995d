import { describe, expect, it } from "vitest";
import { assemble, column, elementWith, heading, ofType, PROSE } from "../../support/pages.js";

const nextOf = (manual, text) => elementWith(manual, text).cross_page_context.next_part;

describe("procedures", () => {
  it("are one element a page, with sub-steps in their step and what stands between the steps noted", () => {
    const items = [
      "1. Drain the oil:",
      { text: "a. Open the cock.", left: 90 },
      "WARNING: Hot oil.",
      "2. Lift the pump.",
      PROSE,
    ];
    const [page] = assemble([column(items)]).pages;
    expect(page.elements.map(({ id }) => id)).toEqual(["procedure-1-1", "warning-1-1", "text_block-1-1"]);
    expect(page.elements[0].steps).toEqual([
      { number: "1.", text: "Drain the oil:\na. Open the cock." },
      { number: "2.", text: "Lift the pump.", preceded_by: ["warning-1-1"] },
    ]);
  });

  it("go on over a page break, with the rest of a step that it cuts", () => {
    const manual = assemble([
      column(["1. Drain the oil.", "2. Lift the pump and"]),
      column(["lay it on the bench.", "3. Clean it."]),
    ]);
    expect(nextOf(manual, "Drain")).toBe("procedure-2-1");
    expect(ofType(manual.pages[1], "procedure")[0].steps).toEqual([
      { number: "", text: "lay it on the bench." },
      { number: "3.", text: "Clean it." },
    ]);
  });

  it("end where the count starts again or a heading comes", () => {
    const first = column(["1. Drain the oil.", "2. Lift the pump."]);
    expect(nextOf(assemble([first, column(["1. Fit the pump.", "2. Fill up."])]), "Drain")).toBeUndefined();
    expect(
      nextOf(assemble([first, column([heading("Fitting"), "3. Fit the pump.", "4. Fill up."])]), "Drain"),
    ).toBeUndefined();
  });

  it("pass over as many pages of drawings as the window sees", () => {
    const drawing = { images: [[100, 150, 400, 500]] };
    const pages = [
      column(["1. Drain the oil.", "2. Lift the pump."]),
      drawing,
      drawing,
      column(["3. Clean it.", "4. Dry it."]),
    ];
    expect(nextOf(assemble(pages), "Drain")).toBeUndefined();
    expect(nextOf(assemble(pages, { windowSize: 5 }), "Drain")).toBe("procedure-4-1");
  });
});

describe("running text", () => {
  it("is chained where a sentence goes on, and not where a short page ends", () => {
    expect(nextOf(assemble([column(["The valve opens when the"]), column(["oil is cold."])]), "valve")).toBe(
      "text_block-2-1",
    );
    expect(nextOf(assemble([column(["The valve opens."]), column(["Oil is cold."])]), "valve")).toBeUndefined();
  });

  it("keeps the rest of a warning a warning", () => {
    const manual = assemble([column(["DANGER: Never stand under the"]), column(["boom while it is raised."])]);
    expect(elementWith(manual, "boom")).toMatchObject({
      type: "warning",
      severity: "danger",
      cross_page_context: { previous_part: "warning-1-1" },
    });
  });
});

describe("what a warning governs", () => {
  const manual = assemble([
    column([heading("Oil"), PROSE, heading("Pump"), "WARNING: Hot oil."]),
    column(["1. Drain the oil.", "2. Lift the pump."]),
    column(["3. Clean it.", "4. Dry it."]),
    column(["5. Fit it.", "6. Fill up.", heading("Fan"), "Check the belt.", "CAUTION: Sharp blades."]),
  ]);

  it("is the procedure that it opens, from the page before and to the last step", () => {
    expect(elementWith(manual, "Hot oil").governs).toEqual(["procedure-2-1", "procedure-3-1", "procedure-4-1"]);
    expect(elementWith(manual, "Fill up").warnings).toEqual(["warning-1-1"]);
  });

  it("is the text before it in its section, and nothing in another", () => {
    expect(elementWith(manual, "belt").warnings).toEqual(["warning-4-1"]);
    expect(elementWith(manual, PROSE).warnings).toEqual([]);
  });
});
