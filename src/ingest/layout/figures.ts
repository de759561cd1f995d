// Makes figures of a page's graphics: pairs them with captions, joins the views of one figure, and adds its callouts.
import type { Box } from "../../manual/box.js";
import type { Figure } from "../../manual/element.js";
import type { FoundChart } from "../charts/find-charts.js";
import {
  area,
  boundsOf,
  centreY,
  containsCentre,
  grow,
  height,
  overlapArea,
  overlapX,
  overlapY,
  union,
  width,
} from "../geometry/box.js";
import type { PageGeometry, Word } from "../geometry/page-geometry.js";
import { boxOf } from "../tables/ruled/rules.js";
import { isOfText, proseOf, stackLabels, takeCallouts } from "./callouts.js";
import { type Caption, findCaptions } from "./captions.js";
import type { Run } from "./flow.js";
import { findGraphics, findUntracedChart, type Graphic, isBackground, mergeGraphics } from "./graphics.js";
import { mainSize } from "./paragraphs.js";

export interface FoundFigure {
  bbox: Box;
  words: Word[];
  figure: Pick<Figure, "label" | "caption" | "callouts" | "legend" | "chart" | "chart_title">;
}

interface Drawing extends Graphic {
  caption?: Caption;
  chart?: FoundChart;
}

/** Without a caption, a smaller graphic is an icon, a bullet or a symbol in the text. */
const MIN_SIDE_PT = 30;
const MIN_AREA_PT2 = 3200;
/** A thinner graphic is a rule or a speck, and not even a part of a figure. */
const MIN_PART_SIDE_PT = 10;
/** A caption is evidence of a figure, so a graphic with one may be this small. */
const MIN_CAPTIONED_AREA_PT2 = 1600;
/** Without a caption, a graphic needs this share of pictures and curves: a box with rounded corners has less. */
const MIN_INK_SHARE = 0.04;
/** A drawing of straight lines has at least this many; one or two text boxes have fewer. */
const MIN_LINE_DRAWING_RULES = 10;
/** The labels in a drawing of straight lines have no more words than this; longer text makes it a form or a text box. */
const MAX_LABEL_WORDS = 2;
/** A graphic that lies wholly within this share of the page, at its top or bottom, is a logo. */
const MARGIN_SHARE = 0.13;
/** Callouts and a reference number can stand between a drawing and its caption. */
const CAPTION_REACH_PT = 60;
/** A caption aligned with the margin can end this far to the side of a centred drawing. */
const CAPTION_SIDE_REACH_PT = 30;
/** The only caption of a page can stand at its foot, far under the drawing. */
const LONE_CAPTION_REACH_PT = 250;
/** The views of one figure stand no further apart than this. */
const VIEW_GAP_PT = 28;
/** About 3.5 cm square: a drawing this large can be a figure by itself. */
const MIN_VIEW_PT2 = 10_000;
/** A chart covers this much of its own image, even if some of its steps were not traced. */
const MIN_CHART_SHARE = 0.25;

/** The figures of a page. `runs` are the words that no table, warning or chart has, and `claimed` the boxes of the first two. */
export function findFigures(runs: Run[], page: PageGeometry, claimed: Box[], charts: FoundChart[]): FoundFigure[] {
  if (!page.images.length && !page.drawings.length && !page.rules.length) return [];
  const captions = findCaptions(runs);
  const inCaptions = new Set(captions.flatMap((caption) => caption.runs));
  const free = runs.filter((run) => !inCaptions.has(run));
  const charted = charts.map(({ bbox }) => bbox);
  const uncharted = free.filter(({ bbox }) => !charted.some((chart) => containsCentre(chart, bbox)));
  const untraced = findUntracedChart(uncharted, page, [...claimed, ...charted]);
  const prose = proseOf(free.filter(({ bbox }) => !untraced || !containsCentre(untraced.bbox, bbox)));
  const proseBoxes = [...prose].map(({ bbox }) => bbox);
  const captionBoxes = captions.map(({ bbox }) => bbox);
  const pictures: Drawing[] = findGraphics(page, [...claimed, ...charted], proseBoxes, captionBoxes).filter(
    ({ bbox }) => Math.min(width(bbox), height(bbox)) >= MIN_PART_SIDE_PT && !isBackground(bbox, proseBoxes),
  );
  if (untraced) pictures.push(untraced);
  const graphics = withCharts(pictures, charts);
  // Nothing that belongs to one figure has text, a table or a warning between its parts.
  const obstacles = [...claimed, ...proseBoxes];
  assignCaptions(captions, graphics, obstacles);
  const drawings = joinViews(graphics, [...obstacles, ...captionBoxes]).filter(
    (drawing) => drawing.caption ?? drawing.chart ?? isUncaptionedFigure(drawing, page, free),
  );
  const isInDrawing = (run: Run): boolean => drawings.some(({ bbox }) => containsCentre(bbox, run.bbox));
  const labels = new Set(free.filter((run) => !prose.has(run) && (isInDrawing(run) || !isOfText(run, proseBoxes))));
  const bodySize = prose.size ? mainSize([...prose].flatMap(({ words }) => words)) : Infinity;
  return drawings.map((drawing) =>
    readFigure(drawing, takeCallouts(union([drawing.bbox, drawing.caption?.bbox ?? drawing.bbox]), labels, bodySize)),
  );
}

