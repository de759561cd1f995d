// Sorts what a page paints into rules, fills, images and drawings.
import type { Box } from "../../manual/box.js";
import { grow, height, intersection, overlapArea, width } from "../geometry/box.js";
import type { Fill, Rule } from "../geometry/page-geometry.js";
import type { GraphicsState, Ink } from "./graphics-state.js";
import type { Coat } from "./painted-areas.js";
import {
  bandOf,
  framesAmong,
  isLevel,
  isRectangle,
  isSquareCornered,
  MIN_BOX_SOLIDITY,
  type Point,
  type Subpath,
  solidity,
} from "./subpaths.js";

/** The heaviest borders of tables and boxes are 3 points thick. */
const MAX_RULE_THICKNESS_PT = 3.2;
/** The strips of a picture meet to within this. */
const STRIP_SLACK_PT = 0.6;
/** In a shape with curves or slants, a shorter straight piece is part of the drawing and no rule. */
const MIN_RULE_IN_DRAWING_PT = 10;
/** A smaller shape cannot be the background of a letter. */
const MIN_COAT_PT = 5;
/** A broader straight stroke is shading that text can stand on. */
const MIN_BAND_PT = 6.5;
/** A small shape that encloses less of its bounds is an arrowhead, not a dot or a dash. */
const MIN_DASH_SOLIDITY = 0.6;
/** What the edges of a filled frame count as. */
const FRAME_THICKNESS_PT = 1;
/** White lines are drawn soon after their shading, and looking further back would make a dense drawing slow. */
const RECENT_COATS = 200;
/** What a gradient or a hatching counts as. */
const PATTERN_COLOR = "#c0c0c0";
export const PAPER: Ink = "#ffffff";

const isEmpty = (box: Box): boolean => !(box[2] >= box[0] && box[3] >= box[1]);
const isThin = (box: Box): boolean => Math.min(width(box), height(box)) <= MAX_RULE_THICKNESS_PT;

const longSide = (box: Box): number => Math.max(width(box), height(box));

export class Shapes {
  readonly rules: Rule[] = [];
  readonly fills: Fill[] = [];
  readonly images: Box[] = [];
  readonly drawings: Box[] = [];
  readonly coats: Coat[] = [];

  stroke(subpaths: readonly Subpath[], state: GraphicsState, order: number): void {
    if (state.strokeAlpha === 0) return;
    const { matrix, clip, lineWidth, stroke: ink } = state;
    const thickness = lineWidth * Math.sqrt(Math.abs(matrix[0] * matrix[3] - matrix[1] * matrix[2]));
    for (const subpath of subpaths) {
      const band = thickness > MIN_BAND_PT ? bandOf(subpath, thickness) : undefined;
      if (band) this.#box(intersection(band, clip), ink);
      else if (this.#shows(subpath.bbox, ink)) this.#outline(subpath, thickness, clip);
      if (thickness > MIN_BAND_PT) this.#coat(grow(subpath.bbox, thickness / 2), order);
    }
  }

  fill(subpaths: readonly Subpath[], state: GraphicsState, order: number): void {
    const { fill: ink, clip, fillAlpha, seeThrough } = state;
    if (fillAlpha === 0) return;
    const frames = framesAmong(subpaths);
    const covers = fillAlpha === 1 && !seeThrough && ink !== "pattern" && subpaths.length === 1;
    for (const subpath of subpaths) {
      const box = intersection(subpath.bbox, clip);
      if (isEmpty(box)) continue;
      if (ink === "image") {
        this.image(box, order);
        continue;
      }
      const isBox = !frames.has(subpath) && !isThin(box) && solidity(subpath) >= MIN_BOX_SOLIDITY;
      if (isBox) this.#box(box, ink);
      else if (this.#shows(box, ink)) this.#filledShape(subpath, box, frames.has(subpath), clip);
      else continue;
      if (isBox && covers && isRectangle(subpath)) this.coats.push({ bbox: box, ink, opaque: true, order });
      else this.#coat(box, order);
    }
  }

  shade(box: Box, order: number): void {
    if (isEmpty(box)) return;
    if (isThin(box)) this.#bar(box);
    else this.#box(box, "pattern");
    this.#coat(box, order);
  }

  /** Printer drivers cut a picture into strips, so a strip that adjoins the last image extends it. */
  image(box: Box, order: number): void {
    if (isEmpty(box)) return;
    const last = this.images.at(-1);
    if (last && adjoins(last, box)) {
      last[1] = Math.min(last[1], box[1]);
      last[3] = Math.max(last[3], box[3]);
      return;
    }
    const bbox: Box = [...box];
    this.images.push(bbox);
    this.coats.push({ bbox, ink: "image", opaque: false, order });
  }

  /** Once the page is drawn, images that stayed thin are rules. */
  settleImages(): Box[] {
    for (const box of this.images) if (isThin(box)) this.#bar(box);
    return this.images.filter((box) => !isThin(box));
  }

  /** White shows only on something else, as the white lines of a shaded table do. */
  #shows(box: Box, ink: Ink): boolean {
    if (ink !== PAPER) return true;
    const near = grow(box, 1);
    return this.coats.slice(-RECENT_COATS).some((coat) => coat.ink !== PAPER && overlapArea(coat.bbox, near) > 0);
  }

  /** Paint whose colour under any one word is not known. Thin strips count, for gradients are made of them. */
  #coat(bbox: Box, order: number): void {
    if (longSide(bbox) >= MIN_COAT_PT) this.coats.push({ bbox, ink: "pattern", opaque: false, order });
  }

