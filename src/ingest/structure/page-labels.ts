// The page numbers as printed. A number in a header or footer is believed when it counts up with the pages.
import { hasRole, type Sheet, tally } from "./sheet.js";

const LABEL =
  /(?<![\p{L}\p{N}./–-])((?:[A-Z\d]{1,5}|Index|INDEX|Glossary)\s?[-–]\s?|[A-Z]?\d{1,2}\.)?(\d{1,4}|[ivxl]{1,7}|[IVXL]{1,7})(?![\p{L}\p{N}–-]|\.\d)/gu;
const ROMAN: Record<string, number> = { i: 1, v: 5, x: 10, l: 50 };
/** How far from a page another of its run of numbers is looked for. */
const RUN_PAGES = 3;

interface Reading {
  label: string;
  /** The same for all pages of one run of numbers: the prefix, the numerals, and the distance from the physical page. */
  run: string;
  prefix: string;
  value: number;
}

/** What is printed wins, because declared labels are often a plain count that the print does not follow. */
export function labelPages(sheets: Sheet[], declared: string[] | undefined): void {
  const readings = sheets.map(readingsOf);
  const runs = tally(readings.flatMap((onPage) => [...new Set(onPage.map(({ run }) => run))]));
  const printed = readings.map((onPage, index) => {
    const around = readings
      .slice(Math.max(0, index - RUN_PAGES), index + RUN_PAGES + 1)
      .filter((other) => other !== onPage);
    return onPage
      .filter(({ run }) => around.some((others) => others.some((other) => other.run === run)))
      .sort((a, b) => (runs.get(b.run) ?? 0) - (runs.get(a.run) ?? 0))[0];
  });
  const agreeing = printed.filter((reading, index) => reading && reading.label === declared?.[index]).length;
  const trusted = agreeing >= printed.filter(Boolean).length / 2;
  sheets.forEach(({ page }, index) => {
    const label = printed[index]?.label ?? (trusted ? declared?.[index] : undefined) ?? between(printed, index);
    page.page_label = label || firstOfChapter(readings[index]) || null;
  });
}

function readingsOf({ page }: Sheet): Reading[] {
  return page.elements.filter(hasRole("header", "footer")).flatMap(({ text }) =>
    [...text.matchAll(LABEL)].map(([, spaced = "", count = ""]) => {
      const prefix = spaced.replace(/\s/g, "").replace("–", "-");
      const arabic = /\d/.test(count);
      const value = arabic ? Number(count) : romanValue(count.toLowerCase());
      return { label: prefix + count, prefix, value, run: `${prefix} ${arabic} ${value - page.page}` };
    }),
  );
}

function romanValue(numeral: string): number {
  const digits = [...numeral].map((letter) => ROMAN[letter] ?? 0);
  return digits.reduce((sum, digit, index) => sum + (digit < (digits[index + 1] ?? 0) ? -digit : digit), 0);
}

/** A page that prints no number, or whose number was not read, has the one that both its neighbours leave for it. */
function between(printed: (Reading | undefined)[], index: number): string | undefined {
  const [before, after] = [printed[index - 1], printed[index + 1]];
  return before && before.run === after?.run && /\d$/.test(before.label)
    ? before.prefix + (before.value + 1)
    : undefined;
}

/** A chapter of one page has no run to confirm its "3-1". */
function firstOfChapter(readings: Reading[] = []): string | undefined {
  return readings.find(({ prefix, value }) => value === 1 && /^\w{1,2}-$/.test(prefix))?.label;
}