/** A graphic that a chart covers much of is its frame, or the image that it is drawn in. */
function withCharts(graphics: Drawing[], charts: FoundChart[]): Drawing[] {
  const isPartOf = (chart: FoundChart, { bbox }: Drawing): boolean =>
    overlapArea(chart.bbox, bbox) > MIN_CHART_SHARE * area(bbox);
  return [
    ...graphics.filter((graphic) => !charts.some((chart) => isPartOf(chart, graphic))),
    ...charts.map((chart) => {
      const bbox = boundsOf([chart, ...graphics.filter((graphic) => isPartOf(chart, graphic))]);
      return { bbox, inkArea: area(bbox), chart };
    }),
  ];
}

interface CaptionMatch {
  caption: Caption;
  graphic: Drawing;
  gap: number;
}

/** A publisher puts all captions below their figures or all above, so the side that suits the page best goes first. */
function assignCaptions(captions: Caption[], graphics: Drawing[], obstacles: Box[]): void {
  const large = graphics.filter(({ bbox }) => area(bbox) >= MIN_CAPTIONED_AREA_PT2);
  const reach = captions.length > 1 ? CAPTION_REACH_PT : LONE_CAPTION_REACH_PT;
  // `side` is 1 for a caption below its graphic, and -1 for one above.
  const nearest = (caption: Caption, side: 1 | -1): CaptionMatch[] =>
    large
      .filter(({ bbox }) => side * (centreY(caption.bbox) - centreY(bbox)) > 0)
      .filter(({ bbox }) => overlapX(bbox, caption.bbox) > -CAPTION_SIDE_REACH_PT)
      .filter(({ bbox }) => !obstacles.some((obstacle) => isBetween(obstacle, bbox, caption.bbox)))
      .map((graphic) => ({ caption, graphic, gap: gapBetween(graphic.bbox, caption.bbox) }))
      .filter(({ gap }) => gap <= reach)
      .sort((a, b) => a.gap - b.gap || area(b.graphic.bbox) - area(a.graphic.bbox))
      .slice(0, 1);
  const sides = ([1, -1] as const).map((side) => captions.flatMap((caption) => nearest(caption, side)));
  const totalGap = (matches: CaptionMatch[]): number => matches.reduce((sum, { gap }) => sum + gap, 0);
  const assigned = new Set<Caption>();
  for (const { caption, graphic } of sides.sort((a, b) => b.length - a.length || totalGap(a) - totalGap(b)).flat()) {
    if (assigned.has(caption)) continue;
    if (!graphic.caption) graphic.caption = caption;
    else if (!graphic.chart && overlapY(graphic.caption.bbox, caption.bbox) > 0)
      graphics.push(splitOff(caption, graphic, graphic.caption));
    else continue;
    assigned.add(caption);
  }
}

const gapBetween = (a: Box, b: Box): number => Math.max(0, -overlapY(a, b)) + Math.max(0, -overlapX(a, b));

/**
 * Two figures in one frame are found as one graphic, with two captions side by side.
 * Cuts `shared` between the captions, and returns the part that belongs to `caption`.
 */
