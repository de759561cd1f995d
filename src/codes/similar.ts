// Codes that somebody may have meant. They are offered apart, and never as a match.

import type { Build, LibraryReader } from "../store/library.js";
import { couldBeCode } from "../text/codes/find-codes.js";
import { codeKey } from "../text/codes/spelling.js";
import { readTypedCode } from "../text/codes/typed-code.js";
import { isOneEditApart } from "../text/edit-distance.js";
import { squash } from "../text/fold.js";
import { findOnPages, type ManualFinding } from "./find-code.js";

const MAX_TRIED = 12;
/** Typing errors are sought in the words of up to this many manuals. Reading those of hundreds would take seconds. */
const MAX_LEXICONS = 50;

/** Characters that a display, a worn label or OCR makes alike. */
const foldLookalikes = (key: string): string =>
  key.replace(/o/g, "0").replace(/[il]/g, "1").replace(/s/g, "5").replace(/b/g, "8");

/** The best place of each similar code, the nearest first, in up to `maxManuals` of the manuals that have it. */
export async function findSimilar(
  library: LibraryReader,
  manuals: Build[],
  typed: string,
  maxManuals: number,
): Promise<ManualFinding[]> {
  const code =
    readTypedCode(typed).findLast(({ code, kinds }, index) => !index || (kinds.length && /^\p{L}/u.test(code)))?.code ??
    typed;
  const lexicons = manuals.length > MAX_LEXICONS ? [] : await Promise.all(manuals.map((one) => library.lexicon(one)));
  const terms = lexicons.flatMap(({ pagesWithTerm }) => Object.keys(pagesWithTerm));
  const guesses = new Map(
    [...neighbouringCodes(code), ...nearTerms(code, terms)].map((guess) => [codeKey(guess), guess]),
  );
  const found = [...guesses].slice(0, MAX_TRIED).map(async ([key, guess]) => {
    const places = (await library.pagesWithCode(key, manuals)).slice(0, maxManuals);
    const best = places.map(async ({ manual: id, pages }) => {
      const manual = manuals.find((one) => one.id === id) as Build;
      return findOnPages({ code: guess, kinds: [] }, await library.pages(manual, pages.slice(0, 1)))
        .filter(({ code, weight }) => couldBeCode(code) || weight > 2)
        .sort((a, b) => b.weight - a.weight)
        .slice(0, 1)
        .map((finding) => ({ ...finding, manual }));
    });
    return (await Promise.all(best)).flat();
  });
  return (await Promise.all(found)).flat();
}

/** The code without its failure mode or bit, and with its last number one lower and one higher. */
function neighbouringCodes(code: string): string[] {
  const parent = code.replace(/ FMI \d+$|(?<=\p{L}\d+)\.\d+$/iu, "");
  const step = (by: number): string =>
    parent.replace(/\d+(?=\D*$)/, (digits) => String(Math.abs(Number(digits) + by)).padStart(digits.length, "0"));
  return [parent, step(-1), step(1)].filter((other) => other !== code);
}

/**
 * The manual's terms that look the same, have the same number, begin with the code, or are one typing error away.
 */
function nearTerms(code: string, terms: string[]): string[] {
  const typed = squash(code);
  const numberOf = (text: string): string => /^\p{L}{0,2}0*(\d+)$/u.exec(text)?.[1] ?? "";
  const number = numberOf(typed);
  const rank = (term: string): number => {
    if (foldLookalikes(term) === foldLookalikes(typed) || (number.length > 2 && numberOf(term) === number)) return 0;
    const shared = [...term].findIndex((character, index) => character !== typed[index]);
    if (typed.length > 3 && term.startsWith(typed) && !/\d\d/.test(term.slice(typed.length - 1, typed.length + 1)))
      return 1;
    const isOfSameSort = /\p{L}/u.test(term) === /\p{L}/u.test(typed);
    return typed.length > 2 && isOfSameSort && isOneEditApart(term, typed)
      ? 2 + 1 / (2 + shared)
      : Number.POSITIVE_INFINITY;
  };
  return terms
    .filter((term) => term.length >= typed.length - 2 && term.length <= typed.length * 2 + 4)
    .map((term) => ({ term, rank: rank(squash(term)) }))
    .filter(({ rank }) => Number.isFinite(rank))
    .sort((a, b) => a.rank - b.rank)
    .map(({ term }) => term);
}
