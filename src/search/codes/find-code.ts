// Finds a typed code in one manual: every place that prints it, the likeliest definition first.
import type { Page } from "../../manual/page.js";
import type { Build, LibraryReader } from "../../store/library.js";
import { isStopWord } from "../terms/stop-words.js";
import { tokenize } from "../terms/tokenize.js";
import { findPrinted } from "./find-printed.js";
import { kindsAgree } from "./kinds.js";
import { type Occurrence, occurrencesOn } from "./occurrences.js";
import { codeKey, compareSpelling, isBareNumber, isLongNumber, type Likeness, looksLikeCode } from "./spelling.js";
import { defines, weightOf } from "./standing.js";
import { type Reading, readTypedCode } from "./typed-code.js";

/** The index has the likeliest definitions first, so the pages beyond these hold only more mentions. */
const MAX_PAGES_READ = 40;
/** Up to this length case is part of a code, as on a seven-segment display. A longer one in capitals is the same word. */
const MAX_CASED_CHARS = 5;
/** A plain word at least this long is a name, such as that of a setting, wherever it stands. */
const MIN_NAME_CHARS = 8;

export interface Finding extends Occurrence {
  page: Page;
  weight: number;
  likeness: Likeness;
}

export interface Findings {
  found: Finding[];
  /** Printed much like it, yet other codes. */
  near: Finding[];
  /** Whether more pages may have it than were read. */
  incomplete: boolean;
}

export async function findCode(library: LibraryReader, manual: Build, typed: string): Promise<Findings> {
  const findings: Finding[] = [];
  let incomplete = false;
  for (const reading of readTypedCode(typed)) {
    // The F of "Error F" is too little to go by when the manual has the whole.
    if (findings.length && /^\p{L}$/u.test(reading.code)) continue;
    const numbers = await candidatePages(library, manual, reading.code);
    const pages = await library.pages(manual, numbers.slice(0, MAX_PAGES_READ));
    findings.push(...findOnPages(reading, pages));
    incomplete ||= numbers.length > MAX_PAGES_READ;
    if (findings.some(({ standing, likeness }) => defines(standing) && likeness === "same")) break;
  }
  return { ...sortOut(findings, typed), incomplete };
}

/** The code index has no plain words but those that begin a line, so a name is also sought by keyword. */
async function candidatePages(library: LibraryReader, manual: Build, code: string): Promise<number[]> {
  const indexed = (await library.pagesWithCode(codeKey(code), [manual])).flatMap(({ pages }) => pages);
  if (/\d/.test(code) && !/\p{L}{4}.*\s|\s.*\p{L}{4}/u.test(code)) return indexed;
  const terms = Object.fromEntries(tokenize(code, manual.language).map(({ term }) => [term, 1]));
  const matches = await library.matchTerms(terms, "passage", { manuals: [manual] }, MAX_PAGES_READ);
  return [...new Set([...indexed.slice(0, MAX_PAGES_READ / 2), ...matches.map(({ page }) => page), ...indexed])];
}

export function findOnPages({ code, kinds }: Reading, pages: Page[]): Finding[] {
  const key = codeKey(code);
  return pages.flatMap((page) =>
    occurrencesOn(page, (text) => findPrinted(text, code))
      .filter((found) => codeKey(found.code) === key)
      .filter((found) => !kinds.length || !isBareNumber(code) || /\d{5}/.test(code) || isOfKind(found, kinds))
      .map((found) => ({
        ...found,
        page,
        weight: weightOf(found.standing, found.line, found.code, page),
        likeness: compareSpelling(code, found.code),
      })),
  );
}

/** "alarm 14" is a 14 that the manual calls an alarm, or one that it defines without calling it something else. */
function isOfKind({ kinds, standing }: Occurrence, asked: Reading["kinds"]): boolean {
  const isStated = kinds.some((kind) => asked.includes(kind));
  return kindsAgree(asked, kinds) && (isStated || (kinds.length ? defines(standing) : standing === "heading"));
}

/** The closest spelling that the manual has is the code; any looser one is then another code. */
export function sortOut(findings: Finding[], typed: string): Omit<Findings, "incomplete"> {
  const defined = new Set(findings.filter(({ standing }) => defines(standing)).map(({ code }) => code));
  const isCode = ({ code, standing, line }: Finding): boolean => {
    if (looksLikeCode(code) || code.length >= MIN_NAME_CHARS) return true;
    if (isStopWord(code, "en")) return standing === "key" && line.kind === "row";
    return standing !== "mention" || (defined.has(code) && code.length > 3);
  };
  const candidates = findings.filter(isCode).sort((a, b) => b.weight - a.weight || a.page.page - b.page.page);

  const having = (likeness: Likeness): Finding[] => candidates.filter((finding) => finding.likeness === likeness);
  const spellings = [having("same"), having("regrouped"), having("padded")];
  const isDefined = (some: Finding[]): boolean => some.some(({ standing }) => defines(standing));
  // A long number is the same however it is grouped, and so is a code that is defined in one spelling only.
  const [same = [], regrouped = [], padded = []] = spellings;
  const isLong = regrouped.some(({ code }) => isLongNumber(code));
  const spelled = isLong
    ? [...same, ...regrouped]
    : (spellings.find(isDefined) ?? [same, regrouped].find((some) => some.length) ?? []);
  const kept = new Set(spelled === padded || spelled === regrouped ? [...spelled, ...same] : spelled);

  const letters = (code: string): string => code.replace(/\P{L}/gu, "");
  const inCase = ({ code }: Finding): boolean => letters(typed).endsWith(letters(code));
  const caseCounts = [...kept].some(
    (one) => inCase(one) && defines(one.standing) && one.code.length <= MAX_CASED_CHARS,
  );
  const otherCase = new Set([...defined].filter((code) => caseCounts && !letters(typed).endsWith(letters(code))));
  const isMatch = (finding: Finding): boolean => kept.has(finding) && !otherCase.has(finding.code);
  return { found: candidates.filter(isMatch), near: candidates.filter((finding) => !isMatch(finding)) };
}
