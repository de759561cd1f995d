// Renders pages to JPEGs with unmodified pdf.js, and prints the milliseconds that each took.
import { createCanvas } from "@napi-rs/canvas";
import { openDocument } from "./pdfjs.mjs";

const [file, pixels, ...pages] = process.argv.slice(2);
const pdf = await openDocument(file);
const times = [];
for (const number of pages) {
  const started = performance.now();
  const page = await pdf.getPage(Number(number));
  const { width, height } = page.getViewport({ scale: 1 });
  const viewport = page.getViewport({ scale: Number(pixels) / Math.max(width, height) });
  const canvas = createCanvas(Math.round(viewport.width), Math.round(viewport.height));
  await page.render({ canvas: null, canvasContext: canvas.getContext("2d"), viewport }).promise;
  canvas.toBuffer("image/jpeg", 90);
  page.cleanup();
  times.push(performance.now() - started);
}
console.log(JSON.stringify(times));
