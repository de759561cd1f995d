// Every line that has a phrase. All pages are read, since an index of terms could not prove that a phrase is absent.
import { UserError } from "../errors.js";
import { isFurniture } from "../manual/element.js";
import type { Source } from "../manual/element-base.js";
import { pageLines, shownText } from "../manual/lines.js";
import type { Page } from "../manual/page.js";
import type { Build, LibraryReader, StoredManual } from "../store/library.js";
import { pagesInBatches } from "../store/pages.js";
import { fold, plainCharacters } from "../text/fold.js";
import { SPACED_LETTER } from "../text/scripts.js";
import { listOf, unreadNotes } from "./manuals/unread.js";

export interface TextMatch {
  manual: string;
  page: number;
  page_label: string | null;
  /** The line, or the part of a long one that has the phrase. */
  text: string;
  source: Source;
}

export interface FoundText {
  text: string;
  /** How many lines have the phrase, and on how many pages. */
  total: number;
  page_count: number;
  searched_pages: number;
  matches: TextMatch[];
  /** What could hide a match. */
  notes: string[];
}

/** More are counted but not listed: nobody reads them, and they would fill the memory. */
const MAX_MATCHES = 5000;
const MAX_LINE_CHARS = 300;

const GAP = String.raw`[\s\p{Pd}−]`;
const WORD_LETTER = new RegExp(SPACED_LETTER, "u");

const plain = (text: string): string => fold(plainCharacters(text)).replace(/[‘’]/g, "'").replace(/[“”]/g, '"');

export async function findText(
  library: LibraryReader,
  { text, manuals, unread, signal }: { text: string; manuals: Build[]; unread: StoredManual[]; signal?: AbortSignal },
): Promise<FoundText> {
  const pattern = patternOf(text);
  const found = { text, total: 0, page_count: 0, searched_pages: 0, matches: [] as TextMatch[] };
  const scanned = new Set<string>();
  const inLonger: string[] = [];
  for (const manual of manuals) {
    for await (const page of pagesInBatches(library, manual)) {
      signal?.throwIfAborted();
      const { lines, isInLongerNumber } = matchesOn(page, pattern);
      const place = { manual: manual.id, page: page.page, page_label: page.page_label };
      found.matches.push(...lines.slice(0, MAX_MATCHES - found.matches.length).map((line) => ({ ...place, ...line })));
      found.total += lines.length;
      found.page_count += Number(lines.length > 0);
      found.searched_pages += Number(page.kind !== "unread");
      if (page.elements.some(({ source }) => source === "ocr")) scanned.add(manual.id);
      if (isInLongerNumber && !lines.length) inLonger.push(`${manual.id} p. ${page.page}`);
    }
  }
  const notes = [
    ...unreadNotes([...manuals, ...unread]),
    scanned.size > 0 && `Pages of ${listOf([...scanned])} were read by OCR, where a misread character hides a match.`,
    inLonger.length > 0 && `It is part of a longer number, which does not count, on ${listOf(inLonger)}.`,
    found.total > MAX_MATCHES && `Only the first ${MAX_MATCHES} are listed. Give a longer phrase, or a manual.`,
  ];
  return { ...found, notes: notes.filter((note) => note !== false) };
}

/** Other punctuation counts, or 1.5 would be 15. */
function patternOf(text: string): RegExp {
  const characters = [...plain(text).replace(new RegExp(GAP, "gu"), "")];
  if (!characters.some((one) => /[\p{L}\p{N}]/u.test(one))) {
    throw new UserError("The text has no letters or digits. Give a phrase or a part number.");
  }
  return new RegExp(characters.map((one) => `\\u{${one.codePointAt(0)?.toString(16)}}`).join(`${GAP}*`), "gu");
}

interface PrintedLine extends Pick<TextMatch, "text" | "source"> {
  /** What is matched. A row is shown with its column headings, but they are not its words. */
  words: string;
}

function linesOf(page: Page): PrintedLine[] {
  const content = pageLines(page).map((line) => {
    const words =
      line.row && line.element.type === "table"
        ? line.row.values.map(({ text }) => text).join("\t")
        : `${line.signal ?? ""} ${line.text}`;
    return { text: shownText(line), source: line.element.source, words };
  });
  const furniture = page.elements.flatMap((element) =>
    element.type === "text_block" && isFurniture(element) && element.role !== "hidden"
      ? { text: element.text, source: element.source, words: element.text }
      : [],
  );
  return [...content, ...furniture].map((line) => ({ ...line, words: plain(line.words) }));
}

/** The page is matched as one text, since a phrase may be broken over two lines. */
function matchesOn(
  page: Page,
  pattern: RegExp,
): { lines: Pick<TextMatch, "text" | "source">[]; isInLongerNumber: boolean } {
  const lines = linesOf(page);
  const whole = lines.map(({ words }) => words.replaceAll("\n", " ")).join("\n");
  const lineAt = (offset: number): number => whole.slice(0, offset).split("\n").length - 1;
  const found = new Map<number, Pick<TextMatch, "text" | "source">>();
  let isInLongerNumber = false;
  pattern.lastIndex = 0;
  for (let match = pattern.exec(whole); match; match = pattern.exec(whole)) {
    const { 0: printed, index } = match;
    // A match that is refused may overlap one that is not.
    pattern.lastIndex = index + (printed.codePointAt(0) === printed.charCodeAt(0) ? 1 : 2);
    const [before, after] = [
      whole.slice(Math.max(0, index - 2), index),
      whole.slice(index + printed.length, index + printed.length + 2),
    ];
    const cutsNumber =
      (/^\d/.test(printed) && /\d[.,]?$/.test(before)) || (/\d$/.test(printed) && /^[.,]?\d/.test(after));
    // "oil" is in "boiler", but not in "to illustrate".
    const isChance = /\s/.test(printed) && WORD_LETTER.test(printed[0] ?? "") && WORD_LETTER.test(before.slice(-1));
    isInLongerNumber ||= cutsNumber && !isChance;
    if (cutsNumber || isChance || found.has(lineAt(index))) continue;
    const spanned = lines.slice(lineAt(index), lineAt(index + printed.length) + 1);
    const text = shortened(spanned.map((line) => line.text).join(" "), printed);
    found.set(lineAt(index), { text, source: spanned[0]?.source ?? page.source });
  }
  return { lines: [...found.values()], isInLongerNumber };
}

/** Cuts at spaces, so that no number is cut in two. */
function shortened(line: string, printed: string): string {
  if (line.length <= MAX_LINE_CHARS) return line;
  const at = Math.max(0, plain(line).indexOf(printed));
  const start = line.lastIndexOf(" ", at - MAX_LINE_CHARS / 2) + 1;
  const end = line.indexOf(" ", at + printed.length + MAX_LINE_CHARS / 2);
  return `${start ? "… " : ""}${line.slice(start, end < 0 ? undefined : end)}${end < 0 ? "" : " …"}`;
}
