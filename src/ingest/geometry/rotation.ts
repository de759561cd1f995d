// Rotates a page's geometry so that later stages see upright text, and maps their boxes back.
import type { Box } from "../../manual/box.js";
import { intersection, union } from "./box.js";
import type { Angle, PageGeometry, Rule, Word } from "./page-geometry.js";

interface RotatedPage {
  geometry: PageGeometry;
  /** Takes a box of the rotated page back to the page as displayed. */
  toDisplayed: (box: Box) => Box;
}

/** The angle at which most of the page's characters stand. */
export function dominantAngle({ words }: { words: readonly Word[] }): Angle {
  const letters = { 0: 0, 90: 0, 180: 0, 270: 0 };
  for (const word of words) if (!word.hidden && !word.slanted) letters[word.angle] += word.text.length;
  return ([0, 90, 180, 270] as const).reduce((best, angle) => (letters[angle] > letters[best] ? angle : best));
}

/** Where a box lands when a page of this size is rotated anticlockwise by `angle`. */
export function rotateBox(box: Box, angle: Angle, width: number, height: number): Box {
  const [left, top, right, bottom] = box;
  if (angle === 90) return [top, width - right, bottom, width - left];
  if (angle === 180) return [width - right, height - bottom, width - left, height - top];
  if (angle === 270) return [height - bottom, left, height - top, right];
  return box;
}

/** Rotates the page so that text standing at `angle` is upright. */
export function rotateUpright(page: PageGeometry, angle: Angle): RotatedPage {
  if (!page.skew) return rotateByRightAngle(page, angle);
  const { geometry, toDisplayed } = rotateByRightAngle({ ...page, skew: undefined }, angle);
  return { geometry, toDisplayed: (box) => reapplySkew(toDisplayed(box), page) };
}

/** Takes a box of a deskewed scan to its bounds on the page as displayed. */
function reapplySkew([left, top, right, bottom]: Box, { width, height, skew = 0 }: PageGeometry): Box {
  const [cos, sin] = [Math.cos(skew), Math.sin(skew)];
  const corner = (x: number, y: number): Box => {
    const [fromX, fromY] = [x - width / 2, y - height / 2];
    const [atX, atY] = [width / 2 + fromX * cos - fromY * sin, height / 2 + fromX * sin + fromY * cos];
    return [atX, atY, atX, atY];
  };
  const bounds = union([corner(left, top), corner(right, top), corner(left, bottom), corner(right, bottom)]);
  return intersection(bounds, [0, 0, width, height]);
}

function rotateByRightAngle(page: PageGeometry, angle: Angle): RotatedPage {
  if (angle === 0) return { geometry: page, toDisplayed: (box) => box };
  const [width, height] = angle === 180 ? [page.width, page.height] : [page.height, page.width];
  const rotateAngle = (from: number): Angle => ((from + 360 - angle) % 360) as Angle;
  const rotate = (box: Box): Box => rotateBox(box, angle, page.width, page.height);
  const rotateItem = <Item extends { bbox?: Box }>(item: Item): Item => ({
    ...item,
    bbox: item.bbox && rotate(item.bbox),
  });
  const rotateRule = ({ direction, at, from, to, thickness }: Rule): Rule => {
    const [left, top, right, bottom] = rotate(direction === "horizontal" ? [from, at, to, at] : [at, from, at, to]);
    return (direction === "horizontal") === (angle === 180)
      ? { direction: "horizontal", at: top, from: left, to: right, thickness }
      : { direction: "vertical", at: left, from: top, to: bottom, thickness };
  };
  return {
    geometry: {
      ...page,
      width,
      height,
      words: page.words.map((word) => ({ ...rotateItem(word), angle: rotateAngle(word.angle) })),
      rules: page.rules.map(rotateRule),
      fills: page.fills.map(rotateItem),
      images: page.images.map(rotate),
      drawings: page.drawings.map(rotate),
      links: page.links.map(rotateItem),
      taggedTables: page.taggedTables.map(({ rows }) => ({ rows: rows.map((row) => row.map(rotateItem)) })),
    },
    toDisplayed: (box) => rotateBox(box, rotateAngle(0), width, height),
  };
}
