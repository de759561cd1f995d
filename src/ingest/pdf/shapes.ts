// Sorts what a page paints into rules, fills, images and drawings.
import type { Box } from "../../manual/box.js";
import { contains, grow, height, intersection, overlapArea, width } from "../geometry/box.js";
import type { Fill, Rule } from "../geometry/page-geometry.js";
import type { Coat } from "./coats.js";
import type { GraphicsState, Ink } from "./graphics-state.js";
import { isRectangle, type Point, type Subpath, solidity } from "./subpaths.js";

/** The heaviest borders of tables and boxes are 3 points thick. */
const MAX_RULE_THICKNESS_PT = 3.2;
/** A line is level when it strays by less than this over its length. */
const MAX_STRAY_PT = 0.6;
const MAX_SLOPE = 0.02;
/** In a shape with curves or slants, a shorter straight piece is part of the drawing and no rule. */
const MIN_RULE_IN_DRAWING_PT = 10;
/** A box with round corners encloses at least this share of its bounds; a circle encloses 0.79. */
const MIN_BOX_SOLIDITY = 0.9;
/** A smaller shape cannot be the background of a letter. */
const MIN_COAT_PT = 3;
/** What a gradient or a hatching counts as. */
const PATTERN_COLOR = "#c0c0c0";
export const PAPER: Ink = "#ffffff";

const isEmpty = (box: Box): boolean => !(box[2] >= box[0] && box[3] >= box[1]);
const isThin = (box: Box): boolean => Math.min(width(box), height(box)) <= MAX_RULE_THICKNESS_PT;

export class Shapes {
  readonly rules: Rule[] = [];
  readonly fills: Fill[] = [];
  readonly images: Box[] = [];
  readonly drawings: Box[] = [];
  readonly coats: Coat[] = [];

  stroke(subpaths: readonly Subpath[], state: GraphicsState): void {
    if (state.strokeAlpha === 0) return;
    const { matrix, clip, lineWidth, stroke } = state;
    const thickness = lineWidth * Math.sqrt(Math.abs(matrix[0] * matrix[3] - matrix[1] * matrix[2]));
    for (const subpath of subpaths) {
      if (this.#shows(subpath.bbox, stroke)) this.#outline(subpath, thickness, clip);
      // A broad stroke is a band that text can stand on.
      if (thickness > 2 * MAX_RULE_THICKNESS_PT) this.#coat(grow(subpath.bbox, thickness / 2), "pattern", false, 0);
    }
  }

  fill(subpaths: readonly Subpath[], state: GraphicsState, order: number): void {
    const { fill: ink, clip, fillAlpha, seeThrough } = state;
    if (fillAlpha === 0) return;
    const frames = framesAmong(subpaths);
    for (const subpath of subpaths) {
      const box = intersection(subpath.bbox, clip);
      if (isEmpty(box)) continue;
      const solid = solidity(subpath);
      if (frames.has(subpath)) {
        if (this.#shows(box, ink)) this.#outline(subpath, 1, clip);
        this.#coat(box, "pattern", false, order);
      } else if (isThin(box)) {
        if (!this.#shows(box, ink)) continue;
        if (solid < 0.6 && Math.max(width(box), height(box)) < MIN_RULE_IN_DRAWING_PT) this.drawings.push(box);
        else this.#bar(box);
      } else if (ink === "image") this.image(box, order);
      else {
        if (solid >= MIN_BOX_SOLIDITY) this.fills.push({ bbox: box, color: ink === "pattern" ? PATTERN_COLOR : ink });
        else if (!this.#shows(box, ink)) continue;
        else if (isSquareCornered(subpath)) this.#outline(subpath, 1, clip);
        else this.drawings.push(box);
        const opaque =
          fillAlpha === 1 && !seeThrough && ink !== "pattern" && subpaths.length === 1 && isRectangle(subpath);
        this.#coat(box, opaque ? ink : "pattern", opaque, order);
      }
    }
  }

  shade(box: Box, order: number): void {
    if (isEmpty(box)) return;
    if (isThin(box)) this.#bar(box);
    else this.fills.push({ bbox: box, color: PATTERN_COLOR });
    this.#coat(box, "pattern", false, order);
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
    return this.coats.slice(-200).some((coat) => coat.ink !== PAPER && overlapArea(coat.bbox, near) > 0);
  }

  #coat(bbox: Box, ink: Ink, opaque: boolean, order: number): void {
    if (Math.min(width(bbox), height(bbox)) >= MIN_COAT_PT) this.coats.push({ bbox, ink, opaque, order });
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
    const length = Math.max(width(box), height(box));
    if (isEmpty(box) || length === 0) return;
    const [left, top, right, bottom] = box;
    if (!isLevel(a, b) || length < shortest) this.drawings.push(box);
    else if (width(box) > height(box))
      this.rules.push({ direction: "horizontal", at: (top + bottom) / 2, from: left, to: right, thickness });
    else this.rules.push({ direction: "vertical", at: (left + right) / 2, from: top, to: bottom, thickness });
  }
}

function isLevel(a: Point, b: Point): boolean {
  const dx = Math.abs(a.x - b.x);
  const dy = Math.abs(a.y - b.y);
  return !b.curved && Math.min(dx, dy) <= Math.min(MAX_STRAY_PT, 0.01 + MAX_SLOPE * Math.max(dx, dy));
}

const isSquareCornered = ({ points }: Subpath): boolean =>
  points.every((point, index) => isLevel(points[index - 1] ?? point, point));

/** A box with box-shaped holes is a frame or a grid: it is the edges that show. */
function framesAmong(subpaths: readonly Subpath[]): Set<Subpath> {
  if (subpaths.length < 2) return new Set();
  const boxes = subpaths.filter((subpath) => !isThin(subpath.bbox) && solidity(subpath) >= MIN_BOX_SOLIDITY);
  const outer = boxes.reduce((a, b) => (contains(b.bbox, a.bbox) ? b : a), boxes[0] as Subpath);
  const nested = boxes.filter(({ bbox }) => contains(outer.bbox, bbox));
  return new Set(nested.length > 1 ? nested : []);
}

function adjoins(a: Box, b: Box): boolean {
  const aligned = Math.abs(a[0] - b[0]) < MAX_STRAY_PT && Math.abs(a[2] - b[2]) < MAX_STRAY_PT;
  return aligned && Math.min(Math.abs(a[3] - b[1]), Math.abs(b[3] - a[1])) < MAX_STRAY_PT;
}
