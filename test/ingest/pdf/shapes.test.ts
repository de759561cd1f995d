import { expect, it } from "vitest";
import { drawn, object, painted } from "./pages.js";

const repeat = (times, make) => Array.from({ length: times }, (_, index) => make(index)).join(" ");
const pixel = (matrix) => `q ${matrix} cm BI /W 1 /H 1 /BPC 8 /CS /G ID x EI Q`;

it.each([
  ["a stroke", "100 692 m 200 692 l S"],
  ["a dashed stroke", "[2 2] 0 d 100 692 m 200 692 l S"],
  ["a thin rectangle", "100 691.5 100 1 re f"],
  ["a thin image", pixel("100 0 0 1 100 691.5")],
  ["dashes drawn one by one", repeat(17, (dash) => `${100 + 6 * dash} 692 m ${104 + 6 * dash} 692 l S`)],
  ["dots drawn one by one", repeat(34, (dot) => `${100 + 3 * dot} 691.5 1 1 re f`)],
  ["a stroke cut short by a clip", "100.5 600 99 150 re W n 0 692 m 500 692 l S"],
])("finds a rule drawn as %s", async (_name, operators) => {
  const { rules, fills, images } = await painted(operators);
  expect(rules).toEqual([{ direction: "horizontal", at: 100, from: 100, to: 200, thickness: 1 }]);
  expect([...fills, ...images]).toEqual([]);
});

it("tells a filled box from a frame drawn as a box with a hole", async () => {
  const box = await painted("1 0 0 rg 100 592 200 100 re f");
  expect([box.fills, box.rules]).toEqual([[{ bbox: [100, 100, 300, 200], color: "#ff0000" }], []]);
  const frame = await painted("100 592 200 100 re 101 593 198 98 re f*");
  expect([frame.fills.length, frame.rules.length]).toEqual([0, 8]);
});

it("keeps a white line only where it shows", async () => {
  const { rules } = await painted("0.5 g 100 592 200 100 re f 1 G 100 642 m 300 642 l S 100 92 m 300 92 l S");
  expect(rules.map(({ at }) => at)).toEqual([150]);
});

it("takes the sides of a rounded box as rules, and its corners as drawings", async () => {
  const { rules, drawings } = await drawn((doc) => doc.roundedRect(100, 100, 200, 100, 5).stroke());
  expect([rules.length, drawings.length]).toEqual([4, 4]);
});

it("places an image without decoding it, and joins a picture's strips", async () => {
  const page = await painted(`q 200 0 0 50 100 642 cm /Huge Do Q ${pixel("200 0 0 50 100 592")}`, (doc) => {
    const entries = { Subtype: "Image", Width: 200_000, Height: 200_000, ImageMask: true, Filter: "JBIG2Decode" };
    doc.page.xobjects.Huge = object(doc, entries, "not an image");
  });
  expect(page.images).toEqual([[100, 100, 300, 200]]);
});

it("reduces a drawing of 100,000 lines to a short list", async () => {
  const { drawings } = await painted(
    repeat(
      100_000,
      (line) => `${100 + (line % 400)} ${100 + line / 400} m ${102 + (line % 400)} ${102 + line / 400} l S`,
    ),
  );
  expect(drawings.length).toBeGreaterThan(100);
  expect(drawings.length).toBeLessThan(500);
});

it("resolves links within the file, and ignores the others", async () => {
  const { links } = await drawn((doc) => {
    doc.goTo(100, 100, 50, 10, "there").goTo(100, 200, 50, 10, "nowhere").link(100, 300, 50, 10, "https://example.com");
    doc.addPage().addNamedDestination("there");
  });
  expect(links).toEqual([{ bbox: [100, 100, 150, 110], page: 2 }]);
});

it("reads a tagged table's rows, headers and empty cells", async () => {
  const { taggedTables } = await drawn(
    (doc) => {
      const cell = (role, text, x, y) => doc.struct(role, () => text && doc.text(text, x, y));
      const head = doc.struct("TR", [cell("TH", "Bolt", 100, 100), cell("TH", "Torque", 200, 100)]);
      const row = doc.struct("TR", [cell("TD", "M8", 100, 120), cell("TD", "")]);
      doc.addStructure(doc.struct("Table", [head, row]));
    },
    { tagged: true },
  );
  const cells = taggedTables[0].rows.map((row) => row.map(({ header, bbox }) => [header, bbox?.[0]]));
  expect(cells).toEqual([
    [
      [true, 100],
      [true, 200],
    ],
    [
      [false, 100],
      [false, undefined],
    ],
  ]);
});
