import type { Page } from "../../manual/page.js";

export function indexCodes(_pages: Page[]): Map<string, number[]> {
  return new Map();
}
