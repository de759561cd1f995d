// Puts a page's words, tables and figures in reading order: column by column, and from top to bottom in each.
import type { Box } from "../../manual/box.js";
import { boundsOf, overlapX, overlapY } from "../geometry/box.js";
import type { ColumnObserver } from "../geometry/columns.js";
import type { Word } from "../geometry/page-geometry.js";
import { textOf } from "../geometry/text.js";
import type { Ruling } from "../tables/ruled/rules.js";
import { type Piece, splitColumns } from "./columns.js";
import { mainSize, type Paragraph, paragraphsOf } from "./paragraphs.js";

/** Words closer than this are never parted by a gutter. */
const RUN_GAP_EM = 0.7;
/** Words that share more than this of their height are on one line. */
const SAME_LINE_EM = 0.5;
/** A horizontal rule this long divides the page, and no column crosses it. A shorter one underlines something. */
const MIN_DIVIDER_EM = 25;

/** Words that stand close together on one line. */
export interface Run {
  bbox: Box;
  words: Word[];
  text: string;
}

type FlowPiece<Block> = Piece & { words?: Word[]; block?: Block };

/** The runs of the words, in the order in which the page draws them. */
export function runsOf(words: readonly Word[]): Run[] {
  return splitRuns(words).map((run) => ({ bbox: boundsOf(run), words: run, text: textOf(run) }));
}

/** Runs are formed before lines, because the lines of two columns need not be level. */
function splitRuns(words: readonly Word[]): Word[][] {
  const runs: Word[][] = [];
  for (const word of words) {
    const last = runs.at(-1)?.at(-1);
    if (last && areAdjacent(last, word)) runs.at(-1)?.push(word);
    else runs.push([word]);
  }
  return runs;
}

function areAdjacent(a: Word, b: Word): boolean {
  const [along, across] = a.angle % 180 ? [overlapY, overlapX] : [overlapX, overlapY];
  const em = Math.min(a.size, b.size);
  return a.angle === b.angle && across(a.bbox, b.bbox) > SAME_LINE_EM * em && along(a.bbox, b.bbox) > -RUN_GAP_EM * em;
}

/** The words as paragraphs, in reading order, with the blocks (tables, figures, boxes) in their places among them. */
export function readFlow<Block extends { bbox: Box } = never>(
  words: Word[],
  blocks: Block[] = [],
  { horizontals, verticals }: Ruling = { horizontals: [], verticals: [] },
  report?: ColumnObserver,
): (Paragraph | Block)[] {
  const em = mainSize(words);
  const pieces: FlowPiece<Block>[] = [
    ...splitRuns(words).map(
      (run, drawn): FlowPiece<Block> => ({ kind: "text", bbox: boundsOf(run), words: run, drawn }),
    ),
    ...blocks.map((block): FlowPiece<Block> => ({ kind: "block", bbox: block.bbox, drawn: 0, block })),
    ...horizontals
      .filter(({ from, to }) => to - from > MIN_DIVIDER_EM * em)
      .map(({ at, from, to }): Piece => ({ kind: "rule", bbox: [from, at, to, at], drawn: 0 })),
  ];
  return splitColumns(pieces, em, verticals, report).flatMap(readRegion);
}

function readRegion<Block extends { bbox: Box }>(region: FlowPiece<Block>[]): (Paragraph | Block)[] {
  const words = region.flatMap((piece) => piece.words ?? []);
  const blocks = region.flatMap((piece) => piece.block ?? []);
  const flow: (Paragraph | Block)[] = paragraphsOf(words);
  for (const block of blocks.sort((a, b) => a.bbox[1] - b.bbox[1])) {
    const next = flow.findIndex(({ bbox }) => bbox[1] > block.bbox[1]);
    flow.splice(next < 0 ? flow.length : next, 0, block);
  }
  return flow;
}
