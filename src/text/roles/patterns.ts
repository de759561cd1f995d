// The patterns for the role words of one language, with those of English.
import type { Roles } from "../languages/language.js";
import { memoize } from "../memoize.js";
import { PLACEHOLDER, type Range } from "../span.js";
import { type ListOf, wholeWord, withEnglish, wordsIn } from "../word-lists.js";
import type { Bound, Role, Side } from "./role.js";

/** The words of a bound are the first group of `pattern`. A comparison is turned round by a negation. */
export type BoundPattern = [pattern: RegExp, side: Bound["side"], form: "bound" | "comparison" | "sign"];

export interface RolePatterns {
  /** For the text before a value, and for the text after it. */
  before: BoundPattern[];
  after: BoundPattern[];
  negationAfter: RegExp;
  /** For the text after a value that is a distance: "lower", "above the". */
  offsets: [RegExp, Side][];
  /** These match anywhere. */
  named: [RegExp, Role][];
  not: RegExp;
  and: RegExp;
  anywhere(list: keyof Roles): RegExp;
}

/** A negation or a comparison after the number counts within three words: "5 bar nicht überschreiten". */
export const FEW_WORDS = String.raw`^(?:[^\s${PLACEHOLDER}]*\s+){0,3}?[^\s${PLACEHOLDER}]*?`;
/** The "Max" of a name such as "Flow-Max" is no role, nor is the "min" of "l/min" and "min⁻¹". */
const NOT_IN_NAME = String.raw`(?<!\p{L}[-_]|(?<![\p{L}.])(?!max|min|typ|nom|мин)[\p{L}\d³]{1,3} ?/ ?(?=min|мин))`;
const NO_EXPONENT = String.raw`(?!⁻|-1\b)`;

const NAMED: [keyof Roles, Role][] = [
  ["minimum", { bound: { side: "above", kind: "limit" } }],
  ["maximum", { bound: { side: "below", kind: "limit" } }],
  ["default", { setting: "default" }],
  ["nominal", { setting: "nominal" }],
  ["tolerance", { setting: "tolerance" }],
];

export const rolePatternsOf = memoize((language): RolePatterns => {
  const languages = withEnglish(language);
  const words = (listOf: ListOf): string => wholeWord(listOf, languages);
  const word = (list: keyof Roles): string => words((of) => of.roles?.[list]);
  // "Exceeds a pressure of 5". At the start of a sentence, "Under a load of 5" is no comparison.
  const noun = String.raw`(?<=\p{L} \p{L}+ )${words((of) => of.grammar?.articles)} (?:\p{L}+ ){1,2}${words((of) => of.grammar?.possessive)} `;
  const leading = (source: string): RegExp =>
    new RegExp(String.raw`(${source})[:\s]*(?:${noun}|${word("about")}\s*|[AD]C ?)?$`, "diu");
  const trailing = (source: string, lead = String.raw`^[\s.)]*`): RegExp => new RegExp(`${lead}(${source})`, "diu");
  const firstWords = (side: Side): string =>
    wordsIn((of) => of.roles?.[side], languages)
      .map((phrase) => phrase.split(" ")[0])
      .join();
  const anywhere = memoize((list) => new RegExp(word(list as keyof Roles), "giu"));
  return {
    before: [
      [leading("[≥≧⩾]|(?<![-=<])[>＞]=?"), "above", "sign"],
      [leading("[≤≦⩽]|[<＜]=?"), "below", "sign"],
      [leading(word("atLeast")), "above", "bound"],
      [leading(word("atMost")), "below", "bound"],
      [leading(word("above")), "above", "comparison"],
      [leading(word("below")), "below", "comparison"],
      [leading(word("than")), "unclear", "comparison"],
    ],
    after: [
      [trailing(`${word("orMore")}(?! ?${PLACEHOLDER})`), "above", "bound"],
      [trailing(`${word("orLess")}(?! ?${PLACEHOLDER})`), "below", "bound"],
      [trailing(word("exceeds"), FEW_WORDS), "above", "comparison"],
      [trailing(word("fallsBelow"), FEW_WORDS), "below", "comparison"],
      // "5 V < U" has its number on the left.
      [trailing(String.raw`[≤≦⩽<]=?(?=\s*\p{L})`), "above", "sign"],
      [trailing(String.raw`[≥≧⩾>]=?(?=\s*\p{L})`), "below", "sign"],
    ],
    negationAfter: trailing(word("not"), FEW_WORDS),
    offsets: (["above", "below"] as const).map((side) => [
      new RegExp(`^ ${words(() => firstWords(side))}`, "iu"),
      side,
    ]),
    named: NAMED.map(([list, role]) => [new RegExp(NOT_IN_NAME + word(list) + NO_EXPONENT, "giu"), role]),
    not: new RegExp(`${word("not")}|${word("no")}(?= (?:${word("above")}|${word("below")}))`, "giu"),
    and: new RegExp(
      words((of) => [of.grammar?.and, of.grammar?.but]),
      "giu",
    ),
    anywhere,
  };
});

export const rangesOf = (pattern: RegExp, text: string): Range[] =>
  [...text.matchAll(pattern)].map(({ 0: word, index }) => ({ start: index, end: index + word.length }));
