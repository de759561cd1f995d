// Whether the table at the foot of one page goes on at the top of the next.
import { type Element, elementText, isFurniture } from "../../../manual/element.js";
import type { Page } from "../../../manual/page.js";
import type { Table } from "../../../manual/table.js";
import { onlySaysContinued, saysContinued } from "../../../text/continued.js";
import { type Continuation, continuesBecause, endsBecause } from "../../structure/decisions.js";
import { compareHeaders, normalized, repeatsRows, sameColumns, titleOf } from "./similarity.js";

export interface PageBreak {
  earlier: Table;
  later: Table;
  /** What follows the earlier table on its page, and what precedes the later one on its page. */
  after: Element[];
  before: Element[];
  /** The text at the top of the earlier page: a title that both pages repeat separates nothing. */
  opening: Element[];
  /** The share of the earlier page's height that is left under the table. */
  room: number;
}

/** A table that leaves more than this share of its page empty was not broken for lack of room, unless its rows are tall. */
const MAX_ROOM = 0.4;

/** The share of the page, from its top, in which a title that every page repeats stands. */
const TITLE_ZONE = 0.18;
/** A title can touch the top of its table, and overlap it by this much. */
const TITLE_OVERLAP_PT = 1;
/** Text over a table that is shorter than this can be its title. Longer text may say "continued" of something else. */
const MAX_TITLE_CHARS = 120;
/** Text under a table that is shorter than this is a note to it, and does not end it. */
const MAX_NOTE_CHARS = 60;

/** The last table of `page` and the first of `next`, with what surrounds them. Undefined when either has no table. */
export function pageBreakBetween(page: Page, next: Page): PageBreak | undefined {
  const [first, second] = [page, next].map(({ elements }) => elements.filter((element) => !isFurniture(element))) as [
    Element[],
    Element[],
  ];
  const earlier = first.findLast((element) => element.type === "table");
  const later = second.find((element) => element.type === "table");
  if (!earlier || !later) return undefined;
  return {
    earlier,
    later,
    after: first.slice(first.indexOf(earlier) + 1),
    before: second.slice(0, second.indexOf(later)),
    opening: page.elements.filter(
      (element) =>
        isFurniture(element) ||
        (element.type === "text_block" &&
          element.bbox[3] < earlier.bbox[1] + TITLE_OVERLAP_PT &&
          element.bbox[1] < page.height * TITLE_ZONE),
    ),
    room: 1 - earlier.bbox[3] / page.height,
  };
}

/** A page number that was not recognised as one, or a speck that OCR took for a letter. */
const STRAY = /^[^\p{L}\d]*(\p{L}{0,2}|(\w{1,2}[-–])?\d{1,4})[^\p{L}\d]*$/u;

const isHeading = (element: Element): boolean => element.type === "text_block" && element.role === "heading";

/** "Table 2-1" of "Table 2-1. Torques". */
const numberOf = (name: string): string | undefined => /^\p{L}+\.?[\s-]*([A-Z]?[-.]?\d+(?:[-–.]\d+)*)/u.exec(name)?.[1];

/** Whether a note under the earlier table, or the title of the later one, says "continued". */
function isMarkedContinued({ earlier, later, after, before }: PageBreak): boolean {
  const notes = [...earlier.footnotes.map((note) => note.text), ...after.map(elementText)];
  const lead = before
    .slice(-1)
    .map(elementText)
    .filter((text) => text.length < MAX_TITLE_CHARS);
  return notes.some(onlySaysContinued) || [later.caption ?? "", titleOf(later), ...lead].some(saysContinued);
}

/** Something between the tables that would not stand in the middle of one. */
function interruptionOf({ after, before, opening }: PageBreak): Element | undefined {
  const repeated = opening.map((element) => normalized(elementText(element))).join("");
  const isNew = (element: Element): boolean => {
    const text = elementText(element);
    return (
      (isHeading(element) || !STRAY.test(text)) &&
      !saysContinued(text) &&
      !text.split("\n").every((line) => repeated.includes(normalized(line)))
    );
  };
  const isNote = (element: Element): boolean =>
    element.type === "text_block" &&
    (element.role === "footnote" || (!isHeading(element) && element.text.length < MAX_NOTE_CHARS));
  return after.find((element) => isNew(element) && !isNote(element)) ?? before.find(isNew);
}

export function judgeContinuation(pageBreak: PageBreak): Continuation {
  const { earlier, later, room } = pageBreak;
  const [title, nextTitle] = [titleOf(earlier), titleOf(later)];
  const [number, nextNumber] = [numberOf(title), numberOf(nextTitle)];
  if (number && nextNumber && number !== nextNumber)
    return endsBecause(`their titles are numbered ${number} and ${nextNumber}`);
  const headers = compareHeaders(earlier, later);
  const restarts = repeatsRows(earlier, later);
  // The later table may go on sideways, with the same rows for more models: that is a series.
  if (headers === "different" && restarts) return endsBecause("the later table has the same rows under other headings");
  const aligned = headers === "unknown" && sameColumns(earlier, later);
  const match = headers === "same" ? "the header row repeats" : aligned ? "the columns line up" : undefined;
  if (match && isMarkedContinued(pageBreak)) return continuesBecause(`it is marked as continued, and ${match}`);
  if (nextTitle && normalized(nextTitle) !== normalized(title))
    return endsBecause("the later table has a title of its own");
  const interruption = interruptionOf(pageBreak);
  if (interruption)
    return endsBecause(`${isHeading(interruption) ? "the heading " : ""}${interruption.id} stands between them`);
  if (restarts) return endsBecause("the later table starts the same rows again");
  if (headers === "same") return continuesBecause("the header row repeats, and nothing new stands between them");
  if (headers === "different") return endsBecause("their header rows differ");
  if (!aligned) return endsBecause("no header row repeats, and the columns do not line up");
  return room < MAX_ROOM
    ? continuesBecause("the columns line up, and the earlier table ends low on its page")
    : endsBecause(`no header row repeats, and ${Math.round(room * 100)}% of the page is left under the earlier table`);
}
