import { UserError } from "../errors.js";
import { MAX_PAGES } from "./limits.js";

/** Reads "3,7-9" as the pages 3, 7, 8 and 9. */
export function parsePageRanges(text: string): number[] {
  const pages = new Set<number>();
  for (const range of text.split(",")) {
    const match = /^\s*(\d+)(?:\s*[-–]\s*(\d+))?\s*$/.exec(range);
    const first = Number(match?.[1]);
    const last = Number(match?.[2] ?? first);
    if (!(first >= 1 && first <= last && last <= MAX_PAGES)) {
      throw new UserError(`${JSON.stringify(range)} is no page range. Write pages from 1 to ${MAX_PAGES} like 3,7-9.`);
    }
    for (let page = first; page <= last; page++) pages.add(page);
  }
  return [...pages].sort((a, b) => a - b);
}
