// One walk through the manual with a stack of open headings gives the outline and every element's heading path.
import { type Element, elementText } from "../../manual/element.js";
import { contentOf, type Page, type Section, type SectionRef } from "../../manual/page.js";
import { oneLine } from "../../manual/wording.js";
import { splitHeading } from "../layout/markers.js";
import type { Anchor } from "./bookmarks.js";
import { divisionWord, HeadingWalk } from "./heading-walk.js";
import { entryTitle, prominence } from "./headings.js";
import { hasRole, type Sheet } from "./sheet.js";

/** A table's cells do not say how they are set, so an entry in one ranks as a usual side head does. */
const ENTRY_TYPE = { size: 12, bold: true, italic: false };
/** A leaflet has no cover. */
const MIN_PAGES_AFTER_COVER = 7;

export function buildSections(sheets: Sheet[], anchors: Map<Sheet, Anchor[]>): Section[] {
  const walk = new HeadingWalk();
  const cover = coverOf(sheets);
  for (const sheet of sheets) {
    const { page } = sheet;
    const onPage = anchors.get(sheet) ?? [];
    const shares = new Map<Section | undefined, number>();
    const content = contentOf(page);
    if (page.kind === "content") walk.closeContents();
    if (!onPage.length) for (const title of runningDivisions(page)) walk.moveOnTo(title, page.page);
    for (const element of content) {
      const here = onPage.filter((anchor) => anchor.element === element);
      enter(walk, element, here, sheet, sheet === cover);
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
function coverOf([first, ...rest]: Sheet[]): Sheet | undefined {
  if (!first || rest.length < MIN_PAGES_AFTER_COVER) return undefined;
  const largest = ({ page, settings }: Sheet): number =>
    Math.max(0, ...page.elements.filter(hasRole("heading")).map((heading) => settings.get(heading)?.size ?? 0));
  const hasProse = [...first.settings.values()].some(({ lines, bold }) => lines > 2 && !bold);
  return !hasProse || rest.slice(0, -1).every((sheet) => largest(sheet) < largest(first)) ? first : undefined;
}

/** "Section 2" in a running header, unless the page has a heading of that kind itself. */
function runningDivisions({ elements }: Page): string[] {
  const divisionsIn = (role: "header" | "heading"): string[] =>
    elements
      .filter(hasRole(role))
      .flatMap(({ text }) => text.split("\t"))
      .filter(divisionWord);
  return divisionsIn("heading").length ? [] : divisionsIn("header");
}

function enter(
  walk: HeadingWalk,
  element: Element,
  anchors: Anchor[],
  { page, settings }: Sheet,
  onCover: boolean,
): void {
  const setting = settings.get(element);
  const text = element.type === "text_block" ? oneLine(element.text) : "";
  for (const anchor of anchors) walk.openBookmark(anchor, page.page);
  const entry = element.type === "table" && !element.caption ? entryTitle(element) : undefined;
  if (entry && !anchors.length) walk.openHeading(entry, prominence(entry, ENTRY_TYPE), page.page);
  if (element.type !== "text_block") return;
  if (anchors.some(({ printed }) => printed)) element.role = "heading";
  else if (element.role === "heading" && setting && !onCover)
    walk.openHeading(text, prominence(text, setting), page.page);
}

function setSections(page: Page, main: Section | undefined): void {
  if (!main) return;
  const refTo = (path: string[]): SectionRef => ({ ...splitHeading(path.at(-1) ?? ""), path });
  page.section = refTo(main.path.slice(0, 1));
  page.subsection = main.path.length > 1 ? refTo(main.path) : null;
}
