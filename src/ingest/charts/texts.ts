// The pieces of text that a chart's lines can lead to or be labelled by.
import type { Box } from "../../manual/box.js";
import { startsItem } from "../../text/markers.js";
import { boundsOf, height, overlapX, overlapY } from "../geometry/box.js";
import { groupLines } from "../geometry/lines.js";
import type { Word } from "../geometry/page-geometry.js";
import { joinLines, textOf } from "../geometry/text.js";
import { type Run, runsOf } from "../layout/flow.js";
import { runs as cutInto, without } from "../statistics.js";
import type { ChartBox } from "./boxes.js";
import { isAnswer, MAX_LABEL_CHARS, MAX_LABEL_WORDS } from "./cues.js";
import { connectedGroups } from "./groups.js";

export interface ChartText {
  bbox: Box;
  words: Word[];
  text: string;
  /** Absent when it has no box. */
  box?: ChartBox;
}

/** The lines of one text have a smaller gap than this between them. */
const LINE_GAP_EM = 0.5;
/** A wider gap than this is no space between words. */
const COLUMN_GAP_EM = 1.5;

export const isShort = ({ words, text }: ChartText): boolean =>
  words.length <= MAX_LABEL_WORDS && text.length <= MAX_LABEL_CHARS;

/** The text of each box, and then each block of the other words. An answer is always a block by itself. */
export function chartTexts(boxes: ChartBox[], words: Word[]): ChartText[] {
  const free = runsOf(
    without(
      words,
      boxes.flatMap((box) => box.words),
    ),
  );
  const lines = new Set(free.filter(({ text }) => !isAnswer(text)));
  const areStacked = ({ bbox: a }: Run, { bbox: b }: Run): boolean =>
    overlapX(a, b) > 0 && overlapY(a, b) > -LINE_GAP_EM * Math.min(height(a), height(b));
  const blocks = connectedGroups(free, (run) =>
    lines.has(run) ? [...lines].filter((other) => areStacked(run, other)) : [],
  ).map((block) => block.flatMap((run) => run.words));
  return [
    ...boxes.map((box) => ({ bbox: box.outline.bbox, words: box.words, text: textWithItems(box.words), box })),
    ...blocks.map((block) => ({ bbox: boundsOf(block), words: block, text: textWithItems(block) })),
  ];
}

/** A list's item keeps its own line, or its dash could be read as a minus sign. So does a row that is set in columns. */
function textWithItems(words: Word[]): string {
  if (words.some(({ angle }) => angle)) return textOf(words);
  const lines = groupLines(words).map((line) =>
    cutInto(line.words, (_, next, last) => isColumnGap(last, next)).map(textOf),
  );
  return cutInto(lines, (_, line, last) => line.length > 1 || last.length > 1 || startsItem(line[0] ?? ""))
    .map((item) => joinLines(item.map((columns) => columns.join(" | "))))
    .join("\n");
}

/** A bullet or a sign such as "<" belongs with what follows it, however far off. */
const isColumnGap = (left: Word, right: Word): boolean =>
  right.bbox[0] - left.bbox[2] > COLUMN_GAP_EM * left.size &&
  [left, right].every(({ text }) => /[\p{L}\p{N}]/u.test(text));
