// The printed lines of a table, with their words sorted into columns. A row is one such line or several.

import type { Box } from "../../manual/box.js";
import { breaksOff } from "../../text/line-breaks.js";
import { endsSentence } from "../../text/sentences.js";
import { boundsOf, width } from "../geometry/box.js";
import type { Word } from "../geometry/page-geometry.js";
import { isValue, roughText, startsInLowerCase } from "./cell-text.js";
import { MAX_TERM_WORDS } from "./tolerances.js";

/** What one cell has on one line. */
export interface Fragment {
  col: number;
  colspan: number;
  words: Word[];
  bbox: Box;
  text: string;
}

export interface TableLine {
  bbox: Box;
  size: number;
  /** From left to right; never empty. */
  fragments: Fragment[];
}

export const fragmentOf = (col: number, colspan: number, words: Word[]): Fragment => ({
  col,
  colspan,
  words,
  bbox: boundsOf(words),
  text: roughText(words),
});

export const shareColumns = (a: Pick<Fragment, "col" | "colspan">, b: Pick<Fragment, "col" | "colspan">): boolean =>
  a.col < b.col + b.colspan && b.col < a.col + a.colspan;

/**
 * Whether a fragment continues the one above it in its column:
 * - "wraps": its wording carries the text on;
 * - "value": both are values, and a value does not wrap;
 * - "new": the text above had ended, or had room for this fragment's first word;
 * - "unsure": the line above was full;
 * - "first": there is nothing above it in this row.
 */
export type Continuation = "wraps" | "value" | "new" | "unsure" | "first";

export function continuationOf(fragment: Fragment, above: Fragment | undefined, columnWidth: number): Continuation {
  if (!above) return "first";
  const bracketed = /^[([].*[)\]]$/.test(fragment.text) && !/^[([]/.test(above.text);
  if (breaksOff(above.text) || bracketed) return "wraps";
  if (isValue(above.text) && isValue(fragment.text)) return "value";
  const [first] = fragment.words as [Word];
  const full = width(above.bbox) + width(first.bbox) + first.size / 2 > columnWidth;
  // In a column where every cell starts in lower case, only a full line of several words shows that the text wraps.
  const caseShowsWrap = !startsInLowerCase(above.text) || (full && above.words.length > MAX_TERM_WORDS);
  if (startsInLowerCase(fragment.text) && !isValue(above.text) && caseShowsWrap) return "wraps";
  const restyled = first.bold !== above.words.at(-1)?.bold && first.bold !== above.words[0]?.bold;
  return full && !restyled && !endsSentence(above.text) ? "unsure" : "new";
}
