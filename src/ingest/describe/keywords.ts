import { elementText } from "../../manual/element.js";
import type { Page } from "../../manual/page.js";
import { contentOf } from "../../manual/page.js";
import { identifiersIn, isDistinctive } from "../../text/codes/find-codes.js";
import { isFunctionWord } from "../../text/detect-language.js";
import { labelsIn } from "../../text/labels.js";
import { blankOut } from "../../text/span.js";
import { tally } from "../../text/tally.js";

const MAX_KEYWORDS = 6;
const MAX_ENTITIES = 20;
/** Scripts without spaces have no words that can be found this way. */
const WORD = /[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}]{3,}(?![\p{L}\p{N}])/gu;

/** The codes of a text, without the numbers of the figures, tables and pages that it cites. */
function entitiesIn(text: string): string[] {
  if (!/\d/.test(text)) return [];
  return identifiersIn(blankOut(text, labelsIn(text)))
    .filter(isDistinctive)
    .slice(0, MAX_ENTITIES);
}

/** Keywords are the words that an element uses often and the rest of the manual seldom. */
export function addKeywords(pages: Page[], language: string): void {
  const wordsOf = (text: string): string[] => text.toLowerCase().match(WORD) ?? [];
  const pagesWith = new Map<string, number>();
  for (const page of pages) {
    for (const word of new Set(wordsOf(contentOf(page).map(elementText).join(" "))))
      pagesWith.set(word, (pagesWith.get(word) ?? 0) + 1);
  }
  const rarity = (word: string): number =>
    isFunctionWord(word, language) ? 0 : Math.log(1 + pages.length / (pagesWith.get(word) ?? 1));
  const weights = new Map([...pagesWith.keys()].map((word) => [word, rarity(word)]));
  for (const element of pages.flatMap(contentOf)) {
    const text = elementText(element);
    element.entities = entitiesIn(text);
    element.keywords = [...tally(wordsOf(text))]
      .map(([word, count]) => ({ word, weight: Math.sqrt(count) * (weights.get(word) ?? 0) }))
      .filter(({ weight }) => weight > 0)
      .sort((a, b) => b.weight - a.weight)
      .slice(0, MAX_KEYWORDS)
      .map(({ word }) => word);
  }
}
