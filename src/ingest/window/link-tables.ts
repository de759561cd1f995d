import type { Page } from "../../manual/page.js";

/** Fills the cross-page context of the tables, in place. Furniture, headings, sections and models are known by now. */
export function linkTables(_pages: Page[], _windowSize: 3 | 5): void {}
