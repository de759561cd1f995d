// Finds the headings and chapters that font sizes do not reveal, from the printed contents and the running headers.

import { elementText } from "../../manual/element.js";
import { contentOf } from "../../manual/page.js";
import { contentsEntry } from "../../text/contents.js";
import { oneLine, squash } from "../../text/fold.js";
import { labelKey } from "../../text/labels.js";
import { splitHeading } from "../../text/markers.js";
import type { Bookmark } from "../pdf/document.js";
import { isTitle } from "./bookmarks.js";
import { hasRole, type WorkingPage } from "./working-page.js";

/** A running title that spans more of the manual than this names the manual. */
const MAX_CHAPTER_SHARE = 0.8;
/** Left and right pages can have different headers, so a chapter's title may be on a little under half of its pages. */
const MIN_TITLE_DENSITY = 0.4;
/** Titles that stand on fewer of the pages than this are strays near the top of a page, and name no chapters. */
const MIN_TITLED_SHARE = 0.1;

/** A paragraph that the printed contents list, on the page that they give, is a heading whatever its font. */
export function markListedHeadings(workingPages: WorkingPage[]): void {
  const byLabel = new Map(
    workingPages.map((workingPage) => [workingPage.page.page_label ?? String(workingPage.page.page), workingPage]),
  );
  const lines = workingPages
    .flatMap(({ page }) => (page.kind === "contents" ? contentOf(page) : []))
    .flatMap((element) => elementText(element).split("\n"));
  for (const { title, label } of lines.flatMap((line) => contentsEntry(line) ?? [])) {
    const page = byLabel.get(label)?.page;
    if (page?.kind !== "content" || labelKey(title)) continue;
    const wanted = oneLine(title.replaceAll(" | ", " "));
    const printed = page.elements.filter(hasRole("heading", "body")).filter(isTitle(wanted));
    if (printed[0] && !printed.some(hasRole("heading"))) printed[0].role = "heading";
  }
}

/** Bookmarks for the chapters that only the running header names. None when most of them have a heading too. */
export function bookmarksFromHeaders(workingPages: WorkingPage[]): Bookmark[] {
  const spans = [...pagesByRunningTitle(workingPages)]
    .map(([title, pages]) => ({ title, first: pages[0] ?? 0, last: pages.at(-1) ?? 0, count: pages.length }))
    .filter(({ first, last }) => last - first < MAX_CHAPTER_SHARE * workingPages.length)
    .filter(({ first, last, count }) => count >= MIN_TITLE_DENSITY * (last - first))
    .sort((a, b) => a.first - b.first || b.last - a.last);
  const chapters = spans.filter(({ first }, index) => first > (spans[index - 1]?.last ?? 0));
  const headings = workingPages.flatMap(({ page }) => page.elements.filter(hasRole("heading")));
  const printed = new Set(headings.map(({ text }) => squash(splitHeading(oneLine(text)).title)));
  const unprinted = chapters.filter(({ title }) => !printed.has(squash(title)));
  const titledPages = chapters.reduce((sum, { count }) => sum + count, 0);
  if (titledPages < MIN_TITLED_SHARE * workingPages.length) return [];
  return chapters.length > 1 && unprinted.length > chapters.length / 2
    ? chapters.map(({ title, first }) => ({ title, level: 1, page: first }))
    : [];
}

/** The pages on which each unnumbered title stands in the running header. */
function pagesByRunningTitle(workingPages: WorkingPage[]): Map<string, number[]> {
  const pagesByTitle = new Map<string, number[]>();
  for (const { page } of workingPages) {
    const parts = page.elements.filter(hasRole("header")).flatMap(({ text }) => text.split("\t"));
    const titles = parts.filter((part) => /^\P{Ll}.*\p{L}{3}/u.test(part) && !splitHeading(part).number);
    for (const title of new Set(titles)) {
      const pages = pagesByTitle.get(title) ?? [];
      pages.push(page.page);
      pagesByTitle.set(title, pages);
    }
  }
  return pagesByTitle;
}
