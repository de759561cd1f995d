import { describe, expect, it } from "vitest";
import { words } from "../../support/geometry.js";
import { assemble, column, elementWith, heading, PROSE, ruledTable } from "../../support/pages.js";

const figurePage = (title, label) =>
  column([heading(title)], { images: [[100, 200, 300, 350]], words: words(`${label} Pump`, 100, 360) });
const cite = (text, parts = {}) => {
  const pages = [
    column([heading("1.1 Oil"), text], parts),
    figurePage("2.5 Pump", "Figure 3-2"),
    figurePage("3.1 Fan", "Figure 9"),
    figurePage("4.1 Cab", "Figure 9"),
  ];
  const manual = assemble(pages, { pageLabels: ["1-1", "2-14", "3-1", "4-1"] });
  return { manual, references: elementWith(manual, text).references };
};

describe("references", () => {
  it("resolve to elements and pages, and a figure knows who cites it", () => {
    const { manual, references } = cite("See Fig. 3–2, Section 2.5 and page 2-14.");
    expect(references).toEqual([
      { text: "Fig. 3–2", page: 2, element_id: "figure-2-1" },
      { text: "Section 2.5", page: 2 },
      { text: "page 2-14", page: 2 },
    ]);
    expect(manual.pages[1].elements[1].cited_by).toEqual(["text_block-1-2"]);
  });

  it.each([
    ["See Figure 3-20 now.", "Figure 3-20"],
    ["See Figure 9 now.", "Figure 9"],
    ["See Section 2.5 of the engine manual.", "Section 2.5"],
  ])("are never guessed: %s", (sentence, text) => expect(cite(sentence).references).toEqual([{ text }]));

  it("tell an appendix from the chapter with its number", () => {
    const text = "See Appendix 2, Chapter 2 and Appendix 1.";
    const titles = ["1 Oil", "2 Pump", "Appendix 2 Wiring"];
    const manual = assemble(titles.map((title, page) => column([heading(title), page ? PROSE : text])));
    expect(elementWith(manual, text).references).toEqual([
      { text: "Appendix 2", page: 3 },
      { text: "Chapter 2", page: 2 },
      { text: "Appendix 1" },
    ]);
  });

  it("follow the PDF's links", () => {
    const links = [
      { bbox: [92, 174, 132, 184], page: 4 },
      { bbox: [157, 174, 182, 184], page: 3 },
    ];
    expect(cite("See Figure 9 and Fans.", { links }).references).toEqual([
      { text: "Figure 9", page: 4, element_id: "figure-4-1" },
      { text: "Fans.", page: 3 },
    ]);
  });

  it("are not ordinary words", () => {
    expect(cite("Lay on the table a cloth, as the figures show.").references).toEqual([]);
  });
});

it.each(["Cuadro 3", "Taulukko 3", "Таблица 3"])("resolves a reference to the table captioned %s", (label) => {
  const table = ruledTable(
    [
      ["Bolt", "Torque"],
      ["M8", "25 Nm"],
      ["M10", "49 Nm"],
    ],
    170,
  );
  const manual = assemble([column([`${PROSE} (${label})`]), column([`${label}. Torques`], table)]);
  expect(elementWith(manual, PROSE).references).toEqual([{ text: label, page: 2, element_id: "table-2-1" }]);
});
