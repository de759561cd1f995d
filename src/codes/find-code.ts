// Finds a typed code in one manual: every place that prints it, the likeliest definition first.

import type { Page } from "../manual/page.js";
import type { Build, LibraryReader } from "../store/library.js";
import { couldBeCode } from "../text/codes/find-codes.js";
import { kindsAgree, kindsIn } from "../text/codes/kinds.js";
import { codeKey, compareSpelling, isBareNumber, isLongNumber, type SpellingMatch } from "../text/codes/spelling.js";
import { readTypedCode, type TypedCode } from "../text/codes/typed-code.js";
import { isStopWord } from "../text/stop-words.js";
import { tokenize } from "../text/tokenize.js";
import { findPrinted } from "./find-printed.js";
import { type Occurrence, occurrencesOn } from "./occurrences.js";
import { defines, weightOf } from "./placement.js";
import { kindsTitled } from "./titled-kinds.js";

/** The index has the likeliest definitions first, so the pages beyond these hold only more mentions. */
const MAX_PAGES_READ = 40;
/**
 * Up to this length case is part of a code, as on a seven-segment display. A longer one in capitals is the same word.
 */
const MAX_CASED_CHARS = 5;
/** A plain word at least this long is a name, such as that of a setting, wherever it stands. */
const MIN_NAME_CHARS = 8;

export interface Finding extends Occurrence {
  page: Page;
  weight: number;
  spelling: SpellingMatch;
}

interface Findings {
  found: Finding[];
  /** Other codes that are printed much like it. */
  near: Finding[];
  /** Whether more pages may have it than were read. */
  incomplete: boolean;
}

export async function findCode(library: LibraryReader, manual: Build, typed: string): Promise<Findings> {
  const findings: Finding[] = [];
  let incomplete = false;
  for (const reading of readTypedCode(typed)) {
    // When the manual has "Error F" as typed, the single letter F is not looked up as well.
    if (findings.length && /^\p{L}$/u.test(reading.code)) continue;
    const numbers = await candidatePages(library, manual, reading.code);
    const pages = await library.pages(manual, numbers.slice(0, MAX_PAGES_READ));
    findings.push(...findOnPages(reading, pages));
    incomplete ||= numbers.length > MAX_PAGES_READ;
    if (findings.some(({ placement, spelling }) => defines(placement) && spelling === "same")) break;
  }
  return { ...splitOffNearMisses(findings, typed), incomplete };
}

/** The code index has few plain words, so a name is also sought by keyword. */
async function candidatePages(library: LibraryReader, manual: Build, code: string): Promise<number[]> {
  const indexed = (await library.pagesWithCode(codeKey(code), [manual])).flatMap(({ pages }) => pages);
  if (/\d/.test(code) && !/\p{L}{4}.*\s|\s.*\p{L}{4}/u.test(code)) return indexed;
  const terms = Object.fromEntries(tokenize(code, manual.language).map(({ term }) => [term, 1]));
  const matches = await library.matchTerms(terms, "passage", { manuals: [manual] }, MAX_PAGES_READ);
  return [...new Set([...indexed.slice(0, MAX_PAGES_READ / 2), ...matches.map(({ page }) => page), ...indexed])];
}

export function findOnPages({ code, kinds }: TypedCode, pages: Page[]): Finding[] {
  const key = codeKey(code);
  return pages.flatMap((page) =>
    occurrencesOn(page, (text) => findPrinted(text, code))
      .filter((found) => codeKey(found.code) === key)
      .filter((found) => !kinds.length || !isBareNumber(code) || /\d{5}/.test(code) || isOfKind(found, kinds))
      .map((found) => ({
        ...found,
        page,
        weight: weightOf(found.placement, found.line, found.code, page),
        spelling: compareSpelling(code, found.code),
      })),
  );
}

/** "alarm 14" is a 14 that the manual calls an alarm, or one that it defines without calling it something else. */
function isOfKind({ kinds, placement }: Occurrence, asked: TypedCode["kinds"]): boolean {
  const isStated = kinds.some((kind) => asked.includes(kind));
  return kindsAgree(asked, kinds) && (isStated || (kinds.length ? defines(placement) : placement === "heading"));
}

/** Findings in the closest spelling that the manual has are the code. Those in a looser spelling are near misses. */
function splitOffNearMisses(findings: Finding[], typed: string): Omit<Findings, "incomplete"> {
  const candidates = withoutPlainWords(findings).sort((a, b) => b.weight - a.weight || a.page.page - b.page.page);
  const found = new Set(inTypedCase(inClosestSpelling(candidates), typed));
  return { found: candidates.filter((one) => found.has(one)), near: candidates.filter((one) => !found.has(one)) };
}

const definedCodes = (findings: Finding[]): string[] =>
  findings.filter(({ placement }) => defines(placement)).map(({ code }) => code);

/** A display may show "End" or "no", but the same word in a sentence is no mention of that. */
function withoutPlainWords(findings: Finding[]): Finding[] {
  return findings.filter(({ code, placement, line }) => {
    if (couldBeCode(code) || code.length >= MIN_NAME_CHARS) return true;
    return isStopWord(code, "en") ? placement === "key" && line.kind === "row" : placement !== "mention";
  });
}

/**
 * A long number matches however it is grouped. A short code matches a padded or regrouped spelling only when the
 * manual does not define it as typed.
 */
function inClosestSpelling(findings: Finding[]): Finding[] {
  const spelled = (spelling: SpellingMatch): Finding[] => findings.filter((finding) => finding.spelling === spelling);
  const [same, regrouped, padded] = [spelled("same"), spelled("regrouped"), spelled("padded").filter(isInListOfCodes)];
  if (regrouped.some(({ code }) => isLongNumber(code))) return [...same, ...regrouped];
  if (definedCodes(same).length) return same;
  const defined = [regrouped, padded].find((some) => definedCodes(some).length);
  return [...same, ...(defined ?? (same.length ? [] : regrouped))];
}

/** E03 may be the fault E3, but it is not the pin or the dimension E3. */
function isInListOfCodes({ line, col }: Finding): boolean {
  const headings = line.row?.values.find((value) => value.col === col)?.headings ?? [];
  return kindsTitled(line).length + kindsIn(headings.join(" ")).length > 0;
}

/** Where the manual defines both "oL" and "OL", only the one that was typed is kept. */
function inTypedCase(findings: Finding[], typed: string): Finding[] {
  const letters = (code: string): string => code.replace(/\P{L}/gu, "");
  const isAsTyped = (code: string): boolean => letters(typed).endsWith(letters(code));
  const defined = definedCodes(findings).filter((code) => code.length <= MAX_CASED_CHARS);
  return defined.some(isAsTyped) ? findings.filter(({ code }) => isAsTyped(code) || !defined.includes(code)) : findings;
}
