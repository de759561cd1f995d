import { pattern } from "./grammar.js";

/** A longer stretch between commas is a clause, not an item. */
const MAX_ITEM_WORDS = 4;

/** Cuts "A, B and C" at its conjunctions and at the commas between its items. Text with no conjunction stays whole. */
export function listItems(text: string, conjunction: string): string[] {
  const cut = [...text.matchAll(pattern(`,? ${conjunction} `, "g"))].at(-1);
  if (!cut?.index) return [text];
  const [before, last] = [text.slice(0, cut.index), text.slice(cut.index + cut[0].length)];
  const [lead = "", ...middle] = before.split(pattern(`,? ${conjunction} |, `));
  const isList = middle.every((item) => item.split(" ").length <= Math.max(MAX_ITEM_WORDS, last.split(" ").length));
  return isList ? [lead, ...middle, last] : [before, last];
}
