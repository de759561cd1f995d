// What opens a list item, a step, a footnote or a numbered heading.
import { anyWord } from "./word-lists.js";

/** The glyphs of a symbol font, which map to private or no characters, are usually bullets. */
const BULLET_SIGN = String.raw`[•●○◦▪■□▫◆◇►▶▸‣⁃·∙✓✔☑☐❑➢➤→⇒\p{Co}\uFFFD]`;
const DASH_OR_STAR = "[-–—*]";
const LEADING_BULLET = new RegExp(String.raw`^(?:${BULLET_SIGN}|${DASH_OR_STAR}(?=\s))`, "u");
const BULLET_ALONE = new RegExp(`^(?:${BULLET_SIGN}|${DASH_OR_STAR})$`, "u");

const STEP_WORD = anyWord((of) => of.labels?.step);
const NAMED_STEP = new RegExp(String.raw`^${STEP_WORD}\s+(\d{1,3})[.:)]?(?=\s|$)`, "iu");
const NUMBERED_STEP =
  /^(?:\((\d{1,3}|[A-Za-z])\)(?=\s)|(\d{1,3}|[A-Za-z])[.)](?=\s|\p{Lu}\p{Ll}|\p{sc=Han})|(\d{1,3})、)/u;
const LIST_NUMBER_ALONE = new RegExp(
  String.raw`^(?:\(?(?:\d{1,3}|[a-z]|[ivx]{1,4})[.)]|\[\d{1,3}\]|[a-z]?\d{0,2}[-.]\d{1,2}\.|${STEP_WORD} \d+[.:]?)$`,
  "iu",
);

const FOOTNOTE_MARK = /^(?:[*†‡§¹²³⁴⁵⁶⁷⁸⁹]|\^|\(?\d{1,2}[.)]\s)/;
const NOTE_MARK =
  /^(?:\*{1,4}|[†‡§#]{1,2}|[⁰¹²³⁴-⁹]+⁾?|\(?(?:\d{1,2}|[a-z])\)|\[(?:\d{1,2}|[a-z])\]|<\d{1,2}>|(?:\d{1,2}|[a-z])\.?(?= ))/;

const SECTION_WORD = anyWord((of) => [of.labels?.section, of.labels?.appendix, of.labels?.division]);
/** "Chapter 6", "Appendix B". */
const NAMED_SECTION = String.raw`${SECTION_WORD}\s+(\d{1,3}(?:[-.]\d{1,3})*|[IVX]{1,5}|[A-Z])\b`;
/** "2", "2.3.3", "B-4". */
const NUMBERED_SECTION = String.raw`((?:\d{1,2}|[A-Z](?=[-.]\d))(?:[-.]\d{1,3}){0,5})`;
const SECTION_NUMBER = new RegExp(
  String.raw`^(?:${NAMED_SECTION}|${NUMBERED_SECTION})[\s.:–—-]*?(?:\s+(?=[\p{L}\p{N}("“])|$)`,
  "iu",
);
const LEADING_SECTION_WORD = new RegExp(String.raw`^${SECTION_WORD}\s+`, "iu");

export interface StepMarker {
  /** As printed: "3.", "(b)", "Step 4". */
  text: string;
  /** From 1, also for letters. */
  value: number;
  /** The same for all steps of one list: "1.", "(a)". */
  style: string;
}

export const startsWithBullet = (text: string): boolean => LEADING_BULLET.test(text);
export const isBullet = (text: string): boolean => BULLET_ALONE.test(text);

/** Whether the text is only what marks a list item, a step, a note or a heading: "•", "3.", "(b)", "iv)", "2.1.". */
export const isListMark = (text: string): boolean => isBullet(text) || LIST_NUMBER_ALONE.test(text);

/** A "step 4" in lower case is the wrapped end of a sentence that cites the step. */
const matchStep = (text: string): RegExpExecArray | null =>
  NUMBERED_STEP.exec(text) ?? (/^\p{Ll}/u.test(text) ? null : NAMED_STEP.exec(text));

export function stepMarker(text: string): StepMarker | undefined {
  const match = matchStep(text);
  const count = match?.slice(1).find(Boolean);
  if (!match || !count) return undefined;
  const isLetter = Number.isNaN(Number(count));
  const firstLetter = count === count.toLowerCase() ? "a" : "A";
  return {
    text: match[0],
    value: isLetter ? count.charCodeAt(0) - firstLetter.charCodeAt(0) + 1 : Number(count),
    style: match[0].replace(new RegExp(`${count}(?=\\W*$)`), isLetter ? firstLetter : "1"),
  };
}

export const startsItem = (text: string): boolean => startsWithBullet(text) || matchStep(text) !== null;

/** Whether the text begins as only a footnote or a list item does: with a star, a dagger, a raised digit or "2)". */
export const startsWithFootnoteMark = (text: string): boolean => FOOTNOTE_MARK.test(text);

/** What may be the mark of a table's note. A bare "a" or "2" is one too, so check that the table has the same mark. */
export const noteMark = (text: string): string | undefined => NOTE_MARK.exec(text)?.[0];

/** Splits "2.3.3 Capacities" or "Chapter 6: Faults" into number and title. The number is empty when there is none. */
export function splitHeading(heading: string): { number: string; title: string } {
  const match = SECTION_NUMBER.exec(heading);
  const title = heading.slice(match?.[0].length).trim();
  return match ? { number: match[1] ?? match[2] ?? "", title: title || heading } : { number: "", title: heading };
}

/** Whether a heading is only a number, such as "Chapter 3" or "2.1", with no title. */
export function isUntitled(heading: string): boolean {
  const { number, title } = splitHeading(heading);
  return number !== "" && title === heading;
}

/** Whether the text begins with a number of several levels, such as "2.3" or "B-4.". */
export const startsWithSubsectionNumber = (text: string): boolean =>
  /^(?:[A-Z]|\d{1,2})(?:[.-]\d{1,3})+\.?(?: |$)/.test(text);

/** "Chapter 6" as "6". */
export const withoutSectionWord = (name: string): string => name.replace(LEADING_SECTION_WORD, "");
