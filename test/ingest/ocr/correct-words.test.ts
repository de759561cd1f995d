import { describe, expect, it } from "vitest";
import { checkPunctuation } from "../../../src/ingest/ocr/punctuation.js";
import { repairUnits } from "../../../src/ingest/ocr/repair-units.js";

describe("repairUnits", () => {
  const repaired = (text) => repairUnits(text.split(" ")).join(" ");

  it.each([
    ["3.41b (1,5 kilogram)", "3.4 lb (1,5 kilogram)"],
    ["40 Ib", "40 lb"],
    ["SAE OW-20", "SAE 0W-20"],
    ["4.5 gal (17 1)", "4.5 gal (17 L)"],
    ["95 1b-ft", "95 lb-ft"],
    ["95 ft-Ibs", "95 ft-lbs"],
    ["(12 Iiters)", "(12 liters)"],
    ["250 mI at 30 psl", "250 ml at 30 psi"],
  ])("repairs %s", (read, mended) => {
    expect(repaired(read)).toBe(mended);
  });

  it.each(["see 3.41b", "step 4 1b", "class Ib", "pin 21b"])("leaves %s alone", (text) => {
    expect(repaired(text)).toBe(text);
  });
});

describe("checkPunctuation", () => {
  /** The blobs of `printed` at a size of 100 on the baseline 0. A "'" is a speck that takes no room. */
  function inkOf(printed) {
    let x = 0;
    return [...printed].flatMap((sign) => {
      const shapes = {
        ".": [28, 8, -12, 20, 0],
        ",": [28, 8, -12, 20, 14],
        "-": [33, 3, -32, 30, -24],
        "'": [0, -4, -8, 4, 0],
        " ": [28],
      };
      const [advance, left, top, right, bottom] = shapes[sign] ?? [56, 4, -71, 52, 0];
      x += advance;
      return sign === " " ? [] : [[x - advance + left, top, x - advance + right, bottom]];
    });
  }
  const check = (read, printed) => checkPunctuation(read, inkOf(printed), { baseline: 0, size: 100 });

  it.each([
    ["244", "24.4"],
    ["40", "-40"],
    ["244-285", "24.4 - 28.5"],
    ["410,520", "410, 520"],
    ["4,520", "4,520"],
    ["5.0gal", "5.0 gal"],
  ])("corrects %s to the printed %s", (read, printed) => {
    expect(check(read, printed)).toEqual({ text: printed, disputed: false });
  });

  it("disputes, and does not change, a number with a speck in it or a point that has no ink", () => {
    expect(check("244", "24'4")).toEqual({ text: "244", disputed: true });
    expect(check("24.4", "244")).toEqual({ text: "24.4", disputed: true });
  });
});
