import { describe, expect, it } from "vitest";
import { words } from "../../support/geometry.js";
import { assemble, column, heading, PROSE, textsOf } from "../../support/pages.js";

const withFooter = (label, items = [PROSE]) =>
  column(items, {
    words: [...words("Pump Handbook", 72, 30), ...words("Form 88123", 72, 750), ...words(label, 500, 750)],
  });
const labelsOf = (printed, facts) =>
  assemble(
    printed.map((label) => withFooter(label)),
    facts,
  ).pages.map(({ page_label }) => page_label);

describe("headers and footers", () => {
  it("are marked, and stand first and last", () => {
    const [page] = assemble(["1", "2", "3", "4"].map((label) => withFooter(label))).pages;
    expect(page.elements.map(({ role }) => role)).toEqual(["header", "body", "footer"]);
  });

  it("are not headings that differ only in their numbers", () => {
    const { outline } = assemble(
      [50, 250, 500, 1000].map((hours) => column([heading(`Every ${hours} Hours`), PROSE], { top: 60 })),
    );
    expect(outline.map(({ title }) => title)).toEqual([
      "Every 50 Hours",
      "Every 250 Hours",
      "Every 500 Hours",
      "Every 1000 Hours",
    ]);
  });

  it("are not an instruction that closes every page", () => {
    const closing = "Clear the fault memory and carry out a road test.";
    const { pages } = assemble(Array(5).fill(column([PROSE], { words: words(closing, 72, 730) })));
    expect(textsOf(pages[2])).toEqual([PROSE, closing]);
  });
});

describe("page labels", () => {
  it("follow each run of printed numbers, over a page that prints none", () => {
    expect(labelsOf(["", "ii", "iii", "1-1", "1-2", "", "1-4", "2-1"])).toEqual([
      null,
      "ii",
      "iii",
      "1-1",
      "1-2",
      "1-3",
      "1-4",
      "2-1",
    ]);
  });

  it("are the declared ones when nothing is printed, and the printed ones when the two disagree", () => {
    expect(labelsOf(["", "", ""], { pageLabels: ["A", "B", "C"] })).toEqual(["A", "B", "C"]);
    expect(labelsOf(["4-7", "4-8", "4-9"], { pageLabels: ["1", "2", "3"] })).toEqual(["4-7", "4-8", "4-9"]);
  });
});

describe("page kinds", () => {
  const kindOf = (items) => assemble([column(items)]).pages[0].kind;
  const leaders = (values) => values.map((value, index) => `Item ${"ABCDE"[index]} ............ ${value}`);

  it("tell contents from specifications that are set with leaders", () => {
    expect(kindOf(leaders([3, 5, 9, 12, 20]))).toBe("contents");
    expect(kindOf(leaders([90, 4, 300, 12, 2]))).toBe("content");
  });

  it("know an index and a blank page", () => {
    expect(kindOf([heading("Index"), "Axle, 40", "Belt, 12", "Brake, 7, 31", "Cab, 2"])).toBe("index");
    expect(kindOf(["This page is intentionally left blank"])).toBe("blank");
  });
});
