// Finds the caller's quotation on the page. It may come from the print or from one of our replies.

import { type Line, pageLines } from "../manual/lines.js";
import type { Page } from "../manual/page.js";
import { exactKeys } from "../text/exact-tokens.js";
import type { Finding } from "./judge/question.js";
import type { PageValue } from "./read/page-value.js";

/** A quotation may run over this many lines or rows. */
const MAX_LINES = 4;

/** The values of the lines that have every word and number of the quotation; undefined when no lines do. */
export function valuesInQuotation(quotation: string, pages: Page[], values: PageValue[]): PageValue[] | undefined {
  const wanted = exactKeys(quotation);
  const lines = pages.flatMap(pageLines);
  const keys = lines.map(({ text, signal = "" }) => new Set(exactKeys(`${signal} ${text}`)));
  for (let count = 1; count <= MAX_LINES && wanted.length; count++) {
    const quoted = lines.flatMap((_, first): Line[] => {
      const run = keys.slice(first, first + count);
      return wanted.every((key) => run.some((line) => line.has(key))) ? lines.slice(first, first + count) : [];
    });
    if (quoted.length) return values.filter(({ line, isLabel }) => isLabel || quoted.includes(line));
  }
  return undefined;
}

/** A value that was sought in the quotation alone may still be elsewhere on the page. */
export function withinQuotation(finding: Finding): Finding {
  return finding.status === "not_found" ? { ...finding, problem: "It is not in the quoted text." } : finding;
}
