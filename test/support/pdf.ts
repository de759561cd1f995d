import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import PDFDocument from "pdfkit";
import { tempFolder } from "./files.js";

/** Writes the PDF that `draw` makes with pdfkit, and returns its path. The same drawing gives the same bytes. */
export async function writePdf(draw, { path = join(tempFolder(), "fixture.pdf"), ...options } = {}) {
  const doc = new PDFDocument({ ...options, info: { CreationDate: new Date(0), ...options.info } });
  draw(doc);
  doc.end();
  writeFileSync(path, await buffer(doc));
  return path;
}
