import type { Box } from "../../manual/box.js";
import { ASCENT } from "../geometry/page-geometry.js";
import type { Face } from "./fonts/font.js";
import type { GraphicsState, Ink } from "./graphics-state.js";
import { compose, transformBox } from "./matrix.js";
import type { FontGlyph } from "./pdfjs/evaluator.js";

/** What the glyphs of one text operation share. */
export interface Setting {
  face: Face;
  size: number;
  /** The direction of writing on the displayed page, as a unit vector. */
  dx: number;
  dy: number;
  /** Where the baseline is, measured across the direction of writing: the y of upright text. */
  baseline: number;
  ink: Ink;
  invisible: boolean;
  /** Stroked as well as filled, which is how a font with no bold face is made bold. */
  thickened: boolean;
  sheared: boolean;
  /** The marked sequence that ties the text to the structure tags. */
  mark?: number;
}

export interface Glyph {
  text: string;
  /** Measured along the direction of writing: the x of upright text. */
  start: number;
  end: number;
  setting: Setting;
  /** How many glyphs the page drew before this one. */
  order: number;
  /** Drawn again a little to one side, which is the other way to fake bold. */
  doubled: boolean;
}

/** The box on the displayed page of text that runs from `start` to `end`. */
export function boxOf({ dx, dy, baseline, size }: Setting, start: number, end: number): Box {
  return transformBox([dx, dy, -dy, dx, 0, 0], [start, baseline - ASCENT * size, end, baseline + (1 - ASCENT) * size]);
}

/** Faked italics lean by 10 degrees or more; this is the sine of 7. */
const MIN_SHEAR = 0.12;

/** The side of the largest page that PDF allows. */
const MAX_SIZE_PT = 14_400;

/** By the low two bits of the text rendering mode. Mode 7 paints nothing, but clips what is painted through it. */
const FILLS = [true, false, true, false];
const STROKES = [false, true, true, false];

/** Adds the glyphs of one text operation to `placed`, apart from any that are clipped away, and moves the pen on. */
export function placeGlyphs(
  items: readonly (FontGlyph | number)[],
  state: GraphicsState,
  mark: number | undefined,
  placed: Glyph[],
): void {
  const { face, fontSize, charSpacing, wordSpacing, horizontalScale, clip } = state;
  if (!face) return;
  const { setting, origin, scale } = setUp(state, face, mark);
  const { dx, dy, baseline, size } = setting;
  const middle = baseline - (ASCENT - 0.5) * size;
  const sense = face.vertical ? -1 : 1;
  let pen = 0;
  for (const item of items) {
    if (typeof item === "number") {
      pen -= (sense * item * fontSize) / 1000;
      continue;
    }
    const width = (face.vertical ? -(item.vmetric?.[0] ?? -1000) : item.width) * face.widthScale * fontSize;
    const start = origin + pen * scale;
    const end = start + width * scale;
    pen += width + sense * (charSpacing + (item.isSpace ? wordSpacing : 0));
    const x = ((start + end) / 2) * dx - middle * dy;
    const y = ((start + end) / 2) * dy + middle * dx;
    // Some of a glyph still shows when its middle is just outside the clip, as in a cell that is a little too low.
    const reach = size / 4;
    const inside = x >= clip[0] - reach && x <= clip[2] + reach && y >= clip[1] - reach && y <= clip[3] + reach;
    const text = face.spell(item);
    if (inside && text && size > 0 && size < MAX_SIZE_PT)
      placed.push({ text, start, end, setting, order: placed.length, doubled: false });
  }
  const [x, y] = face.vertical ? [0, -pen] : [pen * horizontalScale, 0];
  state.textMatrix = compose(state.textMatrix, [1, 0, 0, 1, x, y]);
}

/** The setting, where the pen starts along the direction of writing, and the points in one unit of its travel. */
function setUp(state: GraphicsState, face: Face, mark?: number): { setting: Setting; origin: number; scale: number } {
  const { fontSize, horizontalScale, rise, renderMode } = state;
  const [a, b, c, d, e, f] = compose(state.matrix, state.textMatrix);
  const [alongX, alongY] = face.vertical ? [-c, -d] : [a * horizontalScale, b * horizontalScale];
  const [upX, upY] = face.vertical ? [a, b] : [c, d];
  const scale = Math.hypot(alongX, alongY) * Math.sign(fontSize);
  const dx = alongX / scale;
  const dy = alongY / scale;
  const size = Math.abs((upX * dy - upY * dx) * fontSize * face.em);
  const x = e + c * rise;
  const y = f + d * rise;
  const filled = FILLS[renderMode & 3] === true && state.fillAlpha > 0;
  const stroked = STROKES[renderMode & 3] === true && state.strokeAlpha > 0;
  const setting: Setting = {
    face,
    size,
    dx,
    dy,
    // Vertical writing runs down the middle of its glyphs.
    baseline: y * dx - x * dy + (face.vertical ? (ASCENT - 0.5) * size : 0),
    ink: stroked ? state.stroke : state.fill,
    invisible: !filled && !stroked && renderMode !== 7,
    thickened: filled && stroked,
    sheared: Math.abs(upX * dx + upY * dy) > MIN_SHEAR * Math.hypot(upX, upY),
    mark,
  };
  return { setting, origin: x * dx + y * dy, scale };
}
