// The library of the browser tests: the example, a manual full of markup, a locked one and one to remove.
import { join } from "node:path";
import { examplePdf } from "../support/example.js";
import { tempFolder } from "../support/files.js";
import { writePdf } from "../support/pdf.js";
import { runCli } from "../support/product.js";

export const MARKUP = {
  title: "<i id=injected>Gasket</i> Guide",
  heading: "1 <u id=injected>Gaskets</u>",
  text: '</script><img id=injected src=x onerror="alert(1)"> Soak the gasket &amp; wait.',
  cell: "<b id=injected>7 Nm</b>",
};

const ROWS = [
  ["Part", "Size", "Torque"],
  ["Cover", "", MARKUP.cell],
  ["Flange", "M8", "22 Nm"],
];

function drawMarkup(doc) {
  doc.font("Helvetica-Bold").fontSize(26).text(MARKUP.title).addPage();
  doc.outline.addItem(MARKUP.heading);
  doc.fontSize(16).text(MARKUP.heading).font("Helvetica").fontSize(10).moveDown().text(MARKUP.text);
  for (const [row, cells] of ROWS.entries()) {
    for (const [col, text] of cells.entries()) {
      const [x, y] = [72 + 150 * col, 200 + 24 * row];
      doc.rect(x, y, 150, 24).stroke();
      doc.font(row ? "Helvetica" : "Helvetica-Bold").text(text, x + 5, y + 8, { lineBreak: false });
    }
  }
}

export async function viewerLibrary() {
  const [folder, library] = [tempFolder(), tempFolder()];
  await writePdf(drawMarkup, { path: join(folder, "markup.pdf"), info: { Title: MARKUP.title } });
  await writePdf((doc) => doc.text("Grease the hinge every month with two strokes of the gun."), {
    path: join(folder, "locked.pdf"),
    userPassword: "sesame",
  });
  await writePdf((doc) => doc.text("Drain the tank before winter.").addPage().text("Fill it in spring."), {
    path: join(folder, "short-lived.pdf"),
  });
  await runCli(["ingest", await examplePdf(), folder, "--no-vectors", "--password", "sesame", "--library", library]);
  return library;
}
