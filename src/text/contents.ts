// What the lines of a table of contents or an index look like.
import { anyWord, wholeWord } from "./word-lists.js";

/** "12", "2-13", "B-4", "xii". The group is the number within its chapter. */
const PAGE_NUMBER = String.raw`(?:[A-Z\d]{1,5}\s?[-–]\s?)?(\d{1,4}|[ivxl]{1,6})`;
/** A cell that holds a page number, or an index's several: "12, 40". */
const PAGE_NUMBERS_ALONE = new RegExp(String.raw`^\W?${PAGE_NUMBER}(?:, ?[-\w]+)*$`, "u");
/** The end of a leader or a gap, and a page number. */
const CONTENTS_TAIL = new RegExp(String.raw`(?:(?:[.·…_\uFFFD]\s?){3}\s*|\t| \| )(${PAGE_NUMBER})$`, "u");
const PAGE_NUMBER_AT_END = new RegExp(String.raw`[,\s]${PAGE_NUMBER}$`, "u");
/** "Boom, 12" or "Boom, 3-12". */
const INDEX_ENTRY = /\p{L}{3}\)?, \d{1,4}(?: |$)|, \w{1,2}-\d{1,4}(?: |$)/u;
const LEADER = /(?:[.·…\uFFFD]\s?){4}/;
const LEADER_CHARS = " .·…_\uFFFD";
const CONTENTS_TITLE = new RegExp(String.raw`^${anyWord((of) => of.labels?.contents)}(?!\p{L})`, "iu");
const INDEX_TITLE = new RegExp(String.raw`^${anyWord((of) => of.labels?.index)}(?!\p{L})`, "iu");
const BLANK_PAGE = new RegExp(
  wholeWord((of) => of.labels?.blankPage),
  "iu",
);

/** Only the end of a line is searched for its page number, which keeps long paragraphs cheap. */
const TAIL_CHARS = 24;
/** Page numbers start again in each chapter, so this share of them may be lower than the one before. */
const MAX_FALLING_SHARE = 0.25;

export interface ContentsEntry {
  title: string;
  /** The page number as printed. */
  label: string;
}

/** A title and its page number, with a leader or a gap between them. */
export function contentsEntry(line: string): ContentsEntry | undefined {
  const [tail, label] = CONTENTS_TAIL.exec(line.slice(-TAIL_CHARS)) ?? [];
  if (!tail || !label) return undefined;
  let end = line.length - tail.length;
  while (end > 0 && LEADER_CHARS.includes(line[end - 1] as string)) end--;
  const title = line.slice(0, end);
  return /\p{L}/u.test(title) ? { title, label: label.replace(/\s/g, "").replace("–", "-") } : undefined;
}

export const isContentsTitle = (title: string): boolean => CONTENTS_TITLE.test(title.trim());
export const isIndexTitle = (title: string): boolean => INDEX_TITLE.test(title.trim());
export const isIndexEntry = (text: string): boolean => INDEX_ENTRY.test(text);
export const hasLeader = (line: string): boolean => LEADER.test(line);
export const saysPageIsBlank = (line: string): boolean => BLANK_PAGE.test(line);

export const endsWithPageNumber = (line: string): boolean =>
  PAGE_NUMBER_AT_END.test(line.slice(-TAIL_CHARS)) && /\p{L}/u.test(line);

/** The number within its chapter, for a text that is only a page number. A Roman numeral is 0: it comes first. */
export function pageNumberValue(text: string): number | undefined {
  const number = PAGE_NUMBERS_ALONE.exec(text)?.[1];
  return number === undefined ? undefined : Number(number) || 0;
}

/** Whether numbers rise as those of a table of contents do. The values in a list of specifications do not. */
export function risesLikePageNumbers(numbers: number[]): boolean {
  const falls = numbers.filter((number, index) => number < (numbers[index - 1] ?? 0));
  return falls.length <= MAX_FALLING_SHARE * (numbers.length - 1);
}
