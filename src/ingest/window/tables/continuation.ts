// Whether the table at the foot of one page goes on at the top of the next.
import { type Element, elementText, isFurniture } from "../../../manual/element.js";
import type { Page } from "../../../manual/page.js";
import type { Table } from "../../../manual/table.js";
import { onlySaysContinued, saysContinued } from "../../../text/continued.js";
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

/** A table that leaves more of its page empty than this was not broken for want of room, unless its rows are tall. */
const MAX_ROOM = 0.4;

/** The share of the page, from its top, in which a title that every page repeats stands. */
const TITLE_ZONE = 0.18;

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
          element.bbox[3] < earlier.bbox[1] + 1 &&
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

function isAnnounced({ earlier, later, after, before }: PageBreak): boolean {
  const notes = [...earlier.footnotes.map((note) => note.text), ...after.map(elementText)];
  const lead = before
    .slice(-1)
    .map(elementText)
    .filter((text) => text.length < 120);
  return notes.some(onlySaysContinued) || [later.caption ?? "", titleOf(later), ...lead].some(saysContinued);
}

/** Whether something stands between the tables that would not stand in the middle of one. */
function isInterrupted({ after, before, opening }: PageBreak): boolean {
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
    element.type === "text_block" && (element.role === "footnote" || (!isHeading(element) && element.text.length < 60));
  return before.some(isNew) || after.some((element) => isNew(element) && !isNote(element));
}

export function continues(pageBreak: PageBreak): boolean {
  const { earlier, later, room } = pageBreak;
  const [name, nextName] = [titleOf(earlier), titleOf(later)];
  const headers = compareHeaders(earlier, later);
  const fits = sameColumns(earlier, later);
  const [number, nextNumber] = [numberOf(name), numberOf(nextName)];
  if (number && nextNumber && number !== nextNumber) return false;
  // The later table may go on sideways, with the same rows for more models: that is a series.
  if (headers === "different" && repeatsRows(earlier, later)) return false;
  if (isAnnounced(pageBreak) && (headers === "same" || (fits && headers === "unknown"))) return true;
  if (nextName && normalized(nextName) !== normalized(name)) return false;
  if (isInterrupted(pageBreak) || repeatsRows(earlier, later)) return false;
  if (headers === "same") return true;
  return fits && headers === "unknown" && room < MAX_ROOM;
}
