import type { Mask } from "./ink.js";

/** The offsets of a pixel's eight neighbours, clockwise from the one above it. */
export const neighbourOffsets = ({ width }: Mask): number[] => [
  -width,
  1 - width,
  1,
  width + 1,
  width,
  width - 1,
  -1,
  -width - 1,
];

/** For each of the two passes of Guo and Hall's thinning, whether a pixel with these neighbours, as bits, may go. */
const REMOVABLE = [0, 1].map((pass) =>
  Array.from({ length: 256 }, (_, bits) => {
    const has = (neighbour: number): boolean => ((bits >> (neighbour % 8)) & 1) === 1;
    const count = (holds: (side: number) => boolean): number => [0, 2, 4, 6].filter(holds).length;
    const pieces = count((side) => !has(side) && (has(side + 1) || has(side + 2)));
    const thickness = Math.min(
      count((side) => has(side + 7) || has(side)),
      count((side) => has(side) || has(side + 1)),
    );
    const turn = 4 * pass;
    const isOtherSide = (has(turn) || has(turn + 1) || !has(turn + 3)) && has(turn + 2);
    return pieces === 1 && thickness >= 2 && thickness <= 3 && !isOtherSide;
  }),
);

/** Thins the mask in place to lines of one pixel, and returns the indexes of their pixels. */
export function thin(mask: Mask): number[] {
  const { data } = mask;
  const offsets = neighbourOffsets(mask);
  const neighboursOf = (at: number): number => {
    let bits = 0;
    for (let bit = 0; bit < 8; bit++) bits |= (data[at + (offsets[bit] as number)] as number) << bit;
    return bits;
  };
  let pixels: number[] = [];
  for (let at = data.indexOf(1); at >= 0; at = data.indexOf(1, at + 1)) pixels.push(at);
  for (let before = Infinity; pixels.length < before; ) {
    before = pixels.length;
    for (const removable of REMOVABLE) {
      for (const at of pixels.filter((pixel) => removable[neighboursOf(pixel)])) data[at] = 0;
      pixels = pixels.filter((at) => data[at]);
    }
  }
  return pixels;
}