function splitOff(caption: Caption, shared: Drawing, other: Caption): Drawing {
  const [left, top, right, bottom] = shared.bbox;
  const onRight = caption.bbox[0] > other.bbox[0];
  const middle = onRight ? (other.bbox[2] + caption.bbox[0]) / 2 : (caption.bbox[2] + other.bbox[0]) / 2;
  const halves: Box[] = [
    [left, top, Math.max(left, middle), bottom],
    [Math.min(right, middle), top, right, bottom],
  ];
  shared.bbox = halves[Number(!onRight)] as Box;
  return { bbox: halves[Number(onRight)] as Box, inkArea: shared.inkArea, caption };
}

function isBetween(obstacle: Box, a: Box, b: Box): boolean {
  const [upper, lower] = a[1] < b[1] ? [a, b] : [b, a];
  return (
    centreY(obstacle) > upper[3] &&
    centreY(obstacle) < lower[1] &&
    overlapX(obstacle, a) > 0 &&
    overlapX(obstacle, b) > 0
  );
}

/** Joins neighbouring graphics, as long as no text or caption comes to lie inside the whole. */
function joinViews(graphics: Drawing[], obstacles: Box[]): Drawing[] {
  const joined: Drawing[] = [];
  const fits = (a: Drawing, b: Drawing): boolean => {
    if (a.chart || b.chart) return false;
    // Two large drawings with no caption to unite them can stand in different columns.
    const apart = !a.caption && !b.caption && area(a.bbox) >= MIN_VIEW_PT2 && area(b.bbox) >= MIN_VIEW_PT2;
    if ((apart && !containsCentre(a.bbox, b.bbox)) || (a.caption && b.caption) || !areViews(a, b)) return false;
    const whole = union([a.bbox, b.bbox]);
    return !obstacles.some(
      (obstacle) =>
        containsCentre(whole, obstacle) && !containsCentre(a.bbox, obstacle) && !containsCentre(b.bbox, obstacle),
    );
  };
  for (let drawing of graphics.toSorted((a, b) => area(b.bbox) - area(a.bbox))) {
    for (let index = 0; index < joined.length; index++) {
      const other = joined[index] as Drawing;
      if (!fits(other, drawing)) continue;
      drawing = { ...mergeGraphics(other, drawing), caption: other.caption ?? drawing.caption };
      joined.splice(index, 1);
      // The larger drawing may now reach one that was passed over.
      index = -1;
    }
    joined.push(drawing);
  }
  return joined;
}

/** The views of one figure stand close together, or side by side over one caption. */
function areViews(a: Drawing, b: Drawing): boolean {
  const caption = (a.caption ?? b.caption)?.bbox;
  const shareCaption =
    caption && overlapY(a.bbox, b.bbox) > 0 && [a, b].every(({ bbox }) => overlapX(bbox, caption) > 0);
  return shareCaption || overlapArea(grow(a.bbox, VIEW_GAP_PT), b.bbox) > 0;
}

/** Whether a graphic is a figure although it has no caption. */
function isUncaptionedFigure({ bbox, inkArea }: Drawing, page: PageGeometry, runs: Run[]): boolean {
  const inMargin = bbox[3] < MARGIN_SHARE * page.height || bbox[1] > (1 - MARGIN_SHARE) * page.height;
  const large = Math.min(width(bbox), height(bbox)) >= MIN_SIDE_PT && area(bbox) >= MIN_AREA_PT2;
  if (!large || inMargin) return false;
  // Mostly straight lines are a drawing when they are many and enclose only short labels.
  const isLineDrawing = (): boolean =>
    page.rules.filter((rule) => containsCentre(bbox, boxOf(rule))).length >= MIN_LINE_DRAWING_RULES &&
    !runs.some((run) => run.words.length > MAX_LABEL_WORDS && containsCentre(bbox, run.bbox));
  return inkArea >= MIN_INK_SHARE * area(bbox) || (inkArea > 0 && isLineDrawing());
}

function readFigure({ bbox, caption, chart }: Drawing, callouts: Run[]): FoundFigure {
  const runs = [...(caption?.runs ?? []), ...callouts];
  return {
    bbox: union([bbox, ...runs.map((run) => run.bbox)]),
    words: [...(chart?.words ?? []), ...runs.flatMap(({ words }) => words)],
    figure: {
      label: caption?.label,
      caption: caption?.text,
      callouts: stackLabels(callouts),
      legend: [],
      ...(chart && { chart: chart.steps, chart_title: chart.title }),
    },
  };
}
