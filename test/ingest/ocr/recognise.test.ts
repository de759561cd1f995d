import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, describe, expect, it } from "vitest";
import { UserError } from "../../../src/errors.js";
import { dominantAngle, rotateUpright } from "../../../src/ingest/geometry/rotation.js";
import { draftPage } from "../../../src/ingest/layout/draft-page.js";
import { findLanguages } from "../../../src/ingest/ocr/languages.js";
import { openRecogniser } from "../../../src/ingest/ocr/recognise.js";
import { examplePdf } from "../../support/example.js";
import { tempFolder } from "../../support/files.js";
import { writePdf } from "../../support/pdf.js";
import { writeScan } from "../../support/scan.js";
import { linesOf, object, raw, withPdf } from "../pdf/pages.js";

const recogniser = await openRecogniser("eng");
afterAll(() => recogniser.close());

const recognise = (path, replaceText = false, by = recogniser) =>
  withPdf(path, async (pdf) => by.recognise(pdf, await pdf.geometry(1), replaceText));
const scanOf = async (source, options) => writeScan(await source, join(tempFolder(), "scan.pdf"), options);
const small = (draw) => writePdf(draw, { size: [300, 160], margin: 0 });

const ROWS = [
  ["Circuit", "Pressure", "Low"],
  ["Boom lift", "24.4 bar", "-40"],
  ["Steering", "17.5 bar", "-"],
  ["Brakes", "3.8 bar", "5"],
];

function table(doc, { shaded = false, dashed = false } = {}) {
  doc.font("Helvetica").fontSize(10);
  if (shaded) doc.rect(30, 40, 240, 20).fill("#b8b8b8").fillColor("black");
  if (dashed) doc.dash(5, { space: 2 });
  for (let row = 0; row <= 4; row++) doc.moveTo(30, 40 + 20 * row).lineTo(270, 40 + 20 * row);
  for (let col = 0; col <= 3; col++) doc.moveTo(30 + 80 * col, 40).lineTo(30 + 80 * col, 120);
  doc.lineWidth(0.6).stroke();
  for (const [row, cells] of ROWS.entries()) {
    for (const [col, text] of cells.entries()) doc.text(text, 35 + 80 * col, 46 + 20 * row);
  }
}

function tablesOf(page) {
  const tables = draftPage(page).elements.filter(({ type }) => type === "table");
  return tables.map(({ cells }) => cells.map(({ text }) => text));
}

describe("a scanned table", () => {
  it.each([
    ["in grey, with a shaded header", { dpi: 150 }, { shaded: true }],
    ["as a JPEG on yellowed paper", { encoding: "jpeg", paper: "#d8cca8", degrees: 0.7 }],
    ["skewed and speckled, in CCITT", { encoding: "ccitt", dpi: 300, degrees: 2.5, specks: 0.002 }],
    ["skewed the other way, in JBIG2", { encoding: "jbig2", dpi: 300, degrees: -4 }],
    ["with halftone shading", { encoding: "ccitt", dpi: 240 }, { shaded: true }],
    ["on its side", { degrees: 91 }],
    ["on its other side", { degrees: 270 }],
    ["upside down", { degrees: 180 }],
    ["ruled with dashes", { dpi: 300 }, { dashed: true }],
  ])("keeps every cell %s", async (_name, faults, style) => {
    const page = await recognise(
      await scanOf(
        small((doc) => table(doc, style)),
        faults,
      ),
    );
    expect(tablesOf(page)).toEqual([ROWS.flat()]);
    expect(page.rules).toHaveLength(9);
    expect(page.words.every(({ confidence }) => confidence >= 0 && confidence <= 1)).toBe(true);
  });

  it("reads a scan whose page was made as many points wide as it has pixels", async () => {
    const { data } = await withPdf(await small(table), (pdf) => pdf.render({ page: 1, maxPixels: 1350 }));
    const page = await recognise(await writePdf((doc) => doc.image(data, 0, 0), { size: [1350, 720] }));
    expect(tablesOf(page)).toEqual([ROWS.flat()]);
  });

  it("gives boxes that map back to the skewed page", async () => {
    const page = await recognise(await scanOf(small(table), { degrees: 4 }));
    const { geometry, toDisplayed } = rotateUpright(page, dominantAngle(page));
    const [left, top] = toDisplayed(geometry.words.find(({ text }) => text === "Low").bbox);
    // Printed at (195, 45), and turned by 4 degrees about (150, 80).
    expect(Math.hypot(left - 197.3, top - 48.2)).toBeLessThan(1.5);
  });

  it("reads a skewed, speckled page of the example manual as its text layer reads", async () => {
    const source = await examplePdf();
    const page = await recognise(
      await scanOf(source, { pages: [9], encoding: "ccitt", dpi: 300, degrees: 1.2, specks: 0.0005 }),
    );
    expect(tablesOf(page)).toEqual(tablesOf(await withPdf(source, (pdf) => pdf.geometry(9))));
  });
});

