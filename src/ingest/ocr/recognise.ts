import type { Box } from "../../manual/box.js";
import { rounded } from "../geometry/box.js";
import type { PageGeometry } from "../geometry/page-geometry.js";
import type { PdfDocument } from "../pdf/document.js";
import { condenseDrawings } from "../pdf/drawings.js";
import { garbledWords } from "./garbage.js";
import { findLanguages } from "./languages.js";
import { lacksText } from "./need.js";
import { cleanScan } from "./raster/clean.js";
import { PX_PER_PT } from "./raster/image.js";
import { readScan, survey } from "./read-scan.js";
import { startTesseract, type Tesseract } from "./tesseract.js";

export interface Recogniser {
  /** The page with what OCR reads in it. A sound text layer is kept, unless `replaceText` is set. */
  recognise(pdf: PdfDocument, page: PageGeometry, replaceText: boolean): Promise<PageGeometry>;
  close(): Promise<void>;
}

/** `language` is a Tesseract code such as "eng" or "deu+eng", or the path of its data. */
export async function openRecogniser(language: string): Promise<Recogniser> {
  const languages = findLanguages(language);
  let engine: Promise<Tesseract> | undefined;
  return {
    async recognise(pdf, page, replaceText) {
      if (!replaceText && !lacksText(page) && garbledWords(page.words).length === 0) return page;
      const image = await pdf.renderGrey(page.page, [0, 0, page.width, page.height], PX_PER_PT);
      const scale = page.width / image.width;
      const scan = cleanScan(image);
      engine ??= startTesseract(languages);
      const { words, drawings } = readScan(await engine, survey(scan));
      const toPage = (box: Box): Box => rounded(box.map((v) => v * scale) as Box);
      return {
        ...page,
        words: words.map((word) => ({ ...word, bbox: toPage(word.bbox), size: Math.round(word.size * scale * 2) / 2 })),
        rules: scan.rules.map((r) => ({
          direction: r.direction,
          at: r.at * scale,
          from: r.from * scale,
          to: r.to * scale,
          thickness: r.thickness * scale,
        })),
        fills: scan.fills.map((fill) => ({ ...fill, bbox: toPage(fill.bbox) })),
        images: [],
        drawings: condenseDrawings(drawings.map(toPage)),
      };
    },
    close: async () => (await engine?.catch(() => undefined))?.close(),
  };
}
