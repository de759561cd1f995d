// How much of a query each line of a page has, and where: in its own words, its labels or its headings.
import type { Page } from "../../manual/page.js";
import { memoize } from "../../text/memoize.js";
import { termsOf } from "../../text/tokenize.js";
import { labelsOf, type PassageLine } from "../passages/passage-line.js";
import { type LineGroup, splitPage } from "../passages/split-page.js";
import type { Concept } from "../query/concepts.js";
import type { Form } from "../query/forms.js";

interface TextMatch {
  /** For each concept of the query, from 0 to 1, how well the text has it. */
  presence: number[];
  /** For each concept, whether it stands beside the next one. */
  pairs: boolean[];
}

export interface LineMatch {
  line: PassageLine;
  /** Its passage's place among those of the page. */
  group: number;
  own: TextMatch;
  /** Outermost first. */
  headings: TextMatch[];
  /** Those of its own words, its labels and its headings that have any of the query. */
  texts: TextMatch[];
}

/** A page's lines as one wording of the query matches them. */
export interface Reading {
  /** The wording, in the page's language. */
  concepts: Concept[];
  lines: LineMatch[];
}

interface SplitPage {
  groups: LineGroup[];
  termsIn(text: string): string[];
}

const NO_MATCH: TextMatch = { presence: [], pairs: [] };

/** Words this many terms apart are still a pair: "oil pressure" is also "pressure of the oil". */
const PAIR_REACH_TERMS = 3;

/** An entry lasts as long as the store's cache keeps its page. */
const splitPages = new WeakMap<Page, SplitPage>();

export function matchLines(page: Page, language: string, concepts: Concept[]): LineMatch[] {
  const cut = splitPages.get(page) ?? {
    groups: splitPage(page),
    termsIn: memoize((text) => termsOf(text, language)),
  };
  splitPages.set(page, cut);
  const wanted = new Set(concepts.flatMap(({ forms }) => forms.flatMap(({ terms }) => terms)));
  const match = memoize((text) => matchText(cut.termsIn(text), concepts, wanted));
  return cut.groups.flatMap(({ headings, lines }, group) => {
    const overLines = headings.map(match);
    return lines.map((line) => {
      const own = match(line.text);
      const texts = [own, ...labelsOf(line).map(match), ...overLines].filter((text) => text !== NO_MATCH);
      return { line, group, own, headings: overLines, texts };
    });
  });
}

function matchText(terms: string[], concepts: Concept[], wanted: Set<string>): TextMatch {
  if (!terms.some((term) => wanted.has(term))) return NO_MATCH;
  const places = new Map<string, number[]>();
  terms.forEach((term, at) => {
    if (wanted.has(term)) places.set(term, [...(places.get(term) ?? []), at]);
  });
  const has = (form: Form): boolean =>
    form.joined
      ? !!places.get(form.terms[0] ?? "")?.some((start) => form.terms.every((term, at) => terms[start + at] === term))
      : form.terms.every((term) => places.has(term));
  const forms = concepts.map((concept) => concept.forms.find(has));
  const spots = forms.map((form) => (form && places.get(form.terms[0] ?? "")) ?? []);
  const isNear = (a: number, b: number): boolean => Math.abs(a - b) <= PAIR_REACH_TERMS;
  return {
    presence: forms.map((form) => form?.weight ?? 0),
    pairs: spots.map((own, index) => own.some((a) => spots[index + 1]?.some((b) => isNear(a, b)))),
  };
}

/** The share of the query, by weight, that these texts have between them. */
export function coverage(texts: TextMatch[], concepts: Concept[]): number {
  let found = 0;
  let total = 0;
  if (!texts.length) return 0;
  for (const [index, { weight, forms }] of concepts.entries()) {
    let most = 0;
    for (const { presence } of texts) most = Math.max(most, presence[index] ?? 0);
    found += weight * most;
    total += weight * (forms[0]?.weight ?? 0);
  }
  return total && found / total;
}

/** The share of the query's neighbouring words that are neighbours in one of these texts. */
export function phrasing(texts: TextMatch[], concepts: Concept[]): number {
  let found = 0;
  let total = 0;
  if (!texts.length) return 0;
  for (const [index, concept] of concepts.slice(0, -1).entries()) {
    const weight = Math.min(concept.weight, concepts[index + 1]?.weight ?? 0);
    if (texts.some(({ pairs }) => pairs[index])) found += weight;
    total += weight;
  }
  return total && found / total;
}
