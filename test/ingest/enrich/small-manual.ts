import { join } from "node:path";
import { tempFolder } from "../../support/files.js";
import { writePdf } from "../../support/pdf.js";

export const DRAWING_PAGE = 3;
export const TORQUES = [
  ["Bolt", "Torque"],
  ["M8", "25 Nm"],
  ["M10", "49 Nm"],
];

function drawTable(doc) {
  doc.text("Tighten the flange bolts crosswise.", 72, 200);
  for (const [row, texts] of TORQUES.entries()) {
    for (const [col, text] of texts.entries()) {
      doc.rect(72 + 150 * col, 250 + 24 * row, 150, 24).stroke();
      doc.font(row ? "Helvetica" : "Helvetica-Bold").text(text, 78 + 150 * col, 257 + 24 * row);
    }
  }
}

function drawPump(doc) {
  for (const radius of [40, 90, 150]) doc.circle(300, 400, radius).stroke();
  doc.moveTo(150, 550).lineTo(450, 250).stroke();
}

/** Five pages: text, a ruled table, a drawing with no word on it, and two more of text. */
export function writeSmallManual(name = "pump") {
  const draw = (doc) => {
    doc.text("Park the machine on level ground and stop the engine.", 72, 200);
    drawTable(doc.addPage());
    drawPump(doc.addPage());
    doc.addPage().text("Grease the pivot pins every week.", 72, 300);
    doc.addPage().text("Store the battery in a dry room during winter.", 72, 400);
  };
  return writePdf(draw, { path: join(tempFolder(), `${name}.pdf`) });
}
