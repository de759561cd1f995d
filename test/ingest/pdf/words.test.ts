import { describe, expect, it } from "vitest";
import { textOf } from "../../../src/ingest/geometry/text.js";
import { compositeFont, drawn, linesOf, object, painted, raw, show, showCodes, spelt } from "./pages.js";

const texts = ({ words }) => words.map(({ text }) => text);
const hidden = ({ words }) => words.filter((word) => word.hidden).map(({ text }) => text);

describe("word positions", () => {
  it("gives a word its box, size and font", async () => {
    expect((await painted(show("Boom"))).words).toEqual([
      { text: "Boom", bbox: [100, 84, 126.1, 94], size: 10, font: "Helvetica", bold: false, italic: false, angle: 0 },
    ]);
  });

  it.each([
    [0, [50, 42, 76.1, 52], [400, 300]],
    [90, [248, 50, 258, 76.1], [300, 400]],
    [180, [323.9, 248, 350, 258], [400, 300]],
    [270, [42, 323.9, 52, 350], [300, 400]],
  ])("measures from the crop box of a page rotated by %i", async (angle, bbox, size) => {
    const page = await drawn((doc) => {
      Object.assign(doc.page.dictionary.data, { Rotate: angle, CropBox: [50, 450, 450, 750] });
      raw(doc, show("Boom") + show("cropped", 100, 100));
    });
    expect([page.width, page.height]).toEqual(size);
    expect(page.words).toMatchObject([{ text: "Boom", bbox, angle }]);
  });

  it("follows a form's matrix and drops what its box clips away", async () => {
    const page = await painted("/Form Do", (doc) => {
      const entries = { Subtype: "Form", BBox: [0, 0, 50, 50], Matrix: [2, 0, 0, 2, 100, 100] };
      doc.page.xobjects.Form = object(doc, entries, show("in", 10, 10) + show("out", 80, 10));
    });
    expect(page.words).toMatchObject([{ text: "in", size: 20, bbox: [120, 656, 135.6, 676] }]);
  });

  it("marks diagonal text as slanted", async () => {
    const { words } = await painted(`0.7 0.7 -0.7 0.7 0 0 cm ${show("DRAFT", 300, 100)}`);
    expect(words).toMatchObject([{ text: "DRAFT", slanted: true }]);
  });

  it("scales a Type 3 font by its own matrix", async () => {
    const page = await painted("BT /T 0.1 Tf 100 700 Td (aa) Tj ET", (doc) => {
      doc.page.fonts.T = object(doc, {
        Type: "Font",
        Subtype: "Type3",
        FontBBox: [0, -20, 60, 80],
        FontMatrix: [1, 0, 0, 1, 0, 0],
        FirstChar: 97,
        LastChar: 97,
        Widths: [60],
        Encoding: { Differences: [97, "a"] },
        CharProcs: { a: object(doc, {}, "60 0 0 -20 60 80 d1 0 0 50 50 re f") },
      });
    });
    expect(page.words).toMatchObject([{ text: "aa", size: 10, bbox: [100, 84, 112, 94] }]);
  });
});

describe("word breaks", () => {
  it.each([
    ["gaps with no space drawn", "BT /F 10 Tf 100 700 Td [(Dr) 30 (ain) -250 (plug)] TJ ET", ["Drain", "plug"]],
    ["a space that is kerned away", "BT /F 10 Tf 100 700 Td [(fi ) 278 (lter)] TJ ET", ["filter"]],
    ["letter-spacing", show("SAFETY FIRST", 100, 700, "3 Tc"), ["SAFETY", "FIRST"]],
    ["cells set by character spacing", show("1234", 100, 700, "4 Tc"), ["1", "2", "3", "4"]],
    ["dot leaders", show("Torque......45"), ["Torque", "......", "45"]],
    ["spaced leaders", show("Boom . . . . .3-1"), ["Boom", ".....", "3-1"]],
    ["a range with an ellipsis", show("0...10"), ["0...10"]],
    ["an accent drawn over its letter", "BT /F 10 Tf 100 700 Td [(T\\250) 440 (ur)] TJ ET", ["Tür"]],
  ])("%s", async (_name, operators, expected) => {
    expect(texts(await painted(operators))).toEqual(expected);
  });

  it("keeps a power apart from its number, and a subscript with its symbol", async () => {
    const script = (text, rise) => `/F 7 Tf ${rise} Ts (${text}) Tj /F 10 Tf 0 Ts`;
    const page = await painted(`BT /F 10 Tf 100 700 Td (10) Tj ${script(2, 4)} ( at V) Tj ${script("DD", -2)} ET`);
    expect(page.words.map(({ script }) => script)).toEqual([undefined, "super", undefined, undefined, "sub"]);
    expect(linesOf(page)).toEqual(["10² at VDD"]);
  });
});

describe("bold and italic", () => {
  it("reads overstruck text once, as bold, and keeps double letters", async () => {
    const { words } = await painted(show("Fill") + show("Fill", 100.3) + show("Fill", 100, 700.3));
    expect(words).toMatchObject([{ text: "Fill", bold: true }]);
  });

  it("detects faux bold and faux italic", async () => {
    const { words } = await painted(
      `q ${show("thick", 100, 700, "2 Tr")} Q 1 0 0.25 1 0 0 cm ${show("leaning", 0, 600)}`,
    );
    expect(words).toMatchObject([
      { bold: true, italic: false },
      { bold: false, italic: true },
    ]);
  });

  it("takes the style from the font's name, or else its descriptor", async () => {
    const style = async (...font) => (await spelt(["a"], ...font)).words[0];
    expect(await style("ABCDEF+Invented-BoldIt")).toMatchObject({ font: "Invented-BoldIt", bold: true, italic: true });
    expect(await style("F1", { descriptor: { FontWeight: 700 } })).toMatchObject({ bold: true, italic: false });
  });
});

