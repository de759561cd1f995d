// The pages worth reading for a typed code. A look-up judges each page afresh, so these only need to include the right
// ones, and an index that an older release stored serves as well.

import type { Build, LibraryReader } from "../store/library.js";
import { findCommand } from "../text/codes/commands.js";
import { codeKey, isBareNumber } from "../text/codes/spelling.js";
import type { TypedCode } from "../text/codes/typed-code.js";
import type { Span } from "../text/span.js";
import { tokenize } from "../text/tokenize.js";
import { findPrinted } from "./find-printed.js";

/** The index has the likeliest definitions first, so a manual's pages beyond these hold only more mentions. */
const MAX_PAGES_EACH = 40;
/** Many manuals share this many pages, though each has at least the first page of every list read. */
const MAX_PAGES_IN_ALL = 400;
/** The cost of a keyword match grows with its terms, and a command's keywords begin few words. */
const MAX_LONG_FORMS = 200;

interface CandidatePages {
  manual: Build;
  pages: number[];
  /** Whether there are more than these. */
  incomplete: boolean;
}

type PagesByManual = { manual: string; pages: number[] }[];

export function finderOf({ code, keywords }: TypedCode): (text: string) => Span[] {
  return (text) => (keywords ? findCommand(text, keywords) : findPrinted(text, code));
}

/** Only the manuals that have any. */
export async function candidatePages(
  library: LibraryReader,
  manuals: Build[],
  readings: TypedCode[],
): Promise<CandidatePages[]> {
  // A pair that the index lacks stands where its component does.
  const keys = new Set(readings.flatMap(({ code }) => [code, code.replace(/ FMI \d+$/, "")]).map(codeKey));
  const worded = readings.filter(({ code, isGuess }) => !isGuess && (!isBareNumber(code) || code.length > 2));
  const sources = await Promise.all([
    ...[...keys].map((key) => library.pagesWithCode(key, manuals)),
    ...worded.map((reading) => pagesWithWords(library, manuals, reading)),
  ]);
  const listsOf = ({ id }: Build): number[][] =>
    sources.map((source) => source.find(({ manual }) => manual === id)?.pages ?? []);
  const candidates = manuals.filter((manual) => listsOf(manual).some((pages) => pages.length));
  const limit = Math.min(MAX_PAGES_EACH, Math.floor(MAX_PAGES_IN_ALL / candidates.length));
  return Promise.all(
    candidates.map(async (manual) => {
      const lists = listsOf(manual);
      const pages = [...new Set(interleave([await pagesTitled(library, manual, worded), ...lists]))];
      const read = pages.slice(0, Math.max(limit, lists.length + 1));
      const indexed = lists.slice(0, keys.size).flat();
      const incomplete = (indexed.length ? indexed : pages).some((page) => !read.includes(page));
      return { manual, pages: read, incomplete };
    }),
  );
}

/**
 * The index has few plain words, no short forms of commands, and only the numbers that it took for codes. A code's
 * number is sought alone too, since its prefix may be set apart or stand in a heading.
 */
async function pagesWithWords(
  library: LibraryReader,
  manuals: Build[],
  { code, keywords }: TypedCode,
): Promise<PagesByManual> {
  const languages = [...new Set(manuals.map(({ language }) => language))];
  const number = /(?<=^0x)\w+|\d{3,}/i.exec(code)?.[0] ?? "";
  const tokens = languages.flatMap((language) => tokenize(`${code} ${number}`, language));
  const longForms = keywords ? await termsBeginningWith(library, manuals, keywords) : [];
  const terms = Object.fromEntries([...tokens.map(({ term }) => term), ...longForms].map((term) => [term, 1]));
  const limit = Math.min(MAX_PAGES_IN_ALL, MAX_PAGES_EACH * manuals.length);
  const matches = await library.matchTerms(terms, "page", { manuals }, limit);
  return [...new Set(matches.map(({ manual }) => manual))].map((manual) => ({
    manual,
    pages: matches.filter((match) => match.manual === manual).map(({ page }) => page),
  }));
}

async function termsBeginningWith(library: LibraryReader, manuals: Build[], keywords: string[]): Promise<string[]> {
  const starts = keywords
    .map((keyword) => keyword.toLowerCase().replace(/\d+$/, ""))
    .filter(({ length }) => length > 2);
  const lexicons = await Promise.all(manuals.map((manual) => library.lexicon(manual)));
  const terms = lexicons.flatMap(({ pagesWithTerm }) => Object.keys(pagesWithTerm));
  return [...new Set(terms.filter((term) => starts.some((start) => term.startsWith(start))))].slice(0, MAX_LONG_FORMS);
}

/** A name may be on a hundred pages, and the outline knows the one that it heads. */
async function pagesTitled(library: LibraryReader, manual: Build, readings: TypedCode[]): Promise<number[]> {
  const finders = readings.filter(({ code }) => /\p{L}{3}/u.test(code)).map(finderOf);
  const outline = finders.length ? await library.outline(manual) : [];
  return outline.filter(({ title }) => finders.some((find) => find(title).length)).map(({ first_page }) => first_page);
}

/** The first of each list, then the second of each, and so on. */
function interleave(lists: number[][]): number[] {
  const length = Math.max(...lists.map((list) => list.length));
  return Array.from({ length }, (_, rank) => lists.flatMap((list) => list[rank] ?? [])).flat();
}
