import { groupLines } from "../../../src/ingest/geometry/lines.js";
import { lineText } from "../../../src/ingest/geometry/text.js";
import { openPdf } from "../../../src/ingest/pdf/open.js";
import { writePdf } from "../../support/pdf.js";

export async function withPdf(path, use) {
  const pdf = await openPdf(path);
  try {
    return await use(pdf);
  } finally {
    await pdf.close();
  }
}

/** The geometry of the first page that `draw` makes with pdfkit. */
export const drawn = async (draw, options) => withPdf(await writePdf(draw, options), (pdf) => pdf.geometry(1));

export function object(doc, entries, stream) {
  const ref = doc.ref(entries);
  ref.end(stream && Buffer.from(stream, "latin1"));
  return ref;
}

/** Adds operators in PDF's own coordinates, from the bottom left. /F is Helvetica. */
export function raw(doc, operators) {
  doc.page.fonts.F = object(doc, {
    Type: "Font",
    Subtype: "Type1",
    BaseFont: "Helvetica",
    Encoding: "WinAnsiEncoding",
  });
  doc.addContent(`q 1 0 0 -1 0 ${doc.page.height} cm ${operators} Q`);
}

/** The geometry of a letter page with these operators; `prepare` may add resources first. */
export const painted = (operators, prepare) =>
  drawn((doc) => {
    prepare?.(doc);
    raw(doc, operators);
  });

export const show = (text, x = 100, y = 700, more = "") => `BT /F 10 Tf ${more} ${x} ${y} Td (${text}) Tj ET `;

export const linesOf = ({ words }) => groupLines(words.filter(({ hidden }) => !hidden)).map(lineText);

/** A composite font as /C whose two-byte codes mean these strings, or with none given, declare no meaning. */
export function compositeFont(doc, name, meanings, { widths = [], encoding = "Identity-H", descriptor = {} } = {}) {
  const hex = (text) => Buffer.from(text, "utf16le").swap16().toString("hex");
  const pairs = meanings?.map((text, code) => `<${hex(String.fromCharCode(code + 1))}> <${hex(text)}>`);
  const map = `1 begincodespacerange <0000> <ffff> endcodespacerange ${pairs?.length} beginbfchar ${pairs?.join(" ")} endbfchar`;
  const font = {
    Type: "Font",
    Subtype: "CIDFontType2",
    BaseFont: name,
    DW: 500,
    W: widths,
    CIDSystemInfo: { Registry: new String("Adobe"), Ordering: new String("Identity"), Supplement: 0 },
    FontDescriptor: object(doc, { Type: "FontDescriptor", FontName: name, Flags: 4, ...descriptor }),
  };
  doc.page.fonts.C = object(doc, {
    Type: "Font",
    Subtype: "Type0",
    BaseFont: name,
    Encoding: encoding,
    DescendantFonts: [object(doc, font)],
    ...(meanings && { ToUnicode: object(doc, {}, map) }),
  });
}

export const showCodes = (codes) =>
  `BT /C 10 Tf 100 700 Td <${codes.map((code) => code.toString(16).padStart(4, "0")).join("")}> Tj ET`;

/** A page that shows each of these strings as one glyph, from left to right. */
export const spelt = (meanings, name = "Invented", options = {}) =>
  painted(showCodes(meanings.map((_, index) => index + 1)), (doc) => compositeFont(doc, name, meanings, options));
