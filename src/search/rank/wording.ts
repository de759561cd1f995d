// How much of a query each line of a page says, and where: in its own words, its labels or its headings.
import type { Page } from "../../manual/page.js";
import { type Line, labelsOf } from "../passages/line.js";
import { type LineGroup, splitPage } from "../passages/split-page.js";
import type { Concept } from "../query/concepts.js";
import { termsOf } from "../terms/tokenize.js";

/** For each concept of the query, from 0 to 1, how well a text has it. */
export type Presence = number[];

export interface TextMatch {
  presence: Presence;
  /** For each concept, whether it stands beside the next one. */
  pairs: boolean[];
  /** The share of the text's terms that the query accounts for. */
  density: number;
}

export interface LineMatch {
  line: Line;
  /** Its passage's place among those of the page. */
  group: number;
  own: TextMatch;
  labels: TextMatch[];
  /** Outermost first. */
  headings: TextMatch[];
}

interface CutPage {
  groups: LineGroup[];
  terms: Map<string, string[]>;
}

/** "Oil pressure" is also "pressure of the oil". */
const PAIR_REACH_TERMS = 3;

/** It lasts as long as the store keeps the page. */
const cutPages = new WeakMap<Page, CutPage>();

export function matchLines(page: Page, language: string, concepts: Concept[]): LineMatch[] {
  const cut = cutPages.get(page) ?? { groups: splitPage(page), terms: new Map() };
  cutPages.set(page, cut);
  const wanted = new Set(concepts.flatMap(({ forms }) => forms.flatMap(({ terms }) => terms)));
  const nothing: TextMatch = { presence: concepts.map(() => 0), pairs: concepts.map(() => false), density: 0 };
  const matches = new Map<string, TextMatch>();
  const match = (text: string): TextMatch => {
    let found = matches.get(text);
    if (found) return found;
    const terms: string[] = cut.terms.get(text) ?? termsOf(text, language);
    cut.terms.set(text, terms);
    found = terms.some((term) => wanted.has(term)) ? matchText(terms, concepts, wanted) : nothing;
    matches.set(text, found);
    return found;
  };
  return cut.groups.flatMap(({ headings, lines }, group) =>
    lines.map((line) => ({
      line,
      group,
      own: match(line.text),
      labels: labelsOf(line).map(match),
      headings: headings.map(match),
    })),
  );
}

function matchText(terms: string[], concepts: Concept[], wanted: Set<string>): TextMatch {
  const places = new Map<string, number[]>();
  let matched = 0;
  for (const [at, term] of terms.entries()) {
    if (!wanted.has(term)) continue;
    places.set(term, [...(places.get(term) ?? []), at]);
    matched++;
  }
  const forms = concepts.map((concept) => concept.forms.find((form) => form.terms.every((term) => places.has(term))));
  const spots = forms.map((form) => form?.terms.flatMap((term) => places.get(term) ?? []) ?? []);
  return {
    presence: forms.map((form) => form?.weight ?? 0),
    pairs: spots.map((own, index) =>
      own.some((a) => spots[index + 1]?.some((b) => Math.abs(a - b) <= PAIR_REACH_TERMS)),
    ),
    density: matched / terms.length,
  };
}

/** The share of the query, by weight, that these texts have between them. */
export function coverage(texts: TextMatch[], concepts: Concept[]): number {
  let found = 0;
  let total = 0;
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
  for (const [index, concept] of concepts.slice(0, -1).entries()) {
    const weight = Math.min(concept.weight, concepts[index + 1]?.weight ?? 0);
    if (texts.some(({ pairs }) => pairs[index])) found += weight;
    total += weight;
  }
  return total && found / total;
}

export const withContext = ({ own, labels, headings }: LineMatch): TextMatch[] => [own, ...labels, ...headings];