it("reads white headings, bold print, sizes and leaders, and does not read a drawing as text", async () => {
  const source = small((doc) => {
    doc.rect(20, 10, 160, 26).fill("black");
    doc.font("Helvetica-Bold").fontSize(16).fillColor("white").text("WARNING", 60, 17);
    doc.fontSize(10).fillColor("black").text("a.  Relieve pressure", 20, 50);
    doc
      .font("Helvetica")
      .text("•  Lower the boom to the ground", 20, 66)
      .text(`Wheel nuts ${".".repeat(20)} 310 Nm`, 20, 82);
    doc.circle(240, 100, 35).moveTo(215, 75).lineTo(265, 125).stroke();
  });
  const page = await recognise(await scanOf(source));
  expect(linesOf(page)).toEqual([
    "WARNING",
    "a. Relieve pressure",
    "• Lower the boom to the ground",
    `Wheel nuts ${".".repeat(20)} 310 Nm`,
  ]);
  expect(page.words.filter(({ bold }) => bold).map(({ text }) => text)).toEqual([
    "WARNING",
    "a.",
    "Relieve",
    "pressure",
  ]);
  expect(page.words[0].size / page.words[5].size).toBeCloseTo(1.6, 0);
  expect([page.fills.length, page.drawings.length, page.images.length]).toEqual([1, 1, 0]);
});

describe("a page with a text layer", () => {
  const pasted = async (draw) => {
    const { data } = await withPdf(await small(draw), (pdf) => pdf.render({ page: 1, maxPixels: 900 }));
    return writePdf((doc) => doc.text("Set each circuit as follows.", 50, 50).image(data, 50, 100, { width: 300 }));
  };

  it("gains the table that is pasted on it, and keeps its own words", async () => {
    const page = await recognise(await pasted(table));
    expect(tablesOf(page)).toEqual([ROWS.flat()]);
    expect(page.words.filter(({ confidence }) => confidence === undefined)).toHaveLength(5);
    expect(page.images).toEqual([]);
  });

  it("has garbled words replaced", async () => {
    const text = "Drain reservoir before removing suction strainer";
    const path = await small((doc) => {
      const map = "1 begincodespacerange <00> <ff> endcodespacerange 1 beginbfrange <41> <7a> <e000> endbfrange";
      doc.page.fonts.G = object(doc, {
        Type: "Font",
        Subtype: "Type1",
        BaseFont: "Times-Roman",
        ToUnicode: object(doc, {}, map),
      });
      raw(doc, `BT /F 12 Tf 20 130 Td (Sound heading) Tj /G 12 Tf 0 -30 Td (${text}) Tj ET`);
    });
    const page = await recognise(path);
    expect(linesOf(page)).toEqual(["Sound heading", text]);
    expect(page.words[0].confidence).toBeUndefined();
  });

  it("has its text layer replaced by OCR on request", async () => {
    const page = await recognise(await small(table), true);
    expect(tablesOf(page)).toEqual([ROWS.flat()]);
    expect(page.words.every(({ confidence }) => confidence !== undefined)).toBe(true);
  });

  it("starts no engine for a drawing or a blank scan, but does for print", async () => {
    const data = join(tempFolder(), "bad.traineddata");
    writeFileSync(data, "not a model");
    const unusable = await openRecogniser(data);
    const drawing = await pasted((doc) => doc.circle(150, 80, 60).circle(150, 80, 20).stroke().text("Hub", 230, 70));
    expect((await recognise(drawing, false, unusable)).images).toHaveLength(1);
    const blank = await scanOf(
      small(() => {}),
      { dpi: 300, specks: 0.001, paper: "#e0e0d0" },
    );
    expect((await recognise(blank, false, unusable)).words).toEqual([]);
    await expect(recognise(await scanOf(small(table)), false, unusable)).rejects.toThrow("cannot be loaded");
  });
});

it("reports a scan whose image is damaged, which is not a blank page", async () => {
  const path = await small((doc) => {
    const entries = {
      Subtype: "Image",
      Width: 900,
      Height: 480,
      BitsPerComponent: 8,
      ColorSpace: "DeviceGray",
      Filter: "DCTDecode",
    };
    doc.page.xobjects.Scan = object(doc, entries, "not a picture");
    raw(doc, "300 0 0 160 0 0 cm /Scan Do");
  });
  await expect(recognise(path)).rejects.toThrow("damaged");
});

it("finds languages in packages, files and folders, and says how to get one that is missing", () => {
  const folder = tempFolder();
  for (const name of ["deu.traineddata", "osd.traineddata"]) writeFileSync(join(folder, name), "");
  expect(findLanguages(`${folder}+eng`).map(({ code }) => code)).toEqual(["deu", "eng"]);
  expect(findLanguages(join(folder, "deu.traineddata"))).toHaveLength(1);
  expect(() => findLanguages("xyz")).toThrow(UserError);
  expect(() => findLanguages("xyz")).toThrow("Install @tesseract.js-data/xyz");
});
