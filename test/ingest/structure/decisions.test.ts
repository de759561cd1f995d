import { describe, expect, it } from "vitest";
import { words } from "../../support/geometry.js";
import { assemble, column, heading, PROSE, ruledTable } from "../../support/pages.js";

function decide(pages, options = {}) {
  const [margins, pageBreaks] = [[], []];
  const observer = { margin: (decision) => margins.push(decision), pageBreak: (decision) => pageBreaks.push(decision) };
  const manual = assemble(pages, { ...options, observer });
  expect(manual).toEqual(assemble(pages, options));
  return { manual, margins, pageBreaks };
}

const withText = (page, ...more) => ({ ...page, words: [...page.words, ...more.flat()] });
const bodyWith = (...more) => withText(column([PROSE]), ...more);
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index + 1));

describe("the reason for a header or footer", () => {
  const title = words("Pump Handbook", 72, 30);
  const onFirst = (count, text, total) => times(total, (page) => (page <= count ? bodyWith(text) : bodyWith()));

  it.each([
    ["Pump Handbook", true, "4 pages have repeated text of this size in this place", onFirst(4, title, 4)],
    ["Pump Handbook", true, "it repeats in this place on pages 2, 3", onFirst(3, title, 20)],
    ["Pump Handbook", false, "only page 2 nearby repeats it", onFirst(2, title, 20)],
    ["Pump Handbook", false, "no page within 4 of this one repeats it", onFirst(1, title, 20)],
    ["Faults (continued)", false, /continued/, onFirst(4, words("Faults (continued)", 72, 30), 4)],
    ["Then do a short road test.", false, /is a sentence/, onFirst(4, words("Then do a short road test.", 72, 730), 4)],
    [
      "Pump Handbook",
      false,
      "body text stands above it",
      times(4, (page) => bodyWith(words("Pump Handbook", 72, 80), page === 1 ? words("Read this first", 72, 30) : [])),
    ],
    ["3-1", true, "it is the page number", onFirst(1, words("3-1", 300, 750), 4)],
  ])("%s is running: %s, because %s", (text, running, reason, pages) => {
    const { manual, margins } = decide(pages);
    const decision = margins.findLast((other) => other.page === 1 && other.text === text);
    expect(decision.running).toBe(running);
    expect(decision.reason).toMatch(reason);
    const { role } = manual.pages[0].elements.find((element) => element.text?.includes(text));
    expect(role === decision.edge).toBe(running);
  });

  it("counts the pages of a sample, and not those that were left unread", () => {
    const pages = times(10, (page) => bodyWith(words(page === 5 ? "Valves" : "Pumps", 72, 30)));
    const roleOf = (options) => assemble(pages, { pageCount: 500, ...options }).pages[4].elements[0].role;
    expect([roleOf({ isSample: true }), roleOf({})]).toEqual(["header", "body"]);
  });
});

describe("the reason at a page break", () => {
  const rows = (header, ...keys) => [header, ...keys.map((key) => [key, `${key.length} Nm`])];
  const first = ruledTable(rows(["Bolt", "Torque"], "Head", "Sump", "Flywheel"), 620);
  const second = ruledTable(rows(["Bolt", "Torque"], "Pulley", "Manifold", "Cover"), 170);
  const steps = column(["1. Drain the oil.", "2. Lift the pump."]);
  const drawing = { images: [[100, 150, 400, 500]] };
  const types = { table: "table", procedure: "procedure", text: "text_block", warning: "warning" };

  it.each([
    ["table", true, /header row repeats/, [first, second]],
    ["table", true, /marked as continued/, [first, withText(second, words("Table 4. Torques (continued)", 72, 152))]],
    ["table", false, "page 2 has no table", [first, column([PROSE])]],
    ["table", false, "page 1 has no table", [column([PROSE]), second]],
    ["table", false, "text_block-2-1 stands between them", [first, withText(second, words(PROSE, 72, 130))]],
    ["table", false, /header rows differ/, [first, ruledTable(rows(["Nut", "Preload"], "Hub", "Axle"), 170)]],
    ["table", false, /same rows again/, [first, ruledTable(rows(["Bolt", "Torque"], "Head", "Sump", "Flywheel"), 170)]],
    [
      "table",
      false,
      "their titles are numbered 4 and 5",
      [withText(first, words("Table 4. Torques", 72, 602)), withText(second, words("Table 5. Torques", 72, 152))],
    ],
    ["procedure", true, 'step "3." follows "2."', [steps, column(["3. Clean it."])]],
    ["procedure", true, 'step "3." follows "2."', [steps, drawing, column(["3. Clean it."])]],
    ["procedure", true, /sentence/, [column(["1. Drain the oil.", "2. Lift the pump and"]), column(["lay it down."])]],
    ["procedure", true, /sub-step/, [column(["1. Drain the oil.", "2. Check these:"]), column(["a. The seal."])]],
    ["procedure", false, 'after "2." is "1.", on page 2', [steps, column(["1. Fit the pump.", "2. Fill up."])]],
    ["procedure", false, /new heading/, [steps, column([heading("Fitting"), "3. Fit the pump."])]],
    ["procedure", false, /within 2 pages/, [steps, drawing, drawing, column(["3. Clean it."])]],
    ["text", true, /cuts a sentence/, [column(["The valve opens when the"]), column(["oil is cold."])]],
    ["text", true, /a list follows/, [column(["Check these parts:"]), column(["• The seal"])]],
    ["text", true, /fills page 1/, [column([heading("Oil"), PROSE], { top: 610 }), column(["Oil is cold."])]],
    ["text", false, /page 1 had room/, [column([heading("Oil"), PROSE]), column(["Oil is cold."])]],
    ["text", false, /different headings/, [column([PROSE]), column([heading("Fan"), PROSE])]],
    ["text", false, /font size/, [column(["It opens when the"]), column([{ text: "oil is cold.", size: 7 }])]],
    ["text", false, "page 2 starts with a table", [column([PROSE]), second]],
    ["text", false, "page 1 ends with a table", [first, column([PROSE])]],
    ["text", false, "page 2 is blank", [column([PROSE]), {}]],
    ["warning", true, /cuts its sentence/, [column(["DANGER: Never stand under the"]), column(["boom at all."])]],
    ["warning", false, /cuts none/, [column(["DANGER: Keep clear."]), column([PROSE])]],
  ])("%s continues: %s, because %s", (subject, continues, reason, pages) => {
    const { manual, pageBreaks } = decide(pages);
    const decisions = pageBreaks.filter((decision) => decision.subject === subject && decision.page === 1);
    expect(decisions).toEqual([expect.objectContaining({ continues, reason: expect.stringMatching(reason) })]);
    const linked = manual.pages[0].elements.some(
      ({ type, cross_page_context }) => type === types[subject] && cross_page_context.next_part,
    );
    expect(linked).toBe(continues);
  });
});
