// PDFs of a few plain pages, and pages that misbehave, for tests of indexing.
import { mkdirSync } from "node:fs";
import { dirname } from "node:path";
import { deflateSync } from "node:zlib";
import { writePdf } from "./pdf.js";

/** Each page is its text, or a function that draws it. */
export function writeSmallManual(path, pages, options = {}) {
  mkdirSync(dirname(path), { recursive: true });
  const draw = (doc) => {
    for (const page of pages) {
      doc.addPage();
      if (typeof page === "string") doc.text(page, 72, 200);
      else page(doc);
    }
  };
  return writePdf(draw, { path, autoFirstPage: false, ...options });
}

/** Pages that differ in every sentence, so that no page can reuse the embedding of another. */
export function manyPages(count, subject) {
  const sentence = (page, line) =>
    `Check ${subject} item ${page * 100 + line} for wear, then tighten fastener ${line * 7 + page} and record the reading.`;
  return Array.from({ length: count }, (_, page) =>
    Array.from({ length: 8 }, (_, line) => sentence(page, line)).join(" "),
  );
}

/** A form XObject, which is a content stream that a page or another form can draw. */
function formXObject(doc, content, entries = {}) {
  const ref = doc.ref({ Type: "XObject", Subtype: "Form", BBox: [0, 0, 10, 10], ...entries });
  ref.end(content);
  return ref;
}

function drawForm(doc, ref) {
  doc.page.xobjects.Trap = ref;
  doc.addContent("/Trap Do");
}

/** Forms that each draw the next one twice, forty deep: a million million calls. */
export function endlessPage(doc) {
  const padding = " ".repeat(20_000);
  let inner = formXObject(doc, padding);
  for (let depth = 0; depth < 40; depth++) {
    inner = formXObject(doc, `/F Do /F Do${padding}`, { Resources: { XObject: { F: inner } } });
  }
  drawForm(doc, inner);
}

/** A decompression bomb: a few kilobytes that unpack to a gigabyte of spaces. */
export function hugePage(doc) {
  const runs = Buffer.alloc(16 * 2 ** 20, Buffer.from([129, 32]));
  drawForm(doc, formXObject(doc, deflateSync(runs, { level: 1 }), { Filter: ["FlateDecode", "RunLengthDecode"] }));
}

/** The page tree lists something that is no page. */
export function brokenPage(doc) {
  const junk = doc.ref({ Type: "Pages", Count: 1, Kids: 7 });
  junk.end();
  doc._root.data.Pages.data.Kids.splice(-1, 1, junk);
}
