// Cuts a sentence into statements, so that each value keeps its own subject: "5 Nm for bolts | and 7 Nm for studs".
import { memoize } from "../../text/memoize.js";
import { blankOut, PLACEHOLDER, type Range } from "../../text/span.js";
import { languageOf, wholeWord, withEnglish } from "../../text/word-lists.js";
import { isListLink, type Measurement } from "./measurements.js";

const HARD_BREAK = /[;；|•●◆▪]/;
const LABEL_MARK = /[:：]|(?<![<>])=/;
/** What is in brackets belongs to what stands before it. */
const BRACKETED = /[(（][^()（）]*[)）]/g;
/** Where the next label of "Gap: 0.9 mm Torque: 25 Nm" begins. */
const NEXT_LABEL = new RegExp(String.raw`\s(?=[\p{Lu}${PLACEHOLDER}])`, "u");

const withoutRatios = (text: string): string => text.replace(/(?<=\d ?):(?= ?1(?![\d.,]))/g, "/");

const patternsOf = memoize((language) => {
  const languages = withEnglish(language);
  const bound = wholeWord(({ roles }) => [roles?.orMore, roles?.orLess], languages);
  // The "or" of "5 or more" joins nothing.
  const conjunction =
    `(?!${bound}(?! ?${PLACEHOLDER}))` +
    wholeWord(
      ({ grammar, questions }) => [grammar?.and, grammar?.shortAnd, grammar?.or, grammar?.but, questions?.versus],
      languages,
    );
  const opener = wholeWord(({ grammar, roles }) => [grammar?.prepositions, roles?.when], languages);
  const preposition = wholeWord(({ grammar }) => grammar?.prepositions, languages);
  // "A gap of 2 mm" states its value.
  const possessive = wholeWord(({ grammar }) => grammar?.possessive, languages);
  return {
    softBreak: new RegExp(String.raw`(?:,\s|[，、])\s*(?:${conjunction})?|${conjunction}`, "gu"),
    afterArticle: new RegExp(`${wholeWord(({ grammar }) => grammar?.articles, languages)} $`, "iu"),
    afterPreposition: new RegExp(`(?!${possessive})${preposition} $`, "iu"),
    condition: new RegExp(String.raw`^[\s,]*(?:${conjunction}\s)?${opener}[^,]*$`, "iu"),
  };
});

export function statementsIn(sentence: string, measurements: Measurement[], language: string): Range[] {
  const filled = blankOut(withoutRatios(sentence), measurements, PLACEHOLDER);
  const text = filled.replace(BRACKETED, (bracket) => "_".repeat(bracket.length));
  const open = measurements.filter(({ start }) => text[start] === PLACEHOLDER);
  const starts = [0];
  open.forEach((measurement, index) => {
    const next = open[index + 1];
    const from = starts.at(-1) ?? 0;
    const sides = {
      before: open.slice(0, index + 1).filter(({ start }) => start >= from),
      after: open.slice(index + 1),
    };
    const cut = next && cutBetween(text, { start: measurement.end, end: next.start }, from, sides, language);
    if (cut) starts.push(cut);
  });
  return starts.map((start, index) => ({ start, end: starts[index + 1] ?? sentence.length }));
}

/** Whether a value is part of what a colon or an equals sign then gives a value to: the 230 V of "230 V series: 410 V". */
export function isBeforeLabelMark(sentence: string, { end }: Range, statement: Range, later: Range[]): boolean {
  const last = later.findLast(({ start }) => start >= end && start < statement.end);
  if (!last) return false;
  const between = withoutRatios(sentence).slice(end, last.start);
  return LABEL_MARK.test(between.replace(/[(（][^)）]*[)）]?/g, ""));
}

/**
 * The values that only say when, or for what, another holds: "At 20 °C, the 5 V type of part K12 draws 3 mA".
 * Each test applies only while it leaves a value to be stated.
 */
export function conditionsIn(
  sentence: string,
  statement: Range,
  measurements: Measurement[],
  language: string,
): Measurement[] {
  const { afterArticle, afterPreposition, condition } = patternsOf(language);
  const text = blankOut(sentence, measurements, PLACEHOLDER);
  const before = ({ start }: Range): string => text.slice(statement.start, start);
  const tests = [
    ({ values }: Measurement) => values[0]?.kind === "code",
    (one: Measurement) => condition.test(before(one)) && /^[^,]*, /.test(text.slice(one.end, statement.end)),
    (one: Measurement) => afterArticle.test(before(one)) || /^-\p{L}/u.test(text.slice(one.end)),
    ({ measures }: Measurement) => measures === "number",
    (one: Measurement) => afterPreposition.test(before(one)),
  ];
  const stated = tests.reduce(
    (left, test) => (left.every(test) ? left : left.filter((one) => !test(one))),
    measurements,
  );
  return measurements.filter((one) => !stated.includes(one));
}

interface Sides {
  before: Measurement[];
  after: Measurement[];
}

function cutBetween(text: string, gap: Range, from: number, sides: Sides, language: string): number | undefined {
  const between = text.slice(gap.start, gap.end);
  const hard = between.search(HARD_BREAK);
  if (hard >= 0) return gap.start + hard;
  const isLabelled = LABEL_MARK.test(text.slice(from, gap.start)) && LABEL_MARK.test(text.slice(gap.start));
  const isList = isListLink(between) && sides.before.at(-1)?.values[0]?.kind === sides.after[0]?.values[0]?.kind;
  if (!isLabelled && (isList || !bothState(sides))) return undefined;

  const { softBreak, condition } = patternsOf(language);
  const breaks = [...between.matchAll(softBreak)]
    // "At 20 °C, the gap is 2 mm" is one statement.
    .filter(({ 0: mark, index }) => mark.trim() !== "," || !condition.test(text.slice(from, gap.start + index)))
    .map(({ 0: mark, index }) => ({
      at: gap.start + index,
      touchesValue: !/\p{L}/u.test(between.slice(0, index)) || !/\p{L}/u.test(between.slice(index + mark.length)),
      hasComma: /^[,，、]/.test(mark),
    }));
  const best = breaks.find((one) => one.touchesValue) ?? breaks.findLast((one) => one.hasComma) ?? breaks[0];
  // A list may have lost its line breaks: "Inlet 35 °C Outlet 60 °C".
  const startsLabel = !languageOf(language)?.capitalisesNouns && /^ \p{Lu}\p{Ll}{2}/u.test(between);
  if (startsLabel) return gap.start;
  if (best || !isLabelled) return best?.at;
  const label = text.slice(gap.start, gap.end + 1).search(NEXT_LABEL);
  return label < 0 ? undefined : gap.start + label;
}

/** Each side needs a quantity, since a code beside one is only its subject. Without quantities, codes are what is stated. */
function bothState({ before, after }: Sides): boolean {
  const hasQuantity = (side: Measurement[]): boolean => side.some(({ values }) => values[0]?.kind === "number");
  return hasQuantity(before) === hasQuantity(after);
}
