import { describe, expect, it } from "vitest";
import { words } from "../../support/geometry.js";
import { assemble, column, elementWith, heading, PROSE, ruledTable } from "../../support/pages.js";

const outlineOf = (pages, facts) =>
  assemble(pages, facts).outline.map(
    ({ path, first_page, last_page }) => `${path.join(" > ")} ${first_page}-${last_page}`,
  );

const PAGES = [
  column([heading("2 Engine", 18), heading("2.1 Oil"), PROSE]),
  column([heading("2.1 Oil (continued)"), "Use only clean oil.", heading("2.2 Coolant"), heading("Mixing", 10), PROSE]),
  column([heading("3 Axles", 18), PROSE]),
];
const OUTLINE = [
  "2 Engine 1-2",
  "2 Engine > 2.1 Oil 1-2",
  "2 Engine > 2.2 Coolant 2-2",
  "2 Engine > 2.2 Coolant > Mixing 2-2",
  "3 Axles 3-3",
];

describe("the outline", () => {
  it("comes from the headings when there are no bookmarks", () => {
    expect(outlineOf(PAGES)).toEqual(OUTLINE);
    expect(elementWith(assemble(PAGES), "clean oil").heading_path).toEqual(["2 Engine", "2.1 Oil"]);
    expect(elementWith(assemble(PAGES), "(continued)").heading_path).toEqual(["2 Engine"]);
  });

  it("has a chart's title as a heading, unless it is the caption of a table", () => {
    const pages = [...PAGES, column([heading("Chart 4: No Drive"), PROSE])];
    expect(outlineOf(pages).at(-1)).toBe("3 Axles > Chart 4: No Drive 4-4");
  });

  it("ignores bookmarks that lead nowhere or to the wrong pages", () => {
    const bookmarks = ["Brakes", "Cab", "Boom", "Winch"].map((title, index) => ({
      title,
      level: 1,
      page: index ? undefined : 2,
    }));
    expect(outlineOf(PAGES, { bookmarks })).toEqual(OUTLINE);
  });

  it("reads bookmarks that are folders, bare numbers, anchor names and figures", () => {
    const bookmarks = [
      { title: "CHAPTERS", level: 1 },
      { title: "Engine", level: 2, page: 1 },
      { title: "PARA 2.1", level: 3, page: 1 },
      { title: "oil_top_anchor", level: 3, page: 1 },
      { title: "Figure 4. Dipstick", level: 3, page: 2 },
      { title: "Axles", level: 2, page: 3 },
    ];
    expect(outlineOf(PAGES, { bookmarks })).toEqual(OUTLINE);
  });

  it("takes a plain line that the printed contents list", () => {
    const titles = ["Daily care", "Storage", "Transport", "Disposal"];
    const contents = column([heading("Contents"), ...titles.map((title, index) => `${title} .......... ${index + 2}`)]);
    expect(outlineOf([contents, ...titles.map((title) => column([title, PROSE]))])).toEqual([
      "Contents 1-1",
      "Daily care 2-2",
      "Storage 3-3",
      "Transport 4-4",
      "Disposal 5-5",
    ]);
  });

  it("takes chapters that only the running header names", () => {
    const pages = ["Engine", "Engine", "Engine", "Brakes", "Brakes", "Brakes"].map((title) =>
      column([PROSE], { words: words(title, 72, 30) }),
    );
    expect(outlineOf(pages)).toEqual(["Engine 1-3", "Brakes 4-6"]);
  });

  it("takes no chapters from stray words in the header of a few pages", () => {
    const strays = { 5: "Rear", 20: "Front" };
    const pages = Array.from({ length: 30 }, (_, index) =>
      column([PROSE], { words: words(strays[index] ?? `${index + 1}`, 72, 30) }),
    );
    expect(outlineOf(pages)).toEqual([]);
  });

  it("takes a heading that is set like a bookmarked one for its sibling", () => {
    const pages = [column([heading("Weights in Pounds"), PROSE]), column([heading("Weights in Kilograms"), PROSE])];
    const bookmarks = [{ title: "Weights in Pounds", level: 1, page: 1 }];
    expect(outlineOf(pages, { bookmarks })).toEqual(["Weights in Pounds 1-1", "Weights in Kilograms 2-2"]);
  });

  it("moves on when the running header names a section that has no heading", () => {
    const headed = Array(3).fill(column([PROSE], { words: words("SECTION II", 72, 30) }));
    expect(outlineOf([column([heading("C-7 Finding Parts"), PROSE]), ...headed])).toEqual([
      "C-7 Finding Parts 1-1",
      "SECTION II 2-4",
    ]);
  });

  it("does not let large type between two numbered sections adopt the second", () => {
    const page = column([
      heading("2 Engine", 16),
      heading("2.1 Oil"),
      PROSE,
      heading("FRONT", 20),
      heading("2.2 Coolant"),
      "Mix it well.",
    ]);
    expect(elementWith(assemble([page]), "Mix it").heading_path).toEqual(["2 Engine", "2.2 Coolant"]);
  });
});

describe("entries", () => {
  it("do not begin at a bold code that the text cites", () => {
    const cited = [
      ...words("Deal with this fault first:", 72, 200),
      ...words("F1010 Supply low", 72, 213, { bold: true }),
      ...words("Free the fan.", 72, 240),
    ];
    const manual = assemble([column([heading("F2044 Fan blocked"), PROSE], { words: cited })]);
    expect(elementWith(manual, "Free the fan").heading_path).toEqual(["F2044 Fan blocked"]);
  });

  it("that are counted follow each other, and a shortened repeat opens none", () => {
    const titles = ["TEST 8 Pedal check", "TEST 8 CONTINUED", "TEST 9 BRAKE", "TEST 10 Fan check"];
    expect(outlineOf(titles.map((title) => column([heading(title), PROSE])))).toEqual([
      "TEST 8 Pedal check 1-2",
      "TEST 9 BRAKE 3-3",
      "TEST 10 Fan check 4-4",
    ]);
  });

  it("end each other, whether the code stands in a bold line or in a box", () => {
    const boxed = ruledTable(
      [
        ["F2044", "Fan blocked"],
        ["Stored", "Since key on"],
      ],
      100,
    );
    const manual = assemble([
      column([heading("Faults"), heading("F2043 Oil too hot", 10), PROSE]),
      column(["Free the fan."], { ...boxed, top: 200 }),
    ]);
    expect(elementWith(manual, PROSE).heading_path).toEqual(["Faults", "F2043 Oil too hot"]);
    expect(elementWith(manual, "Free the fan").heading_path).toEqual(["Faults", "F2044 Fan blocked"]);
  });
});
