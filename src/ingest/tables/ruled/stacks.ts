// One table may be drawn as several blocks of boxes, with unboxed headings between them.
import { isNoteWord } from "../../../text/signal-words.js";
import { boundsOf } from "../../geometry/box.js";
import type { Word } from "../../geometry/page-geometry.js";
import { roughText } from "../cell-text.js";
import { startsCaption } from "../meaning/captions.js";
import { gapBelow, type TextLine } from "../phrases.js";
import { MAX_GROUP_WORDS, TOUCH_PT } from "../tolerances.js";
import { FLUSH_PT, innerEdges, type Lattice, linesBetween, startsWithHeader, TWO_LINES_PT } from "./lattices.js";
import { horizontal } from "./rules.js";

/** Blocks with nothing between them are one table only if they all but touch. */
const MAX_BLANK_GAP_PT = 5;
/** A header may be boxed on its own, a little above its body. */
const MAX_HEADER_GAP_PT = 20;
/** A group and its first subgroup may both have a heading between two blocks. */
const MAX_HEADING_LINES = 2;
/** A single row has a rule over it and a rule under it. */
const ONE_ROW_RULES = 2;

/** A caption, a numbered heading or a sentence stands between two tables; the name of a group stands inside one. */
function isGroupHeading({ words }: TextLine): boolean {
  return (
    words.length <= MAX_GROUP_WORDS &&
    !startsCaption(words) &&
    !(words.length > 1 && isNoteWord(words[0]?.text.replace(/:$/, "") ?? "")) &&
    !/^(\d+(\.\d+)+|[a-z]\.) |[a-z]\.$/i.test(roughText(words))
  );
}

const areAmong = (edges: number[], others: number[]): boolean =>
  edges.every((x) => others.some((other) => Math.abs(other - x) < FLUSH_PT));

function continuesIn(upper: Lattice, lower: Lattice, words: readonly Word[]): boolean {
  const gap = gapBelow(upper, lower);
  const offset = Math.max(Math.abs(upper.bbox[0] - lower.bbox[0]), Math.abs(upper.bbox[2] - lower.bbox[2]));
  if (offset >= FLUSH_PT || gap < -TOUCH_PT || gap > TWO_LINES_PT) return false;
  const [above, below] = [innerEdges(upper), innerEdges(lower)];
  const [finer, coarser] = [areAmong(above, below), areAmong(below, above)];
  if (!finer && !coarser) return false;
  const between = linesBetween(words, upper.bbox, upper.bbox[3], lower.bbox[1]);
  if (!between.length && gap < MAX_BLANK_GAP_PT) return true;
  if (startsWithHeader(lower, words)) return false;
  if (between.length) return between.length <= MAX_HEADING_LINES && between.every(isGroupHeading);
  const isLoneHeader = above.length > 1 && upper.horizontals.length === ONE_ROW_RULES && startsWithHeader(upper, words);
  return isLoneHeader && finer && coarser && gap < MAX_HEADER_GAP_PT;
}

/** Where the second block has a heading over it, so may the first. */
function firstHeading(first: Lattice, second: Lattice, words: readonly Word[]): TextLine | undefined {
  const [line, secondHeading] = [first, second].map(({ bbox }) =>
    linesBetween(words, bbox, bbox[1] - gapBelow(first, second), bbox[1]).at(-1),
  );
  const isHeading = (candidate?: TextLine): boolean => candidate?.phrases.length === 1 && isGroupHeading(candidate);
  return isHeading(line) && isHeading(secondHeading) && !startsWithHeader(first, words) ? line : undefined;
}

function joinBlocks(blocks: Lattice[], words: readonly Word[]): Lattice {
  const [first, second] = blocks as [Lattice, Lattice?];
  if (!second) return first;
  const [left, top, right, bottom] = boundsOf(blocks);
  const outerRules = blocks.flatMap(({ bbox }) => [horizontal(bbox[1], left, right), horizontal(bbox[3], left, right)]);
  return {
    bbox: [left, firstHeading(first, second, words)?.bbox[1] ?? top, right, bottom],
    horizontals: [...blocks.flatMap((block) => block.horizontals), ...outerRules],
    verticals: blocks.flatMap((block) => block.verticals),
  };
}

/** Joins the blocks that stand under each other with the same columns, and takes in the headings between them. */
export function joinStacked(lattices: Lattice[], words: readonly Word[]): Lattice[] {
  const stacks: Lattice[][] = [];
  for (const lattice of lattices.toSorted((a, b) => a.bbox[1] - b.bbox[1])) {
    const stack = stacks.findLast((blocks) => continuesIn(blocks.at(-1) as Lattice, lattice, words));
    if (stack) stack.push(lattice);
    else stacks.push([lattice]);
  }
  return stacks.map((blocks) => joinBlocks(blocks, words));
}
