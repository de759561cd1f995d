// The parts of the PDF graphics state and text state that extraction needs, mostly under the specification's names.
import type { Box } from "../../manual/box.js";
import type { Font } from "./fonts/font.js";
import { IDENTITY, type Matrix } from "./matrix.js";

/** "#rrggbb", or paint of no single colour: "pattern" for a gradient or hatching, "image" for one with an image. */
export type Paint = `#${string}` | "pattern" | "image";

export interface GraphicsState {
  /** The current transformation matrix, from user space to the page as displayed. */
  ctm: Matrix;
  /** The bounds of the clipping path. */
  clip: Box;
  fill: Paint;
  stroke: Paint;
  fillAlpha: number;
  strokeAlpha: number;
  /** Paint may let what is under it show: a blend mode, a soft mask, a translucent group or a shaped clip. */
  translucent: boolean;
  lineWidth: number;
  font?: Font;
  fontSize: number;
  charSpacing: number;
  wordSpacing: number;
  horizontalScale: number;
  leading: number;
  rise: number;
  /** The text rendering mode, from 0 to 7. */
  renderMode: number;
  textMatrix: Matrix;
  textLineMatrix: Matrix;
}

export function initialState(ctm: Matrix, clip: Box): GraphicsState {
  return {
    ctm,
    clip,
    fill: "#000000",
    stroke: "#000000",
    fillAlpha: 1,
    strokeAlpha: 1,
    translucent: false,
    lineWidth: 1,
    font: undefined,
    fontSize: 0,
    charSpacing: 0,
    wordSpacing: 0,
    horizontalScale: 1,
    leading: 0,
    rise: 0,
    renderMode: 0,
    textMatrix: IDENTITY,
    textLineMatrix: IDENTITY,
  };
}
