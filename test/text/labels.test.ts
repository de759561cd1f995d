import { expect, test } from "vitest";
import { captionLabel, labelKey, labelsIn, pointsToOtherPublication } from "../../src/text/labels.js";

test.each([
  ["Fig. 3–2 Boom", "figure 3-2"],
  ["FIGURE 3-2", "figure 3-2"],
  ["Cuadro 3. Pares de apriete", "table 3"],
  ["Taulukko 4", "table 4"],
  ["TABLE C", "table C"],
  ["Table IV", "table IV"],
  ["Таблица 2.1", "table 2.1"],
  ["表3电气特性", "table 3"],
  ["図 1-2", "figure 1-2"],
  ["TABLES", undefined],
  ["TABLE OF CONTENTS", undefined],
  ["Tablet", undefined],
  ["Section 3", undefined],
])("the label of %s", (text, key) => {
  expect(labelKey(text)).toBe(key);
});

test("a sentence that cites a label is no caption", () => {
  const texts = ["Table 2-1. Torques", "Table 2-1 lists the torques.", "表2所示", "Figure 2 Boom"];
  expect(texts.map((text) => captionLabel(text, "table"))).toEqual(["Table 2-1", undefined, undefined, undefined]);
});

test("the labels in running text", () => {
  const text = "Set P.12 (see Abb. 4, Kapitel 2.5 and page 3-14, см. рис. 7), then configure 5 and table a motion.";
  expect(labelsIn(text).map(({ key }) => key)).toEqual(["figure 4", "section 2.5", "page 3-14", "figure 7"]);
});

test.each([
  ["See Section 4 of the engine manual.", true],
  ["See Table 2 in ISO 4406.", true],
  ["See Section 4 of this manual.", false],
  ["See Table 2 in case of doubt.", false],
])("whether %j points to another publication", (text, expected) => {
  expect(pointsToOtherPublication(text, labelsIn(text)[0].end)).toBe(expected);
});

test("a chart's label can be a table's caption, but is no table's label by itself", () => {
  expect(captionLabel("Chart 4: Torques", "table")).toBe("Chart 4");
  expect(labelKey("Chart 4: Torques")).toBeUndefined();
});
