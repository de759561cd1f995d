import type { Box } from "../../manual/box.js";
import { boundsOf, centreY, height, overlapX, overlapY, union } from "./box.js";
import type { Word } from "./page-geometry.js";

export interface Line {
  bbox: Box;
  /** From left to right. */
  words: Word[];
}

/** Words are level when they share more than this much of the lower one's height. */
const MIN_SHARED_HEIGHT = 0.5;

/** Groups upright words that stand level with each other, however far apart, from top to bottom. */
export function groupLines(words: readonly Word[]): Line[] {
  const lines: Word[][] = [];
  // A word is compared with one word of the line, not with its bounds, which a tall word would stretch over two lines.
  let anchor: Box | undefined;
  for (const word of words.filter(({ script }) => !script).sort(byMiddle)) {
    const { bbox } = word;
    if (anchor && overlapY(anchor, bbox) > MIN_SHARED_HEIGHT * Math.min(height(anchor), height(bbox))) {
      lines.at(-1)?.push(word);
      if (height(bbox) < height(anchor) / 1.5) anchor = bbox;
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

const byMiddle = (a: { bbox: Box }, b: { bbox: Box }): number => centreY(a.bbox) - centreY(b.bbox);

/** A script may be level with no line, or with another column's, so it joins the line of the word that it touches. */
function addScript(lines: Line[], script: Word): void {
  const touches = ({ bbox, size }: Word): boolean =>
    overlapX(bbox, script.bbox) > -size / 2 && overlapY(bbox, script.bbox) > 0;
  const shared = (line: Line): number => overlapY(line.bbox, script.bbox);
  const level = lines.filter((line) => shared(line) > 0).sort((a, b) => shared(b) - shared(a));
  const home = level.find((line) => line.words.some(touches)) ?? level[0];
  if (home) {
    home.words.push(script);
    home.bbox = union([home.bbox, script.bbox]);
  } else {
    lines.push({ bbox: script.bbox, words: [script] });
    lines.sort(byMiddle);
  }
}
