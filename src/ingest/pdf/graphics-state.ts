import type { Box } from "../../manual/box.js";
import type { Face } from "./fonts/font.js";
import { IDENTITY, type Matrix } from "./matrix.js";

/** "#rrggbb", or what stands in for a colour: a gradient or hatching, or a pattern that holds an image. */
export type Ink = `#${string}` | "pattern" | "image";

export interface GraphicsState {
  /** To the page as displayed. */
  matrix: Matrix;
  /** The bounds of the clipping path. */
  clip: Box;
  fill: Ink;
  stroke: Ink;
  fillAlpha: number;
  strokeAlpha: number;
  /** Paint may let what is under it show: a blend mode, a soft mask, a translucent group or a shaped clip. */
  seeThrough: boolean;
  lineWidth: number;
  face?: Face;
  fontSize: number;
  charSpacing: number;
  wordSpacing: number;
  horizontalScale: number;
  leading: number;
  rise: number;
  renderMode: number;
  textMatrix: Matrix;
  lineMatrix: Matrix;
}

export function initialState(matrix: Matrix, clip: Box): GraphicsState {
  return {
    matrix,
    clip,
    fill: "#000000",
    stroke: "#000000",
    fillAlpha: 1,
    strokeAlpha: 1,
    seeThrough: false,
    lineWidth: 1,
    face: undefined,
    fontSize: 0,
    charSpacing: 0,
    wordSpacing: 0,
    horizontalScale: 1,
    leading: 0,
    rise: 0,
    renderMode: 0,
    textMatrix: IDENTITY,
    lineMatrix: IDENTITY,
  };
}