  #box(bbox: Box, ink: Ink): void {
    if (!isEmpty(bbox)) this.fills.push({ bbox, color: ink.startsWith("#") ? ink : PATTERN_COLOR });
  }

  #filledShape(subpath: Subpath, box: Box, isFrame: boolean, clip: Box): void {
    if (isFrame || (!isThin(box) && isSquareCornered(subpath))) this.#outline(subpath, FRAME_THICKNESS_PT, clip);
    else if (isThin(box) && (longSide(box) >= MIN_RULE_IN_DRAWING_PT || solidity(subpath) >= MIN_DASH_SOLIDITY))
      this.#bar(box);
    else this.drawings.push(box);
  }

  #bar(box: Box): void {
    const [left, top, right, bottom] = box;
    this.rules.push(
      width(box) >= height(box)
        ? { direction: "horizontal", at: (top + bottom) / 2, from: left, to: right, thickness: height(box) }
        : { direction: "vertical", at: (left + right) / 2, from: top, to: bottom, thickness: width(box) },
    );
  }

  #outline(subpath: Subpath, thickness: number, clip: Box): void {
    const shortest = isSquareCornered(subpath) ? 0 : MIN_RULE_IN_DRAWING_PT;
    const visible = grow(clip, thickness / 2);
    let from: Point | undefined;
    for (const to of subpath.points) {
      if (from) this.#segment(from, to, thickness, shortest, visible);
      from = to;
    }
  }

  #segment(a: Point, b: Point, thickness: number, shortest: number, clip: Box): void {
    const box = intersection([Math.min(a.x, b.x), Math.min(a.y, b.y), Math.max(a.x, b.x), Math.max(a.y, b.y)], clip);
    const length = longSide(box);
    if (isEmpty(box) || length === 0) return;
    const [left, top, right, bottom] = box;
    if (!isLevel(a, b) || length < shortest) this.drawings.push(box);
    else if (width(box) > height(box))
      this.rules.push({ direction: "horizontal", at: (top + bottom) / 2, from: left, to: right, thickness });
    else this.rules.push({ direction: "vertical", at: (left + right) / 2, from: top, to: bottom, thickness });
  }
}

function adjoins(a: Box, b: Box): boolean {
  const aligned = Math.abs(a[0] - b[0]) < STRIP_SLACK_PT && Math.abs(a[2] - b[2]) < STRIP_SLACK_PT;
  return aligned && Math.min(Math.abs(a[3] - b[1]), Math.abs(b[3] - a[1])) < STRIP_SLACK_PT;
}
