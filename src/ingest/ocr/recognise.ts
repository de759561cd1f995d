import type { Box } from "../../manual/box.js";
import { boundsOf, containsCentre, grow, intersection } from "../geometry/box.js";
import type { PageGeometry, Word } from "../geometry/page-geometry.js";
import type { PdfDocument } from "../pdf/document.js";
import { findTables } from "../tables/find-tables.js";
import { bearsOut, garbledWords } from "./garbled-text.js";
import { findLanguages } from "./languages.js";
import { isPictureOfPage, lacksText, possibleTables } from "./needs-ocr.js";
import { readScan } from "./read-scan.js";
import { type Found, onPage, type Part, surveyPart } from "./region.js";
import { without } from "./segmentation.js";
import { GLANCE_PX_PER_PT, hasRowsOfText, isMostlyPrint } from "./table-pictures.js";
import { startTesseract, type Tesseract } from "./tesseract.js";

export interface Recogniser {
  /** The page with what OCR reads in it. A sound text layer is kept, unless `replaceText` is set. */
  recognise(pdf: PdfDocument, page: PageGeometry, replaceText: boolean): Promise<PageGeometry>;
  close(): Promise<void>;
}

type Read = (part: Part) => Promise<Found>;

/** Paper around a part of a page, so that a border or a letter at its very edge is seen whole. */
const MARGIN_PT = 2;

const wholeOf = ({ width, height }: PageGeometry): Box => [0, 0, width, height];

/** `language` is a Tesseract code such as "eng" or "deu+eng", or the path of its data. */
export async function openRecogniser(language: string): Promise<Recogniser> {
  const languages = findLanguages(language);
  // Started by the first print that is found, so blank pages and photographs never cost its start.
  let engine: Promise<Tesseract> | undefined;
  const read: Read = async (part) => {
    if (part.surveyed.phrases.length === 0)
      return onPage(
        part,
        [],
        part.surveyed.artwork.map(({ bbox }) => bbox),
      );
    engine ??= startTesseract(languages);
    const { words, drawings } = readScan(await engine, part.surveyed);
    return onPage(part, words, drawings);
  };
  return {
    async recognise(pdf, page, replaceText) {
      if (replaceText) return readAfresh(pdf, page, read);
      const garbled = garbledWords(page.words.filter((word) => !word.hidden));
      if (lacksText(page) || (garbled.length > 0 && isPictureOfPage(page)))
        return readPicturedPage(pdf, page, garbled, read);
      return readPastedTables(pdf, garbled.length > 0 ? await replaceGarbled(pdf, page, garbled, read) : page, read);
    },
    close: async () => (await engine?.catch(() => undefined))?.close(),
  };
}

/** A scan, or text turned into outlines: all that the page has comes from its picture, but for a stamp in real text. */
async function readPicturedPage(
  pdf: PdfDocument,
  page: PageGeometry,
  unsound: Word[],
  read: Read,
): Promise<PageGeometry> {
  const kept = without(page.words, unsound);
  const part = await surveyPart(pdf, page.page, wholeOf(page), kept);
  const found = await read(part);
  const skew = part.surveyed.scan.skew || undefined;
  return { ...page, ...found, words: [...kept, ...found.words], images: [], skew };
}

/** A typeset page's own rules and drawings are exact, so only its words are replaced. */
async function readAfresh(pdf: PdfDocument, page: PageGeometry, read: Read): Promise<PageGeometry> {
  if (lacksText(page) || isPictureOfPage(page)) return readPicturedPage(pdf, page, page.words, read);
  const tabled = await readPastedTables(pdf, page, read);
  const pasted = without(tabled.words, page.words);
  const { words } = await read(await surveyPart(pdf, page.page, wholeOf(page), pasted));
  return { ...tabled, words: [...words, ...pasted] };
}

async function replaceGarbled(
  pdf: PdfDocument,
  page: PageGeometry,
  garbled: Word[],
  read: Read,
): Promise<PageGeometry> {
  const sound = without(page.words, garbled);
  const box = intersection(grow(boundsOf(garbled), MARGIN_PT), wholeOf(page));
  const { words } = await read(await surveyPart(pdf, page.page, box, sound));
  const replacing = words.filter(({ bbox }) =>
    garbled.some((word) => containsCentre(grow(word.bbox, word.size), bbox)),
  );
  return bearsOut(replacing, garbled) ? page : { ...page, words: [...sound, ...replacing] };
}

async function readPastedTables(pdf: PdfDocument, page: PageGeometry, read: Read): Promise<PageGeometry> {
  let result = page;
  for (const picture of possibleTables(page)) {
    if (!hasRowsOfText(await pdf.renderGrey(page.page, picture, GLANCE_PX_PER_PT))) continue;
    const box = intersection(grow(picture, MARGIN_PT), wholeOf(page));
    const part = await surveyPart(pdf, page.page, box, result.words);
    if (!isMostlyPrint(part.surveyed)) continue;
    const found = await read(part);
    result = { ...result, words: [...result.words, ...found.words] };
    // A chart or a screenshot stays a picture, and only gains its words.
    if (findTables({ ...page, ...found, images: [] }).length === 0) continue;
    result.rules = [...result.rules, ...found.rules];
    result.fills = [...result.fills, ...found.fills];
    result.images = without(result.images, [picture]);
  }
  return result;
}
