import type { Box } from "../../manual/box.js";
import { boundsOf, centreY, height, overlapX, overlapY, union } from "./box.js";
import type { Word } from "./page-geometry.js";

export interface Line {
  bbox: Box;
  /** From left to right. */
  words: Word[];
}

/** Words are level when they share more than this much of the smaller one's height. */
const MIN_SHARED_HEIGHT = 0.5;
/** An anchor this many times as tall as another word of its line may span two lines, so that word replaces it. */
const TALL_ANCHOR_RATIO = 1.5;
/** A superscript or subscript is nearer than this to the word that it belongs to. */
const MAX_SCRIPT_GAP_EM = 0.5;

/** Groups upright words that stand level with each other, however far apart, from top to bottom. */
export function groupLines(words: readonly Word[]): Line[] {
  const lines: Word[][] = [];
  // A word is compared with one word of the line, not with its bounds, which a tall word would stretch over two lines.
  let anchor: Box | undefined;
  for (const word of words.filter(({ script }) => !script).sort(byCentreY)) {
    const { bbox } = word;
    if (anchor && overlapY(anchor, bbox) > MIN_SHARED_HEIGHT * Math.min(height(anchor), height(bbox))) {
      lines.at(-1)?.push(word);
      if (height(bbox) < height(anchor) / TALL_ANCHOR_RATIO) anchor = bbox;
    } else {
      lines.push([word]);
      anchor = bbox;
    }
  }
  const grouped = lines.map((line) => ({ bbox: boundsOf(line), words: line }));
  for (const word of words) if (word.script) addScript(grouped, word);
  for (const line of grouped) line.words.sort((a, b) => a.bbox[0] - b.bbox[0]);
  return grouped;
}

const byCentreY = (a: { bbox: Box }, b: { bbox: Box }): number => centreY(a.bbox) - centreY(b.bbox);

/** A superscript or subscript may be level with no line, or another column's, so it joins the word that it touches. */
function addScript(lines: Line[], script: Word): void {
  const touches = ({ bbox, size }: Word): boolean =>
    overlapX(bbox, script.bbox) > -MAX_SCRIPT_GAP_EM * size && overlapY(bbox, script.bbox) > 0;
  const shared = (line: Line): number => overlapY(line.bbox, script.bbox);
  const level = lines.filter((line) => shared(line) > 0).sort((a, b) => shared(b) - shared(a));
  const target = level.find((line) => line.words.some(touches)) ?? level[0];
  if (target) {
    target.words.push(script);
    target.bbox = union([target.bbox, script.bbox]);
  } else {
    lines.push({ bbox: script.bbox, words: [script] });
    lines.sort(byCentreY);
  }
}
