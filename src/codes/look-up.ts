import { UserError } from "../errors.js";
import type { Build, LibraryReader } from "../store/library.js";
import { codeKey } from "../text/codes/spelling.js";
import { findCode } from "./find-code.js";
import { type CodeMatch, covers, matchesOf } from "./matches.js";
import { findSimilar } from "./similar.js";

const MAX_SIMILAR = 5;

export interface CodeLookUp {
  code: string;
  matches: CodeMatch[];
  /** Further pages that have the code. */
  also_on: { manual: string; pages: number[]; and_more: boolean }[];
  /** Other codes, printed much like it. */
  similar: { manual: string; code: string; page: number }[];
}

export async function lookUpCode(library: LibraryReader, manuals: Build[], code: string): Promise<CodeLookUp> {
  if (!codeKey(code))
    throw new UserError('The code has no letters or digits. Give one such as "E12" or "SPN 100 FMI 1".');
  const results = await Promise.all(
    manuals.map(async (manual) => ({ manual, ...(await findCode(library, manual, code)) })),
  );
  const found = results.flatMap(({ manual, found }) => found.map((finding) => ({ ...finding, manual })));
  const matches = await matchesOf(
    library,
    found.sort((a, b) => b.weight - a.weight),
  );

  const also_on = results.flatMap(({ manual, found, incomplete }) => {
    const pages = [...new Set(found.map(({ page }) => page.page))].filter(
      (page) => !matches.some((match) => covers(match, manual, page)),
    );
    return pages.length ? [{ manual: manual.id, pages: pages.sort((a, b) => a - b), and_more: incomplete }] : [];
  });

  const similar = new Map<string, CodeLookUp["similar"][number]>();
  for (const { manual, near } of results) {
    if (similar.size >= MAX_SIMILAR) break;
    for (const other of [...near, ...(found.length ? [] : await findSimilar(library, manual, code))]) {
      const key = `${manual.id} ${other.code}`;
      if (!similar.has(key)) similar.set(key, { manual: manual.id, code: other.code, page: other.page.page });
    }
  }
  return { code, matches, also_on, similar: [...similar.values()].slice(0, MAX_SIMILAR) };
}
