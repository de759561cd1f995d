import type { Page } from "../../manual/page.js";
import { kindOf } from "./kinds.js";
import { occurrencesOn } from "./occurrences.js";
import { type Run, runsOf } from "./runs.js";
import { codeKey, looksLikeCode } from "./spelling.js";
import { weightOf } from "./standing.js";

/** As many as in a stock number printed with spaces. */
const MAX_CODE_WORDS = 5;
const MAX_CODE_CHARS = 48;
/** A word up to this long may be a prefix that is set apart, as in "Pr 12". */
const MAX_PREFIX_CHARS = 3;

/** For each code, under its `codeKey`, the pages that have it, likeliest definition first. */
export function indexCodes(pages: Page[]): Map<string, number[]> {
  const places = new Map<string, { page: number; weight: number }[]>();
  for (const page of pages) {
    for (const [key, weight] of weighCodes(page)) {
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

function weighCodes(page: Page): Map<string, number> {
  const weights = new Map<string, number>();
  for (const { code, standing, line } of occurrencesOn(page, possibleCodes)) {
    const key = codeKey(code);
    weights.set(key, Math.max(weights.get(key) ?? 0, weightOf(standing, line, code, page)));
  }
  return weights;
}

/** Runs of words that look like codes, and a text's first word, which may be a display code such as "bb" or "End". */
function possibleCodes(text: string): Run[] {
  const mayBegin = ({ text: word, start }: Run): boolean =>
    word.length <= MAX_PREFIX_CHARS || start === 0 || kindOf(word) !== undefined;
  const runs = runsOf(text, (run, word, count) => {
    if (count > MAX_CODE_WORDS || run.text.length > MAX_CODE_CHARS) return false;
    return looksLikeCode(word) || (count === 1 ? mayBegin(run) : /^\p{Lu}$/u.test(word));
  });
  // Words in capitals are no code together, but for a symbol and its subscript: "V DD".
  return runs.filter(
    ({ text: run, start }) => /\d/.test(run) || (/^(?:\p{L} )?\S+$/u.test(run) && (!start || looksLikeCode(run))),
  );
}
