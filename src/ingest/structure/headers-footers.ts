// Running headers and footers: what stands at the edge of the page, in the same place as on the pages around it.

import type { Element, TextBlock } from "../../manual/element.js";
import { saysContinued } from "../../text/continued.js";
import { squash } from "../../text/fold.js";
import { labelKey } from "../../text/labels.js";
import { tally } from "../../text/tally.js";
import { centreY, height } from "../geometry/box.js";
import { hasRole, isBody, type WorkingPage } from "./working-page.js";

type Edge = "header" | "footer";

/** The share of the page's height, at its top and bottom, in which furniture can stand. */
const MARGIN_SHARE = 0.16;
/** Left and right pages differ, and a chapter can be short, so a repeat is looked for this many pages each way. */
const REPEAT_PAGES = 4;
const SAME_PLACE_PT = 8;
/** A place is kept for furniture when text repeats there on this share of the pages. */
const RESERVED_SHARE = 0.3;
const MAX_LINES = 5;
const SENTENCE = /(?:\p{Ll}+ ){3}[^\t]*\p{L}[.!]$/u;

interface Candidate {
  block: TextBlock;
  page: number;
  edge: Edge;
  /** From the edge of the page. */
  depth: number;
  /** Its words without their numbers, in no order: facing pages mirror each other. */
  wording: string;
  numbers: number[];
  place: string;
  size: number;
  repeats?: boolean;
}

export function markHeadersAndFooters(workingPages: WorkingPage[], bodySize: number): void {
  const candidates = workingPages.map(candidatesOf);
  const pagesNeeded = workingPages.length > 3 ? 2 : 1;
  candidates.forEach((onPage, index) => {
    const around = candidates.slice(Math.max(0, index - REPEAT_PAGES), index + REPEAT_PAGES + 1);
    for (const candidate of onPage) {
      const pages = around.filter((others) => others !== onPage && others.some((other) => isRepeat(candidate, other)));
      candidate.repeats = pages.length >= pagesNeeded;
    }
  });
  const repeats = tally(
    candidates.flatMap((onPage) => [...new Set(onPage.filter((c) => c.repeats).map((c) => c.place))]),
  );
  const isReserved = ({ place }: Candidate): boolean =>
    (repeats.get(place) ?? 0) >= Math.max(3, RESERVED_SHARE * workingPages.length);
  const isLikely = (candidate: Candidate, _: number, onPage: Candidate[]): boolean => {
    const { block, edge, depth, size } = candidate;
    const reserved = isReserved(candidate);
    // An instruction or a table's note can close page after page; only the small print of the whole manual is furniture.
    if (SENTENCE.test(block.text)) return reserved && size < bodySize;
    const underHeader = onPage.some(
      (other) => other.edge === edge && other.depth < depth - 2 * size && isReserved(other),
    );
    return reserved || (candidate.repeats === true && !(underHeader && size >= bodySize));
  };
  workingPages.forEach((workingPage, index) => {
    markOutermost(workingPage, (candidates[index] ?? []).filter(isLikely));
  });
}

/** The edge in whose margin an element stands, and how far from it. */
export function marginOf({ bbox }: Element, pageHeight: number): { edge: Edge; depth: number } | undefined {
  const edge = centreY(bbox) < pageHeight / 2 ? "header" : "footer";
  const depth = edge === "header" ? bbox[1] : pageHeight - bbox[3];
  return depth <= MARGIN_SHARE * pageHeight ? { edge, depth } : undefined;
}

function candidatesOf({ page, typographies }: WorkingPage): Candidate[] {
  return page.elements.filter(isBody).flatMap((block): Candidate[] => {
    const typography = typographies.get(block);
    // Text that stands on its side outside the main flow is a thumb tab, or a note along the spine.
    const sideways = !typography && height(block.bbox) > block.bbox[2] - block.bbox[0];
    const margin = sideways ? { edge: "header" as const, depth: 0 } : marginOf(block, page.height);
    if (!margin || (typography?.lines ?? 1) > MAX_LINES || saysContinued(block.text) || labelKey(block.text)) return [];
    const words = block.text.split(/\s+/).filter((word) => !/^(?:[ivxlc]+|.)$/i.test(word));
    const wording = words
      .map((word) => squash(word).replace(/\d+/g, ""))
      .sort()
      .join("");
    const numbers = (block.text.match(/\d+/g) ?? []).map(Number);
    const size = typography?.size ?? 0;
    const place = `${margin.edge} ${Math.round(margin.depth / 2)} ${size}`;
    return [{ block, page: page.page, ...margin, wording, numbers, size, place }];
  });
}

/** The only number that may differ is the page's: headings such as "50 Hour" and "250 Hour" are no repeat. */
function isRepeat(a: Candidate, b: Candidate): boolean {
  if (a.wording !== b.wording || a.edge !== b.edge || Math.abs(a.depth - b.depth) > SAME_PLACE_PT) return false;
  const changed = a.numbers.filter((number) => !b.numbers.includes(number));
  return changed.length <= 1 && changed.every((number) => b.numbers.includes(number + b.page - a.page));
}

/** Content never stands outside the furniture, so whatever has content outside it is content too. */
function markOutermost({ page, typographies }: WorkingPage, likely: Candidate[]): void {
  const blocks = new Set<Element>(likely.map(({ block }) => block));
  const content = page.elements.filter(
    (element) => !blocks.has(element) && isBody(element) && typographies.has(element),
  );
  for (const { block, edge, depth, size } of likely) {
    const isOutside = ({ bbox }: Element): boolean =>
      edge === "header" ? bbox[3] <= block.bbox[1] : bbox[1] >= block.bbox[3];
    const isSmallPrint = (element: Element): boolean => (typographies.get(element)?.size ?? 0) < 0.7 * size;
    if (depth === 0 || !content.some((element) => isOutside(element) && !isSmallPrint(element))) block.role = edge;
  }
  const rank = (element: Element): number => Number(hasRole("footer")(element)) - Number(hasRole("header")(element));
  page.elements.sort((a, b) => rank(a) - rank(b));
}
