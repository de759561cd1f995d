// Takes a part of a page from points to pixels, and what is found in it back again.
import type { Box } from "../../manual/box.js";
import { height, rounded, width } from "../geometry/box.js";
import { condenseDrawings } from "../geometry/drawings.js";
import type { PageGeometry, Rule, Word } from "../geometry/page-geometry.js";
import type { PdfDocument } from "../pdf/document.js";
import { PX_PER_PT } from "./raster/image.js";
import { cleanScan } from "./raster/preprocess.js";
import { type Survey, survey, USUAL_SIZE_PX, usualLineHeight } from "./segmentation.js";

/** What OCR finds in a part of a page, in the page's coordinates. */
export type Found = Pick<PageGeometry, "words" | "rules" | "fills" | "drawings">;

/** A part of a page, cleaned and surveyed but not yet read. */
export interface Part {
  box: Box;
  surveyed: Survey;
}

/** Beyond A3, a page is a large drawing, or an ordinary scan that was given a point for each of its pixels. */
const MAX_ORDINARY_SIDE_PT = 1250;
/** Print this much larger than usual shows that it is the second. */
const OVERSIZE_RATIO = 1.3;

/** Leaves out the `known` words, which would otherwise be on the page twice. */
export async function surveyPart(pdf: PdfDocument, page: number, box: Box, known: readonly Word[]): Promise<Part> {
  const surveyAt = async (scale: number): Promise<Survey> => {
    const image = await pdf.renderGrey(page, box, scale);
    const toPixels = (part: Box): Box =>
      part.map((edge, side) => ((edge - (box[side % 2] as number)) * image.width) / width(box)) as Box;
    const blanks = known.filter((word) => !word.hidden && !word.slanted).map(({ bbox }) => toPixels(bbox));
    return survey(cleanScan(image, blanks));
  };
  const surveyed = await surveyAt(PX_PER_PT);
  const oversize = usualLineHeight(surveyed.phrases) / USUAL_SIZE_PX;
  if (Math.max(width(box), height(box)) <= MAX_ORDINARY_SIDE_PT || oversize <= OVERSIZE_RATIO) return { box, surveyed };
  return { box, surveyed: await surveyAt(surveyed.scan.image.width / width(box) / oversize) };
}

export function onPage({ box: [left, top, right], surveyed: { scan } }: Part, words: Word[], drawings: Box[]): Found {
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
