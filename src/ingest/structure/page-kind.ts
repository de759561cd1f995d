import { elementText, isFurniture } from "../../manual/element.js";
import type { Page } from "../../manual/page.js";
import type { WorkingPage } from "./working-page.js";

const PAGE_NUMBER = String.raw`(?:[A-Z\d]{1,4}\s?[-–]\s?)?\d{1,4}|[ivxl]{1,6}`;
/** The end of a leader or a gap, and a page number. */
const CONTENTS_TAIL = new RegExp(String.raw`(?:(?:[.·…_\uFFFD]\s?){3}\s*|\t| \| )(${PAGE_NUMBER})$`, "u");
const LEADER_CHARS = " .·…_\uFFFD";
const INDEX_ENTRY = new RegExp(String.raw`[,\s](?:${PAGE_NUMBER})$`, "u");
const LEADER = /(?:[.·…\uFFFD]\s?){4}/;
const CONTENTS_TITLE =
  /^(?:(?:table of |section |chapter |main )?contents|list of (?:figures|tables|illustrations)|inhalt(?:sverzeichnis)?|sommaire|table des matières|[íi]ndice(?: general)?|contenido|sommario|inhoud(?:sopgave)?|目\s*[录次錄])(?!\p{L})/iu;
const INDEX_TITLE =
  /^(?:(?:alphabetical |subject )?index|stichwortverzeichnis|sachregister|[íi]ndice (?:alfab[ée]tico|analitico)|索\s*引)(?!\p{L})/iu;
const BLANK_NOTE = /intentionally|left blank|blank page|absichtlich|intentionnellement|intencionalmente/i;
const MIN_ENTRIES = 4;
/** Among these first pages, or with labels such as 3-12, a long list of rising numbers needs no leaders to be the contents. */
const FRONT_PAGES = 3;
/** Entries can wrap, and headings stand between them. */
const ENTRY_SHARE = 0.4;
/** Only the end of a line is searched for its page number, which keeps long paragraphs cheap. */
const TAIL_CHARS = 24;

interface ContentsEntry {
  title: string;
  label: string;
}

const linesOf = (page: Page): string[] =>
  page.elements.filter((element) => !isFurniture(element)).flatMap((element) => elementText(element).split("\n"));

export function contentsEntry(line: string): ContentsEntry | undefined {
  const [tail, label] = CONTENTS_TAIL.exec(line.slice(-TAIL_CHARS)) ?? [];
  if (!tail || !label) return undefined;
  let end = line.length - tail.length;
  while (end > 0 && LEADER_CHARS.includes(line[end - 1] as string)) end--;
  const title = line.slice(0, end);
  return /\p{L}/u.test(title) ? { title, label: label.replace(/\s/g, "").replace("–", "-") } : undefined;
}

export const isContentsTitle = (title: string): boolean => CONTENTS_TITLE.test(title.trim());

export function classifyPages(workingPages: WorkingPage[]): void {
  let before: Page["kind"] = "content";
  for (const { page } of workingPages) {
    if (page.kind !== "unread") page.kind = kindOf(page, before);
    before = page.kind;
  }
}

function kindOf(page: Page, before: Page["kind"]): Page["kind"] {
  const lines = linesOf(page).filter(Boolean);
  const pictured = page.elements.some(({ type }) => type === "figure");
  if (!pictured && lines.length <= 1 && lines.every((line) => line.length < 80 && BLANK_NOTE.test(line)))
    return "blank";
  const top = page.elements.slice(0, 5).flatMap((element) => elementText(element).split(/[\n\t]/, 2));
  const titled = (title: RegExp): boolean => top.some((line) => line.length < 40 && title.test(line));
  const mostly = (count: number): boolean => count >= MIN_ENTRIES && count >= ENTRY_SHARE * lines.length;
  const indexed = lines.filter((line) => INDEX_ENTRY.test(line.slice(-TAIL_CHARS)) && /\p{L}/u.test(line));
  if ((titled(INDEX_TITLE) || before === "index") && mostly(indexed.length)) return "index";
  const entries = lines.filter(contentsEntry);
  if (titled(CONTENTS_TITLE) && mostly(Math.max(entries.length, indexed.length))) return "contents";
  // Specifications are set with leaders too, but their values do not count up.
  const chaptered = entries.every((line) => /\w[-–]\d+$/.test(line.slice(-TAIL_CHARS)));
  const evident = (chaptered || page.page <= FRONT_PAGES) && entries.length >= 2 * MIN_ENTRIES;
  const listed = before === "contents" || evident ? entries : entries.filter((line) => LEADER.test(line));
  return mostly(listed.length) && countsUp(listed) ? "contents" : "content";
}

function countsUp(entries: string[]): boolean {
  const numbers = entries.map((line) => Number(/\d+$/.exec(line)?.[0] ?? 0));
  const falls = numbers.filter((number, index) => number < (numbers[index - 1] ?? 0));
  return falls.length <= numbers.length / 5;
}
