// How manuals say that a table or a section goes on.
import { anyWord } from "./word-lists.js";

const CONTINUED = anyWord((of) => of.labels?.continued);

/** The word in brackets or at the end of a title, and so not the "continued operation" of ordinary prose. */
const MARK = new RegExp(
  String.raw`[(\[（]\s*${CONTINUED}(?!\p{L})[^)\]）]{0,30}[)\]）]|(?:^|[\s,:–—-]+)${CONTINUED}[.…]*\s*$`,
  "iu",
);
/** A whole line such as "Table continued on next page". */
const POINTER = new RegExp(
  String.raw`^\W*(?:${anyWord((of) => [of.labels?.table, of.labels?.chart])}\s+)?${CONTINUED}\s+(?:\S+\s+){0,3}${anyWord((of) => of.labels?.otherPage)}\W*$`,
  "iu",
);

export const saysContinued = (text: string): boolean => MARK.test(text) || POINTER.test(text);

/** The caption or heading as it stood on the first page. Empty when the text says nothing else. */
export const withoutContinued = (text: string): string => (POINTER.test(text) ? "" : text.replace(MARK, "").trim());

/** Whether the text says "continued on next page" and no more. */
export const onlySaysContinued = (text: string): boolean =>
  saysContinued(text) && !/[\p{L}\p{N}]/u.test(withoutContinued(text));
