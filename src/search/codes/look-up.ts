import { UserError } from "../../errors.js";
import type { Source } from "../../manual/element-base.js";
import type { Build, LibraryReader } from "../../store/library.js";
import { entryLines, entryText } from "./entry.js";
import { type Finding, findCode } from "./find-code.js";
import { type Line, pageLines, titlesOver } from "./lines.js";
import { findSimilar } from "./similar.js";
import { codeKey } from "./spelling.js";
import { defines } from "./standing.js";

/** What the definitions of one reply may hold together. A longer entry is cut, and says where it goes on. */
const MAX_ENTRY_CHARS = 6000;
/** A further definition is given in full only if it has this much room. */
const MIN_ENTRY_CHARS = 600;
const MAX_ENTRY_PAGES = 4;
/** A part is listed alike in every assembly that has it; a few such rows say all. */
const MAX_ALIKE_DEFINITIONS = 3;
const MAX_MENTIONS = 4;
const MENTION_CHARS = 160;
const MAX_SIMILAR = 5;

export interface CodeMatch {
  manual: string;
  page: number;
  page_label: string | null;
  /** The heading or caption over it. */
  section: string | null;
  element_id: string;
  /** As the manual prints it. */
  code: string;
  role: "definition" | "mention";
  /** A definition's whole entry, or the words around a mention. */
  text: string;
  /** The page on which the text ends. */
  last_page: number;
  /** The page on which to read on, when the entry is too long to give whole. */
  continues_on_page?: number;
  models: string[];
  source: Source;
  doubtful?: string[];
}

export interface CodeLookUp {
  code: string;
  matches: CodeMatch[];
  /** Further pages that have the code. */
  also_on: { manual: string; pages: number[]; and_more: boolean }[];
  /** Other codes, printed much like it. */
  similar: { manual: string; code: string; page: number }[];
}

type Placed = Finding & { manual: Build };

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

  const isShown = (manual: Build, page: number): boolean =>
    matches.some((match) => match.manual === manual.id && match.page <= page && page <= match.last_page);
  const also_on = results.flatMap(({ manual, found, incomplete }) => {
    const pages = [...new Set(found.map(({ page }) => page.page))].filter((page) => !isShown(manual, page));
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

async function matchesOf(library: LibraryReader, found: Placed[]): Promise<CodeMatch[]> {
  const definitions: CodeMatch[] = [];
  const mentions: CodeMatch[] = [];
  const quoted = new Set<Line>();
  const keys: string[] = [];
  let room = MAX_ENTRY_CHARS;
  for (const finding of found) {
    if (quoted.has(finding.line)) continue;
    const key = `${finding.manual.id} ${finding.line.row?.values.find(({ col }) => col === finding.col)?.text}`;
    const isRepeat = keys.filter((other) => other === key).length >= MAX_ALIKE_DEFINITIONS;
    if (
      defines(finding.standing) &&
      finding.weight >= (found[0]?.weight ?? 0) - 1 &&
      room >= MIN_ENTRY_CHARS &&
      !isRepeat
    ) {
      const { lines, ...entry } = await readEntry(library, finding, room);
      for (const line of lines) quoted.add(line);
      definitions.push({ ...matchAt(finding, lines), role: "definition", ...entry });
      keys.push(key);
      room -= entry.text.length;
    } else if (
      mentions.length < MAX_MENTIONS &&
      !isRepeat &&
      !mentions.some(({ manual, page }) => manual === finding.manual.id && page === finding.page.page)
    ) {
      mentions.push({
        ...matchAt(finding, [finding.line]),
        text: excerpt(finding, definitions.length + mentions.length ? MENTION_CHARS : MIN_ENTRY_CHARS),
      });
    }
  }
  return [...definitions, ...mentions];
}

function matchAt(finding: Placed, lines: Line[]): CodeMatch {
  const { manual, page, line, code } = finding;
  const { element } = line;
  const doubtful = [...new Set(lines.flatMap((one) => one.element.doubtful ?? []))];
  return {
    manual: manual.id,
    page: page.page,
    page_label: page.page_label,
    section:
      titlesOver(line)
        .filter((title) => title !== line.text)
        .slice(-2)
        .join(" > ") || null,
    element_id: element.id,
    code,
    role: "mention",
    text: "",
    last_page: page.page,
    models: (element.type === "table" && element.row_models?.[line.row?.row ?? -1]) || element.model_applicability,
    source: lines.find((one) => one.element.source !== "text")?.element.source ?? "text",
    doubtful: doubtful.length ? doubtful : undefined,
  };
}

async function readEntry(
  library: LibraryReader,
  finding: Placed,
  room: number,
): Promise<Pick<CodeMatch, "text" | "last_page" | "continues_on_page"> & { lines: Line[] }> {
  const first = finding.page.page;
  const next = await library.pages(
    finding.manual,
    Array.from({ length: MAX_ENTRY_PAGES - 1 }, (_, more) => first + more + 1),
  );
  const entry = entryLines(finding, [finding.page, ...next].flatMap(pageLines));
  const texts = entryText(entry.lines);
  const over = firstBeyond(texts, room);
  const lines = over < 0 ? entry.lines : entry.lines.slice(0, over);
  const unread =
    entry.open && first + MAX_ENTRY_PAGES <= finding.manual.page_count ? first + MAX_ENTRY_PAGES : undefined;
  return {
    lines,
    text: texts.slice(0, lines.length).filter(Boolean).join("\n"),
    last_page: lines.at(-1)?.page ?? first,
    continues_on_page: entry.lines[over]?.page ?? unread,
  };
}

/** The words on either side of the code, cut between words. */
function excerpt({ line, code }: Finding, chars: number): string {
  if (line.text.length <= chars) return line.text;
  const at = Math.max(0, line.text.indexOf(code));
  const from = at < chars / 2 ? 0 : line.text.indexOf(" ", at - chars / 2) + 1;
  const start = Math.min(from, at);
  const space = line.text.indexOf(" ", start + chars);
  const end = space < 0 ? Math.min(line.text.length, start + 2 * chars) : space;
  return `${start ? "… " : ""}${line.text.slice(start, end)}${end < line.text.length ? " …" : ""}`;
}

/** The first text that does not fit in `room` after those before it, or -1. The very first is always kept. */
function firstBeyond(texts: string[], room: number): number {
  let length = 0;
  return texts.findIndex((text, index) => {
    length += text.length + 1;
    return index > 0 && length > room;
  });
}
