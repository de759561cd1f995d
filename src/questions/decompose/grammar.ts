// The sources of patterns for the small words by which a question is put together, in every language of
// text/languages/. The sentence patterns that use them follow English word order.

import { memoize } from "../../text/memoize.js";
import { anyOf, anyWord, type ListOf, languageOf, wordsIn } from "../../text/word-lists.js";

/** A hyphen or an apostrophe joins a word to its neighbour: the "in" of "built-in" is no preposition. */
const whole = (source: string): string => String.raw`(?<![\p{L}\p{N}'’-])${source}(?![\p{L}\p{N}-])`;
const words = (listOf: ListOf): string => whole(anyWord(listOf));

export const pattern = (source: string, flags = ""): RegExp => new RegExp(source, `iu${flags}`);
export const has = (source: string, text: string): boolean => pattern(source).test(text);

/** "And", with the short forms that count only in the manual's own language. */
export const andIn = memoize((language) =>
  words((of) => [of.grammar?.and, of === languageOf(language) ? of.grammar?.shortAnd : undefined]),
);

export const OR = words((of) => of.grammar?.or);
export const ARTICLE = words((of) => of.grammar?.articles);
export const PREPOSITION = words((of) => of.grammar?.prepositions);
export const BETWEEN = words((of) => of.quantities?.between);
export const QUESTION_WORD = words((of) => of.questions?.questionWords);
export const WHICH = words((of) => of.questions?.which);
export const AUXILIARY = words((of) => of.questions?.auxiliaries);
export const PRONOUN = words((of) => of.questions?.pronouns);
export const VERSUS = words((of) => of.questions?.versus);
export const DIFFERENCE = words((of) => of.questions?.difference);
export const DIFFERENCE_IN = words((of) => of.questions?.differenceIn);
export const COMPARE = words((of) => of.questions?.compare);
export const COMPARED = words((of) => of.questions?.compared);
export const THAN = words((of) => of.questions?.than);
export const DEGREE = words((of) => of.questions?.degrees);
export const RESPECTIVELY = words((of) => of.questions?.respectively);
export const CONTEXT = words((of) => of.questions?.asksForContext);
export const PROPERTY = words((of) => of.questions?.properties);

/** The words that may stand between two compared things, in the order in which they are tried. */
export const COMPARE_WITH = wordsIn((of) => of.questions?.compareWith).map((word) => whole(anyOf([word])));

/** How a yes-or-no question begins. */
export const INVERSION = `${AUXILIARY} ${words((of) => of.questions?.subjects)}`;

/** How a question for a named thing begins: "what is". */
export const FRAME = String.raw`^\W*${words((of) => of.questions?.frames)} `;

export const HOW_TO = String.raw`^\W*how (?:to|(?:do|can|should) (?:i|we|you)) `;

/** Words that say that the things of a list are asked for one by one. */
export const EACH = words((of) => [of.questions?.respectively, of.questions?.both]);

/** Words that show a stretch of a question to describe a symptom. The "no" of "part no." and "no load" does not. */
export const SYMPTOM = `(?:${words((of) => of.questions?.symptoms)}|${whole("no(?! ?[.]| load)")})`;
