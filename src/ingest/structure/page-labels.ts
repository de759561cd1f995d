// The page numbers as printed. A number in a page's margin is believed when it counts up with the pages.
import type { TextBlock } from "../../manual/element.js";
import { marginOf } from "./furniture.js";
import { hasRole, tally, type WorkingPage } from "./working-page.js";

const PREFIX = String.raw`[A-Z\d]{1,5}\s?[-–]\s?|\p{Lu}\p{L}{3,11}[-–]|[A-Z]?\d{1,2}\.`;
const LABEL = new RegExp(
  String.raw`(?<![\p{L}\p{N}./–-])(${PREFIX})?(\d{1,4}|[ivxl]{1,7}|[IVXL]{1,7})(?![\p{L}\p{N}–-]|\.\d)`,
  "gu",
);
/** A page number that stands where no other page has its own: "3-1", or "3-1/(3-2 blank)". */
const LONE_LABEL = new RegExp(String.raw`^(?:${PREFIX})?(?:\d{1,4}|[ivxl]{1,7})(?:\s?[/(].{0,20})?$`, "u");
const ROMAN: Record<string, number> = { i: 1, v: 5, x: 10, l: 50 };
/** How far from a page another of its run of numbers is looked for. */
const RUN_PAGES = 4;

interface Reading {
  label: string;
  /** The same for all pages of one run of numbers: the prefix, the numerals, and the distance from the physical page. */
  run: string;
  prefix: string;
  value: number;
  block: TextBlock;
}

/** What is printed wins, because declared labels are often a plain count that the print does not follow. */
export function labelPages(workingPages: WorkingPage[], declared: string[] | undefined): void {
  const readings = workingPages.map(readingsOf);
  const printed = confirmed(readings);
  const agreeing = printed.filter((reading, index) => reading && reading.label === declared?.[index]).length;
  const trusted = agreeing >= printed.filter(Boolean).length / 2;
  workingPages.forEach(({ page }, index) => {
    const reading = printed[index] ?? readings[index]?.find(opensChapter);
    if (reading?.block.role === "body") reading.block.role = marginOf(reading.block, page.height)?.edge ?? "body";
    page.page_label = reading?.label || (trusted && declared?.[index]) || between(printed, index) || null;
  });
}

function readingsOf({ page }: WorkingPage): Reading[] {
  const blocks = page.elements
    .filter(hasRole("header", "footer", "body"))
    .filter((block) => block.role !== "body" || (LONE_LABEL.test(block.text) && marginOf(block, page.height)));
  return blocks.flatMap((block) =>
    [...block.text.matchAll(LABEL)].map(([, spaced = "", count = ""]) => {
      const prefix = spaced.replace(/\s/g, "").replace("–", "-");
      const arabic = /\d/.test(count);
      const value = arabic ? Number(count) : romanValue(count.toLowerCase());
      return { label: prefix + count, prefix, value, block, run: `${prefix} ${arabic} ${value - page.page}` };
    }),
  );
}

function romanValue(numeral: string): number {
  const digits = [...numeral].map((letter) => ROMAN[letter] ?? 0);
  return digits.reduce((sum, digit, index) => sum + (digit < (digits[index + 1] ?? 0) ? -digit : digit), 0);
}

/** For each page, the reading of the longest run that goes on nearby. */
function confirmed(readings: Reading[][]): (Reading | undefined)[] {
  const lengths = tally(readings.flatMap((onPage) => [...new Set(onPage.map(({ run }) => run))]));
  return readings.map((onPage, index) => {
    const around = readings
      .slice(Math.max(0, index - RUN_PAGES), index + RUN_PAGES + 1)
      .filter((other) => other !== onPage);
    return onPage
      .filter(({ run }) => around.some((others) => others.some((other) => other.run === run)))
      .sort((a, b) => (lengths.get(b.run) ?? 0) - (lengths.get(a.run) ?? 0))[0];
  });
}

/** A chapter of one page has no run to confirm its "3-1". */
const opensChapter = ({ prefix, value }: Reading): boolean => value === 1 && /^\w{1,2}-$/.test(prefix);

/** A page that prints no number, or whose number was not read, has the one that its neighbours leave for it. */
function between(printed: (Reading | undefined)[], index: number): string | undefined {
  const earlier = printed.slice(Math.max(0, index - RUN_PAGES), index).reverse();
  const steps = earlier.findIndex(Boolean) + 1;
  const [before, after] = [earlier[steps - 1], printed.slice(index + 1, index + 1 + RUN_PAGES).find(Boolean)];
  return before && before.run === after?.run && /\d$/.test(before.label)
    ? before.prefix + (before.value + steps)
    : undefined;
}
