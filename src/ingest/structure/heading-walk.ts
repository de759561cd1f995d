import type { Section } from "../../manual/page.js";
import { withoutContinued } from "../../manual/tables/continued.js";
import { squash } from "../../manual/wording.js";
import { leadingCode, splitHeading, stepMarker } from "../layout/markers.js";
import type { Anchor } from "./bookmarks.js";
import { isContentsTitle } from "./page-kind.js";

/** Headings without a bookmark or a number enter the outline down to this depth; below it they are side heads. */
const OUTLINE_DEPTH = 3;

interface OpenHeading {
  text: string;
  number: string;
  /** Absent for a bookmark whose heading was not found in print. */
  prominence?: number;
  /** A bookmark's level. */
  level?: number;
  section?: Section;
}

/** The "chapter" of "Chapter 3". */
export const divisionWord = (text: string): string | undefined =>
  splitHeading(text).number ? /^\p{L}{4,}/u.exec(text)?.[0].toLowerCase() : undefined;

/** The headings that are open at one place in the manual, and the outline of all that were opened before it. */
export class HeadingWalk {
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

  /** What follows the contents does not stand under them, however large their title is. */
  closeContents(): void {
    const depth = this.open.findIndex(({ text }) => isContentsTitle(text));
    if (depth < 0) return;
    this.open.length = depth;
    this.path = this.path.slice(0, depth);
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
