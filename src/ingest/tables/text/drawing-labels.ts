// The labels of a drawing often line up. What is drawn among them tells them from a borderless table.
import type { Box } from "../../../manual/box.js";
import { area, contains, grow, height, overlapArea } from "../../geometry/box.js";
import type { PageGeometry, Rule } from "../../geometry/page-geometry.js";
import { groupBy } from "../../statistics.js";
import type { Grid } from "../grid.js";
import { PATTERN_LINES } from "../tolerances.js";
import type { Measurements } from "./measurements.js";

/** The lines of a diagram come this close to its labels. */
const LABEL_REACH_PT = 10;
/** The drawing that labels belong to lies within this distance of them. */
const SURROUNDINGS_PT = 25;
/** A vertical stroke that is shorter than this share of a row is part of a symbol. */
const MIN_STROKE_SHARE = 0.7;
/** A rule between columns runs down this share of the table; a wire or the side of a box stops short. */
const COLUMN_RULE_SHARE = 0.9;
/** A table may have a rule or a bracket on both sides of each column. */
const MAX_STROKES_PER_COLUMN = 2;
/** A table may have this many icons or drawn marks to a row. */
const MAX_MARKS_PER_ROW = 2;
/** A graphic that is taller than this many rows is no icon in a cell. */
const MAX_ICON_ROWS = 2.5;
/** An image over this share of the page is a scan or a background, on which tables stand too. */
const BACKGROUND_SHARE = 0.6;

/** Under a header, a grid that is more aligned and filled than these shares is a table even with pictures in it. */
const UNMISTAKABLE = { aligned: 0.9, filled: 0.7 };
/** With no header, a grid of this many records and this aligned share is a table even with a drawing around it. */
const LONG_AND_ALIGNED = { records: 7, aligned: 0.95 };
/** With no header and fewer records than this, what is drawn just outside the grid counts against it too. */
const FEW_RECORDS = 5;

/** The vertical strokes within the sides of `bbox` and between two heights, grouped by their x. */
function strokesThrough(bbox: Box, top: number, bottom: number, minLength: number, page: PageGeometry): Rule[][] {
  const runsThrough = ({ direction, at, from, to }: Rule): boolean =>
    direction === "vertical" && at > bbox[0] && at < bbox[2] && from < bottom && to > top && to - from > minLength;
  return groupBy(page.rules.filter(runsThrough), ({ at }) => Math.round(at));
}

/** Why the text is the labels of a drawing, or stands in boxes of its own; undefined when it does not. */
export function drawingLabelsReason(
  { bbox, headerRows = 0 }: Grid,
  { rows, records, columns, headed, alignedShare, filledShare }: Measurements,
  page: PageGeometry,
): string | undefined {
  const rowHeight = height(bbox) / (rows + headerRows);
  const reach = headed || records.length >= FEW_RECORDS ? bbox : grow(bbox, LABEL_REACH_PT);
  // A header may be boxed, so strokes count from the middle of the first row under it.
  const bodyTop = reach[1] + (headed ? headerRows + 1 / 2 : 0) * rowHeight;
  const strokes = strokesThrough(bbox, bodyTop, reach[3], Math.min(rowHeight * MIN_STROKE_SHARE, LABEL_REACH_PT), page);
  const unmistakable =
    headed &&
    records.length >= PATTERN_LINES &&
    alignedShare > UNMISTAKABLE.aligned &&
    filledShare > UNMISTAKABLE.filled;
  if (strokes.length > (unmistakable ? MAX_STROKES_PER_COLUMN * columns : columns + 1))
    return "more vertical lines run through it than its columns account for";
  if (unmistakable) return undefined;

  const stopsShort = (pieces: Rule[]): boolean =>
    pieces.reduce((sum, { from, to }) => sum + to - from, 0) < height(bbox) * COLUMN_RULE_SHARE;
  if (strokes.filter(stopsShort).flat().length > 1) return "wires or the sides of boxes run through it";

  const isPicture = (image: Box): boolean => area(image) < page.width * page.height * BACKGROUND_SHARE;
  if (page.images.some((image) => contains(image, bbox) && isPicture(image))) return "it is text on a picture";

  const marks = [...page.drawings, ...page.images].filter((box) => overlapArea(box, reach) > 0 && !contains(box, bbox));
  const isLarge = (box: Box): boolean => height(box) > MAX_ICON_ROWS * rowHeight && overlapArea(box, bbox) > 0;
  if (marks.length > MAX_MARKS_PER_ROW * rows || marks.some(isLarge)) return "a drawing or a picture runs through it";

  if (headed || (records.length >= LONG_AND_ALIGNED.records && alignedShare >= LONG_AND_ALIGNED.aligned))
    return undefined;
  const around = grow(bbox, SURROUNDINGS_PT);
  const curves = page.drawings.filter((box) => overlapArea(box, around) > 0);
  return curves.length > MAX_MARKS_PER_ROW * rows
    ? "it has no header, and stands in the midst of a drawing"
    : undefined;
}
