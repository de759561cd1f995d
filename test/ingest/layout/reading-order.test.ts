import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { elementText } from "../../../src/manual/element.js";
import { frame, vertical, words } from "../../support/geometry.js";
import { assemble, draft, lines, PROSE, textsOf } from "../../support/pages.js";

const LEFT = [
  "Open the drain cock under the tank and let",
  "the water run out until only clean fuel is",
  "left in the glass of the water separator.",
];
const RIGHT = [
  "Close the cock by hand and wipe the bowl so",
  "that a leak shows at the next daily check of",
  "the engine and of all its fuel connections.",
];

describe("reading order", () => {
  it("reads one column after the other, between the lines that span them", () => {
    const page = draft({
      words: [...words(PROSE, 72, 100), ...lines(LEFT, 72, 130), ...lines(RIGHT, 310, 130), ...words(PROSE, 72, 200)],
    });
    expect(textsOf(page)).toEqual([PROSE, LEFT.join(" "), RIGHT.join(" "), PROSE]);
  });

  it("finds columns of prose that were drawn line by line across the page", () => {
    const across = LEFT.flatMap((text, row) => [
      ...words(text, 72, 130 + row * 12),
      ...words(RIGHT[row], 310, 130 + row * 12),
    ]);
    expect(textsOf(draft({ words: across }))).toEqual([LEFT.join(" "), RIGHT.join(" ")]);
  });

  it("keeps a label that hangs in the margin with its text", () => {
    const page = draft({
      words: [
        ...words("Cause:", 72, 100),
        ...lines(LEFT, 140, 100),
        ...words("Remedy:", 72, 145),
        ...lines(RIGHT, 140, 145),
      ],
    });
    expect(textsOf(page)).toEqual([`Cause:\t${LEFT.join(" ")}`, `Remedy:\t${RIGHT.join(" ")}`]);
  });

  it("reads a label that is centred in a cell before the text beside it", () => {
    const page = draft({
      words: [...words(PROSE, 60, 60), ...words("AFTERWARDS", 80, 112), ...lines(LEFT, 170, 100)],
      rules: [...frame([72, 95, 480, 140]), vertical(160, 95, 140)],
    });
    expect(textsOf(page).join(" ").replaceAll(" | ", " ")).toBe([PROSE, "AFTERWARDS", ...LEFT].join(" "));
  });

  it("keeps rows of icon names under their own headings", () => {
    const set = [
      ...words("Every day", 72, 100),
      ...lines(["Check the level of the oil", "at the dipstick"], 72, 120),
      ...words("Every week", 72, 170),
      ...lines(["Grease", "pins"], 72, 190),
      ...lines(["Check the pressure of the", "tires"], 300, 120),
      ...lines(["Clean", "cab"], 300, 190),
    ];
    expect(textsOf(draft({ words: set })).join(" ")).toMatch(/Every day.*tires.*Every week.*cab/);
  });

  it("does not start an item at a callout number that a line break leaves first", () => {
    const page = draft({
      words: [
        ...words("1.", 72, 100),
        ...lines(["Take off the four nuts and lift the cover", "(3) from the housing."], 90, 100),
      ],
    });
    expect(textsOf(page)).toEqual(["1. Take off the four nuts and lift the cover (3) from the housing."]);
  });

  it("reads a page that lies on its side, and gives boxes as displayed", () => {
    const turned = lines(LEFT, 72, 100).map(({ bbox: [left, top, right, bottom], ...word }) => ({
      ...word,
      angle: 270,
      bbox: [top, 792 - right, bottom, 792 - left],
    }));
    const [block] = draft({ words: turned }).elements;
    expect(block).toMatchObject({ text: LEFT.join(" "), bbox: [100, 510, 134, 720] });
  });

  it("sets invisible text and watermarks apart", () => {
    const page = draft({
      words: [
        ...words(PROSE, 72, 100),
        ...words("secret", 72, 112, { hidden: true }),
        ...words("DRAFT", 200, 300, { size: 60, slanted: true }),
      ],
    });
    expect(page.elements.map(({ role, text }) => [role, text])).toEqual([
      ["body", PROSE],
      ["watermark", "DRAFT"],
      ["hidden", "secret"],
    ]);
  });

  it("marks OCR text, and the values in it that OCR doubts", () => {
    const read = words("Tighten to 47 Nm in 2 stages.", 72, 100).map((word) => ({
      ...word,
      confidence: word.text === "47" ? 0.4 : 0.95,
    }));
    expect(assemble([{ words: read }]).pages[0]).toMatchObject({
      source: "ocr",
      elements: [{ source: "ocr", doubtful: ["47"] }],
    });
  });

  it("neither loses nor doubles a word, whatever the page holds", () => {
    const opening = fc.constantFrom(
      "",
      "",
      "1. ",
      "2. ",
      "3. ",
      "a. ",
      "• ",
      "WARNING: ",
      "CAUTION ",
      "Figure 1 ",
      "2.1 ",
      "NOTE: ",
      "F1234 ",
    );
    const line = fc.record({
      opening,
      count: fc.integer({ min: 0, max: 9 }),
      left: fc.constantFrom(40, 72, 90, 310, 330),
      row: fc.integer({ min: 0, max: 55 }),
      style: fc.constantFrom(
        {},
        {},
        {},
        { bold: true },
        { size: 16, bold: true },
        { size: 6 },
        { hidden: true },
        { angle: 90 },
      ),
    });
    const box = fc
      .tuple(fc.nat(400), fc.nat(600), fc.nat(300), fc.nat(200))
      .map(([x, y, w, h]) => [x, y, x + w, y + h]);
    const page = fc.record({
      set: fc.array(line, { maxLength: 30 }),
      frames: fc.array(box, { maxLength: 3 }),
      images: fc.array(box, { maxLength: 3 }),
    });
    const tokens = (text) => (text.match(/w\d+x/g) ?? []).sort();
    fc.assert(
      fc.property(fc.array(page, { minLength: 1, maxLength: 3 }), (drawn) => {
        let serial = 0;
        const pages = drawn.map(({ set, frames, images }) => ({
          words: set.flatMap(({ opening, count, left, row, style }) =>
            words(opening + Array.from({ length: count }, () => `w${serial++}x`).join(" "), left, 40 + row * 12, style),
          ),
          rules: frames.flatMap(frame),
          images,
        }));
        assemble(pages).pages.forEach(({ elements }, index) => {
          expect(tokens(elements.map(elementText).join(" "))).toEqual(
            tokens(pages[index].words.map(({ text }) => text).join(" ")),
          );
          expect(new Set(elements.map(({ id }) => id)).size).toBe(elements.length);
        });
      }),
      { numRuns: 100 },
    );
  });
});
