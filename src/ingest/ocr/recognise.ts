// The entry to OCR: chooses which regions of a page to read, and merges what is read into the page's geometry.
import type { Box } from "../../manual/box.js";
import { boundsOf, containsCentre, grow, intersection } from "../geometry/box.js";
import type { PageGeometry, Word } from "../geometry/page-geometry.js";
import type { PdfDocument } from "../pdf/document.js";
import { without } from "../statistics.js";
import { findTables } from "../tables/find-tables.js";
import type { OcrEngine } from "./engine.js";
import { findGarbledWords, isConfirmedByOcr } from "./garbled-text.js";
import { findLanguages } from "./languages.js";
import { findTableImageCandidates, isFullPageImage, lacksText } from "./needs-ocr.js";
import { readScan } from "./read-scan.js";
import { type Region, type RegionGeometry, segmentRegion, toPageCoordinates } from "./region.js";
import { hasRowsOfText, isMostlyPrint, PREVIEW_PX_PER_PT } from "./table-pictures.js";
import { startTesseract } from "./tesseract.js";

export interface Recogniser {
  /** The page with what OCR reads in it. A sound text layer is kept, unless `replaceText` is set. */
  recognise(pdf: PdfDocument, page: PageGeometry, replaceText: boolean): Promise<PageGeometry>;
  close(): Promise<void>;
}

type ReadRegion = (region: Region) => Promise<RegionGeometry>;

/** The margin around a region, so that a border or a letter at its very edge is seen whole. */
const MARGIN_PT = 2;

const pageBox = ({ width, height }: PageGeometry): Box => [0, 0, width, height];

/** `language` is a Tesseract code such as "eng" or "deu+eng", or the path of its data. */
export async function openRecogniser(language: string): Promise<Recogniser> {
  const languages = findLanguages(language);
  // The engine starts when the first print is found, so blank pages and photographs never wait for it.
  let engine: Promise<OcrEngine> | undefined;
  const read: ReadRegion = async (region) => {
    const { phrases, artwork } = region.segmentation;
    if (phrases.length === 0) {
      const drawings = artwork.map(({ bbox }) => bbox);
      return toPageCoordinates(region, [], drawings);
    }
    engine ??= startTesseract(languages);
    const { words, drawings } = readScan(await engine, region.segmentation);
    return toPageCoordinates(region, words, drawings);
  };
  return {
    async recognise(pdf, page, replaceText) {
      if (replaceText) return replaceTextLayer(pdf, page, read);
      const garbled = findGarbledWords(page.words.filter((word) => !word.hidden));
      if (lacksText(page) || (garbled.length > 0 && isFullPageImage(page)))
        return readScannedPage(pdf, page, garbled, read);
      const repaired = garbled.length > 0 ? await replaceGarbled(pdf, page, garbled, read) : page;
      return readPastedTables(pdf, repaired, read);
    },
    close: async () => (await engine?.catch(() => undefined))?.close(),
  };
}

/** Reads a scan, or text that was turned into outlines. Real text, such as a stamp, stays unless `discarded`. */
async function readScannedPage(
  pdf: PdfDocument,
  page: PageGeometry,
  discarded: Word[],
  read: ReadRegion,
): Promise<PageGeometry> {
  const kept = without(page.words, discarded);
  const region = await segmentRegion(pdf, page.page, pageBox(page), kept);
  const found = await read(region);
  const skew = region.segmentation.scan.skew || undefined;
  return { ...page, ...found, words: [...kept, ...found.words], images: [], skew };
}

/** A typeset page's own rules and drawings are exact, so only its words are replaced. */
async function replaceTextLayer(pdf: PdfDocument, page: PageGeometry, read: ReadRegion): Promise<PageGeometry> {
  if (lacksText(page) || isFullPageImage(page)) return readScannedPage(pdf, page, page.words, read);
  const withTables = await readPastedTables(pdf, page, read);
  const pasted = without(withTables.words, page.words);
  const { words } = await read(await segmentRegion(pdf, page.page, pageBox(page), pasted));
  return { ...withTables, words: [...words, ...pasted] };
}

async function replaceGarbled(
  pdf: PdfDocument,
  page: PageGeometry,
  garbled: Word[],
  read: ReadRegion,
): Promise<PageGeometry> {
  const sound = without(page.words, garbled);
  const box = intersection(grow(boundsOf(garbled), MARGIN_PT), pageBox(page));
  const { words } = await read(await segmentRegion(pdf, page.page, box, sound));
  const replacements = words.filter(({ bbox }) =>
    garbled.some((word) => containsCentre(grow(word.bbox, word.size), bbox)),
  );
  return isConfirmedByOcr(replacements, garbled) ? page : { ...page, words: [...sound, ...replacements] };
}

/** Reads the images that are mostly print. One that proves to be a table gives way to its rules and fills. */
async function readPastedTables(pdf: PdfDocument, page: PageGeometry, read: ReadRegion): Promise<PageGeometry> {
  let result = page;
  for (const image of findTableImageCandidates(page)) {
    if (!hasRowsOfText(await pdf.renderGrey(page.page, image, PREVIEW_PX_PER_PT))) continue;
    const box = intersection(grow(image, MARGIN_PT), pageBox(page));
    const region = await segmentRegion(pdf, page.page, box, result.words);
    if (!isMostlyPrint(region.segmentation)) continue;
    const found = await read(region);
    result = { ...result, words: [...result.words, ...found.words] };
    // A chart or a screenshot stays a picture, and only gains its words.
    if (findTables({ ...page, ...found, images: [] }).length === 0) continue;
    result.rules = [...result.rules, ...found.rules];
    result.fills = [...result.fills, ...found.fills];
    result.images = without(result.images, [image]);
  }
  return result;
}
