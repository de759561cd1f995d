import type { Box } from "../../manual/box.js";
import { boundsOf, grow, holdsCentre, intersection, rounded, width } from "../geometry/box.js";
import { condenseDrawings } from "../geometry/drawings.js";
import type { PageGeometry, Rule, Word } from "../geometry/page-geometry.js";
import type { PdfDocument } from "../pdf/document.js";
import { findTables } from "../tables/find-tables.js";
import { bearsOut, garbledWords } from "./garbage.js";
import { findLanguages } from "./languages.js";
import { isPictureOfPage, lacksText, possibleTables } from "./need.js";
import { GLANCE_PX_PER_PT, hasRowsOfText, isMostlyPrint } from "./pictures.js";
import { cleanScan } from "./raster/clean.js";
import { PX_PER_PT } from "./raster/image.js";
import { readScan } from "./read-scan.js";
import { type Survey, survey, without } from "./survey.js";
import { startTesseract, type Tesseract } from "./tesseract.js";

export interface Recogniser {
  /** The page with what OCR reads in it. A sound text layer is kept, unless `replaceText` is set. */
  recognise(pdf: PdfDocument, page: PageGeometry, replaceText: boolean): Promise<PageGeometry>;
  close(): Promise<void>;
}

/** What OCR finds in a part of a page, in the page's coordinates. */
type Found = Pick<PageGeometry, "words" | "rules" | "fills" | "drawings">;

/** A part of a page, cleaned and surveyed but not yet read. */
interface Part {
  box: Box;
  surveyed: Survey;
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
  const replacing = words.filter(({ bbox }) => garbled.some((word) => holdsCentre(grow(word.bbox, word.size), bbox)));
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

/** Leaves out the `known` words, which would otherwise be on the page twice. */
async function surveyPart(pdf: PdfDocument, page: number, box: Box, known: readonly Word[]): Promise<Part> {
  const image = await pdf.renderGrey(page, box, PX_PER_PT);
  const toPixels = (part: Box): Box =>
    part.map((edge, side) => ((edge - (box[side % 2] as number)) * image.width) / width(box)) as Box;
  const blanks = known.filter((word) => !word.hidden && !word.slanted).map(({ bbox }) => toPixels(bbox));
  return { box, surveyed: survey(cleanScan(image, blanks)) };
}

function onPage({ box: [left, top, right], surveyed: { scan } }: Part, words: Word[], drawings: Box[]): Found {
  const scale = (right - left) / scan.image.width;
  const toPoints = (part: Box): Box => rounded(part.map((edge, side) => edge * scale + (side % 2 ? top : left)) as Box);
  const ruleInPoints = ({ direction, at, from, to, thickness }: Rule): Rule => {
    const [across, along] = direction === "horizontal" ? [top, left] : [left, top];
    const lengths = rounded([at * scale + across, from * scale + along, to * scale + along, thickness * scale]);
    return { direction, at: lengths[0], from: lengths[1], to: lengths[2], thickness: lengths[3] };
  };
  return {
    words: words.map((word) => ({ ...word, bbox: toPoints(word.bbox), size: Math.round(word.size * scale * 2) / 2 })),
    rules: scan.rules.map(ruleInPoints),
    fills: scan.fills.map((fill) => ({ ...fill, bbox: toPoints(fill.bbox) })),
    drawings: condenseDrawings(drawings.map(toPoints)),
  };
}
