// Of the places that define a code, the one that says most about it.
import { type Line, pageLines } from "../manual/lines.js";
import type { Page } from "../manual/page.js";
import { UNSPACED } from "../text/scripts.js";
import { entryAt } from "./entry.js";
import type { Occurrence } from "./occurrences.js";
import { defines } from "./placement.js";

/**
 * A section comes before the row that lists it. An entry gains this much each time that its words double those of the
 * best placed one, up to one step of placement. Entries of like length stay in the manual's order.
 */
const FULLNESS_BONUS = 0.25;
/** Any entry counts as this long, or a row of four words would be twice as full as one of two. */
const MIN_ENTRY_WORDS = 5;
/** This many are a section. Of two sections, such as an original and its translation, the longer is no better. */
const MAX_ENTRY_WORDS = 80;
const WORD = new RegExp(String.raw`[${UNSPACED}]{2}|\p{L}{3,}`, "gu");
/** The entries of this many are measured. A part that is listed more often has a like row each time. */
const MAX_MEASURED = 30;

type Weighed = Occurrence & { page: Page; weight: number };

/** `ranked` is sorted by weight, the highest first. */
export function withFullness<Found extends Weighed>(ranked: Found[]): Found[] {
  const measured = ranked.filter(({ placement }) => defines(placement)).slice(0, MAX_MEASURED);
  const entries = measured.map((found) => {
    const next = ranked.find(({ page }) => page.page === found.page.page + 1)?.page;
    return entryAt(found, [found.page, next ?? []].flat().flatMap(pageLines)).lines;
  });
  const words = entries.map(countWords);
  const bonusOf = (found: Found): number => {
    const at = measured.indexOf(found);
    // An entry that repeats its code on the next page is still read from its beginning.
    if (at < 0 || entries.slice(0, at).some((lines) => lines.includes(found.line))) return 0;
    const doublings = Math.floor(Math.log2((words[at] ?? 1) / (words[0] ?? 1)));
    return FULLNESS_BONUS * Math.max(0, doublings);
  };
  return ranked.map((found) => ({ ...found, weight: found.weight + bonusOf(found) }));
}

function countWords(lines: Line[]): number {
  const texts = lines.flatMap((line) => line.row?.values.map(({ text }) => text) ?? line.text);
  return Math.min(MAX_ENTRY_WORDS, Math.max(MIN_ENTRY_WORDS, new Set(texts.join(" ").match(WORD)).size));
}
