// Running headers and footers: what stands at the edge of the page, in the same place as on the pages around it.
import type { Element, TextBlock } from "../../manual/element.js";
import { saysContinued } from "../../manual/tables/continued.js";
import { squash } from "../../manual/wording.js";
import { centreY } from "../geometry/box.js";
import { hasRole, isBody, type Sheet, tally } from "./sheet.js";

type Edge = "header" | "footer";

/** The share of the page's height, at its top and bottom, in which furniture can stand. */
const MARGIN_SHARE = 0.16;
/** Left and right pages differ, and a chapter can be short, so a repeat is looked for this many pages each way. */
const REPEAT_PAGES = 4;
const SAME_PLACE_PT = 4;
/** A place is kept for furniture when text repeats there on this share of the pages. */
const RESERVED_SHARE = 0.3;
const MAX_LINES = 3;

interface Candidate {
  block: TextBlock;
  edge: Edge;
  /** From the edge of the page. */
  depth: number;
  /** Its words, whatever their order and without their numbers: facing pages mirror each other. */
  wording: string;
  place: string;
  repeats?: boolean;
}

export function markFurniture(sheets: Sheet[]): void {
  const candidates = sheets.map(candidatesOf);
  candidates.forEach((onPage, index) => {
    const around = candidates.slice(Math.max(0, index - REPEAT_PAGES), index + REPEAT_PAGES + 1);
    for (const candidate of onPage) {
      const pages = around.filter((others) => others !== onPage && others.some((other) => isRepeat(candidate, other)));
      candidate.repeats = pages.length >= Math.min(2, Math.max(1, sheets.length - 2));
    }
  });
  const repeats = tally(
    candidates.flatMap((onPage) => [...new Set(onPage.filter((c) => c.repeats).map((c) => c.place))]),
  );
  const isReserved = ({ place }: Candidate): boolean =>
    (repeats.get(place) ?? 0) >= Math.max(3, RESERVED_SHARE * sheets.length);
  sheets.forEach((sheet, index) => {
    const likely = (candidates[index] ?? []).filter((candidate) => candidate.repeats || isReserved(candidate));
    markOutermost(sheet, likely);
  });
}

function candidatesOf({ page, settings }: Sheet): Candidate[] {
  return page.elements.filter(isBody).flatMap((block): Candidate[] => {
    const setting = settings.get(block);
    const edge = centreY(block.bbox) < page.height / 2 ? "header" : "footer";
    // Text that stands across the page's main text is a thumb tab, or the header of a page that was turned.
    const depth =
      setting || block.bbox[3] - block.bbox[1] < MARGIN_SHARE * page.height ? depthOf(block, edge, page.height) : 0;
    if (depth > MARGIN_SHARE * page.height || (setting?.lines ?? 1) > MAX_LINES) return [];
    if (saysContinued(block.text)) return [];
    const wording = block.text
      .split(/\s+/)
      .map((word) => (/^[ivxlc]+$/.test(word) ? "" : squash(word).replace(/\d+/g, "")))
      .sort()
      .join("");
    return [{ block, edge, depth, wording, place: `${edge} ${Math.round(depth / 2)} ${setting?.size}` }];
  });
}

const depthOf = ({ bbox }: Element, edge: Edge, pageHeight: number): number =>
  edge === "header" ? bbox[1] : pageHeight - bbox[3];

const isRepeat = (a: Candidate, b: Candidate): boolean =>
  a.wording === b.wording && a.edge === b.edge && Math.abs(a.depth - b.depth) <= SAME_PLACE_PT;

/** Content never stands outside the furniture, so whatever has content outside it is content too. */
function markOutermost({ page, settings }: Sheet, likely: Candidate[]): void {
  const blocks = new Set<Element>(likely.map(({ block }) => block));
  const content = page.elements.filter(
    (element) => !blocks.has(element) && (settings.has(element) || element.type === "table"),
  );
  for (const { block, edge, depth } of likely) {
    const isOutside = ({ bbox }: Element): boolean =>
      edge === "header" ? bbox[3] <= block.bbox[1] : bbox[1] >= block.bbox[3];
    if (depth === 0 || !content.some(isOutside)) block.role = edge;
  }
  const rank = (element: Element): number => Number(hasRole("footer")(element)) - Number(hasRole("header")(element));
  page.elements.sort((a, b) => rank(a) - rank(b));
}
