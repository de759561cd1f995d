import { UserError } from "../errors.js";
import { pageLines } from "../manual/lines.js";
import type { Page } from "../manual/page.js";
import type { Build, LibraryReader } from "../store/library.js";
import type { CodeKind } from "../text/codes/kinds.js";
import { codeKey, isBareNumber } from "../text/codes/spelling.js";
import { readTypedCode, type TypedCode } from "../text/codes/typed-code.js";
import { candidatePages } from "./candidate-pages.js";
import { findCode, type ManualFinding } from "./find-code.js";
import { addressesIn } from "./implied-codes.js";
import { type CodeMatch, covers, isEntry, MAX_ENTRY_CHARS, matchesOf } from "./matches.js";
import { findSimilar } from "./similar.js";

const MAX_SIMILAR = 5;
const MAX_UNMARKED = 5;

export interface CodeLookUp {
  code: string;
  matches: CodeMatch[];
  /** Further pages that have the code, the likeliest manual first. `defined_on` is a definition that is not quoted. */
  also_on: { manual: string; pages: number[]; and_more: boolean; defined_on?: number }[];
  /** Other codes, printed much like it. */
  similar: { manual: string; code: string; page: number }[];
  /** For a number that was not found: where a table has it as a cell, without saying that it is such a code. */
  unmarked?: { manual: string; page: number }[];
}

interface LookUpOptions {
  /** What a number is the code of, when the typed words do not say. */
  kind?: CodeKind;
  /** What the definitions may hold together, in characters. */
  room?: number;
}

export async function lookUpCode(
  library: LibraryReader,
  manuals: Build[],
  code: string,
  { kind, room = MAX_ENTRY_CHARS }: LookUpOptions = {},
): Promise<CodeLookUp> {
  if (!codeKey(code))
    throw new UserError('The code has no letters or digits. Give one such as "E12" or "SPN 100 FMI 1".');
  const readings = readTypedCode(code).map((one) => (kind && !one.kinds.length ? { ...one, kinds: [kind] } : one));
  const results = await Promise.all(
    (await candidatePages(library, manuals, readings)).map(async ({ manual, pages: numbers, incomplete }) => {
      const pages = await library.pages(manual, numbers);
      const { found, near } = findCode(pages, readings, code);
      const inManual = (findings: typeof found): ManualFinding[] => findings.map((one) => ({ ...one, manual }));
      return { manual, pages, incomplete, found: inManual(found), near: inManual(near) };
    }),
  );
  const all = results.flatMap((result) => result.found).sort((a, b) => b.weight - a.weight);
  // When some manuals print the code, what the others have in its place is another code.
  const printing = new Set(all.filter(({ inferred }) => !inferred).map(({ manual }) => manual));
  const isKept = ({ manual }: ManualFinding): boolean => !printing.size || printing.has(manual);
  const found = all.filter(isKept);
  const matches = await matchesOf(library, found, room);
  const also_on = [...new Set(found.map(({ manual }) => manual))].flatMap((manual) => {
    const result = results.find((one) => one.manual === manual);
    return furtherPages(manual, result?.found ?? [], matches, result?.incomplete ?? false);
  });
  const near = [
    ...all.filter((one) => !isKept(one)),
    ...results.flatMap(({ near, found }) => near.filter((one) => !found.some(({ code }) => code === one.code))),
  ];
  const similar = [...near, ...(found.length ? [] : await findSimilar(library, manuals, code, MAX_SIMILAR))];
  const unmarked = (found.length ? [] : results).flatMap(({ manual, pages }) =>
    pages.filter((page) => hasAsCell(page, readings)).map(({ page }) => ({ manual: manual.id, page })),
  );
  return {
    code,
    matches,
    also_on,
    similar: eachCodeOnce(similar).slice(0, MAX_SIMILAR),
    unmarked: unmarked.length ? unmarked.slice(0, MAX_UNMARKED) : undefined,
  };
}

function furtherPages(
  manual: Build,
  found: ManualFinding[],
  matches: CodeMatch[],
  and_more: boolean,
): CodeLookUp["also_on"] {
  const unquoted = found.filter(({ page }) => !matches.some((match) => covers(match, manual, page.page)));
  const pages = [...new Set(unquoted.map(({ page }) => page.page))].sort((a, b) => a - b);
  const isQuoted = matches.some((match) => match.manual === manual.id && match.role === "definition");
  const defined_on = isQuoted ? undefined : unquoted.find(isEntry)?.page.page;
  return pages.length ? [{ manual: manual.id, pages, and_more, defined_on }] : [];
}

function eachCodeOnce(findings: ManualFinding[]): CodeLookUp["similar"] {
  const similar = new Map<string, CodeLookUp["similar"][number]>();
  for (const { manual, code, page } of findings) {
    const key = `${manual.id} ${code}`;
    if (!similar.has(key)) similar.set(key, { manual: manual.id, code, page: page.page });
  }
  return [...similar.values()];
}

/** A shorter number is in most tables, so that finding it there says nothing. */
function hasAsCell(page: Page, readings: TypedCode[]): boolean {
  const numbers = readings.map(({ code }) => code).filter((code) => isBareNumber(code) && code.length > 2);
  const isNumber = (text: string): boolean => [text, ...addressesIn(text)].some((one) => numbers.includes(one));
  return numbers.length > 0 && pageLines(page).some(({ row }) => row?.values.some(({ text }) => isNumber(text)));
}
