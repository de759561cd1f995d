// Where bookmarks are absent or broken, the printed contents and the running headers tell what type alone does not.
import { elementText } from "../../manual/element.js";
import { contentOf } from "../../manual/page.js";
import { oneLine, squash } from "../../text/fold.js";
import { labelKey } from "../../text/labels.js";
import { splitHeading } from "../../text/markers.js";
import type { Bookmark } from "../pdf/document.js";
import { isTitle } from "./bookmarks.js";
import { contentsEntry } from "./page-kind.js";
import { hasRole, type WorkingPage } from "./working-page.js";

/** A running title that spans more of the manual than this names the manual. */
const MAX_CHAPTER_SHARE = 0.8;
/** Left and right pages can take turns, so a chapter's title may be on a little under half of its pages. */
const MIN_RUN_DENSITY = 0.4;

/** A paragraph that the printed contents list, on the page that they give, is a heading however it is set. */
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

/** Chapters that are named in the running header alone, as bookmarks. None when the pages have headings for them. */
export function runningTitles(workingPages: WorkingPage[]): Bookmark[] {
  const runs = new Map<string, number[]>();
  for (const { page } of workingPages) {
    const parts = page.elements.filter(hasRole("header")).flatMap(({ text }) => text.split("\t"));
    for (const title of new Set(
      parts.filter((part) => /^\P{Ll}.*\p{L}{3}/u.test(part) && !splitHeading(part).number),
    )) {
      runs
        .set(title, runs.get(title) ?? [])
        .get(title)
        ?.push(page.page);
    }
  }
  const spans = [...runs]
    .map(([title, pages]) => ({ title, first: pages[0] ?? 0, last: pages.at(-1) ?? 0, count: pages.length }))
    .filter(
      ({ first, last, count }) =>
        last - first < MAX_CHAPTER_SHARE * workingPages.length && count >= MIN_RUN_DENSITY * (last - first),
    );
  const chapters = spans
    .sort((a, b) => a.first - b.first || b.last - a.last)
    .filter(({ first }, index) => first > (spans[index - 1]?.last ?? 0));
  const headings = workingPages.flatMap(({ page }) => page.elements.filter(hasRole("heading")));
  const printed = new Set(headings.map(({ text }) => squash(splitHeading(oneLine(text)).title)));
  const unprinted = chapters.filter(({ title }) => !printed.has(squash(title)));
  return chapters.length > 1 && unprinted.length > chapters.length / 2
    ? chapters.map(({ title, first }) => ({ title, level: 1, page: first }))
    : [];
}
