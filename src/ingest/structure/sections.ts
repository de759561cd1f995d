// One walk through the manual with a stack of open headings gives the outline and every element's heading path.
import { type Element, elementText } from "../../manual/element.js";
import { contentOf, type Page, type Section, type SectionRef } from "../../manual/page.js";
import { oneLine } from "../../text/fold.js";
import { splitHeading } from "../../text/markers.js";
import type { Anchor } from "./bookmarks.js";
import { divisionWord, HeadingWalk } from "./heading-walk.js";
import { entryTitle, prominence } from "./headings.js";
import { hasRole, type WorkingPage } from "./working-page.js";

/** A table's cells do not say how they are set, so an entry in one ranks as a usual side head does. */
const ENTRY_TYPE = { size: 12, bold: true, italic: false };
/** A leaflet has no cover. */
const MIN_PAGES_AFTER_COVER = 7;

export function buildSections(workingPages: WorkingPage[], anchors: Map<WorkingPage, Anchor[]>): Section[] {
  const walk = new HeadingWalk();
  const [cover, backCover] = [coverOf(workingPages), backCoverOf(workingPages)];
  let running: string | undefined;
  for (const workingPage of workingPages) {
    const { page } = workingPage;
    const onPage = anchors.get(workingPage) ?? [];
    const shares = new Map<Section | undefined, number>();
    const content = contentOf(page);
    if (page.kind === "content") walk.closeContents();
    const division = divisionIn(page, "header");
    if (division && division !== running && !onPage.length && !divisionIn(page, "heading"))
      walk.moveOnTo(division, page.page);
    running = division ?? running;
    if (workingPage === backCover) walk.closeFrom(0);
    for (const element of content) {
      const here = onPage.filter((anchor) => anchor.element === element);
      enter(walk, element, here, workingPage, workingPage === cover);
      element.heading_path = hasRole("heading")(element) ? walk.path.slice(0, walk.depthOfLast) : walk.path;
      walk.reach(page.page);
      shares.set(walk.section, (shares.get(walk.section) ?? 0) + elementText(element).length + 1);
    }
    for (const anchor of onPage) if (!anchor.element) walk.openBookmark(anchor, page.page);
    if (!content.length) walk.reach(page.page);
    const [main] = [...shares].sort((a, b) => b[1] - a[1])[0] ?? [walk.section];
    setSections(page, main);
  }
  return walk.outline;
}

/** The first page, when its type is larger than any heading's or it has no text to speak of. Its title opens no section. */
function coverOf([first, ...rest]: WorkingPage[]): WorkingPage | undefined {
  if (!first || rest.length < MIN_PAGES_AFTER_COVER) return undefined;
  const largest = ({ page, typographies }: WorkingPage): number =>
    Math.max(0, ...page.elements.filter(hasRole("heading")).map((heading) => typographies.get(heading)?.size ?? 0));
  const hasProse = [...first.typographies.values()].some(({ lines, bold }) => lines > 2 && !bold);
  return !hasProse || rest.slice(0, -1).every((workingPage) => largest(workingPage) < largest(first))
    ? first
    : undefined;
}

/** The last page, when it alone has neither a number nor running furniture. */
function backCoverOf(workingPages: WorkingPage[]): WorkingPage | undefined {
  const isBare = ({ page }: WorkingPage): boolean =>
    !page.page_label && !page.elements.some(hasRole("header", "footer"));
  const last = workingPages.at(-1);
  return last && isBare(last) && workingPages.filter(isBare).length < workingPages.length / 4 ? last : undefined;
}

/** A title such as "Section 2", in the page's running header or in one of its headings. */
function divisionIn({ elements }: Page, role: "header" | "heading"): string | undefined {
  return elements
    .filter(hasRole(role))
    .flatMap(({ text }) => text.split("\t"))
    .find(divisionWord);
}

function enter(
  walk: HeadingWalk,
  element: Element,
  anchors: Anchor[],
  { page, typographies }: WorkingPage,
  onCover: boolean,
): void {
  const typography = typographies.get(element);
  const text = element.type === "text_block" ? oneLine(element.text) : "";
  for (const anchor of anchors) {
    walk.openBookmark(
      anchor,
      page.page,
      anchor.printed && typography && hasRole("heading")(element) ? prominence(text, typography) : undefined,
    );
  }
  const entry = element.type === "table" && !element.caption ? entryTitle(element) : undefined;
  if (entry && !anchors.length) walk.openHeading(entry, prominence(entry, ENTRY_TYPE), page.page);
  if (element.type !== "text_block") return;
  if (anchors.some(({ printed }) => printed)) element.role = "heading";
  else if (element.role === "heading" && typography && !onCover)
    walk.openHeading(text, prominence(text, typography), page.page);
}

function setSections(page: Page, main: Section | undefined): void {
  if (!main) return;
  const refTo = (path: string[]): SectionRef => ({ ...splitHeading(path.at(-1) ?? ""), path });
  page.section = refTo(main.path.slice(0, 1));
  page.subsection = main.path.length > 1 ? refTo(main.path) : null;
}
