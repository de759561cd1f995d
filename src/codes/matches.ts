// What a look-up quotes: the likeliest definitions whole, and a few mentions in brief.

import type { Source } from "../manual/element-base.js";
import type { Line } from "../manual/lines.js";
import { pageLines, shownText, titlesOver } from "../manual/lines.js";
import { warningsOutside } from "../manual/warnings.js";
import { governingWarning } from "../search/evidence/warnings.js";
import type { GoverningWarning } from "../search/hit.js";
import { findElement } from "../store/elements.js";
import type { Build, LibraryReader } from "../store/library.js";
import { areSiblings } from "../text/codes/spelling.js";
import { entryAt, leadIn } from "./entry.js";
import { entryText } from "./entry-text.js";
import type { Finding } from "./find-code.js";
import { defines } from "./placement.js";

/** What the definitions of one reply may hold together. A longer entry is cut, and says where it goes on. */
const MAX_ENTRY_CHARS = 6000;
/** A further definition is given only if it has this much room. */
const MIN_ENTRY_CHARS = 600;
const MAX_ENTRY_PAGES = 4;
/** An occurrence that weighs this much less than the best is in a list that repeats the definition, and is not quoted. */
const DEFINITION_SPREAD = 1.5;
/** A part is listed in every assembly that has it, and a few of those rows are enough. */
const MAX_ALIKE_DEFINITIONS = 3;
const MAX_MENTIONS = 3;
const MENTION_CHARS = 160;
/** The best mention of a code that has no entry is all that the manual says of it, so more of it is given. */
const ONLY_MENTION_CHARS = 1500;

export interface CodeMatch {
  manual: string;
  page: number;
  page_label: string | null;
  /** The headings or caption over it. */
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
  /** Every warning that governs a definition, but for those in its text or given with an earlier definition. */
  warnings?: GoverningWarning[];
}

type ManualFinding = Finding & { manual: Build };

/** `found` is sorted by weight, the highest first. */
export async function matchesOf(library: LibraryReader, found: ManualFinding[]): Promise<CodeMatch[]> {
  const definitions = await definitionsAmong(library, found);
  const matches = [...definitions];
  for (const finding of found) {
    if (matches.length >= definitions.length + MAX_MENTIONS) break;
    const isPointer = finding.weight < 1 && matches.length > 0;
    if (!isPointer && !matches.some((match) => covers(match, finding.manual, finding.page.page))) {
      matches.push(mentionOf(finding, matches.length ? MENTION_CHARS : ONLY_MENTION_CHARS));
    }
  }
  return matches;
}

export function covers(match: CodeMatch, manual: Build, page: number): boolean {
  return match.manual === manual.id && match.page <= page && page <= match.last_page;
}

async function definitionsAmong(library: LibraryReader, found: ManualFinding[]): Promise<CodeMatch[]> {
  const least = Math.max(1, (found[0]?.weight ?? 0) - DEFINITION_SPREAD);
  const definitions: CodeMatch[] = [];
  const quoted = new Set<Line>();
  const counts = new Map<string, number>();
  let room = MAX_ENTRY_CHARS;
  for (const finding of found.filter(({ placement, weight }) => defines(placement) && weight >= least)) {
    // The failure modes of one component are each an entry of their own, however many they are.
    const key = `${finding.manual.id} ${finding.pair ?? ""}`;
    const count = counts.get(key) ?? 0;
    if (quoted.has(finding.line) || room < MIN_ENTRY_CHARS || count >= MAX_ALIKE_DEFINITIONS) continue;
    const { lines, match } = await definitionOf(library, finding, room);
    for (const line of lines) quoted.add(line);
    const elements = lines.map(({ element }) => element);
    const governing = await warningsOutside(elements, (id) => findElement(library, finding.manual, id));
    const given = definitions.flatMap(({ manual, warnings = [] }) => (manual === match.manual ? warnings : []));
    const warnings = governing.filter(({ id }) => !given.some(({ element_id }) => element_id === id));
    definitions.push({ ...match, warnings: warnings.map(governingWarning) });
    counts.set(key, count + 1);
    room -= match.text.length;
  }
  return definitions;
}

async function definitionOf(
  library: LibraryReader,
  finding: ManualFinding,
  room: number,
): Promise<{ lines: Line[]; match: CodeMatch }> {
  const { manual, page } = finding;
  const following = Array.from({ length: MAX_ENTRY_PAGES - 1 }, (_, more) => page.page + more + 1);
  const entry = entryAt(finding, [page, ...(await library.pages(manual, following))].flatMap(pageLines));
  const texts = entryText(entry.lines, finding.col);
  const kept = countThatFit(texts, room, entry.lines.indexOf(finding.line) + 1);
  const lines = entry.lines.slice(0, kept);
  const unread = page.page + MAX_ENTRY_PAGES;
  const continues_on_page = entry.lines[kept]?.page ?? (entry.open && unread <= manual.page_count ? unread : undefined);
  const text = texts.slice(0, kept).filter(Boolean).join("\n");
  return { lines, match: { ...matchOf(finding, "definition", lines, text), continues_on_page } };
}

function countThatFit(texts: string[], room: number, least: number): number {
  let length = 0;
  const over = texts.findIndex((text, index) => {
    length += text.length + 1;
    return index >= least && length > room;
  });
  return over < 0 ? texts.length : over;
}

function mentionOf(finding: ManualFinding, chars: number): CodeMatch {
  const before = chars > MENTION_CHARS ? leadIn(finding, pageLines(finding.page)) : [];
  const text = [...before.map(shownText), excerpt(shownText(finding.line), finding.code, chars)].join("\n");
  return matchOf(finding, "mention", [...before, finding.line], text);
}

function matchOf(
  { manual, page, line, code }: ManualFinding,
  role: CodeMatch["role"],
  lines: Line[],
  text: string,
): CodeMatch {
  const { element } = line;
  // When an entry's own heading was missed, its path has the previous entry's heading, which must not be shown.
  const titles = titlesOver(line).filter(
    (title) => role === "mention" || !areSiblings(title.split(" ")[0] ?? "", code),
  );
  const doubtful = [...new Set(lines.flatMap((one) => one.element.doubtful ?? []))].filter((value) =>
    text.includes(value),
  );
  return {
    manual: manual.id,
    page: page.page,
    page_label: page.page_label,
    section: titles.slice(-2).join(" > ") || null,
    element_id: element.id,
    code,
    role,
    text,
    last_page: lines.at(-1)?.page ?? page.page,
    models: (element.type === "table" && element.row_models?.[line.row?.row ?? -1]) || element.model_applicability,
    source: lines.find((one) => one.element.source !== "text")?.element.source ?? "text",
    doubtful: doubtful.length ? doubtful : undefined,
  };
}

/** The words on either side of the code, cut between words where the script has spaces. */
function excerpt(text: string, code: string, chars: number): string {
  if (text.length <= chars) return text;
  const start = Math.max(0, text.indexOf(code) - chars / 2);
  const end = start + chars + code.length;
  const words = text.slice(start, end);
  const opening = start ? `… ${words.replace(/^\S{0,20}\s/, "")}` : words;
  return end < text.length ? `${opening.replace(/\s\S{0,20}$/, "")} …` : opening;
}
