import { elementText } from "../../manual/element.js";
import type { Page } from "../../manual/page.js";
import { contentOf } from "../../manual/page.js";
import {
  contentsEntry,
  endsWithPageNumber,
  hasLeader,
  isContentsTitle,
  isIndexTitle,
  pageNumberValue,
  risesLikePageNumbers,
  saysPageIsBlank,
} from "../../text/contents.js";
import type { WorkingPage } from "./working-page.js";

/** A table of contents or an index has at least this many entries on a page. */
const MIN_ENTRIES = 4;
/** On these first pages, or with numbers such as 3-12, a list of twice as many entries needs no leaders. */
const FRONT_PAGES = 3;
/** The share of a page's lines that must be entries. Entries can wrap, and headings stand between them. */
const MIN_ENTRY_SHARE = 0.4;
/** A page's title is one of its first elements, and short. */
const TITLE_ELEMENTS = 5;
const MAX_TITLE_CHARS = 40;
/** "This page is intentionally left blank", in the longest wording. */
const MAX_BLANK_NOTE_CHARS = 80;

export function classifyPages(workingPages: WorkingPage[]): void {
  let before: Page["kind"] = "content";
  for (const { page } of workingPages) {
    if (page.kind !== "unread") page.kind = kindOf(page, before);
    before = page.kind;
  }
}

function kindOf(page: Page, kindBefore: Page["kind"]): Page["kind"] {
  const lines = contentOf(page)
    .flatMap((element) => elementText(element).split("\n"))
    .filter(Boolean);
  if (isBlank(page, lines)) return "blank";
  const titles = page.elements
    .slice(0, TITLE_ELEMENTS)
    .flatMap((element) => elementText(element).split(/[\n\t]/, 2))
    .filter((line) => line.length < MAX_TITLE_CHARS);
  const fillPage = ({ length }: string[]): boolean => length >= Math.max(MIN_ENTRIES, MIN_ENTRY_SHARE * lines.length);
  const numbered = lines.filter(endsWithPageNumber);
  if ((titles.some(isIndexTitle) || kindBefore === "index") && fillPage(numbered)) return "index";
  const entries = lines.filter(contentsEntry);
  if (titles.some(isContentsTitle) && (fillPage(entries) || fillPage(numbered))) return "contents";
  // Without a title, the numbers must rise: specifications are set with leaders too.
  const isByChapter = entries.every((line) => /\w-\d+$/.test(contentsEntry(line)?.label ?? ""));
  const needsNoLeaders =
    kindBefore === "contents" || ((isByChapter || page.page <= FRONT_PAGES) && entries.length >= 2 * MIN_ENTRIES);
  const listed = needsNoLeaders ? entries : entries.filter(hasLeader);
  const numbers = listed.map((line) => pageNumberValue(contentsEntry(line)?.label ?? "") ?? 0);
  return fillPage(listed) && risesLikePageNumbers(numbers) ? "contents" : "content";
}

function isBlank({ elements }: Page, lines: string[]): boolean {
  if (lines.length > 1 || elements.some(({ type }) => type === "figure")) return false;
  return lines.every((line) => line.length < MAX_BLANK_NOTE_CHARS && saysPageIsBlank(line));
}
