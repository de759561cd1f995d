// Running headers and footers: text at the edge of the page, in the same place as on the pages around it.
import type { Element, TextBlock } from "../../manual/element.js";
import { saysContinued } from "../../text/continued.js";
import { squash } from "../../text/fold.js";
import { labelKey } from "../../text/labels.js";
import { tally } from "../../text/tally.js";
import { centreY, height, width } from "../geometry/box.js";
import type { AssemblyObserver, Edge, MarginDecision } from "./decisions.js";
import { hasRole, isBody, type WorkingPage } from "./working-page.js";

/** The share of the page's height, at its top and bottom, in which a header or footer can begin. */
const MARGIN_SHARE = 0.16;
/** Left and right pages differ, and a chapter can be short, so a repeat is looked for this many pages each way. */
const REPEAT_PAGES = 4;
/** One repeat can be chance, so two are needed, except in a document of this few pages. */
const LEAFLET_PAGES = 3;
/** A repeat can stand this much higher or lower, as it does on scanned pages. */
const SAME_PLACE_PT = 8;
/** Distances from the page's edge are rounded to this step to name a slot. */
const SLOT_STEP_PT = 2;
/** A slot is reserved when repeated text fills it on this share of the pages, and on at least this many. */
const RESERVED_SHARE = 0.3;
const MIN_RESERVED_PAGES = 3;
/** Text this much further from the edge than a header or footer is not another line of it. */
const BODY_OFFSET_EM = 2;
/** Text under this share of a header's size, such as a printer's mark, can stand outside it. */
const SMALL_PRINT_SHARE = 0.7;
/** A longer paragraph is body text. */
const MAX_LINES = 5;
const SENTENCE = /(?:\p{Ll}+ ){3}[^\t]*\p{L}[.!]$/u;

interface Candidate {
  block: TextBlock;
  page: number;
  edge: Edge;
  /** From the edge of the page. */
  distance: number;
  /** Its words without their numbers, sorted because facing pages mirror each other. */
  letters: string;
  numbers: number[];
  /** The edge, distance and font size, which the headers of all chapters share whatever they say. */
  slot: string;
  size: number;
  /** The pages nearby that repeat it. */
  repeatedOn: number[];
}

/** What is known of the whole manual. */
interface Evidence {
  bodySize: number;
  repeatsNeeded: number;
  /** The reserved slots, each with the number of pages on which repeated text fills it. */
  reserved: Map<string, number>;
}

type Verdict = Pick<MarginDecision, "running" | "reason">;

const runningBecause = (reason: string): Verdict => ({ running: true, reason });
const contentBecause = (reason: string): Verdict => ({ running: false, reason });

/** `pageCount` is the number of pages of which a reserved slot must fill its share. */
export function markHeadersAndFooters(
  workingPages: WorkingPage[],
  bodySize: number,
  pageCount: number,
  observer?: AssemblyObserver,
): void {
  const candidates = workingPages.map((workingPage) => candidatesOf(workingPage, observer));
  findRepeats(candidates);
  const repeatsNeeded = workingPages.length > LEAFLET_PAGES ? 2 : 1;
  const evidence = { bodySize, repeatsNeeded, reserved: reservedSlots(candidates, repeatsNeeded, pageCount) };
  workingPages.forEach((workingPage, index) => {
    const onPage = candidates[index] ?? [];
    const verdicts = new Map(onPage.map((candidate) => [candidate, judge(candidate, onPage, evidence)]));
    rejectInsideContent(workingPage, verdicts);
    for (const [{ block, page, edge }, verdict] of verdicts) {
      if (verdict.running) block.role = edge;
      observer?.margin({ page, bbox: block.bbox, text: block.text, edge, ...verdict });
    }
    workingPage.page.elements.sort((a, b) => readingRank(a) - readingRank(b));
  });
}

/** Headers are read first, and footers last. */
const readingRank = (element: Element): number =>
  Number(hasRole("footer")(element)) - Number(hasRole("header")(element));

/** The edge in whose margin an element stands, and how far from it. */
export function marginOf({ bbox }: Element, pageHeight: number): { edge: Edge; distance: number } | undefined {
  const edge = centreY(bbox) < pageHeight / 2 ? "header" : "footer";
  const distance = edge === "header" ? bbox[1] : pageHeight - bbox[3];
  return distance <= MARGIN_SHARE * pageHeight ? { edge, distance } : undefined;
}

