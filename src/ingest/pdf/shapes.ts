// Sorts what a page paints into rules, fills, images and drawings.
import type { Box } from "../../manual/box.js";
import { grow, height, intersection, overlapArea, width } from "../geometry/box.js";
import type { Fill, Rule } from "../geometry/page-geometry.js";
import type { GraphicsState, Paint } from "./graphics-state.js";
import type { PaintedArea } from "./painted-areas.js";
import {
  findFrames,
  isAxisAligned,
  isRectangle,
  isRectilinear,
  MIN_BOX_RECTANGULARITY,
  type Point,
  rectangularity,
  type Subpath,
  strokedRectangle,
} from "./subpaths.js";

/** The heaviest borders of tables and boxes are 3 points thick. */
const MAX_RULE_THICKNESS_PT = 3.2;
/** The strips of an image meet to within this. */
const STRIP_TOLERANCE_PT = 0.6;
/** In a shape with curves or slants, a shorter straight piece is part of the drawing and not a rule. */
const MIN_RULE_IN_DRAWING_PT = 10;
/** A smaller shape cannot be the background of a letter. */
const MIN_BACKGROUND_PT = 5;
/** A broader straight stroke is shading that text can stand on. */
const MIN_SHADING_STROKE_PT = 6.5;
/** A small shape that encloses less of its bounds is an arrowhead, not a dot or a dash. */
const MIN_DASH_RECTANGULARITY = 0.6;
/** The thickness given to the rules along the edges of a filled frame. */
const FRAME_THICKNESS_PT = 1;
/** White lines are drawn soon after their shading, and looking further back would make a dense drawing slow. */
const RECENT_AREAS = 200;
/** The colour given to a fill that is a gradient or a hatching. */
const PATTERN_COLOR = "#c0c0c0";
/** A horizontal or vertical line has a box with no area, so it is grown by this much to test what it overlaps. */
const LINE_MARGIN_PT = 1;
export const PAPER_WHITE: Paint = "#ffffff";

const isEmpty = (box: Box): boolean => !(box[2] >= box[0] && box[3] >= box[1]);
const isThin = (box: Box): boolean => Math.min(width(box), height(box)) <= MAX_RULE_THICKNESS_PT;

const longSide = (box: Box): number => Math.max(width(box), height(box));

/** `paintOrder` is the number of glyphs that the page drew before a shape. */
export class ShapeCollector {
  readonly rules: Rule[] = [];
  readonly fills: Fill[] = [];
  readonly images: Box[] = [];
  readonly drawings: Box[] = [];
  readonly paintedAreas: PaintedArea[] = [];

  addStroke(subpaths: readonly Subpath[], state: GraphicsState, paintOrder: number): void {
    if (state.strokeAlpha === 0) return;
    const { ctm, clip, lineWidth, stroke: paint } = state;
    const thickness = lineWidth * Math.sqrt(Math.abs(ctm[0] * ctm[3] - ctm[1] * ctm[2]));
    for (const subpath of subpaths) {
      const rectangle = thickness > MIN_SHADING_STROKE_PT ? strokedRectangle(subpath, thickness) : undefined;
      if (rectangle) this.#addFilledBox(intersection(rectangle, clip), paint);
      else if (this.#isVisible(subpath.bbox, paint)) this.#addOutline(subpath, thickness, clip);
      if (thickness > MIN_SHADING_STROKE_PT) this.#addAreaOfUnknownColor(grow(subpath.bbox, thickness / 2), paintOrder);
    }
  }

  addFill(subpaths: readonly Subpath[], state: GraphicsState, paintOrder: number): void {
    const { fill: paint, clip, fillAlpha, translucent } = state;
    if (fillAlpha === 0) return;
    const frames = findFrames(subpaths);
    const isOpaque = fillAlpha === 1 && !translucent && paint !== "pattern" && subpaths.length === 1;
    for (const subpath of subpaths) {
      const box = intersection(subpath.bbox, clip);
      if (isEmpty(box)) continue;
      if (paint === "image") {
        this.addImage(box, paintOrder);
        continue;
      }
      const isBox = !frames.has(subpath) && !isThin(box) && rectangularity(subpath) >= MIN_BOX_RECTANGULARITY;
      if (isBox) this.#addFilledBox(box, paint);
      else if (this.#isVisible(box, paint)) this.#addFilledShape(subpath, box, frames.has(subpath), clip);
      else continue;
      if (isBox && isOpaque && isRectangle(subpath))
        this.paintedAreas.push({ bbox: box, paint, opaque: true, paintOrder });
      else this.#addAreaOfUnknownColor(box, paintOrder);
    }
  }

  /** A gradient, painted by the sh operator over the whole clip. */
  addShading(box: Box, paintOrder: number): void {
    if (isEmpty(box)) return;
    if (isThin(box)) this.#addRule(box);
    else this.#addFilledBox(box, "pattern");
    this.#addAreaOfUnknownColor(box, paintOrder);
  }

  /** Printer drivers cut an image into strips, so a strip that adjoins the last image extends it. */
  addImage(box: Box, paintOrder: number): void {
    if (isEmpty(box)) return;
    const last = this.images.at(-1);
    if (last && adjoins(last, box)) {
      last[1] = Math.min(last[1], box[1]);
      last[3] = Math.max(last[3], box[3]);
      return;
    }
    const bbox: Box = [...box];
    this.images.push(bbox);
    this.paintedAreas.push({ bbox, paint: "image", opaque: false, paintOrder });
  }

  /** Call once the page is drawn. Images that are still thin become rules, and the others are returned. */
  finishImages(): Box[] {
    for (const box of this.images) if (isThin(box)) this.#addRule(box);
    return this.images.filter((box) => !isThin(box));
  }

  /** White paint is visible only on other paint, like the white lines of a shaded table. */
  #isVisible(box: Box, paint: Paint): boolean {
    if (paint !== PAPER_WHITE) return true;
    const near = grow(box, LINE_MARGIN_PT);
    return this.paintedAreas
      .slice(-RECENT_AREAS)
      .some((area) => area.paint !== PAPER_WHITE && overlapArea(area.bbox, near) > 0);
  }

  /** Text on such an area is never hidden by its colour. Thin strips count, because gradients are made of them. */
  #addAreaOfUnknownColor(bbox: Box, paintOrder: number): void {
    if (longSide(bbox) >= MIN_BACKGROUND_PT)
      this.paintedAreas.push({ bbox, paint: "pattern", opaque: false, paintOrder });
  }

