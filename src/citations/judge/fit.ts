// How well the words of a claim fit each value of a page.
import { memoize } from "../../text/memoize.js";
import { oppositeGroups, spellingGroups, synonymGroups } from "../../text/synonyms.js";
import { languageOf, parseWords, withEnglish } from "../../text/word-lists.js";
import { CLOSENESS, type PageValue } from "../read/page-value.js";
import type { StatedValue } from "../read/stated-values.js";
import { isNegated, isWordTerm, NOT, numberTerm, valueTerm, wordTerms } from "../read/terms.js";
import { liesIn, matchOf } from "./amounts.js";

/** A term of the claim. */
export interface Cue {
  term: string;
  /** The more, the fewer of the page's values have it. */
  weight: number;
  /** The page's terms that may stand for it, and how surely. */
  forms: Map<string, number>;
  /** The product's own name is true of every sentence, and so tells values apart only as a heading or a label. */
  isName: boolean;
  /** The terms that rule it out: "rear" for "front", and "cab" for "without cab". */
  opposites: string[];
}

/** What a synonym, an abbreviation, a part of a compound or a range around a number counts for. */
const LOOSE_FORM = 0.7;
/** A code, a model or a number is seldom shared by chance, as a word is. */
const VALUE_WEIGHT = 1.5;
/** Shorter terms begin or end too many others by chance. */
const MIN_SHARED_LETTERS = 4;

function groupsByTerm(groups: string[][], language: string): Map<string, string[]> {
  const byTerm = new Map<string, string[]>();
  for (const group of groups) {
    const terms = group.flatMap((word) =>
      word.includes(" ") ? [] : wordTerms(word.toUpperCase(), language).slice(0, 1),
    );
    for (const term of terms) byTerm.set(term, [...(byTerm.get(term) ?? []), ...terms.filter((one) => one !== term)]);
  }
  return byTerm;
}

const synonymsIn = memoize((language) => {
  const synonyms = groupsByTerm([...spellingGroups(language), ...synonymGroups(language)], language);
  // "The first stage" is "Stage 1".
  for (const { quantities } of withEnglish(language)) {
    for (const [index, word] of parseWords(quantities?.ordinals).entries()) {
      const [term = word] = wordTerms(word, language);
      synonyms.set(term, [...(synonyms.get(term) ?? []), numberTerm([index + 1])]);
    }
  }
  return synonyms;
});
const oppositesIn = memoize((language) => groupsByTerm(oppositeGroups(language), language));

function oppositesOf(term: string, language: string): string[] {
  const negated = isNegated(term) ? term.slice(NOT.length + 1) : `${NOT} ${term}`;
  return [negated, ...(oppositesIn(language).get(term) ?? [])];
}

export function closenessOf(
  { forms, isName }: Pick<Cue, "forms" | "isName">,
  { context }: Pick<PageValue, "context">,
): number {
  let best = 0;
  for (const { terms, closeness, isLabel } of context) {
    if (closeness <= best || (isName && !isLabel)) continue;
    for (const [form, sureness] of forms) if (terms.has(form)) best = Math.max(best, closeness * sureness);
  }
  return best;
}

/** As `closenessOf`, but negative for a value whose own words say the opposite. */
export function agreementOf(cue: Cue, value: PageValue): number {
  const closeness = closenessOf(cue, value);
  const isOpposed = value.context.some(
    (words) => words.closeness >= CLOSENESS.own && cue.opposites.some((opposite) => words.terms.has(opposite)),
  );
  return isOpposed && closeness < CLOSENESS.beside ? -CLOSENESS.beside : closeness;
}

export const fitOf = (cues: Cue[], value: PageValue): number =>
  cues.reduce((sum, cue) => sum + cue.weight * closenessOf(cue, value), 0);

/** Returns what makes cues of a claim's terms. `claimed` has the values that those terms may stand for. */
export function cueMaker(
  values: PageValue[],
  claimed: StatedValue[],
  names: ReadonlySet<string>,
  language: string,
): (terms: string[]) => Cue[] {
  const sets = new Set(values.flatMap(({ context }) => context.map(({ terms }) => terms)));
  const words = [...new Set([...sets].flatMap((terms) => [...terms]))].filter(isWordTerm);
  const cueOf = memoize((term): Cue => {
    const value = claimed.find((one) => valueTerm(one.value) === term);
    const forms = new Map(value ? formsOfValue(value, values) : formsOfWord(term, words, language)).set(term, 1);
    const cue = {
      term,
      forms,
      weight: 1,
      isName: names.has(term),
      opposites: isWordTerm(term) ? oppositesOf(term, language) : [],
    };
    const having = values.filter((one) => closenessOf(cue, one) >= CLOSENESS.over).length;
    return {
      ...cue,
      weight: Math.log(2 + values.length / Math.max(1, having)) * (isWordTerm(term) ? 1 : VALUE_WEIGHT),
    };
  });
  // "The gap from front to rear" sets nothing against anything.
  return (terms) =>
    [...new Set(terms)]
      .map(cueOf)
      .map((cue) => ({ ...cue, opposites: cue.opposites.filter((one) => !terms.includes(one)) }));
}

function formsOfValue(claimed: StatedValue, values: PageValue[]): [string, number][] {
  return values.flatMap((printed): [string, number][] => {
    const match = matchOf(claimed, printed);
    if (match && match.unit !== "different" && !match.end) {
      return [[valueTerm(printed.value), match.unit === "unstated" ? LOOSE_FORM : 1]];
    }
    return printed.isLabel && liesIn(claimed, printed) ? [[valueTerm(printed.value), LOOSE_FORM]] : [];
  });
}

function formsOfWord(term: string, words: string[], language: string): [string, number][] {
  if (!isWordTerm(term)) return [];
  const hasCompounds = languageOf(language)?.writesCompounds;
  const isPartOf = (part: string, whole: string): boolean =>
    part.length >= MIN_SHARED_LETTERS &&
    !isNegated(whole) &&
    (hasCompounds ? whole.includes(part) : whole.startsWith(part));
  // A page shortens "natural" to "Nat.", where a claim does not.
  const isShortFor = (word: string): boolean =>
    word.length === MIN_SHARED_LETTERS - 1 &&
    term.length > MIN_SHARED_LETTERS &&
    !isNegated(term) &&
    term.startsWith(word);
  const related = words.filter((word) => isPartOf(word, term) || isPartOf(term, word) || isShortFor(word));
  return [...(synonymsIn(language).get(term) ?? []), ...related].map((form) => [form, LOOSE_FORM]);
}
