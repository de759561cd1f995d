import type { ManualFacts } from "../manual/manual.js";
import type { Page } from "../manual/page.js";
import type { Lexicon, Passage } from "../manual/passage.js";

export function buildIndex(_manual: ManualFacts, _pages: Page[]): { passages: Passage[]; lexicon: Lexicon } {
  throw new Error("Not built yet.");
}
