import type { Box } from "../../manual/box.js";
import { centreY, containsCentre } from "../geometry/box.js";
import type { Ink } from "./graphics-state.js";

/** An area of paint, which text may stand on or be covered by. */
export interface Coat {
  bbox: Box;
  ink: Ink;
  /** Nothing under its box shows. */
  opaque: boolean;
  /** How many glyphs the page drew before it. */
  order: number;
}

/** The coats over and under the middle of a box, in the order of painting. */
export type CoatFinder = (box: Box) => Coat[];

const BANDS = 40;

export function indexCoats(coats: readonly Coat[], pageHeight: number): CoatFinder {
  const bandOf = (y: number): number => Math.max(0, Math.min(BANDS - 1, Math.floor((y / pageHeight) * BANDS)));
  const bands = Array.from({ length: BANDS }, (): Coat[] => []);
  for (const coat of coats) {
    for (let band = bandOf(coat.bbox[1]); band <= bandOf(coat.bbox[3]); band++) bands[band]?.push(coat);
  }
  return (box) => bands[bandOf(centreY(box))]?.filter(({ bbox }) => containsCentre(bbox, box)) ?? [];
}
