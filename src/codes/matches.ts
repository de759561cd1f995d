// What a look-up quotes: the likeliest definitions whole, and a few mentions in brief.

import type { Source } from "../manual/element-base.js";
import type { Line } from "../manual/lines.js";
import { isInTable, pageLines, shownText, titlesOver } from "../manual/lines.js";
import { warningsOutside } from "../manual/warnings.js";
import { governingWarning } from "../search/evidence/warnings.js";
import type { GoverningWarning } from "../search/hit.js";
import { findElement } from "../store/elements.js";
import type { Build, LibraryReader } from "../store/library.js";
import { areSiblings } from "../text/codes/spelling.js";
import { captionOf } from "./captions.js";
import { entryAt, leadIn } from "./entry.js";
import { entryProblems } from "./entry-problems.js";
import { entryText } from "./entry-text.js";
import type { ManualFinding } from "./find-code.js";
import { defines, PLACEMENT_WEIGHTS } from "./placement.js";

/** What the definitions of one reply may hold together. A longer entry is cut, and says where it goes on. */
export const MAX_ENTRY_CHARS = 6000;
/** A further definition is given only if it has this much room. */
const MIN_ENTRY_CHARS = 600;
const MAX_ENTRY_PAGES = 4;
/** An occurrence that weighs this much less than the best is in a list that repeats the definition, and is not quoted. */
const DEFINITION_SPREAD = 1.5;
/** A part is listed in every assembly that has it, and a few of those rows are enough. */
const MAX_ALIKE_DEFINITIONS = 3;
/** The entries of further manuals are named, not quoted: most are for other machines. */
const MAX_QUOTED_MANUALS = 3;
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
  /** Set when the manual does not print the typed code here, and `code` is only taken to stand for it. */
  inferred?: true;
  /** Set when the entry is a figure, of which `text` is the caption. */
  in_figure?: true;
  /** A definition's whole entry, or the words around a mention. */
  text: string;
  /** The page on which the text ends. */
  last_page: number;
  /** The page on which to read on, when the entry is too long to give whole. */
  continues_on_page?: number;
  models: string[];
  source: Source;
  doubtful?: string[];
  /** Why the rows of a definition may not be as the page has them. */
  problems?: string[];
  /** Every warning that governs a definition, but for those in its text or given with an earlier definition. */
  warnings?: GoverningWarning[];
}

/** `found` is sorted by weight, the highest first. Whatever prints the code comes before what is inferred to mean it. */
export async function matchesOf(library: LibraryReader, found: ManualFinding[], room: number): Promise<CodeMatch[]> {
  const literal = found.filter(({ inferred }) => !inferred);
  const definitions = await definitionsAmong(library, literal, room);
  const inferred = definitions.length ? [] : found.filter(({ inferred }) => inferred);
  const matches = [...definitions];
  for (const finding of literal) {
    if (matches.length >= definitions.length + MAX_MENTIONS) break;
    const isPointer = finding.weight < PLACEMENT_WEIGHTS.mention && matches.length > 0;
    const quoted = new Set(matches.map(({ manual }) => manual));
    // Another manual's entry is named rather than passed off as a mention.
    const isOnlyNamed = !quoted.has(finding.manual.id) && (quoted.size >= MAX_QUOTED_MANUALS || isEntry(finding));
    if (isPointer || isOnlyNamed) continue;
    if (matches.some((match) => covers(match, finding.manual, finding.page.page))) continue;
    matches.push(matches.length ? briefMention(finding) : mentionsOnPage(finding, literal));
  }
  return [...matches, ...(await definitionsAmong(library, inferred, room))];
}

/** A line of a contents page is placed like an entry, and weighs less than a mention. */
export const isEntry = ({ placement, weight }: ManualFinding): boolean =>
  defines(placement) && weight >= PLACEMENT_WEIGHTS.mention;

export function covers(match: CodeMatch, manual: Build, page: number): boolean {
  return match.manual === manual.id && match.page <= page && page <= match.last_page;
}

async function definitionsAmong(library: LibraryReader, found: ManualFinding[], chars: number): Promise<CodeMatch[]> {
  const least = (found[0]?.weight ?? 0) - DEFINITION_SPREAD;
  const defining = found.filter((finding) => isEntry(finding) && finding.weight >= least);
  const manuals = [...new Set(defining.map(({ manual }) => manual))].slice(0, MAX_QUOTED_MANUALS);
  const definitions: CodeMatch[] = [];
  const quoted = new Set<Line>();
  const counts = new Map<string, number>();
  let room = chars;
  for (const finding of defining.filter(({ manual }) => manuals.includes(manual))) {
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
  const texts = entryText(entry.lines, finding);
  const kept = countThatFit(texts, room, entry.lines.indexOf(finding.line) + 1);
  const lines = entry.lines.slice(0, kept);
  const unread = page.page + MAX_ENTRY_PAGES;
  const next = entry.lines[kept] ?? entry.mayGoOnAt;
  const continues_on_page = next?.page ?? (entry.open && unread <= manual.page_count ? unread : undefined);
  const text = texts.slice(0, kept).filter(Boolean).join("\n");
  const problems = entryProblems(finding, lines);
  return {
    lines,
    match: {
      ...matchOf(finding, "definition", lines, text),
      continues_on_page,
      problems: problems.length ? problems : undefined,
    },
  };
}

function countThatFit(texts: string[], room: number, least: number): number {
  let length = 0;
  const over = texts.findIndex((text, index) => {
    length += text.length + 1;
    return index >= least && length > room;
  });
  return over < 0 ? texts.length : over;
}

function briefMention(finding: ManualFinding): CodeMatch {
  return matchOf(finding, "mention", [finding.line], excerpt(shownText(finding.line), finding.code, MENTION_CHARS));
}

/**
 * What a page says of a code that has no entry: the best line after its lead-in, the other lines that have it, and the
 * line that a heading or a colon introduces.
 */
function mentionsOnPage(best: ManualFinding, found: ManualFinding[]): CodeMatch {
  const all = pageLines(best.page);
  const own = [best, ...found.filter(({ page }) => page === best.page)].map(({ line }) => line);
  const introduced = own
    .filter((line) => (line.kind === "heading" && !isInTable(line)) || line.text.endsWith(":"))
    .flatMap((line) => all[all.indexOf(line) + 1] ?? []);
  const texts = new Map<Line, string>(leadIn(best, all).map((line) => [line, shownText(line)]));
  let room = ONLY_MENTION_CHARS;
  for (const line of [...own, ...introduced]) {
    if (room < MENTION_CHARS || texts.has(line)) continue;
    const text = excerpt(shownText(line), best.code, room);
    texts.set(line, text);
    room -= text.length;
  }
  const lines = all.filter((line) => texts.has(line));
  const isApart = (line: Line, at: number): boolean => at > 0 && all[all.indexOf(line) - 1] !== lines[at - 1];
  const text = lines.map((line, at) => `${isApart(line, at) ? "…\n" : ""}${texts.get(line)}`).join("\n");
  return matchOf(best, "mention", lines, text);
}

function matchOf(
  { manual, page, line, code, inferred }: ManualFinding,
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
    // A run of words stops before the bracket that closes a subscript.
    code: /\([^)]*$/.test(code) ? `${code})` : code,
    role,
    inferred: inferred || undefined,
    in_figure: (role === "definition" && captionOf(line)?.of === "figure") || undefined,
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
