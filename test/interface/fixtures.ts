// PDFs that bring out the optional JSON fields which the example manual does not.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import PDFDocument from "pdfkit";
import { figure, wheel } from "../../examples/telehandler/figures.js";
import { table } from "../../examples/telehandler/table-styles.js";
import { BOLD, LEFT, REGULAR, Typesetter, WIDTH } from "../../examples/telehandler/typesetter.js";
import { writeScan } from "../support/scan.js";

async function save(doc, path) {
  doc.end();
  writeFileSync(path, await buffer(doc));
  return path;
}

const grid = (pdf, rows, more = {}) =>
  table(pdf, { borders: "grid", widths: rows[0].map(() => WIDTH / rows[0].length), rows, ...more });

/** Page 2. A warning between steps, a figure, and a table with a footnote. */
function beltPage(pdf) {
  pdf.chapter("Drive Belt");
  pdf.steps(["Remove the belt guard, part KC-2040; see Figure 1-1.", "Loosen the four motor bolts."]);
  pdf.warning("WARNING", "The belt can trap fingers. Turn the pulley by its rim.");
  pdf.steps(["Fit the new belt and tighten the motor bolts to 45 Nm."], 3);
  figure(pdf, "Figure 1-1. Pulley", wheel);
  const rows = [
    ["Belt", "Tension"],
    ["New*", "520 N"],
    ["Used", "410 N"],
  ];
  grid(pdf, rows, { caption: "Table 1-1. Belt Tension", footnote: "* Measure again after one hour." });
}

/** Page 3. Two tables: one for a single model, and one whose cells each hold several values. */
function twoTablesPage(pdf) {
  pdf.chapter("Settings");
  pdf.heading("2.1 Model K20");
  pdf.warning("CAUTION", "Vent the tank before you change a setting.");
  grid(pdf, [
    ["Setting", "Value"],
    ["Unloader delay", "12 s"],
    ["Cut-out pressure", "9 bar"],
  ]);
  pdf.paragraph("Shims are sold in sets.");
  const sizes = (first) => [0, 1, 2].map((step) => (first + step).toFixed(1)).join("\n");
  const shims = ["Inner", "Middle", "Outer"].map((name, row) => [name, sizes(row + 1.5), sizes(row + 21.5)]);
  grid(pdf, [["Shim", "Thickness", "Bore"], ...shims], { caption: "Table 2-1. Shims" });
}

/** Pages 4 and 5. A table that goes on without its header, and whose first column reaches over the break. */
function continuedTable(pdf) {
  const parts = (first, count) =>
    Array.from({ length: count }, (_, row) => ["", `Gasket ${first + row}`, `KC-${3000 + first + row}`]);
  const drawRows = (rows) => {
    const top = pdf.y;
    for (const [group, ...cells] of rows) {
      pdf.drawText(group, LEFT + 5, pdf.y + 6, 150, REGULAR, 9);
      cells.forEach((text, col) => {
        pdf.drawText(text, LEFT + 164 * (col + 1) + 5, pdf.y + 6, 150, REGULAR, 9);
        pdf.doc
          .lineWidth(0.5)
          .rect(LEFT + 164 * (col + 1), pdf.y, 164, 20)
          .stroke();
      });
      pdf.y += 20;
    }
    pdf.doc.rect(LEFT, top, 164, pdf.y - top).stroke();
  };
  pdf.chapter("Parts");
  grid(pdf, [["Assembly", "Part", "Number"]], { caption: "Table 3-1. Gaskets" });
  pdf.y -= 18;
  drawRows([["Cylinder head", "Gasket 1", "KC-3001"], ...parts(2, 28)]);
  pdf.addPage();
  drawRows(parts(30, 3));
  drawRows([["Crankcase", "Gasket 33", "KC-3033"], ...parts(34, 2)]);
}

/** Pages 6 to 11. A fault code's entry that is too long for one reply, and a code that every page mentions. */
function longEntry(pdf) {
  pdf.chapter("Faults");
  pdf.heading("4.1 E41 Motor overload");
  for (let page = 0; page < 6; page++) {
    if (page) pdf.addPage();
    for (let line = 0; line < 12; line++) {
      if (line === page + 3) pdf.paragraph(`Fit a new seal, part KC-7700, after test ${page + 1} of the winding.`);
      pdf.paragraph(
        `Measure winding ${page * 12 + line + 1} with the supply switched off, write the reading into the log, and compare it with the reading of the last service before you go on to the next winding.`,
      );
    }
  }
}

/** Page 12. A table whose JSON is too long for one reply. */
function largeTable(pdf) {
  pdf.chapter("Output");
  pdf.warning("NOTICE", "The values are for dry air.");
  const row = (first, cell) => [first, ...Array.from({ length: 17 }, (_, col) => cell(col))];
  const rows = Array.from({ length: 30 }, (_, at) => row(`${at + 10}`, (col) => `${100 + 17 * at + col}`));
  grid(pdf, [row("Hz", (col) => `P${col + 1}`), ...rows]);
}

function writeCompressorManual(path) {
  const pdf = new Typesetter("K-Series Compressor Manual", "");
  pdf.drawText("K-Series Compressor Manual", LEFT, 220, WIDTH, BOLD, 30, "center");
  pdf.drawText("Models K10, K20", LEFT, 300, WIDTH, BOLD, 16, "center");
  for (const chapter of [beltPage, twoTablesPage, continuedTable, longEntry, largeTable]) chapter(pdf);
  return save(pdf.doc, path);
}

/** Digits among letters that English lacks, so that OCR is unsure of them. */
const ILLEGIBLE = "4Þ8ð2 7¤3Ø1 5ß9þ6";

/** One page with illegible values in every kind of element. */
async function writeIllegibleScan(folder) {
  const pdf = new Typesetter("Governor", "");
  pdf.warning("DANGER", `Keep the speed of the shaft below ${ILLEGIBLE} when the oil is cold.`);
  pdf.steps([`Set the governor to ${ILLEGIBLE} and lock the screw.`, "Load the governor and wait for a minute."]);
  pdf.paragraph(`The governor weighs ${ILLEGIBLE} without its spring and its cover.`);
  grid(pdf, [
    ["Code", "Meaning", "Limit"],
    ["E52", "Governor too fast", `Above ${ILLEGIBLE}`],
    ["E53", "Governor too slow", "Below 1386 rpm"],
  ]);
  return writeScan(await save(pdf.doc, join(folder, "governor-original.pdf")), join(folder, "governor.pdf"));
}

export const PASSWORD = "sesame";

export async function writeFixtures(folder) {
  const onePage = (options) => new PDFDocument(options).text("Drain the tank every day.");
  return {
    compressor: await writeCompressorManual(join(folder, "compressor.pdf")),
    scan: await writeIllegibleScan(folder),
    locked: await save(onePage({ userPassword: PASSWORD }), join(folder, "locked.pdf")),
    leaflet: await save(onePage({}), join(folder, "leaflet.pdf")),
  };
}
