import type { Box } from "../../manual/box.js";
import type { Figure } from "../../manual/element.js";
import {
  area,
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
import { proseOf, stackLabels, takeCallouts } from "./callouts.js";
import { type Caption, findCaptions } from "./captions.js";
import type { Run } from "./flow.js";
import { findFlowchart, findGraphics, type Graphic, isBackground } from "./graphics.js";
import { mainSize } from "./paragraphs.js";

export interface FoundFigure {
  bbox: Box;
  words: Word[];
  figure: Pick<Figure, "label" | "caption" | "callouts" | "legend">;
}

interface Drawing extends Graphic {
  caption?: Caption;
}

/** A smaller graphic is an icon, a bullet or a symbol in the text. */
const MIN_SIDE_PT = 30;
const MIN_AREA_PT2 = 3200;
/** Without a caption, a graphic needs this share of pictures and curves: a box with rounded corners has less. */
const MIN_INK_SHARE = 0.04;
/** A box or two has fewer rules than this. */
const MIN_SKETCH_RULES = 10;
/** A low graphic in this share of the page, at its top or bottom, is a logo. */
const MARGIN_SHARE = 0.13;
/** Callouts and a reference number can stand between a drawing and its caption. */
const CAPTION_REACH_PT = 60;
/** The only caption of a page can stand at its foot, far under the drawing. */
const LONE_CAPTION_REACH_PT = 250;
/** The views of one figure stand no further apart than this. */
const VIEW_GAP_PT = 28;
/** About 3.5 cm square: a drawing this large can be a figure by itself. */
const MIN_VIEW_PT2 = 10_000;

/** The figures of a page. `runs` are the words that no table or warning has, and `claimed` the boxes of those. */
export function findFigures(runs: Run[], page: PageGeometry, claimed: Box[]): FoundFigure[] {
  if (!page.images.length && !page.drawings.length && !page.rules.length) return [];
  const captions = findCaptions(runs);
  const inCaptions = new Set(captions.flatMap((caption) => caption.runs));
  const free = runs.filter((run) => !inCaptions.has(run));
  const chart = findFlowchart(free, page, claimed);
  const prose = proseOf(free.filter(({ bbox }) => !chart || !containsCentre(chart.bbox, bbox)));
  const proseBoxes = [...prose].map(({ bbox }) => bbox);
  const graphics: Drawing[] = findGraphics(page, claimed, proseBoxes).filter(
    ({ bbox }) => Math.min(width(bbox), height(bbox)) >= MIN_SIDE_PT / 3 && !isBackground(bbox, proseBoxes),
  );
  if (chart) graphics.push(chart);
  const walls = [...claimed, ...proseBoxes];
  giveCaptions(captions, graphics, walls);
  const drawings = joinViews(graphics, [...walls, ...captions.map(({ bbox }) => bbox)]).filter(
    (drawing) => drawing.caption ?? standsAlone(drawing, page, free),
  );
  const labels = new Set(free.filter((run) => !prose.has(run)));
  const bodySize = prose.size ? mainSize([...prose].flatMap(({ words }) => words)) : Infinity;
  return drawings.map((drawing) =>
    readFigure(drawing, takeCallouts(union([drawing.bbox, drawing.caption?.bbox ?? drawing.bbox]), labels, bodySize)),
  );
}

/** A publisher sets all captions under their figures or all over them, so the page's captions choose a side together. */
function giveCaptions(captions: Caption[], graphics: Drawing[], walls: Box[]): void {
  const large = graphics.filter(({ bbox }) => area(bbox) >= MIN_AREA_PT2 / 2);
  const nearest = (caption: Caption, side: 1 | -1): { caption: Caption; graphic: Drawing; gap: number }[] =>
    large
      .filter(
        ({ bbox }) =>
          overlapX(bbox, caption.bbox) > -CAPTION_REACH_PT / 2 && side * (centreY(caption.bbox) - centreY(bbox)) > 0,
      )
      .filter(({ bbox }) => !walls.some((wall) => isBetween(wall, bbox, caption.bbox)))
      .map((graphic) => ({
        caption,
        graphic,
        gap: Math.max(0, -overlapY(graphic.bbox, caption.bbox)) + Math.max(0, -overlapX(graphic.bbox, caption.bbox)),
      }))
      .filter(({ gap }) => gap <= (captions.length > 1 ? CAPTION_REACH_PT : LONE_CAPTION_REACH_PT))
      .sort((a, b) => a.gap - b.gap || area(b.graphic.bbox) - area(a.graphic.bbox))
      .slice(0, 1);
  const sides = ([1, -1] as const).map((side) => captions.flatMap((caption) => nearest(caption, side)));
  const total = (pairs: { gap: number }[]): number => pairs.reduce((sum, { gap }) => sum + gap, 0);
  const given = new Set<Caption>();
  for (const { caption, graphic } of sides.sort((a, b) => b.length - a.length || total(a) - total(b)).flat()) {
    if (given.has(caption)) continue;
    // Figures that share a frame are one graphic; the second caption takes the part of it that it stands over.
    if (graphic.caption && overlapY(graphic.caption.bbox, caption.bbox) > 0)
      graphics.push(partFor(caption, graphic, graphic.caption));
    else if (graphic.caption) continue;
    else graphic.caption = caption;
    given.add(caption);
  }
}

function partFor(caption: Caption, shared: Drawing, other: Caption): Drawing {
  const [left, top, right, bottom] = shared.bbox;
  const onRight = caption.bbox[0] > other.bbox[0];
  const middle = onRight ? (other.bbox[2] + caption.bbox[0]) / 2 : (caption.bbox[2] + other.bbox[0]) / 2;
  const halves: Box[] = [
    [left, top, Math.max(left, middle), bottom],
    [Math.min(right, middle), top, right, bottom],
  ];
  shared.bbox = halves[Number(!onRight)] as Box;
  return { bbox: halves[Number(onRight)] as Box, ink: shared.ink, caption };
}

function isBetween(wall: Box, a: Box, b: Box): boolean {
  const [upper, lower] = a[1] < b[1] ? [a, b] : [b, a];
  return centreY(wall) > upper[3] && centreY(wall) < lower[1] && overlapX(wall, a) > 0 && overlapX(wall, b) > 0;
}

/** Joins neighbouring graphics, as long as no text or caption comes to lie inside the whole. */
function joinViews(graphics: Drawing[], walls: Box[]): Drawing[] {
  const joined: Drawing[] = [];
  const fits = (a: Drawing, b: Drawing): boolean => {
    // Two large drawings with no caption to unite them can stand in different columns.
    const apart = !a.caption && !b.caption && area(a.bbox) >= MIN_VIEW_PT2 && area(b.bbox) >= MIN_VIEW_PT2;
    if ((apart && !containsCentre(a.bbox, b.bbox)) || (a.caption && b.caption) || !areViews(a, b)) return false;
    const whole = union([a.bbox, b.bbox]);
    return !walls.some(
      (wall) => containsCentre(whole, wall) && !containsCentre(a.bbox, wall) && !containsCentre(b.bbox, wall),
    );
  };
  for (let drawing of graphics.toSorted((a, b) => area(b.bbox) - area(a.bbox))) {
    for (let index = 0; index < joined.length; index++) {
      const other = joined[index] as Drawing;
      if (!fits(other, drawing)) continue;
      drawing = {
        bbox: union([other.bbox, drawing.bbox]),
        ink: other.ink + drawing.ink,
        caption: other.caption ?? drawing.caption,
      };
      joined.splice(index, 1);
      index = -1;
    }
    joined.push(drawing);
  }
  return joined;
}

/** Views stand close together, or side by side over one caption. */
function areViews(a: Drawing, b: Drawing): boolean {
  const caption = (a.caption ?? b.caption)?.bbox;
  const shareIt = caption && overlapY(a.bbox, b.bbox) > 0 && [a, b].every(({ bbox }) => overlapX(bbox, caption) > 0);
  return shareIt || overlapArea(grow(a.bbox, VIEW_GAP_PT), b.bbox) > 0;
}

function standsAlone({ bbox, ink }: Drawing, page: PageGeometry, runs: Run[]): boolean {
  const inMargin = bbox[3] < MARGIN_SHARE * page.height || bbox[1] > (1 - MARGIN_SHARE) * page.height;
  const large = Math.min(width(bbox), height(bbox)) >= MIN_SIDE_PT && area(bbox) >= MIN_AREA_PT2;
  if (!large || inMargin) return false;
  // Straight lines alone are a drawing when they are many and frame no words, only keys.
  const isSketch = (): boolean =>
    page.rules.filter((rule) => containsCentre(bbox, boxOf(rule))).length >= MIN_SKETCH_RULES &&
    !runs.some((run) => run.words.length > 2 && containsCentre(bbox, run.bbox));
  return ink >= MIN_INK_SHARE * area(bbox) || (ink > 0 && isSketch());
}

function readFigure({ bbox, caption }: Drawing, callouts: Run[]): FoundFigure {
  const runs = [...(caption?.runs ?? []), ...callouts];
  return {
    bbox: union([bbox, ...runs.map((run) => run.bbox)]),
    words: runs.flatMap(({ words }) => words),
    figure: { label: caption?.label, caption: caption?.text, callouts: stackLabels(callouts), legend: [] },
  };
}
