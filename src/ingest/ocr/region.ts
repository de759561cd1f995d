// Renders and segments a region of a page, and converts what is read there from pixels back to points.
import type { Box } from "../../manual/box.js";
import { height, rounded, width } from "../geometry/box.js";
import { condenseDrawings } from "../geometry/drawings.js";
import type { PageGeometry, Rule, Word } from "../geometry/page-geometry.js";
import type { PdfDocument } from "../pdf/document.js";
import { PX_PER_PT } from "./raster/image.js";
import { preprocess } from "./raster/preprocess.js";
import { BODY_TEXT_SIZE_PX, medianLineHeight, type Segmentation, segment } from "./segmentation.js";

/** What OCR finds in a region, in the page's coordinates. */
export type RegionGeometry = Pick<PageGeometry, "words" | "rules" | "fills" | "drawings">;

/** A box of a page, preprocessed and segmented but not yet read. */
export interface Region {
  box: Box;
  segmentation: Segmentation;
}

/** Beyond A3, a page is a large drawing, or an ordinary scan that was given a point for each of its pixels. */
const MAX_ORDINARY_SIDE_PT = 1250;
/** Print that is this much larger than body text shows it to be such a scan, which is then rendered again, smaller. */
const OVERSIZE_RATIO = 1.3;

/** Leaves out the `known` words, which would otherwise be on the page twice. */
export async function segmentRegion(pdf: PdfDocument, page: number, box: Box, known: readonly Word[]): Promise<Region> {
  const segmentAt = async (scale: number): Promise<Segmentation> => {
    const image = await pdf.renderGrey(page, box, scale);
    const toPixels = (inner: Box): Box =>
      inner.map((edge, side) => ((edge - (box[side % 2] as number)) * image.width) / width(box)) as Box;
    const erased = known.filter((word) => !word.hidden && !word.slanted).map(({ bbox }) => toPixels(bbox));
    return segment(preprocess(image, erased));
  };
  const segmentation = await segmentAt(PX_PER_PT);
  const oversize = medianLineHeight(segmentation.phrases) / BODY_TEXT_SIZE_PX;
  if (Math.max(width(box), height(box)) <= MAX_ORDINARY_SIDE_PT || oversize <= OVERSIZE_RATIO)
    return { box, segmentation };
  return { box, segmentation: await segmentAt(segmentation.scan.image.width / width(box) / oversize) };
}

export function toPageCoordinates(region: Region, words: Word[], drawings: Box[]): RegionGeometry {
  const [left, top, right] = region.box;
  const { scan } = region.segmentation;
  const scale = (right - left) / scan.image.width;
  const toPoints = (inner: Box): Box =>
    rounded(inner.map((edge, side) => edge * scale + (side % 2 ? top : left)) as Box);
  const toHalfPoints = (size: number): number => Math.round(size * scale * 2) / 2;
  const ruleInPoints = ({ direction, at, from, to, thickness }: Rule): Rule => {
    const [across, along] = direction === "horizontal" ? [top, left] : [left, top];
    const lengths = rounded([at * scale + across, from * scale + along, to * scale + along, thickness * scale]);
    return { direction, at: lengths[0], from: lengths[1], to: lengths[2], thickness: lengths[3] };
  };
  return {
    words: words.map((word) => ({ ...word, bbox: toPoints(word.bbox), size: toHalfPoints(word.size) })),
    rules: scan.rules.map(ruleInPoints),
    fills: scan.fills.map((fill) => ({ ...fill, bbox: toPoints(fill.bbox) })),
    drawings: condenseDrawings(drawings.map(toPoints)),
  };
}
