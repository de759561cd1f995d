// The small pieces of wording that every reply shares.
import { inline } from "../manual/markdown.js";
import type { Page } from "../manual/page.js";

/** A piece of a reply. One that is empty or false is left out. */
type Part = string | false | null | undefined;

export const dotted = (parts: Part[]): string => parts.filter(Boolean).join(" · ");

export const lines = (parts: Part[]): string => parts.filter(Boolean).join("\n");

export const paragraphs = (parts: Part[]): string => parts.filter(Boolean).join("\n\n");

/** "1 page", "28 pages". */
export const countOf = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** "p. 14", or "p. 14 (printed 3-2)" when the page's label differs from its number. */
export function pageName({ page, page_label }: Pick<Page, "page" | "page_label">): string {
  return page_label && page_label !== String(page) ? `p. ${page} (printed ${inline(page_label)})` : `p. ${page}`;
}
