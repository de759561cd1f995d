// Places the glyphs of a text-showing operator on the displayed page.
import type { Box } from "../../manual/box.js";
import { ASCENT } from "../geometry/page-geometry.js";
import type { Font } from "./fonts/font.js";
import type { GraphicsState, Paint } from "./graphics-state.js";
import { compose, transformBox } from "./matrix.js";
import type { PdfjsGlyph } from "./pdfjs/evaluator.js";

/** What the glyphs of one text-showing operator share. */
export interface TextSpan {
  font: Font;
  size: number;
  /** The direction of writing on the displayed page, as a unit vector. */
  dx: number;
  dy: number;
  /** Where the baseline is, measured across the direction of writing: the y of upright text. */
  baseline: number;
  paint: Paint;
  /** Neither filled nor stroked, like the text layer of a scan. */
  invisible: boolean;
  /** Stroked as well as filled, which is how bold is faked in a font that has none. */
  fauxBold: boolean;
  /** Sheared by its matrix, which is how italics are faked. */
  fauxItalic: boolean;
  /** The marked-content identifier, which ties the text to the structure tree. */
  mcid?: number;
}

export interface Glyph {
  text: string;
  /** Measured along the direction of writing: the x of upright text. */
  start: number;
  end: number;
  span: TextSpan;
  /** How many glyphs the page drew before this one. */
  paintOrder: number;
  /** Drawn again a little to one side, which is the other way to fake bold. */
  overstruck: boolean;
}

/** The box on the displayed page of text that runs from `start` to `end`. */
export function textBox({ dx, dy, baseline, size }: TextSpan, start: number, end: number): Box {
  return transformBox([dx, dy, -dy, dx, 0, 0], [start, baseline - ASCENT * size, end, baseline + (1 - ASCENT) * size]);
}

/** 1 for spans that run in the same direction, 0 for spans at a right angle. */
export const directionCosine = (a: TextSpan, b: TextSpan): number => a.dx * b.dx + a.dy * b.dy;

/** Faked italics lean by 10 degrees or more; this is the sine of 7. */
const MIN_SHEAR = 0.12;

/** The side of the largest page that PDF allows. */
const MAX_SIZE_PT = 14_400;

/** Indexed by the low two bits of the text rendering mode. */
const MODE_FILLS = [true, false, true, false];
const MODE_STROKES = [false, true, true, false];
/** This text rendering mode paints nothing, but what is painted next shows through the glyphs. */
const CLIP_MODE = 7;

/** Some of a glyph still shows when its centre is this far outside the clip, as in a cell that is a little too low. */
const CLIP_MARGIN_EM = 0.25;
/** Position adjustments and vertical metrics are in thousandths of an em. */
const UNITS_PER_EM = 1000;

/**
 * Adds the glyphs of one text-showing operator to `placed`, except any that are clipped away, and advances the text
 * matrix. A number among the items is a position adjustment of the TJ operator.
 */
export function placeGlyphs(
  items: readonly (PdfjsGlyph | number)[],
  state: GraphicsState,
  mcid: number | undefined,
  placed: Glyph[],
): void {
  const { font, fontSize, charSpacing, wordSpacing, horizontalScale, clip } = state;
  if (!font) return;
  const { span, origin, scale } = startSpan(state, font, mcid);
  const { dx, dy, baseline, size } = span;
  const middle = baseline - (ASCENT - 0.5) * size;
  const advanceSign = font.vertical ? -1 : 1;
  const margin = CLIP_MARGIN_EM * size;
  let pen = 0;
  for (const item of items) {
    if (typeof item === "number") {
      pen -= (advanceSign * item * fontSize) / UNITS_PER_EM;
      continue;
    }
    const width =
      (font.vertical ? -(item.vmetric?.[0] ?? -UNITS_PER_EM) : item.width) * font.glyphSpaceScale * fontSize;
    const start = origin + pen * scale;
    const end = start + width * scale;
    pen += width + advanceSign * (charSpacing + (item.isSpace ? wordSpacing : 0));
    const x = ((start + end) / 2) * dx - middle * dy;
    const y = ((start + end) / 2) * dy + middle * dx;
    const inside = x >= clip[0] - margin && x <= clip[2] + margin && y >= clip[1] - margin && y <= clip[3] + margin;
    const text = font.toUnicode(item);
    if (inside && text && size > 0 && size < MAX_SIZE_PT)
      placed.push({ text, start, end, span, paintOrder: placed.length, overstruck: false });
  }
  const [x, y] = font.vertical ? [0, -pen] : [pen * horizontalScale, 0];
  state.textMatrix = compose(state.textMatrix, [1, 0, 0, 1, x, y]);
}

/** `origin` is where the span starts along the direction of writing, and `scale` takes text space to points. */
function startSpan(state: GraphicsState, font: Font, mcid?: number): { span: TextSpan; origin: number; scale: number } {
  const { fontSize, horizontalScale, rise, renderMode } = state;
  const [a, b, c, d, e, f] = compose(state.ctm, state.textMatrix);
  const [alongX, alongY] = font.vertical ? [-c, -d] : [a * horizontalScale, b * horizontalScale];
  const [upX, upY] = font.vertical ? [a, b] : [c, d];
  const scale = Math.hypot(alongX, alongY) * Math.sign(fontSize);
  const dx = alongX / scale;
  const dy = alongY / scale;
  const size = Math.abs((upX * dy - upY * dx) * fontSize * font.em);
  const x = e + c * rise;
  const y = f + d * rise;
  const filled = MODE_FILLS[renderMode & 3] === true && state.fillAlpha > 0;
  const stroked = MODE_STROKES[renderMode & 3] === true && state.strokeAlpha > 0;
  const span: TextSpan = {
    font,
    size,
    dx,
    dy,
    // Vertical writing runs down the middle of its glyphs.
    baseline: y * dx - x * dy + (font.vertical ? (ASCENT - 0.5) * size : 0),
    paint: stroked ? state.stroke : state.fill,
    invisible: !filled && !stroked && renderMode !== CLIP_MODE,
    fauxBold: filled && stroked,
    fauxItalic: Math.abs(upX * dx + upY * dy) > MIN_SHEAR * Math.hypot(upX, upY),
    mcid,
  };
  return { span, origin: x * dx + y * dy, scale };
}
