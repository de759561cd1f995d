import { expect, it } from "vitest";
import { modelsUnderHeadings } from "../../../src/ingest/describe/models/headings-in-force.js";
import { bareElement } from "../../../src/manual/element-base.js";
import { ModelReader } from "../../../src/text/model-names.js";

const part = (bbox, heading_path, more) => ({ ...bareElement("part", bbox), heading_path, ...more });
const heading = (text, bbox) => part(bbox, [], { type: "text_block", role: "heading", text });
const picture = (bbox, ...path) => part(bbox, path, { type: "figure", callouts: [], legend: [] });

function labelOfLast(elements) {
  const labels = modelsUnderHeadings([{ page: 1, elements }], new ModelReader(["KX40", "KX55"]), [], () => true);
  return labels.get(elements.at(-1));
}

it("a name centred under a picture has no force, and one at the margin has", () => {
  const withNameAt = (left) => [
    picture([50, 50, 350, 200]),
    heading("KX40", [left, 210, left + 40, 220]),
    picture([50, 240, 350, 400], "KX40"),
  ];
  expect([labelOfLast(withNameAt(180)), labelOfLast(withNameAt(50))]).toEqual([undefined, ["KX40"]]);
});

it("a picture beside the section of another model is not given to the heading below it", () => {
  const withPictureAt = (top) => [
    heading("KX40", [50, 50, 90, 60]),
    picture([50, 70, 250, 200], "KX40"),
    heading("KX55", [50, 300, 90, 310]),
    picture([300, top, 500, top + 100], "KX55"),
  ];
  expect([labelOfLast(withPictureAt(70)), labelOfLast(withPictureAt(320))]).toEqual([undefined, ["KX55"]]);
});
