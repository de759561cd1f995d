import type { Box } from "../../manual/box.js";
import { centreY, height, overlapY, union } from "./box.js";
import type { Word } from "./page-geometry.js";

export interface Line {
  bbox: Box;
  /** From left to right. */
  words: Word[];
}

/** Groups upright words that stand level with each other, however far apart, from top to bottom. */
export function groupLines(words: readonly Word[]): Line[] {
  const lines: Line[] = [];
  for (const word of words.toSorted((a, b) => centreY(a.bbox) - centreY(b.bbox))) {
    const line = lines.at(-1);
    if (line && overlapY(line.bbox, word.bbox) > Math.min(height(line.bbox), height(word.bbox)) / 2) {
      line.words.push(word);
      line.bbox = union([line.bbox, word.bbox]);
    } else lines.push({ bbox: word.bbox, words: [word] });
  }
  for (const line of lines) line.words.sort((a, b) => a.bbox[0] - b.bbox[0]);
  return lines;
}
