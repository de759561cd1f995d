// Finds the boxes of a chart: convex areas of paper that ink encloses and that hold words.
import { isConnectorKey } from "../../manual/chart.js";
import { area, centreX, centreY, contains, grow, height, overlapArea, width } from "../geometry/box.js";
import type { Word } from "../geometry/page-geometry.js";
import { textOf } from "../geometry/text.js";
import type { Blob } from "../ocr/raster/blobs.js";
import { share } from "../statistics.js";
import { MAX_LABEL_WORDS } from "./cues.js";
import { connectedGroups } from "./groups.js";
import { inkBlobs, isInk, type Mask, type Point, paperAreas, pt, thickened } from "./ink.js";
import { areaOf, convexHull, encloses, type Growth, grown, grownBy, type Outline, pixelsBetween } from "./outline.js";

export interface ChartBox {
  /** The area within its border. */
  inside: Outline;
  /** The same with its border and shadow. */
  outline: Outline;
  /** None when its words are a part of a picture. */
  words: Word[];
  compartments: number;
}

interface Enclosure extends Omit<ChartBox, "inside"> {
  /** Marks stand in it that may be letters. */
  hasLettering: boolean;
}

/** A dashed or worn outline is closed by thickening it by this much. */
const GAP_CLOSING_PX = pt(2);
/** That takes this much off a diamond's sharp point. */
const MAX_POINT_PX = pt(10);
/** Paper fills this much of a box's convex hull, even around a scan's letters. The space in a loop is dented by boxes. */
const MIN_PAPER_SHARE = 0.85;
/** A cell that holds one choice is no higher than this. */
const MAX_CHOICE_HEIGHT_EM = 3.5;
/** A line of letters cuts each row of paper into several pieces, so an area has this many more pieces than rows. */
const MIN_LETTERING_RUNS = pt(20);
/** Areas that are no further apart than this have one wall between them. */
const WALL_PX = pt(3);
/** Boxes that only touch, or meet at an arrowhead, have less wall in common than this. */
const MIN_SHARED_WALL_PX = pt(8);
/** Words cover more than this share of a box, and less of the space inside a loop. */
const MIN_TEXT_SHARE = 0.12;
/** The compartments of one box line up to within this. */
const ALIGNMENT_PX = pt(1);
/** A border inks this much of a line that runs along it. An arrowhead inks less. */
const MIN_BORDER_SHARE = 0.6;
/** A border is this thick at most, with a second line or the edge of a shadow that stands this far off. */
const MAX_BORDER_PX = pt(7);
const MAX_BORDER_GAP_PX = pt(2.7);
/** The ragged fringe of a border. */
const FRINGE_PX = 2;
const SIDES: Growth[] = [
  [1, 0, 0, 0],
  [0, 1, 0, 0],
  [0, 0, 1, 0],
  [0, 0, 0, 1],
];

export function findBoxes(ink: Mask, words: readonly Word[]): ChartBox[] {
  const enclose = (paper: Blob, outline: Outline): Enclosure => ({
    outline,
    words: words.filter(({ bbox }) => encloses(outline, { x: centreX(bbox), y: centreY(bbox) })),
    compartments: 1,
    hasLettering: paper.runs.length - height(paper.bbox) >= MIN_LETTERING_RUNS,
  });
  const closed = convexAreas(ink).map(([paper, hull]) => enclose(paper, hull));
  const isKnown = ({ words: [first, ...rest] }: Enclosure): boolean =>
    closed.some((box) => box.words[0] === first && box.words.length === rest.length + 1);
  const nearlyClosed = convexAreas(thickened(ink, inkBlobs(ink), GAP_CLOSING_PX))
    .map(([paper, hull]) => enclose(paper, withPoints(grownBy(hull, GAP_CLOSING_PX), ink)))
    .filter((box) => box.words.length && !isKnown(box));
  const filled = joinCompartments([...closed, ...nearlyClosed]).filter((box) => box.words.length || box.hasLettering);
  const unframed = filled.filter((box) => !filled.some((inner) => isFrameOf(box, inner)));
  const boxes = unframed.filter((box) => !isInsideOfLoop(box, unframed));
  // Stray lines can cut a box into pieces whose hulls overlap.
  const sharesWords = (box: Enclosure): boolean =>
    boxes.some((other) => other !== box && other.words.some((word) => box.words.includes(word)));
  return boxes
    .filter((box) => !sharesWords(box))
    .map(({ outline, words, compartments }) => ({
      inside: outline,
      outline: withBorder(outline, ink),
      words,
      compartments,
    }));
}

function convexAreas(ink: Mask): [Blob, Outline][] {
  return paperAreas(ink)
    .filter(({ bbox }) => bbox[0] > 0 && Math.min(width(bbox), height(bbox)) > WALL_PX)
    .map((paper): [Blob, Outline] => [paper, convexHull(paper.runs)])
    .filter(([paper, hull]) => paper.pixels >= MIN_PAPER_SHARE * areaOf(hull));
}

