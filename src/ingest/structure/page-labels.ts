// The page numbers as printed. A number in a page's margin is accepted when it counts up with the pages.

import type { TextBlock } from "../../manual/element.js";
import type { Page } from "../../manual/page.js";
import { tally } from "../../text/tally.js";
import type { AssemblyObserver } from "./decisions.js";
import { marginOf } from "./headers-footers.js";
import { hasRole, type WorkingPage } from "./working-page.js";

const PREFIX = String.raw`[A-Z\d]{1,5}\s?[-–]\s?|\p{Lu}\p{L}{3,11}[-–]|[A-Z]?\d{1,2}\.`;
const LABEL = new RegExp(
  String.raw`(?<![\p{L}\p{N}./–-])(${PREFIX})?(\d{1,4}|[ivxl]{1,7}|[IVXL]{1,7})(?![\p{L}\p{N}–-]|\.\d)`,
  "gu",
);
/** A page number that stands where no other page has its own: "3-1", or "3-1/(3-2 blank)". */
const LONE_LABEL = new RegExp(String.raw`^(?:${PREFIX})?(?:\d{1,4}|[ivxl]{1,7})(?:\s?[/(].{0,20})?$`, "u");
const ROMAN: Record<string, number> = { i: 1, v: 5, x: 10, l: 50 };
/** A page number is confirmed by another of its sequence within this many pages. */
const NEARBY_PAGES = 4;

/** A number in a page's margin that may be its page number. */
interface Candidate {
  label: string;
  /** The same for all page numbers of one sequence: the prefix, the kind of numerals, and the offset from the physical page. */
  sequence: string;
  prefix: string;
  value: number;
  block: TextBlock;
}

/** The printed number wins over the label that the PDF declares, which is often a plain count of the pages. */
export function labelPages(
  workingPages: WorkingPage[],
  declared: string[] | undefined,
  observer?: AssemblyObserver,
): void {
  const candidates = workingPages.map(candidatesOf);
  const printed = confirmed(candidates);
  const agreeing = printed.filter((candidate, index) => candidate && candidate.label === declared?.[index]).length;
  const trusted = agreeing >= printed.filter(Boolean).length / 2;
  workingPages.forEach(({ page }, index) => {
    const candidate = printed[index] ?? candidates[index]?.find(opensChapter);
    if (candidate?.block.role === "body") markPageNumber(candidate.block, page, observer);
    page.page_label = candidate?.label || (trusted && declared?.[index]) || interpolated(printed, index) || null;
  });
}

/** A page number is a header or footer, even where no other page has its own in that place. */
function markPageNumber(block: TextBlock, { page, height }: Page, observer?: AssemblyObserver): void {
  const edge = marginOf(block, height)?.edge;
  if (!edge) return;
  block.role = edge;
  observer?.margin({ page, bbox: block.bbox, text: block.text, edge, running: true, reason: "it is the page number" });
}

function candidatesOf({ page }: WorkingPage): Candidate[] {
  const blocks = page.elements
    .filter(hasRole("header", "footer", "body"))
    .filter((block) => block.role !== "body" || (LONE_LABEL.test(block.text) && marginOf(block, page.height)));
  return blocks.flatMap((block) =>
    [...block.text.matchAll(LABEL)].map(([, spaced = "", count = ""]) => {
      const prefix = spaced.replace(/\s/g, "").replace("–", "-");
      const arabic = /\d/.test(count);
      const value = arabic ? Number(count) : romanValue(count.toLowerCase());
      return { label: prefix + count, prefix, value, block, sequence: `${prefix} ${arabic} ${value - page.page}` };
    }),
  );
}

function romanValue(numeral: string): number {
  const digits = [...numeral].map((letter) => ROMAN[letter] ?? 0);
  return digits.reduce((sum, digit, index) => sum + (digit < (digits[index + 1] ?? 0) ? -digit : digit), 0);
}

/** For each page, the candidate of the longest sequence that a page nearby shares. */
function confirmed(candidates: Candidate[][]): (Candidate | undefined)[] {
  const lengths = tally(candidates.flatMap((onPage) => [...new Set(onPage.map(({ sequence }) => sequence))]));
  return candidates.map((onPage, index) => {
    const around = candidates
      .slice(Math.max(0, index - NEARBY_PAGES), index + NEARBY_PAGES + 1)
      .filter((other) => other !== onPage);
    return onPage
      .filter(({ sequence }) => around.some((others) => others.some((other) => other.sequence === sequence)))
      .sort((a, b) => (lengths.get(b.sequence) ?? 0) - (lengths.get(a.sequence) ?? 0))[0];
  });
}

/** A chapter of one page has no other page to confirm its "3-1". */
const opensChapter = ({ prefix, value }: Candidate): boolean => value === 1 && /^\w{1,2}-$/.test(prefix);

/** A page that prints no number, or whose number was not read, gets the one that is missing between its neighbours'. */
function interpolated(printed: (Candidate | undefined)[], index: number): string | undefined {
  const earlier = printed.slice(Math.max(0, index - NEARBY_PAGES), index).reverse();
  const steps = earlier.findIndex(Boolean) + 1;
  const [before, after] = [earlier[steps - 1], printed.slice(index + 1, index + 1 + NEARBY_PAGES).find(Boolean)];
  return before && before.sequence === after?.sequence && /\d$/.test(before.label)
    ? before.prefix + (before.value + steps)
    : undefined;
}
