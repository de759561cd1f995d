import { describe, expect, it } from "vitest";
import { signalOf } from "../../../src/text/signal-words.js";
import { frame, horizontal, vertical, words } from "../../support/geometry.js";
import { draft, lines, ofType, PROSE, textsOf } from "../../support/pages.js";

const HOT = ["Hot oil can cause severe burns and injury.", "Let the engine cool before you drain it."];
const messagesOn = (parts) =>
  ofType(draft(parts), "warning").map(({ severity, text }) => [severity, text.replaceAll("\n", " ")]);

describe("signal words", () => {
  it.each([
    ["DANGER", "danger"],
    ["⚠ WARNING: Hot oil.", "warning"],
    ["A CAUTION", "caution"],
    ["Vorsicht! Heiße Lauge.", "caution"],
    ["AVERTISSEMENT : huile chaude.", "warning"],
    ["MISE EN GARDE", "caution"],
    ["PELIGRO Alta tensión.", "danger"],
    ["IMPORTANT: Keep dry.", "notice"],
    ["警告：高温", "warning"],
  ])("reads %s", (text, severity) => expect(signalOf(text)?.severity).toBe(severity));

  it.each([
    "Warning lamps",
    "WARNING CODES",
    "Danger zones are marked in red.",
    "caution.",
    "Important parts wear.",
    "Noticeable play",
  ])("passes over %s", (text) => expect(signalOf(text)).toBeUndefined());
});

describe("warnings on a page", () => {
  it.each([
    ["WAARSCHUWING", "warning"],
    ["MISE EN GARDE", "caution"],
    ["ПРЕДУПРЕЖДЕНИЕ", "warning"],
  ])("takes a box with %s in a cell beside its text for a warning, not a table", (signal, severity) => {
    const parts = {
      words: [...words(signal, 78, 115, { bold: true }), ...words(HOT[0], 196, 105), ...words(HOT[1], 196, 125)],
      rules: [...frame([72, 100, 460, 140]), vertical(190, 100, 140), horizontal(120, 190, 460)],
    };
    expect(ofType(draft(parts), "table")).toEqual([]);
    expect(messagesOn(parts)).toEqual([[severity, HOT.join(" ")]]);
  });

  it("takes all of a box whose signal word stands in a band, and not its pictogram or what follows", () => {
    const page = draft({
      words: [...words("DANGER", 170, 105, { bold: true }), ...lines(HOT, 80, 190), ...words(PROSE, 72, 230)],
      rules: [...frame([72, 100, 320, 220]), horizontal(120, 72, 320)],
      images: [[160, 125, 225, 185]],
    });
    expect(page.elements.map(({ type }) => type)).toEqual(["warning", "text_block"]);
    expect(page.elements[0]).toMatchObject({ severity: "danger", signal: "DANGER", text: HOT.join(" ") });
  });

  it("takes the paragraph under a lone signal word, and stops at the next step", () => {
    const page = draft({
      words: [
        ...words("CAUTION", 200, 100, { bold: true }),
        ...lines(HOT, 110, 118),
        ...words("4. Remove the plug.", 72, 146),
      ],
    });
    expect(textsOf(page)).toEqual([`CAUTION ${HOT.join(" ")}`, "4. Remove the plug."]);
  });

  it("takes what stands under a hanging signal word as far as the next label", () => {
    const set = [
      ...words("Danger:", 72, 100),
      ...lines(HOT, 140, 100),
      ...words("Wear gloves.", 140, 132),
      ...words("Note:", 72, 150),
      ...words(PROSE, 140, 150),
    ];
    expect(messagesOn({ words: set })).toEqual([["danger", `${HOT.join(" ")} Wear gloves.`]]);
  });

  it("knows a message by its icon and its wording, and leaves a tip with an icon alone", () => {
    const images = [[72, 100, 94, 120]];
    expect(messagesOn({ words: lines(HOT, 104, 100), images })).toEqual([["warning", HOT.join(" ")]]);
    expect(messagesOn({ words: words(PROSE, 104, 100), images })).toEqual([]);
  });

  it("does not take the page's frame for a warning's", () => {
    const set = [...words(PROSE, 72, 100), ...words("WARNING: Hot oil.", 72, 130), ...words(PROSE, 72, 160)];
    expect(messagesOn({ words: set, rules: frame([40, 40, 570, 750]) })).toEqual([["warning", "Hot oil."]]);
  });
});