describe("mapping glyphs to Unicode", () => {
  it.each([
    ["ligatures", ["\ufb01", "l", "l"], "Invented", "fill"],
    ["Symbol in the private-use area", ["\uf0b1", "\uf0b0", "\uf057", "\uf06d", "\uf0a3"], "Symbol", "±°Ωµ≤"],
    ["Symbol reported as letters", ["5", "m", "W"], "SymbolMT", "5µΩ"],
    ["Wingdings", ["\uf0fc", "\uf0fb", "\uf0a7"], "Wingdings", "✓✗▪"],
    ["an unknown sign", ["5", "\ue123", "A"], "Invented", "5\ufffdA"],
    ["Hebrew with a number", [..."25", " ", ..."ץחל"], "Invented", "לחץ 25"],
    ["Arabic presentation forms", ["\ufe96", "\ufef3", "\ufeaf"], "Invented", "زيت"],
  ])("%s", async (_name, meanings, font, expected) => {
    expect(linesOf(await spelt(meanings, font))).toEqual([expected]);
  });

  it("takes the case from ActualText, but not a different word", async () => {
    const span = (actual, shown) => `/Span <</ActualText (${actual})>> BDC (${shown}) Tj EMC`;
    const page = await painted(`BT /F 10 Tf 100 700 Td ${span("9", "5")} ( ) Tj ${span("M", "m")} (W) Tj ET`);
    expect(linesOf(page)).toEqual(["5 MW"]);
  });

  it("reads vertical writing from the top", async () => {
    const { words } = await spelt([..."油圧計"], "Invented", { encoding: "Identity-V" });
    expect(words).toMatchObject([{ angle: 90, bbox: [95, 92, 105, 122] }]);
    expect(textOf(words)).toBe("油圧計");
  });

  const unmapped = (text, widthOf) => {
    const codes = [...text].map((letter) => letter.charCodeAt(0) - 29);
    return painted(showCodes(codes), (doc) => {
      const widths = codes.flatMap((code, index) => [code, [widthOf(doc, text[index])]]);
      compositeFont(doc, "Invented", undefined, { widths });
    });
  };

  it("recovers a font with no ToUnicode map when its widths show the order of ASCII", async () => {
    const page = await unmapped("Maximum oil flow 4.5", (doc, letter) => doc.fontSize(1000).widthOfString(letter));
    expect(linesOf(page)).toEqual(["Maximum oil flow 4.5"]);
  });

  it("does not guess when the widths fit no offset", async () => {
    expect(linesOf(await unmapped("Maximum flow", () => 600))).toEqual([`${"\ufffd".repeat(7)} ${"\ufffd".repeat(4)}`]);
  });
});

describe("hidden text", () => {
  it.each([
    ["invisible", show("secret", 100, 600, "3 Tr")],
    ["white on white", `1 g ${show("secret", 100, 600)}`],
    ["the colour of its box", `90 590 100 30 re f ${show("secret", 100, 600)}`],
    ["tiny", "BT /F 0.5 Tf 100 600 Td (secret) Tj ET"],
    ["painted over", `${show("secret", 100, 600)} 1 g 90 590 100 30 re f`],
  ])("marks text that is %s", async (_name, operators) => {
    expect(hidden(await painted(show("plain") + operators))).toEqual(["secret"]);
  });

  it.each([
    ["box", "90 690 100 30 re f"],
    ["stroke", "30 w 90 705 m 190 705 l S"],
    ["gradient of strips", Array.from({ length: 30 }, (_, y) => `${y / 100} g 90 ${690 + y} 100 1 re f`).join(" ")],
  ])("shows white text on a dark %s", async (_name, background) => {
    expect(linesOf(await painted(`${background} 1 g ${show("DANGER")}`))).toEqual(["DANGER"]);
  });

  it("reads a corrected value, not the one under the patch", async () => {
    const page = await painted(`${show("120")} 1 g 90 690 100 30 re f 0 g ${show("125")}`);
    expect([linesOf(page), hidden(page)]).toEqual([["125"], ["120"]]);
  });

  it("takes the invisible layer of a recognised scan as the page's text", async () => {
    const picture = "q 612 0 0 792 0 0 cm BI /W 1 /H 1 /BPC 8 /CS /G ID x EI Q";
    expect(linesOf(await painted(`${picture} ${show("Drain the tank", 100, 700, "3 Tr")}`))).toEqual([
      "Drain the tank",
    ]);
  });

  it("leaves out a layer that is switched off", async () => {
    const page = await painted(`${show("shown")} /OC /Layer BDC ${show("off", 100, 600)} EMC`, (doc) => {
      const layer = object(doc, { Type: "OCG", Name: new String("Notes") });
      doc._root.data.OCProperties = { OCGs: [layer], D: { OFF: [layer] } };
      doc.page.resources.data.Properties = { Layer: layer };
    });
    expect(texts(page)).toEqual(["shown"]);
  });
});
