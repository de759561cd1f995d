// One walk through the manual with a stack of open headings gives the outline and every element's heading path.
import { type Element, elementText, isFurniture } from "../../manual/element.js";
import type { Page, Section, SectionRef } from "../../manual/page.js";
import { withoutContinued } from "../../manual/tables/continued.js";
import { oneLine, squash } from "../../manual/wording.js";
import { leadingCode, splitHeading, stepMarker } from "../layout/markers.js";
import type { Anchor } from "./bookmarks.js";
import { entryTitle, prominence } from "./headings.js";
import { hasRole, type Sheet } from "./sheet.js";

/** Headings without a bookmark or a number enter the outline down to this depth; below it they are side heads. */
const OUTLINE_DEPTH = 3;

/** A table's cells do not say how they are set, so an entry in one ranks as a usual side head does. */
const ENTRY_TYPE = { size: 12, bold: true, italic: false };
/** A leaflet has no cover. */
const MIN_PAGES_AFTER_COVER = 7;

interface OpenHeading {
  text: string;
  number: string;
  /** Absent for a bookmark whose heading was not found in print. */
  prominence?: number;
  /** A bookmark's level. */
  level?: number;
  section?: Section;
}

export function buildSections(sheets: Sheet[], anchors: Map<Sheet, Anchor[]>): Section[] {
  const walk = new HeadingWalk();
  const cover = coverOf(sheets);
  for (const sheet of sheets) {
    const { page } = sheet;
    const onPage = anchors.get(sheet) ?? [];
    const shares = new Map<Section | undefined, number>();
    const content = page.elements.filter((element) => !isFurniture(element));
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

const divisionWord = (text: string): string | undefined =>
  splitHeading(text).number ? /^\p{L}{4,}/u.exec(text)?.[0].toLowerCase() : undefined;

function enter(
  walk: HeadingWalk,
  element: Element,
  anchors: Anchor[],
  { page, settings }: Sheet,
  onCover: boolean,
): void {
  const setting = settings.get(element);
  const text = element.type === "text_block" ? oneLine(element.text) : "";
  for (const anchor of anchors) {
    const rank = anchor.printed && setting ? prominence(text, setting) : undefined;
    walk.openBookmark(anchor, page.page, rank);
  }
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

class HeadingWalk {
  readonly outline: Section[] = [];
  /** Shared by all elements under the same headings. */
  path: string[] = [];
  /** How many headings stand over the one that was met last. */
  depthOfLast = 0;
  private open: OpenHeading[] = [];
  /** The headings that were open after the last bookmark or numbered heading. */
  private lastNumbered: OpenHeading[] = [];

  get section(): Section | undefined {
    return this.open.findLast((heading) => heading.section)?.section;
  }

  reach(page: number): void {
    for (const { section } of this.open) if (section) section.last_page = page;
  }

  openBookmark({ title, level }: Anchor, page: number, prominence?: number): void {
    const { number } = splitHeading(title);
    this.closeWhile(
      (open) => open.level === undefined || (open.level >= level && !isNumberedUnder(number, open.number)),
    );
    this.push({ text: title, number, level, prominence }, page, true);
  }

  openHeading(printed: string, prominence: number, page: number): void {
    const text = withoutContinued(printed);
    const [wording, code] = [squash(text), leadingCode(text)];
    const repeated = this.open.findIndex(
      (open) =>
        (code && leadingCode(open.text) === code && text !== printed) ||
        squash(open.text) === wording ||
        squash(splitHeading(open.text).title) === wording,
    );
    if (repeated >= 0 || !wording) {
      this.depthOfLast = repeated < 0 ? this.open.length : repeated;
      if (repeated >= 0) (this.open[repeated] as OpenHeading).prominence ??= prominence;
      return;
    }
    const { number } = splitHeading(text);
    // Large type between 2.4.5 and 2.4.6, such as a label in a drawing, has not ended section 2.4.
    const resumes = /[-.]/.test(number) && chapterOf(number) === chapterOf(this.lastNumbered.at(-1)?.number ?? "");
    if (resumes) this.open = [...this.lastNumbered];
    const series = seriesOf(text);
    const sibling = series
      ? this.open.findLastIndex((open) => seriesOf(open.text) === series && (code || !open.level))
      : -1;
    if (sibling >= 0) this.open.length = sibling;
    else this.closeWhile((open) => !standsOver(open, number, prominence));
    const listed = this.open.every((open) => open.section) && (this.open.length < OUTLINE_DEPTH || /[-.]/.test(number));
    this.push({ text, number, prominence }, page, listed);
  }

  /** The running header names another section than the open one, whose own heading is a picture or was not read. */
  moveOnTo(title: string, page: number): void {
    const { number } = splitHeading(title);
    const depth = this.open.findIndex(({ text }) => divisionWord(text) === divisionWord(title));
    const left = this.open[depth];
    if (!left || left.number === number) return;
    this.open.length = depth;
    this.push({ ...left, text: title, number, section: undefined }, page, left.section !== undefined);
  }

  private closeWhile(ends: (open: OpenHeading) => boolean): void {
    while (this.open.length && ends(this.open.at(-1) as OpenHeading)) this.open.pop();
  }

  private push(heading: OpenHeading, page: number, listed: boolean): void {
    this.depthOfLast = this.open.length;
    this.open.push(heading);
    if (heading.level || /[-.]/.test(heading.number)) this.lastNumbered = [...this.open];
    this.path = this.open.map(({ text }) => text);
    if (!listed) return;
    heading.section = { ...splitHeading(heading.text), path: this.path, first_page: page, last_page: page };
    this.outline.push(heading.section);
    this.reach(page);
  }
}

/** Entries with codes follow each other at one level, and so do "a." and "b.", whatever their type. */
function seriesOf(heading: string): string | undefined {
  const style = stepMarker(heading)?.style;
  return leadingCode(heading) ? "code" : /[a-z]/i.test(style ?? "") ? style : undefined;
}

const chapterOf = (number: string): string => number.replace(/[-.].*/, "");

const isNumberedUnder = (number: string, over: string): boolean =>
  over !== "" && number.startsWith(over) && /[-.]/.test(number[over.length] ?? "");

/** Numbers tell best; then a bookmark holds until the next one; else the more prominent heading stands over. */
function standsOver(open: OpenHeading, number: string, prominence: number): boolean {
  if (isNumberedUnder(number, open.number)) return true;
  if (/[-.]/.test(number) && /[-.]/.test(open.number)) return false;
  return open.level !== undefined || (open.prominence ?? 0) > prominence;
}
