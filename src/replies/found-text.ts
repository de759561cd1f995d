// The reply of find_text. Each part repeats the totals.
import { inline, quote } from "../manual/markdown.js";
import type { FoundText, TextMatch } from "../search/find-text.js";
import { pack } from "../text/pack.js";
import { countOf, dotted, lines, pageName, paragraphs } from "./format.js";
import { provenanceNote } from "./provenance.js";

/** About fifty lines. */
const MAX_PART_CHARS = 8000;
/** What a match takes beside its words: its manual and page. */
const PLACE_CHARS = 40;

export function foundTextParts(found: FoundText): FoundText[] {
  const parts = pack(found.matches, ({ text }) => text.length + PLACE_CHARS, MAX_PART_CHARS);
  return found.matches.length ? parts.map((matches) => ({ ...found, matches })) : [found];
}

export function renderFoundText(found: FoundText): string[] {
  const { text, total, page_count, searched_pages, notes } = found;
  const searched = `the ${countOf(searched_pages, "page")} searched`;
  const head = total
    ? `"${inline(text)}" is in ${countOf(total, "line")}, on ${page_count} of ${searched}.`
    : `"${inline(text)}" is not in the text of ${searched}. Words in pictures are not searched. For other wordings, use search_manual.`;
  return foundTextParts(found).map(({ matches }) =>
    paragraphs([lines([head, ...notes]), lines(matches.map(renderMatch))]),
  );
}

function renderMatch(match: TextMatch, at: number, all: TextMatch[]): string {
  const before = all[at - 1];
  if (before?.manual === match.manual && before.page === match.page && before.source === match.source)
    return quote(match.text);
  return `${at ? "\n" : ""}${dotted([`${inline(match.manual)}, ${pageName(match)}`, provenanceNote(match)])}\n${quote(match.text)}`;
}
