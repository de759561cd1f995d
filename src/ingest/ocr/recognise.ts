import type { Box } from "../../manual/box.js";
import { grow, holdsCentre, intersection, rounded, width } from "../geometry/box.js";
import { condenseDrawings } from "../geometry/drawings.js";
import type { PageGeometry, Rule, Word } from "../geometry/page-geometry.js";
import type { PdfDocument } from "../pdf/document.js";
import { garbledWords } from "./garbage.js";
import { findLanguages } from "./languages.js";
import { isPictureOfPage, lacksText, possibleTables } from "./need.js";
import { GLANCE_PX_PER_PT, hasRowsOfText, looksLikeTable } from "./pictures.js";
import { cleanScan } from "./raster/clean.js";
import { PX_PER_PT } from "./raster/image.js";
import { readScan, type Survey, survey } from "./read-scan.js";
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

/** Paper around a picture, so that a border at its very edge is seen whole. */
const PICTURE_MARGIN_PT = 2;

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
      const visible = page.words.filter((word) => !word.hidden);
      const unsound = replaceText ? visible : garbledWords(visible);
      if (lacksText(page) || (unsound.length > 0 && isPictureOfPage(page)))
        return readPicturedPage(pdf, page, unsound, read);
      return unsound.length > 0 ? readTypesetPage(pdf, page, unsound, read) : readPastedTables(pdf, page, read);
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
  const part = await surveyPart(pdf, page.page, [0, 0, page.width, page.height], kept);
  const found = await read(part);
  const skew = part.surveyed.scan.skew || undefined;
  return { ...page, ...found, words: [...kept, ...found.words], images: [], skew };
}

/** The page's own rules and drawings are exact, so only its unsound words are replaced. */
async function readTypesetPage(
  pdf: PdfDocument,
  page: PageGeometry,
  unsound: Word[],
  read: Read,
): Promise<PageGeometry> {
  const kept = without(page.words, unsound);
  const { words } = await read(await surveyPart(pdf, page.page, [0, 0, page.width, page.height], kept));
  const replacing = words.filter(({ bbox }) => unsound.some((word) => holdsCentre(grow(word.bbox, word.size), bbox)));
  return readPastedTables(pdf, { ...page, words: [...kept, ...replacing] }, read);
}

async function readPastedTables(pdf: PdfDocument, page: PageGeometry, read: Read): Promise<PageGeometry> {
  let result = page;
  for (const picture of possibleTables(page)) {
    if (!hasRowsOfText(await pdf.renderGrey(page.page, picture, GLANCE_PX_PER_PT))) continue;
    const box = intersection(grow(picture, PICTURE_MARGIN_PT), [0, 0, page.width, page.height]);
    const part = await surveyPart(pdf, page.page, box, result.words);
    if (!looksLikeTable(part.surveyed)) continue;
    const { words, rules, fills } = await read(part);
    result = {
      ...result,
      words: [...result.words, ...words],
      rules: [...result.rules, ...rules],
      fills: [...result.fills, ...fills],
      images: without(result.images, [picture]),
    };
  }
  return result;
}

function without<Item>(items: readonly Item[], unwanted: readonly Item[]): Item[] {
  const set = new Set(unwanted);
  return items.filter((item) => !set.has(item));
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
