// Times OCR on pages spread over the first PDF, against plain Tesseract.
import { findLanguages } from "../src/ingest/ocr/languages.js";
import { PX_PER_PT } from "../src/ingest/ocr/raster/image.js";
import { preprocess } from "../src/ingest/ocr/raster/preprocess.js";
import { openRecogniser } from "../src/ingest/ocr/recognise.js";
import { startTesseract } from "../src/ingest/ocr/tesseract.js";
import { openPdf } from "../src/ingest/pdf/open.js";
import { type BenchContext, reportRatio } from "./context.js";

const PAGES = 12;

async function secondsOf(work: () => unknown): Promise<number> {
  const started = performance.now();
  await work();
  return (performance.now() - started) / 1000;
}

/** The product's time includes rendering and preprocessing the page. The baseline's is that of Tesseract alone. */
export async function benchOcr({ files: [file] }: BenchContext): Promise<void> {
  const pdf = await openPdf(file);
  const [recogniser, tesseract] = [await openRecogniser("eng"), await startTesseract(findLanguages("eng"))];
  const timePage = async (page: number): Promise<{ ours: number; bare: number }> => {
    const geometry = await pdf.geometry(page);
    const ours = await secondsOf(() => recogniser.recognise(pdf, geometry, true));
    const { image } = preprocess(await pdf.renderGrey(page, [0, 0, geometry.width, geometry.height], PX_PER_PT));
    return { ours, bare: await secondsOf(() => tesseract.readPage(image)) };
  };

  await timePage(1);
  const count = Math.min(PAGES, pdf.pageCount);
  const total = { ours: 0, bare: 0 };
  for (let sample = 1; sample <= count; sample++) {
    const { ours, bare } = await timePage(Math.round((sample * pdf.pageCount) / count));
    total.ours += ours;
    total.bare += bare;
  }
  reportRatio("OCR / bare Tesseract on the cleaned images", total.ours, total.bare, "s", `${count} pages`);
  tesseract.close();
  await Promise.all([recogniser.close(), pdf.close()]);
}
