// Finds where on its page each bookmark's section begins.

import { type Element, elementText, type TextBlock } from "../../manual/element.js";
import { contentOf } from "../../manual/page.js";
import { isContentsTitle } from "../../text/contents.js";
import { oneLine, squash } from "../../text/fold.js";
import { labelKey } from "../../text/labels.js";
import { isUntitled, splitHeading } from "../../text/markers.js";
import { anyWord } from "../../text/word-lists.js";
import type { Bookmark } from "../pdf/document.js";
import { hasRole, type WorkingPage } from "./working-page.js";

export interface Anchor {
  title: string;
  level: number;
  /** The section's first element; absent when the section begins at the foot of the page, or on an empty one. */
  element?: Element;
  /** Whether that element is the section's heading. */
  printed: boolean;
}

/** A bookmark's target can lie this far into the line above its section. */
const TARGET_SLACK_PT = 7;
/** The name of a source file or of an anchor in it. */
const MACHINE_NAME = /\.(?:pdf|docx?|fm|book|indd)$|^\S+_\S+(?: \d+)?$/i;
/** A longer bookmark was made of a paragraph that has a heading's style. */
const MAX_TITLE_CHARS = 180;
/** A printed heading may be longer than its bookmark by a number such as "Appendix B:". */
const MAX_NUMBER_CHARS = 30;
/** Titles that share a shorter beginning than this may be different ones. */
const MIN_PREFIX_CHARS = 12;
/** A bookmark that only names a page: "Page 12". */
const PAGE_NAME = new RegExp(String.raw`^${anyWord((of) => of.labels?.page)}\s+\S+$`, "iu");
/** The bookmarks are ignored when less than this share of them have their title on the page that they lead to. */
const MIN_CONFIRMED_SHARE = 0.25;

/** The anchors of each page. None when the bookmarks are broken: most lead nowhere, or to pages without their titles. */
export function anchorBookmarks(workingPages: WorkingPage[], bookmarks: Bookmark[]): Map<WorkingPage, Anchor[]> {
  const anchors = new Map<WorkingPage, Anchor[]>();
  let [confirmed, checked] = [0, bookmarks.filter(({ page }) => !page).length];
  for (const bookmark of sectionBookmarks(bookmarks)) {
    const workingPage = workingPages[(bookmark.page ?? 0) - 1];
    if (!workingPage) continue;
    const onPage = anchors.get(workingPage) ?? [];
    const anchor = anchorOf(bookmark, workingPage, onPage);
    if (MACHINE_NAME.test(anchor.title) && !(anchor.printed && isOnlyTitle(anchor))) continue;
    anchors.set(workingPage, [...onPage, anchor]);
    if (workingPage.page.kind !== "unread") checked++;
    if (anchor.printed || isOnPage(bookmark.title, workingPage)) confirmed++;
  }
  return confirmed >= MIN_CONFIRMED_SHARE * checked ? anchors : new Map();
}

/** The bookmarks of sections, not of figures or tables. Children of one without a page, or of "Contents", move up. */
function sectionBookmarks(bookmarks: Bookmark[]): Bookmark[] {
  const ancestors: { level: number; isParent: boolean }[] = [];
  return bookmarks.flatMap((bookmark) => {
    const { title, level, page } = bookmark;
    while ((ancestors.at(-1)?.level ?? 0) >= level) ancestors.pop();
    const depth = ancestors.filter(({ isParent }) => isParent).length + 1;
    const isSection =
      page !== undefined &&
      squash(title) !== "" &&
      title.length <= MAX_TITLE_CHARS &&
      !labelKey(title) &&
      !PAGE_NAME.test(title);
    ancestors.push({ level, isParent: isSection && !isContentsTitle(title) });
    return isSection ? [{ ...bookmark, level: depth }] : [];
  });
}

/** A register or a function can have such a name too, and then it is a heading by itself. */
const isOnlyTitle = ({ element, title }: Anchor): boolean =>
  element?.type === "text_block" && element.role === "heading" && squash(element.text) === squash(title);

function isOnPage(title: string, { page }: WorkingPage): boolean {
  return squash(page.elements.map(elementText).join("")).includes(squash(splitHeading(title).title));
}

function anchorOf({ title: raw, level, top = 0 }: Bookmark, { page }: WorkingPage, earlier: Anchor[]): Anchor {
  const title = oneLine(raw);
  const content = contentOf(page);
  const distance = ({ bbox }: Element): number => Math.abs(bbox[1] - top);
  const fits = isTitle(title);
  const nearest = (role: "heading" | "body"): TextBlock | undefined =>
    content
      .filter(hasRole(role))
      .filter((block) => !earlier.some((anchor) => anchor.printed && anchor.element === block) && fits(block))
      .sort((a, b) => distance(a) - distance(b))[0];
  const heading = nearest("heading") ?? nearest("body");
  if (heading) return { title: fullerTitle(title, oneLine(heading.text)), level, element: heading, printed: true };
  const after = content.slice(Math.max(0, content.indexOf(earlier.at(-1)?.element as Element)));
  return { title, level, element: after.find(({ bbox }) => bbox[3] > top + TARGET_SLACK_PT), printed: false };
}

/** A bookmark may have only its heading's number, or leave that out, or the end of a long heading. */
export function isTitle(title: string): (block: TextBlock) => boolean {
  const { number, title: name } = splitHeading(title);
  const [whole, unnumbered] = [squash(title), squash(name)];
  if (isUntitled(title)) {
    return ({ text, role }) =>
      splitHeading(text).number === number && (role === "heading" || squash(text).startsWith(whole));
  }
  return ({ text }) => {
    if (text.length > 2 * title.length + MAX_NUMBER_CHARS || text.length < name.length / 3) return false;
    const printed = squash(text);
    if (printed === whole || printed === unnumbered) return true;
    if (printed.endsWith(unnumbered) && squash(splitHeading(oneLine(text)).title) === unnumbered) return true;
    const [short, long] = printed.length < whole.length ? [printed, whole] : [whole, printed];
    return long.startsWith(short) && short.length >= Math.max(MIN_PREFIX_CHARS, long.length / 2);
  };
}

function fullerTitle(bookmarked: string, printed: string): string {
  return isUntitled(bookmarked) || (splitHeading(printed).number && !splitHeading(bookmarked).number)
    ? printed
    : bookmarked;
}
