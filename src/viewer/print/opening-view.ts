// How far to zoom, and where to look, when a page opens. A scale is in CSS pixels to the point.
import { centreX, centreY, containsCentre, height, width } from "../../ingest/geometry/box.js";
import type { PageMark } from "../../tools/viewer/views.js";

export interface Size {
  width: number;
  height: number;
}

export interface Point {
  x: number;
  y: number;
}

/** The space around the paper. print.css has the same. */
export const GUTTER_PX = 12;
/** Print of 9 pt is then 12 px high. */
const READABLE_SCALE = 4 / 3;
/** On a wide screen, more than this shows too little of the page. */
const MAX_OPENING_SCALE = 1.75;

/** The scale at which this much paper fills the stage's width, or also fits its height. */
export const scaleForWidth = (paper: Size, stage: Size): number =>
  Math.min(MAX_OPENING_SCALE, (stage.width - 2 * GUTTER_PX) / paper.width);
export const scaleForWhole = (paper: Size, stage: Size): number =>
  Math.min(scaleForWidth(paper, stage), (stage.height - 2 * GUTTER_PX) / paper.height);

/** A row, a step or some words are made large enough to read. An element is shown from its top, at its full width. */
export function openingView(marks: PageMark[], page: Size, stage: Size): { scale: number; centre: Point } | undefined {
  const first = marks.find(({ kind }) => kind === "line") ?? marks[0];
  if (!first) return undefined;
  const { kind, bbox } = first;
  const size = { width: width(bbox), height: height(bbox) };
  const least = kind === "element" ? Math.min(READABLE_SCALE, scaleForWidth(size, stage)) : READABLE_SCALE;
  const scale = Math.max(least, scaleForWidth(page, stage));
  const [seenWidth, seenHeight] = [(stage.width - 2 * GUTTER_PX) / scale, (stage.height - 2 * GUTTER_PX) / scale];
  // A row that is wider than the stage is shown from its start, or as near to it as keeps the cited words in view.
  const words = marks.find((mark) => mark.kind === "words" && containsCentre(bbox, mark.bbox))?.bbox;
  const fromStart = Math.min(centreX(bbox), bbox[0] + seenWidth / 2);
  const x = words ? Math.min(Math.max(fromStart, words[2] - seenWidth / 2), words[0] + seenWidth / 2) : fromStart;
  return { scale, centre: { x, y: Math.min(centreY(bbox), bbox[1] + seenHeight / 2) } };
}
