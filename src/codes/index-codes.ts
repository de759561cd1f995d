import type { Page } from "../manual/page.js";
import { couldBeCode } from "../text/codes/find-codes.js";
import { kindOf } from "../text/codes/kinds.js";
import { runsOf } from "../text/codes/runs.js";
import { codeKey } from "../text/codes/spelling.js";
import type { Span } from "../text/span.js";
import { occurrencesOn } from "./occurrences.js";
import { weightOf } from "./weight.js";

/** As many as in a stock number printed with spaces. */
const MAX_CODE_WORDS = 5;
const MAX_CODE_CHARS = 48;
/** A word up to this long may be a prefix that is set apart, as in "Pr 12". */
const MAX_PREFIX_CHARS = 3;
const MAX_CACHED_CHARS = 80;

/** For each code, under its `codeKey`, the pages that have it, likeliest definition first. */
export function indexCodes(pages: Page[]): Map<string, number[]> {
  const places = new Map<string, { page: number; weight: number }[]>();
  // Short texts are cached, since labels, units and the cells that span rows repeat throughout a manual.
  const known = new Map<string, Span[]>();
  const find = (text: string): Span[] => {
    const runs = known.get(text) ?? possibleCodes(text);
    if (text.length <= MAX_CACHED_CHARS) known.set(text, runs);
    return runs;
  };
  for (const page of pages) {
    // `pageLines` caches lines for as long as their page lives. Passing a copy frees them at once.
    for (const [key, weight] of weighCodes({ ...page }, find)) {
      const earlier = places.get(key);
      if (earlier) earlier.push({ page: page.page, weight });
      else places.set(key, [{ page: page.page, weight }]);
    }
  }
  const index = new Map<string, number[]>();
  for (const [key, list] of places)
    index.set(
      key,
      list.sort((a, b) => b.weight - a.weight).map(({ page }) => page),
    );
  return index;
}

function weighCodes(page: Page, find: (text: string) => Span[]): Map<string, number> {
  const weights = new Map<string, number>();
  for (const found of occurrencesOn(page, find)) {
    const key = codeKey(found.code);
    weights.set(key, Math.max(weights.get(key) ?? 0, weightOf(found, page)));
  }
  return weights;
}

/** Runs of words that look like codes, and a short first word, which may be a display code such as "bb" or "End". */
export function possibleCodes(text: string): Span[] {
  if (text.length > MAX_PREFIX_CHARS && !/[\d_]|\S\p{Lu}|^\P{L}*\p{L}{1,3}(?![\p{L} ])/u.test(text)) return [];
  const runs = runsOf(text, (run, word, count) => {
    if (count > MAX_CODE_WORDS || run.text.length > MAX_CODE_CHARS) return false;
    if (count > 1) return couldBeCode(word) || /^\p{Lu}$/u.test(word);
    // A longer word is admitted only before a number, as "Alarm" is in "Alarm 14".
    const isBeforeNumber = /\d/.test(text.slice(run.end, run.end + 3));
    return word.length <= MAX_PREFIX_CHARS || couldBeCode(word) || (isBeforeNumber && (!run.start || !!kindOf(word)));
  });
  // Several words without a digit are no code, except a symbol and its subscript: "V DD".
  return runs.filter(
    ({ text: run, start }) => /\d/.test(run) || ((!start || couldBeCode(run)) && /^(?:\p{L} )?\S+$/u.test(run)),
  );
}
