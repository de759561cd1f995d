import { enrichmentText } from "../manual/enrichment.js";
import type { ManualFacts } from "../manual/manual.js";
import type { Page } from "../manual/page.js";
import { isContentsOrIndex } from "../manual/page.js";
import type { Lexicon, Passage } from "../manual/passage.js";
import { abbreviationsIn } from "../text/abbreviations.js";
import { fold } from "../text/fold.js";
import { memoize } from "../text/memoize.js";
import { termsOf } from "../text/tokenize.js";
import { pageText, passageText } from "./passages/embedding-text.js";
import { labelsOf } from "./passages/passage-line.js";
import { type LineGroup, splitPage } from "./passages/split-page.js";
import { bm25Weights, countTerms, type TermCounts } from "./term-weights.js";

type Draft = Omit<Passage, "id" | "terms"> & { terms: TermCounts };

/** The term weights of a contents or index page are scaled by this: it has every heading's words and no answer. */
const CONTENTS_WEIGHT = 0.4;
const MAX_FRAGMENT_CHARS = 40;
/** The words that a typing error in a query can be corrected to. */
const LONG_WORD = /\p{L}{5,30}/gu;

/** For each page, a passage for the whole of it and then one for each group of its lines. */
export function buildIndex(manual: ManualFacts, pages: Page[]): { passages: Passage[]; lexicon: Lexicon } {
  const drafts: Draft[] = [];
  const pagesWithTerm = new Map<string, number>();
  const abbreviations = new Map<string, string>();
  const spellings = new Set<string>();
  const firstPassages: Record<number, number> = {};

  for (const page of pages) {
    const groups = splitPage(page);
    const ofPage = draftPassages(manual, page, groups);
    if (!ofPage.length) continue;
    firstPassages[page.page] = drafts.length;
    for (const draft of ofPage) drafts.push(draft);
    for (const term of ofPage[0]?.terms.terms ?? []) {
      pagesWithTerm.set(term, (pagesWithTerm.get(term) ?? 0) + 1);
    }
    const text = [...new Set(groups.flatMap((group) => [...contextOf(group), ...textsOf(group)]))].join("\n");
    for (const [short, long] of abbreviationsIn(text)) if (!abbreviations.has(short)) abbreviations.set(short, long);
    for (const word of text.match(LONG_WORD) ?? []) spellings.add(word);
  }
  return {
    passages: withTermWeights(drafts, new Set(pages.filter(isContentsOrIndex).map(({ page }) => page))),
    lexicon: {
      pagesWithTerm: Object.fromEntries(pagesWithTerm),
      abbreviations: Object.fromEntries(abbreviations),
      spellings: [...new Set([...spellings].map(fold))],
      firstPassages,
    },
  };
}

const textsOf = ({ lines }: LineGroup): string[] => lines.map(({ text }) => text);

const contextOf = ({ headings, lines }: LineGroup): string[] => [...headings, ...lines.flatMap(labelsOf)];

/** A few words among longer passages are not embedded: the vector would only repeat the headings that they share. */
function isFragment(group: LineGroup, groups: LineGroup[]): boolean {
  const isShort = (some: LineGroup): boolean => textsOf(some).join().length < MAX_FRAGMENT_CHARS;
  return isShort(group) && groups.some((other) => !isShort(other) && other.headings.at(-1) === group.headings.at(-1));
}

function draftPassages(manual: ManualFacts, page: Page, groups: LineGroup[]): Draft[] {
  const enrichment = enrichmentText(page);
  if (!groups.length && !enrichment) return [];
  const pagePath = (page.subsection ?? page.section)?.path ?? [];
  const termsIn = memoize((text) => termsOf(text, manual.language));
  const draft = (type: Passage["type"], text: string, parts: LineGroup[], extra: string[]): Draft => {
    const lines = parts.flatMap((group) => group.lines);
    const paths = lines.flatMap(({ element }) => (element.heading_path.length ? element.heading_path : pagePath));
    return {
      page: page.page,
      type,
      text: isContentsOrIndex(page) ? "" : text,
      terms: countTerms([...new Set(parts.flatMap(contextOf)), ...parts.flatMap(textsOf), ...extra].map(termsIn)),
      models: lines.every(({ models }) => models.length) ? [...new Set(lines.flatMap(({ models }) => models))] : [],
      sections: [...new Set(type === "page" ? [...pagePath, ...paths] : paths)],
    };
  };
  return [
    draft("page", pageText(manual, page), groups, [enrichment]),
    ...groups.map((group) => draft(group.type, isFragment(group, groups) ? "" : passageText(group), [group], [])),
  ];
}

function withTermWeights(drafts: Draft[], contentsPages: Set<number>): Passage[] {
  const meanLength = (some: Draft[]): number => some.reduce((sum, { terms }) => sum + terms.length, 1) / some.length;
  const ofPages = meanLength(drafts.filter(({ type }) => type === "page"));
  const ofPassages = meanLength(drafts.filter(({ type }) => type !== "page"));
  return drafts.map(({ terms, ...draft }, id) => {
    const factor = contentsPages.has(draft.page) ? CONTENTS_WEIGHT : 1;
    return {
      ...draft,
      id,
      // Made when the store asks, so that the records of all passages are never in memory at once.
      get terms() {
        return bm25Weights(terms, draft.type === "page" ? ofPages : ofPassages, factor);
      },
    };
  });
}
