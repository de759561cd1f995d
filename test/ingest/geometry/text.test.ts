import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { groupLines } from "../../../src/ingest/geometry/lines.js";
import { rotateBox, rotateUpright } from "../../../src/ingest/geometry/rotation.js";
import { joinLines, textOf } from "../../../src/ingest/geometry/text.js";
import { pageGeometry, words } from "../../support/geometry.js";

describe("joinLines", () => {
  it.each([
    ["the hydrau-", "lic pump", "the hydraulic pump"],
    ["Wasch-", "mittel,", "Waschmittel,"],
    ["part 7024-", "118", "part 7024-118"],
    ["kit AB-", "cd", "kit AB-cd"],
    ["order x7k-", "mod", "order x7k-mod"],
    ["the O-", "ring", "the O-ring"],
    ["a self-", "locking nut", "a self-locking nut"],
    ["Ein-", "und Ausgang", "Ein- und Ausgang"],
    ["Attachment -", "Tilt", "Attachment - Tilt"],
    ["检查油", "位", "检查油位"],
  ])("%s | %s", (first, second, joined) => {
    expect(joinLines([first, second])).toBe(joined);
  });

  it("never takes a hyphen out of a code with a digit", () => {
    const part = fc.stringMatching(/^[a-zA-Z]{0,3}\d[a-zA-Z]{0,3}$/);
    fc.assert(
      fc.property(part, fc.stringMatching(/^[a-z]{4}$/), (code, letters) => {
        expect(joinLines([`${code}-`, letters])).toBe(`${code}-${letters}`);
        expect(joinLines([`${letters}-`, code])).toBe(`${letters}-${code}`);
      }),
    );
  });
});

describe("textOf", () => {
  it.each([
    ["10", "-3", "super", "", "10⁻³"],
    ["45", "a", "super", "", "45^a"],
    ["1.8", "(1)", "super", "", "1.8(1)"],
    ["2", "nd", "super", "", "2nd"],
    ["20", "o", "super", "C", "20°C"],
    ["H", "2", "sub", "O", "H2O"],
    ["101", "2", "sub", "", "101₂"],
  ])("sets %s with the script %s", (base, text, script, rest, expected) => {
    const left = base.length * 5;
    const small = words(text, left, script === "super" ? 97 : 106, { size: 6, script });
    expect(textOf([...words(base, 0, 100), ...small, ...words(rest, left + text.length * 3, 100)])).toBe(expected);
  });

  it("joins a word drawn in two goes, but never two numbers", () => {
    expect(textOf([...words("ter", 15, 0), ...words("fil", 0, 0)])).toBe("filter");
    expect(textOf([...words("12", 0, 0), ...words("50", 10, 0)])).toBe("12 50");
  });

  it("keeps Latin words in their order within a right-to-left line", () => {
    expect(textOf(words("בלבד Hydro Max שמן סוג", 0, 0))).toBe("סוג שמן Hydro Max בלבד");
  });

  it("reads text that runs up the page", () => {
    const upright = [...words("Rated load", 0, 0), ...words("in kg", 0, 12)];
    const turned = upright.map((word) => ({ ...word, angle: 270, bbox: rotateBox(word.bbox, 90, 100, 100) }));
    expect(textOf(turned)).toBe("Rated load in kg");
  });
});

it("does not let a tall word join two lines", () => {
  const lines = groupLines([...words("!", 0, 0, { size: 24 }), ...words("first", 20, 0), ...words("second", 20, 12)]);
  expect(lines.map((line) => line.words.at(-1).text)).toEqual(["first", "second"]);
});

it("takes a box of a straightened scan back to the crooked page", () => {
  const { geometry, toDisplayed } = rotateUpright(pageGeometry({ width: 600, height: 800, skew: 0.02 }), 0);
  expect(toDisplayed([500, 400, 500, 400]).map(Math.round)).toEqual([500, 404, 500, 404]);
  expect(geometry.skew).toBeUndefined();
});