function candidatesOf({ page, typographies }: WorkingPage, observer?: AssemblyObserver): Candidate[] {
  return page.elements.filter(isBody).flatMap((block): Candidate[] => {
    const { text, bbox } = block;
    const typography = typographies.get(block);
    // Sideways text outside the main flow is a thumb tab, or a note along the spine.
    const sideways = !typography && height(bbox) > width(bbox);
    const margin = sideways ? { edge: "header" as const, distance: 0 } : marginOf(block, page.height);
    if (!margin) return [];
    const reason = whyNoCandidate(text, typography?.lines ?? 1);
    if (reason) {
      observer?.margin({ page: page.page, bbox, text, edge: margin.edge, ...contentBecause(reason) });
      return [];
    }
    const words = text.split(/\s+/).filter((word) => !/^(?:[ivxlc]+|.)$/i.test(word));
    const letters = words
      .map((word) => squash(word).replace(/\d+/g, ""))
      .sort()
      .join("");
    const numbers = (text.match(/\d+/g) ?? []).map(Number);
    const size = typography?.size ?? 0;
    const slot = `${margin.edge} ${Math.round(margin.distance / SLOT_STEP_PT)} ${size}`;
    return [{ block, page: page.page, ...margin, letters, numbers, size, slot, repeatedOn: [] }];
  });
}

function whyNoCandidate(text: string, lines: number): string | undefined {
  if (lines > MAX_LINES) return `it has more than ${MAX_LINES} lines`;
  if (saysContinued(text)) return "it says that something is continued";
  return labelKey(text) ? "it is the caption of a table or figure" : undefined;
}

function findRepeats(candidates: Candidate[][]): void {
  candidates.forEach((onPage, index) => {
    const around = candidates
      .slice(Math.max(0, index - REPEAT_PAGES), index + REPEAT_PAGES + 1)
      .filter((others) => others !== onPage);
    for (const candidate of onPage)
      candidate.repeatedOn = around.flatMap((others) => others.find((other) => isRepeat(candidate, other))?.page ?? []);
  });
}

/** The only number that may differ is the page's: headings such as "50 Hour" and "250 Hour" are no repeat. */
function isRepeat(a: Candidate, b: Candidate): boolean {
  if (a.letters !== b.letters || a.edge !== b.edge || Math.abs(a.distance - b.distance) > SAME_PLACE_PT) return false;
  const changed = a.numbers.filter((number) => !b.numbers.includes(number));
  return changed.length <= 1 && changed.every((number) => b.numbers.includes(number + b.page - a.page));
}

function reservedSlots(candidates: Candidate[][], repeatsNeeded: number, pageCount: number): Evidence["reserved"] {
  const repeatedSlots = (onPage: Candidate[]): string[] => [
    ...new Set(onPage.filter(({ repeatedOn }) => repeatedOn.length >= repeatsNeeded).map(({ slot }) => slot)),
  ];
  const pagesNeeded = Math.max(MIN_RESERVED_PAGES, RESERVED_SHARE * pageCount);
  return new Map([...tally(candidates.flatMap(repeatedSlots))].filter(([, pages]) => pages >= pagesNeeded));
}

function judge(candidate: Candidate, onPage: Candidate[], { bodySize, repeatsNeeded, reserved }: Evidence): Verdict {
  const { block, edge, distance, size, slot, repeatedOn } = candidate;
  const pages = reserved.get(slot);
  // An instruction or a table's note can end page after page, and is still content.
  if (SENTENCE.test(block.text) && !(pages && size < bodySize))
    return contentBecause(`it is a sentence, and not small print in the usual place of the ${edge}`);
  if (pages) return runningBecause(`${pages} pages have repeated text of this size in this place`);
  if (!repeatedOn.length) return contentBecause(`no page within ${REPEAT_PAGES} of this one repeats it`);
  if (repeatedOn.length < repeatsNeeded) return contentBecause(`only page ${repeatedOn[0]} nearby repeats it`);
  const inBody = onPage.some(
    (other) => other.edge === edge && other.distance < distance - BODY_OFFSET_EM * size && reserved.has(other.slot),
  );
  return inBody && size >= bodySize
    ? contentBecause(`it repeats, but is as large as the body text and further from the edge than the usual ${edge}`)
    : runningBecause(
        `it repeats in this place on ${repeatedOn.length > 1 ? "pages" : "page"} ${repeatedOn.join(", ")}`,
      );
}

/** Content never stands above a header or below a footer, so text that has content there is content too. */
function rejectInsideContent({ page, typographies }: WorkingPage, verdicts: Map<Candidate, Verdict>): void {
  const accepted = [...verdicts.keys()].filter((candidate) => verdicts.get(candidate)?.running);
  const blocks = new Set<Element>(accepted.map(({ block }) => block));
  const content = page.elements.filter(
    (element) => !blocks.has(element) && isBody(element) && typographies.has(element),
  );
  for (const candidate of accepted) {
    const { block, edge, distance, size } = candidate;
    const isNearerEdge = ({ bbox }: Element): boolean =>
      edge === "header" ? bbox[3] <= block.bbox[1] : bbox[1] >= block.bbox[3];
    const isSmallPrint = (element: Element): boolean =>
      (typographies.get(element)?.size ?? 0) < SMALL_PRINT_SHARE * size;
    if (distance !== 0 && content.some((element) => isNearerEdge(element) && !isSmallPrint(element)))
      verdicts.set(candidate, contentBecause(`body text stands ${edge === "header" ? "above" : "below"} it`));
  }
}