  #addFilledBox(bbox: Box, paint: Paint): void {
    if (!isEmpty(bbox)) this.fills.push({ bbox, color: paint.startsWith("#") ? paint : PATTERN_COLOR });
  }

  /** A frame gives a rule for each edge, a thin bar gives one rule, and any other shape a drawing. */
  #addFilledShape(subpath: Subpath, box: Box, isFrame: boolean, clip: Box): void {
    const isBarOrDash = (): boolean =>
      longSide(box) >= MIN_RULE_IN_DRAWING_PT || rectangularity(subpath) >= MIN_DASH_RECTANGULARITY;
    if (isFrame || (!isThin(box) && isRectilinear(subpath))) this.#addOutline(subpath, FRAME_THICKNESS_PT, clip);
    else if (isThin(box) && isBarOrDash()) this.#addRule(box);
    else this.drawings.push(box);
  }

  #addRule(box: Box): void {
    const [left, top, right, bottom] = box;
    this.rules.push(
      width(box) >= height(box)
        ? { direction: "horizontal", at: (top + bottom) / 2, from: left, to: right, thickness: height(box) }
        : { direction: "vertical", at: (left + right) / 2, from: top, to: bottom, thickness: width(box) },
    );
  }

  #addOutline(subpath: Subpath, thickness: number, clip: Box): void {
    const minRuleLength = isRectilinear(subpath) ? 0 : MIN_RULE_IN_DRAWING_PT;
    const visible = grow(clip, thickness / 2);
    let from: Point | undefined;
    for (const to of subpath.points) {
      if (from) this.#addSegment(from, to, thickness, minRuleLength, visible);
      from = to;
    }
  }

  #addSegment(a: Point, b: Point, thickness: number, minRuleLength: number, clip: Box): void {
    const box = intersection([Math.min(a.x, b.x), Math.min(a.y, b.y), Math.max(a.x, b.x), Math.max(a.y, b.y)], clip);
    const length = longSide(box);
    if (isEmpty(box) || length === 0) return;
    const [left, top, right, bottom] = box;
    if (!isAxisAligned(a, b) || length < minRuleLength) this.drawings.push(box);
    else if (width(box) > height(box))
      this.rules.push({ direction: "horizontal", at: (top + bottom) / 2, from: left, to: right, thickness });
    else this.rules.push({ direction: "vertical", at: (left + right) / 2, from: top, to: bottom, thickness });
  }
}

function adjoins(a: Box, b: Box): boolean {
  const aligned = Math.abs(a[0] - b[0]) < STRIP_TOLERANCE_PT && Math.abs(a[2] - b[2]) < STRIP_TOLERANCE_PT;
  return aligned && Math.min(Math.abs(a[3] - b[1]), Math.abs(b[3] - a[1])) < STRIP_TOLERANCE_PT;
}
