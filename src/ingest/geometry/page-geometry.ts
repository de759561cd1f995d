// What is drawn on a page, as plain data. pdf/ and ocr/ both produce it, and every later stage reads only this.
// Coordinates are points from the top left of the page as displayed: after its rotation and inside its crop box.
import type { Box } from "../../manual/box.js";

/** How far text is rotated clockwise from upright. Text that reads from bottom to top has 270. */
export type Angle = 0 | 90 | 180 | 270;

/** The share of a word's box that stands above its baseline. */
export const ASCENT = 0.8;

export interface Word {
  text: string;
  /** As high as the font's size, whichever letters the word has, so that the words of a line share top and bottom. */
  bbox: Box;
  size: number;
  font: string;
  bold: boolean;
  italic: boolean;
  angle: Angle;
  /** Set for text at any other angle than those four, such as a diagonal watermark. */
  slanted?: boolean;
  script?: "super" | "sub";
  /** A reader cannot see it: invisible render mode, the colour of its background, or too small. */
  hidden?: boolean;
  /** From 0 to 1; only a word read by OCR has one. */
  confidence?: number;
}

/** A straight line, whether drawn as a stroke, a thin rectangle or dashes. */
export interface Rule {
  direction: "horizontal" | "vertical";
  /** The y of a horizontal rule, the x of a vertical one. */
  at: number;
  from: number;
  to: number;
  thickness: number;
}

/** A filled rectangle that is too thick to be a rule. */
export interface Fill {
  bbox: Box;
  /** "#rrggbb". */
  color: string;
}

export interface Link {
  bbox: Box;
  /** The physical page that it leads to. */
  page: number;
}

/** A table as the PDF's structure tags declare it: rows of cells, each with the box of its text, if it has any. */
export interface TaggedTable {
  rows: { bbox?: Box; header: boolean; rowspan: number; colspan: number }[][];
}

export interface PageGeometry {
  page: number;
  width: number;
  height: number;
  /** In the order in which the page draws them. */
  words: Word[];
  rules: Rule[];
  fills: Fill[];
  images: Box[];
  /** Where curves and diagonal lines are drawn. Neighbouring paths may share a box. */
  drawings: Box[];
  links: Link[];
  taggedTables: TaggedTable[];
  /**
   * How far a scan is skewed clockwise, in radians. Its boxes are those of the page deskewed about its centre, so that
   * rows are level; `rotateUpright` gives the way back to the page as displayed.
   */
  skew?: number;
}
