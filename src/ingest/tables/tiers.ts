// A tier is one printed line of a table, its words sorted into columns. A row is one tier or several.

import type { Box } from "../../manual/box.js";
import { breaksOff } from "../../text/line-breaks.js";
import { boundsOf, width } from "../geometry/box.js";
import type { Word } from "../geometry/page-geometry.js";
import { isValue, roughText, startsInLowerCase } from "./cell-text.js";

/** What one cell has on one line. */
export interface Entry {
  col: number;
  colspan: number;
  words: Word[];
  bbox: Box;
  text: string;
}

export interface Tier {
  bbox: Box;
  size: number;
  /** From left to right; never empty. */
  entries: Entry[];
}

export const entryOf = (col: number, colspan: number, words: Word[]): Entry => ({
  col,
  colspan,
  words,
  bbox: boundsOf(words),
  text: roughText(words),
});

export const shareColumns = (a: Pick<Entry, "col" | "colspan">, b: Pick<Entry, "col" | "colspan">): boolean =>
  a.col < b.col + b.colspan && b.col < a.col + a.colspan;

/**
 * How an entry follows the one above it:
 * - "wraps": its wording carries the text on;
 * - "value": both are values, and a value does not wrap;
 * - "fresh": the text above had ended, or had room for this entry's first word;
 * - "unsure": the line above was full;
 * - "first": there is nothing above it in this row.
 */
export type Sequel = "wraps" | "value" | "fresh" | "unsure" | "first";

/** `room` is the width that a line of the column may take. */
export function sequelOf(entry: Entry, above: Entry | undefined, room: number): Sequel {
  if (!above) return "first";
  const bracketed = /^[([].*[)\]]$/.test(entry.text) && !/^[([]/.test(above.text);
  if (breaksOff(above.text) || bracketed) return "wraps";
  if (isValue(above.text) && isValue(entry.text)) return "value";
  const [first] = entry.words as [Word];
  const full = width(above.bbox) + width(first.bbox) + first.size / 2 > room;
  if (
    startsInLowerCase(entry.text) &&
    !isValue(above.text) &&
    (!startsInLowerCase(above.text) || (full && above.words.length > 2))
  )
    return "wraps";
  const restyled = first.bold !== above.words.at(-1)?.bold && first.bold !== above.words[0]?.bold;
  return full && !restyled && !/[.:!?]$/.test(above.text) ? "unsure" : "fresh";
}
