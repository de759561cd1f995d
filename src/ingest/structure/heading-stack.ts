import type { Section } from "../../manual/page.js";
import { leadingCode } from "../../text/codes/find-codes.js";
import { isContentsTitle } from "../../text/contents.js";
import { withoutContinued } from "../../text/continued.js";
import { squash } from "../../text/fold.js";
import { splitHeading, stepMarker } from "../../text/markers.js";
import type { Anchor } from "./bookmarks.js";
import { PROMINENCE_PER_PT } from "./headings.js";

/** Headings without a bookmark or a number enter the outline down to this depth. Deeper ones are only in heading paths. */
const OUTLINE_DEPTH = 3;

/** A word and a number, as in "TEST 8". */
const COUNTED = /^(\p{Lu}\p{L}{1,8}) \d{1,2}(?!\S)/u;

interface OpenHeading {
  text: string;
  number: string;
  /** Absent for a bookmark whose heading was not found on its page. */
  prominence?: number;
  /** A bookmark's level. */
  level?: number;
  section?: Section;
}

/** The word that names a division of the manual: "chapter" for "Chapter 3". */
export const divisionWord = (text: string): string | undefined =>
  splitHeading(text).number ? /^\p{L}{4,}/u.exec(text)?.[0].toLowerCase() : undefined;

/** The headings that are open at one place in the manual, and the outline of all that were opened before it. */
export class HeadingStack {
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

  /** Extends the open sections to this page. */
  extendTo(page: number): void {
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
    if (this.reopenIfRepeated(text, text !== printed)) return;
    const heading = { text, number: splitHeading(text).number, prominence };
    // Large type between 2.4.5 and 2.4.6, such as a label in a drawing, has not ended section 2.4.
    const resumes =
      isSubNumber(heading.number) && chapterOf(heading.number) === chapterOf(this.lastNumbered.at(-1)?.number ?? "");
    if (resumes) this.open = [...this.lastNumbered];
    const series = seriesOf(text);
    const sibling = this.open.findLastIndex(
      (open) => series && seriesOf(open.text) === series && (series === "code" || !open.level),
    );
    if (sibling >= 0) this.open.length = sibling;
    else this.closeWhile((open) => !isParentOf(open, heading));
    const inOutline =
      this.open.every((open) => open.section) && (this.open.length < OUTLINE_DEPTH || isSubNumber(heading.number));
    this.push(heading, page, inOutline);
  }

  /**
   * Handles a heading that only repeats an open one, and returns whether it does. The subheadings of the repeated
   * heading stay open, unless it is an unnumbered subheading that does not say "continued".
   */
  private reopenIfRepeated(text: string, continued: boolean): boolean {
    const [squashed, identifier] = [squash(text), continued && identifierOf(text)];
    const depth = squashed
      ? this.open.findIndex(
          (open) =>
            (identifier && identifierOf(open.text) === identifier) ||
            [open.text, splitHeading(open.text).title].map(squash).includes(squashed),
        )
      : this.open.length;
    if (depth < 0) return false;
    this.depthOfLast = depth;
    const open = this.open[depth];
    if (open && depth > 0 && !continued && !open.number && !open.level) this.closeFrom(depth + 1);
    return true;
  }

  /** Closes the heading of the table of contents: later sections are not under it, however large it is. */
  closeContents(): void {
    const depth = this.open.findIndex(({ text }) => isContentsTitle(text));
    if (depth >= 0) this.closeFrom(depth);
  }

  /** Opens the section that the running header has begun to name. Its own heading is a picture or was not read. */
  openFromHeader(text: string, page: number): void {
    const { number, title } = splitHeading(text);
    const isSameSection = (open: OpenHeading): boolean =>
      chapterOf(open.number) === number || squash(splitHeading(open.text).title) === squash(title);
    if (this.open.some(isSameSection)) return;
    const previous = this.open.find((open) => divisionWord(open.text) === divisionWord(text));
    if (previous) this.closeFrom(this.open.indexOf(previous));
    else this.closeWhile((open) => open.level === undefined && !divisionWord(open.text));
    this.push(
      { text, number, level: previous?.level, prominence: Infinity },
      page,
      this.open.every((open) => open.section),
    );
  }

  closeFrom(depth: number): void {
    this.open.length = depth;
    this.path = this.path.slice(0, depth);
  }

  private closeWhile(ends: (open: OpenHeading) => boolean): void {
    while (this.open.length && ends(this.open.at(-1) as OpenHeading)) this.open.pop();
  }

  private push(heading: OpenHeading, page: number, inOutline: boolean): void {
    this.depthOfLast = this.open.length;
    this.open.push(heading);
    if (heading.level || isSubNumber(heading.number)) this.lastNumbered = [...this.open];
    this.path = this.open.map(({ text }) => text);
    if (!inOutline) return;
    heading.section = { ...splitHeading(heading.text), path: this.path, first_page: page, last_page: page };
    this.outline.push(heading.section);
    this.extendTo(page);
  }
}

/** Headings of one series are siblings whatever their fonts: those with fault codes, "a." and "b.", "TEST 8" and "TEST 9". */
function seriesOf(heading: string): string | undefined {
  const style = stepMarker(heading)?.style;
  return leadingCode(heading) ? "code" : /[a-z]/i.test(style ?? "") ? style : COUNTED.exec(heading)?.[1];
}

/** A heading's code or number, which a repeat keeps even when it shortens or rewords the title. */
const identifierOf = (heading: string): string =>
  leadingCode(heading) ?? COUNTED.exec(heading)?.[0] ?? splitHeading(heading).number;

const isSubNumber = (number: string): boolean => /[-.]/.test(number);

const chapterOf = (number: string): string => number.replace(/[-.].*/, "");

const isNumberedUnder = (number: string, over: string): boolean =>
  over !== "" && number.startsWith(over) && /[-.]/.test(number[over.length] ?? "");

/**
 * Whether `open` is a parent of the new heading. Section numbers decide first. A bookmarked heading is the parent of
 * every heading but one of equal prominence. Otherwise the more prominent heading is the parent.
 */
function isParentOf(open: OpenHeading, { text, number, prominence = 0 }: OpenHeading): boolean {
  if (isNumberedUnder(number, open.number)) return true;
  if (isSubNumber(open.number) && isSubNumber(number)) return false;
  if (open.level !== undefined) return open.prominence !== prominence || leadingCode(open.text) !== undefined;
  if (divisionWord(text) && divisionWord(text) === divisionWord(open.text)) return false;
  // "Section 2" is the parent of a paragraph such as C-7, whatever their fonts.
  if (isSubNumber(open.number) && divisionWord(text)) return false;
  if (isSubNumber(number) && divisionWord(open.text)) return true;
  // A heading with a code is the parent of the unnumbered labels of its own size.
  return (open.prominence ?? 0) + (leadingCode(open.text) && !number ? PROMINENCE_PER_PT / 2 : 0) > prominence;
}