/** Thickening blunts the points of a diamond. They are put back where the ink shows them. */
function withPoints(outline: Outline, ink: Mask): Outline {
  const [left, top, right, bottom] = outline.bbox;
  const [x, y] = [Math.round(centreX(outline.bbox)), Math.round(centreY(outline.bbox))];
  const pointOn = (path: (distance: number) => Point): Point | undefined =>
    Array.from({ length: MAX_POINT_PX }, (_, distance) => path(distance)).find((pixel) => isInk(ink, pixel));
  const points = [
    pointOn((distance) => ({ x: left - distance, y })),
    pointOn((distance) => ({ x: right + distance, y })),
    pointOn((distance) => ({ x, y: top - distance })),
    pointOn((distance) => ({ x, y: bottom + distance })),
  ];
  return convexHull([
    ...outline.runs,
    ...points.flatMap((point) => (point ? { at: point.y, from: point.x, to: point.x + 1 } : [])),
  ]);
}

function adjoin(
  { outline: { bbox: a } }: Enclosure,
  { outline: { bbox: b } }: Enclosure,
): "row" | "column" | undefined {
  const lineUp = (side: 0 | 1 | 2 | 3): boolean => Math.abs(a[side] - b[side]) <= ALIGNMENT_PX;
  if (a === b || !overlapArea(grow(a, WALL_PX), b)) return undefined;
  if (lineUp(1) && lineUp(3)) return "row";
  return lineUp(0) && lineUp(2) ? "column" : undefined;
}

/** Whether two boxes are cells in a row of choices, such as "YES | NO" under a question. */
function areChoices(a: Enclosure, b: Enclosure): boolean {
  const isChoice = ({ words, outline }: Enclosure): boolean =>
    words.length > 0 &&
    words.length <= MAX_LABEL_WORDS &&
    height(outline.bbox) <= MAX_CHOICE_HEIGHT_EM * (words[0] as Word).size &&
    !isConnectorKey(textOf(words));
  return adjoin(a, b) === "row" && isChoice(a) && isChoice(b);
}

/** A rule may part a box's title or number from its text, and the box of a subroutine has a bar at each side. */
function joinCompartments(enclosures: Enclosure[]): Enclosure[] {
  const neighbours = (one: Enclosure): Enclosure[] =>
    enclosures.filter((other) => adjoin(one, other) && !areChoices(one, other));
  return connectedGroups(enclosures, neighbours).map((parts) => ({
    outline: convexHull(parts.flatMap(({ outline }) => outline.runs)),
    words: [...new Set(parts.flatMap(({ words }) => words))],
    compartments: parts.length,
    hasLettering: parts.some(({ hasLettering }) => hasLettering),
  }));
}

function isFrameOf({ outline: outer }: Enclosure, { outline: { bbox }, words }: Enclosure): boolean {
  const isSmaller = area(bbox) < area(outer.bbox) && contains(outer.bbox, bbox);
  return isSmaller && words.length > 0 && encloses(outer, { x: centreX(bbox), y: centreY(bbox) });
}

const textShare = ({ outline, words }: Enclosure): number =>
  words.reduce((sum, { bbox }) => sum + area(bbox), 0) / areaOf(outline);

/** Lines and the sides of boxes can enclose a label. That space is emptier than the boxes that it borders on. */
function isInsideOfLoop(box: Enclosure, boxes: Enclosure[]): boolean {
  if (textShare(box) >= MIN_TEXT_SHARE || boxes.some((other) => areChoices(box, other))) return false;
  const beyondWall = pixelsBetween(grownBy(box.outline, WALL_PX), grownBy(box.outline, WALL_PX + 1));
  return boxes.some(
    (other) =>
      textShare(other) > textShare(box) &&
      beyondWall.filter((pixel) => encloses(other.outline, pixel)).length >= MIN_SHARED_WALL_PX,
  );
}

/** The sides are tried one by one as well, since a shadow lies on two of them and an arrowhead's tip must be spared. */
function withBorder(inside: Outline, ink: Mask): Outline {
  let outline = inside;
  for (const growth of [[1, 1, 1, 1] as Growth, ...SIDES]) {
    for (let step = 0, gap = 0, reached = outline; step < MAX_BORDER_PX && gap <= MAX_BORDER_GAP_PX; step++) {
      const next = grown(reached, growth);
      gap = share(pixelsBetween(reached, next), (pixel) => isInk(ink, pixel)) >= MIN_BORDER_SHARE ? 0 : gap + 1;
      if (!gap) outline = next;
      reached = next;
    }
  }
  return grownBy(outline, FRINGE_PX);
}
