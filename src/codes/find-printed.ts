import { kindOf } from "../text/codes/kinds.js";
import { runsOf } from "../text/codes/runs.js";
import { codeKey, compareSpelling } from "../text/codes/spelling.js";
import type { Span } from "../text/span.js";

/** A printed code may have this many more characters than its key: padding, separators and line wraps. */
const MAX_EXTRA_CHARS = 24;

/** The spans of `text` that spell `code`, give or take what `compareSpelling` allows. */
export function findPrinted(text: string, code: string): Span[] {
  const key = codeKey(code);
  const couldBegin = (run: Span): boolean =>
    run.text.length <= key.length + MAX_EXTRA_CHARS && key.startsWith(codeKey(run.text).replace(/0$/, ""));
  return runsOf(text, couldBegin).filter(
    (run) =>
      codeKey(run.text) === key && compareSpelling(code, run.text) !== "different" && !isOrdinaryWords(run, text, code),
  );
}

/** "a 5 mm bolt" does not have the code A5, nor "up to 220 V" the package TO220. */
function isOrdinaryWords(run: Span, text: string, code: string): boolean {
  const [, word, rest = ""] = /^(\p{L}+)\W*\s(.*)/u.exec(run.text) ?? [];
  if (!word || kindOf(word) || run.text.length === text.trim().length) return false;
  if (code.toLowerCase().startsWith(`${word.toLowerCase()} `) && word.length > 2) return false;
  if (/^\p{L} \p{Lu}{2}/u.test(run.text) && word !== "a") return false;
  return /\p{Ll}$/u.test(word) ? run.start > 0 || word.length > 1 : word === "A" && rest.length < 3;
}
