import { expect, it } from "vitest";
import { needsOcr } from "../../../src/ingest/ocr/needs-ocr.js";
import { pageGeometry, words } from "../../support/geometry.js";

const PROSE = "Drain the hydraulic reservoir before removing the suction strainer and inspect every seal for damage";
const body = [0, 1, 2, 3].flatMap((line) => words(PROSE, 50, 50 + 12 * line));
const shifted = PROSE.replace(/\S/g, (letter) => String.fromCharCode(letter.charCodeAt(0) - 64 || 33));
const codes = "E-0412 P0101 7024-118 M12x1.75 0x3F00 SPN5746 r0052.3 10W-30 AB/CD-12 2.4.1 85W-90 J1939";
const wholePage = [0, 0, 612, 792];
const picture = [100, 200, 500, 400];

it.each([
  ["a scan", { images: [wholePage] }],
  ["a scan with a stamp in real text", { images: [wholePage], words: words("Archive copy", 50, 770) }],
  ["text turned into outlines", { drawings: Array(50).fill([0, 0, 5, 5]) }],
  ["glyphs with no Unicode mapping", { words: words(PROSE.replace(/\S/g, "\ufffd"), 50, 50) }],
  ["glyphs with a wrong Unicode mapping", { words: words(shifted, 50, 50) }],
  ["one garbled font among sound ones", { words: [...body, ...words(shifted, 50, 300, { font: "Other" })] }],
  ["a picture that may be a table", { words: body, images: [picture] }],
])("is needed for %s", (_name, parts) => {
  expect(needsOcr(pageGeometry(parts))).toBe(true);
});

it.each([
  ["a blank page", {}],
  ["prose", { words: body }],
  ["a page of codes", { words: words(codes, 50, 50) }],
  ["a scan that was recognised already", { words: body, images: [wholePage] }],
  ["a logo", { words: body, images: [[500, 10, 580, 40]] }],
  ["a picture captioned as a figure", { words: [...body, ...words("Figure 3", 100, 410)], images: [picture] }],
])("is not needed for %s", (_name, parts) => {
  expect(needsOcr(pageGeometry(parts))).toBe(false);
});
