// Makes scans of generated pages, with the faults and the encodings of real ones.
import { writeFileSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import { createCanvas, loadImage } from "@napi-rs/canvas";
import PDFDocument from "pdfkit";
import { openPdf } from "../../src/ingest/pdf/open.js";

/**
 * Writes to `path` a PDF that holds only pictures of the source's pages. `degrees` turns them clockwise, `specks` is
 * the share of pixels flipped, and `encoding` is "grey", "jpeg", or in black and white "ccitt" or "jbig2".
 */
export async function writeScan(source, path, { pages = [1], dpi = 200, encoding = "grey", ...faults } = {}) {
  const pdf = await openPdf(source);
  const doc = new PDFDocument({ autoFirstPage: false, info: { CreationDate: new Date(0) } });
  for (const page of pages) {
    const { width, height } = await pdf.geometry(page);
    const { data } = await pdf.render({ page, maxPixels: (Math.max(width, height) * dpi) / 72 });
    const canvas = degrade(await loadImage(data), faults);
    const size = [(canvas.width * 72) / dpi, (canvas.height * 72) / dpi];
    const [entries, bytes] = ENCODERS[encoding](canvas);
    const image = doc.ref({
      Subtype: "Image",
      Width: canvas.width,
      Height: canvas.height,
      ColorSpace: "DeviceGray",
      ...entries,
    });
    image.end(bytes);
    doc.addPage({ size }).page.xobjects.Scan = image;
    doc.addContent(`${size[0]} 0 0 ${-size[1]} 0 ${size[1]} cm /Scan Do`);
  }
  doc.end();
  writeFileSync(path, await buffer(doc));
  await pdf.close();
  return path;
}

function degrade(picture, { degrees = 0, specks = 0, paper = "#ffffff" }) {
  const isSideways = Math.round(degrees / 90) % 2 !== 0;
  const canvas = isSideways ? createCanvas(picture.height, picture.width) : createCanvas(picture.width, picture.height);
  const { width, height } = canvas;
  const context = canvas.getContext("2d");
  context.fillStyle = paper;
  context.fillRect(0, 0, width, height);
  context.save();
  context.globalCompositeOperation = "multiply";
  context.translate(width / 2, height / 2);
  context.rotate((degrees * Math.PI) / 180);
  context.drawImage(picture, -picture.width / 2, -picture.height / 2);
  context.restore();
  let seed = 1;
  const random = (below) => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed % below;
  };
  for (let speck = 0; speck < specks * width * height; speck++) {
    context.fillStyle = speck % 2 ? "black" : "white";
    context.fillRect(random(width), random(height), 1, 1);
  }
  return canvas;
}

const greysOf = (canvas) => canvas.data().filter((_, index) => index % 4 === 1);

const ENCODERS = {
  grey: (canvas) => [{ BitsPerComponent: 8 }, greysOf(canvas)],
  jpeg: (canvas) => [
    { BitsPerComponent: 8, ColorSpace: "DeviceRGB", Filter: "DCTDecode" },
    canvas.toBuffer("image/jpeg", 60),
  ],
  ccitt: (canvas) => [
    {
      BitsPerComponent: 1,
      Filter: "CCITTFaxDecode",
      DecodeParms: { K: -1, Columns: canvas.width, Rows: canvas.height },
    },
    group4(canvas),
  ],
  jbig2: (canvas) => [{ BitsPerComponent: 1, Filter: "JBIG2Decode" }, jbig2(canvas)],
};

/** Ordered dithering: the grey level below which each pixel of a 4 by 4 tile is black, so shading comes out as dots. */
const DITHER_MATRIX = [140, 140, 140, 140, 140, 200, 200, 140, 140, 200, 200, 140, 140, 140, 140, 140];

// A few of the fax run codes are enough, since a run may be split by an empty run of the other colour.
const HORIZONTAL_MODE = "001";
const WHITE_RUNS = { 0: "00110101", 1: "000111", 8: "10011", 64: "1101100110101" };
const BLACK_RUNS = { 0: "0000110111", 1: "010" };
const END_OF_BLOCK = "000000000001".repeat(2);

function group4(canvas) {
  const greys = greysOf(canvas);
  const isBlack = (at) =>
    greys[at] < DITHER_MATRIX[(Math.floor(at / canvas.width) % 4) * 4 + ((at % canvas.width) % 4)];
  const codes = [];
  for (let end = canvas.width, at = 0; end <= greys.length; end += canvas.width) {
    while (at < end) {
      let run = 0;
      while (run < 64 && at + run < end && !isBlack(at + run)) run++;
      const white = [64, 8, 1, 0].find((length) => length <= run);
      const black = at + white < end && isBlack(at + white) ? 1 : 0;
      codes.push(HORIZONTAL_MODE, WHITE_RUNS[white], BLACK_RUNS[black]);
      at += white + black;
    }
  }
  const bytes = `${codes.join("")}${END_OF_BLOCK}0000000`.match(/.{8}/g);
  return Buffer.from(bytes.map((bits) => Number.parseInt(bits, 2)));
}

/** A page information segment, and one generic region in JBIG2's fax coding. */
function jbig2(canvas) {
  const uint32s = (...values) => Buffer.from(Uint32Array.from(values).buffer).swap32();
  const segment = (number, type, ...parts) => {
    const data = Buffer.concat(parts);
    return Buffer.concat([uint32s(number), Buffer.from([type, 0, 1]), uint32s(data.length), data]);
  };
  const extent = uint32s(canvas.width, canvas.height, 0, 0);
  return Buffer.concat([
    segment(0, 48, extent, Buffer.alloc(3)),
    segment(1, 38, extent, Buffer.from([0, 1]), group4(canvas)),
  ]);
}
