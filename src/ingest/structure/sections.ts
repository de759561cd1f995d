// One pass through the manual with a stack of open headings gives the outline and every element's heading path.
import { type Element, elementText } from "../../manual/element.js";
import { contentOf, type Page, type Section, type SectionRef } from "../../manual/page.js";
import { oneLine } from "../../text/fold.js";
import { splitHeading } from "../../text/markers.js";
import type { Anchor } from "./bookmarks.js";
import { divisionWord, HeadingStack } from "./heading-stack.js";
import { entryTitle, prominence } from "./headings.js";
import { hasRole, type WorkingPage } from "./working-page.js";

/** A table's cells keep no font, so a fault's or parameter's title in one ranks as an ordinary bold subheading. */
const ENTRY_FONT = { size: 12, bold: true, italic: false };
/** A shorter document is a leaflet, which has no cover. */
const MIN_PAGES_AFTER_COVER = 7;
/** A cover's text is titles and addresses. A plain paragraph of this many lines is prose. */
const MIN_PROSE_LINES = 3;
/** If this share of the pages have no number, header or footer, their absence does not mark a back cover. */
const MAX_BARE_SHARE = 0.25;

export function buildSections(workingPages: WorkingPage[], anchors: Map<WorkingPage, Anchor[]>): Section[] {
  const stack = new HeadingStack();
  const [cover, backCover] = [coverOf(workingPages), backCoverOf(workingPages)];
  let runningDivision: string | undefined;
  for (const workingPage of workingPages) {
    const { page } = workingPage;
    const onPage = anchors.get(workingPage) ?? [];
    const charsBySection = new Map<Section | undefined, number>();
    const content = contentOf(page);
    if (page.kind === "content") stack.closeContents();
    const division = divisionIn(page, "header");
    if (division && division !== runningDivision && !onPage.length && !divisionIn(page, "heading"))
      stack.openFromHeader(division, page.page);
    runningDivision = division ?? runningDivision;
    if (workingPage === backCover) stack.closeFrom(0);
    for (const element of content) {
      const here = onPage.filter((anchor) => anchor.element === element);
      openSectionsAt(stack, element, here, workingPage, workingPage === cover);
      element.heading_path = hasRole("heading")(element) ? stack.path.slice(0, stack.depthOfLast) : stack.path;
      stack.extendTo(page.page);
      charsBySection.set(stack.section, (charsBySection.get(stack.section) ?? 0) + elementText(element).length + 1);
    }
    for (const anchor of onPage) if (!anchor.element) stack.openBookmark(anchor, page.page);
    if (!content.length) stack.extendTo(page.page);
    const [main] = [...charsBySection].sort((a, b) => b[1] - a[1])[0] ?? [stack.section];
    setSections(page, main);
  }
  return stack.outline;
}

/** The first page, when it has no prose or its title is larger than any later heading. Its title opens no section. */
function coverOf([first, ...rest]: WorkingPage[]): WorkingPage | undefined {
  if (!first || rest.length < MIN_PAGES_AFTER_COVER) return undefined;
  const largest = ({ page, typographies }: WorkingPage): number =>
    Math.max(0, ...page.elements.filter(hasRole("heading")).map((heading) => typographies.get(heading)?.size ?? 0));
  const hasProse = [...first.typographies.values()].some(({ lines, bold }) => lines >= MIN_PROSE_LINES && !bold);
  return !hasProse || rest.slice(0, -1).every((workingPage) => largest(workingPage) < largest(first))
    ? first
    : undefined;
}

/** The last page, when unlike most pages it has no page number, header or footer. */
function backCoverOf(workingPages: WorkingPage[]): WorkingPage | undefined {
  const isBare = ({ page }: WorkingPage): boolean =>
    !page.page_label && !page.elements.some(hasRole("header", "footer"));
  const last = workingPages.at(-1);
  return last && isBare(last) && workingPages.filter(isBare).length < MAX_BARE_SHARE * workingPages.length
    ? last
    : undefined;
}

/** A title such as "Section 2", in the page's running header or in one of its headings. */
function divisionIn({ elements }: Page, role: "header" | "heading"): string | undefined {
  return elements
    .filter(hasRole(role))
    .flatMap(({ text }) => text.split("\t"))
    .find(divisionWord);
}

/** Opens the sections that begin at `element`: those bookmarked there, or else the one that it is the heading of. */
function openSectionsAt(
  stack: HeadingStack,
  element: Element,
  anchors: Anchor[],
  { page, typographies }: WorkingPage,
  onCover: boolean,
): void {
  const typography = typographies.get(element);
  const text = element.type === "text_block" ? oneLine(element.text) : "";
  for (const anchor of anchors) {
    stack.openBookmark(
      anchor,
      page.page,
      anchor.printed && typography && hasRole("heading")(element) ? prominence(text, typography) : undefined,
    );
  }
  const entry = element.type === "table" && !element.caption ? entryTitle(element) : undefined;
  if (entry && !anchors.length) stack.openHeading(entry, prominence(entry, ENTRY_FONT), page.page);
  if (element.type !== "text_block") return;
  if (anchors.some(({ printed }) => printed)) element.role = "heading";
  else if (element.role === "heading" && typography && !onCover)
    stack.openHeading(text, prominence(text, typography), page.page);
}

function setSections(page: Page, main: Section | undefined): void {
  if (!main) return;
  const refTo = (path: string[]): SectionRef => ({ ...splitHeading(path.at(-1) ?? ""), path });
  page.section = refTo(main.path.slice(0, 1));
  page.subsection = main.path.length > 1 ? refTo(main.path) : null;
}
