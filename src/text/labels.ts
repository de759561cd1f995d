// How manuals name and cite their figures, tables, sections and pages: "Figure 3-2", "Abb. 4", "TABLE C", "p. 12".
import { STANDARDS_BODY } from "./codes/find-codes.js";
import { SPACED_LETTER } from "./scripts.js";
import { anyWord, onlyWord } from "./word-lists.js";

const KINDS = ["figure", "table", "chart", "section", "appendix", "page", "step", "footnote"] as const;
export type LabelKind = (typeof KINDS)[number];

export interface Label {
  kind: LabelKind;
  /** As printed. */
  text: string;
  start: number;
  end: number;
  /** The same for "Fig. 3–2" and "FIGURE 3-2". */
  key: string;
}

/** A group for each kind, in the order of KINDS. */
const WORD = `(?:${KINDS.map((kind) => `(${anyWord((of) => of.labels?.[kind])})`).join("|")})`;
const WORD_AT_START = new RegExp(`^${WORD}`, "iu");
const WORD_ANYWHERE = new RegExp(String.raw`(?<!${SPACED_LETTER}|\p{N})${WORD}`, "giu");

/** "3", "3-2a", "B.4". A letter or a Roman numeral alone needs a space before it, or "TABLES" would be table S. */
const FIGURES = String.raw`(?:[A-Za-z]{1,3}[-–.]|[A-Z]{1,3})?\d{1,4}(?:[-–.]\d{1,4}){0,3}[A-Za-z]?`;
const LETTERS = `(?<!${SPACED_LETTER})(?:[IVX]+|[A-Z])`;
const NUMBER = new RegExp(String.raw`\s*(?:[-–]\s*)?(${FIGURES}|${LETTERS})(?!${SPACED_LETTER}|\d)`, "uy");
/** A space is needed after an abbreviation of "page", or the parameter "P.12" would be a page. */
const PAGE_NUMBER = /\s+((?:[A-Z\d]{1,3}[-–])?\d{1,4})(?![\p{L}\p{N}])/iuy;

/** What follows the label in "Figure 2 shows" and "Figure 2, (1)", which cite a figure and are not its caption. */
const CITING = new RegExp(String.raw`^(?:\s*[,;)]|\s+\p{Ll}{2,}\s|\s*${anyWord((of) => of.labels?.asShown)})`, "u");

export const labelKeyOf = (kind: LabelKind, number: string): string =>
  `${kind} ${number.replaceAll("–", "-").toUpperCase()}`;

function labelAfter(word: RegExpExecArray, text: string): Label | undefined {
  const kind = KINDS[word.slice(1).findIndex(Boolean)] as LabelKind;
  const pattern = kind === "page" ? PAGE_NUMBER : NUMBER;
  pattern.lastIndex = word.index + word[0].length;
  const number = pattern.exec(text)?.[1];
  if (!number) return undefined;
  const [start, end] = [word.index, pattern.lastIndex];
  return { kind, text: text.slice(start, end), start, end, key: labelKeyOf(kind, number) };
}

export function labelsIn(text: string): Label[] {
  return [...text.matchAll(WORD_ANYWHERE)].flatMap((word) => labelAfter(word, text) ?? []);
}

export function leadingLabel(text: string): Label | undefined {
  const word = WORD_AT_START.exec(text);
  return word ? labelAfter(word, text) : undefined;
}

/** The key of the figure's or table's label that the text begins with. */
export function labelKey(text: string): string | undefined {
  const label = leadingLabel(text.trim());
  return label?.kind === "figure" || label?.kind === "table" ? label.key : undefined;
}

/** The label that a caption begins with: that of "Table 2-1. Torques", but not of "Table 2-1 lists the torques." */
export function captionLabel(text: string, kind: "figure" | "table"): string | undefined {
  const label = leadingLabel(text);
  const fits = label?.kind === kind || (kind === "table" && label?.kind === "chart");
  return label && fits && !CITING.test(text.slice(label.end)) ? label.text : undefined;
}

const FIGURE_WORD = onlyWord((of) => of.labels?.figure);

/** Whether the text is only the word of a figure's label, without its number. */
export const isFigureWord = (text: string): boolean => FIGURE_WORD.test(text);

const TABLE_WORD = new RegExp(`^${anyWord((of) => [of.labels?.table, of.labels?.chart])}`, "iu");

/** A cheap test of one word, before the line that it begins is put together for `captionLabel`. */
export const mayBeginTableLabel = (word: string): boolean => TABLE_WORD.test(word);

const OTHER_PUBLICATION = new RegExp(
  String.raw`^,? ${anyWord((of) => of.labels?.citedIn)} (?!${anyWord((of) => of.labels?.thisOne)}\b)` +
    String.raw`(?:${anyWord((of) => of.grammar?.articles)} )?(?:[\p{L}\p{N}'’-]+ ){0,4}` +
    String.raw`(?:${anyWord((of) => of.labels?.publications)}|(?:${STANDARDS_BODY}|TM)\b)`,
  "iu",
);
/** Room for "of the" and a publication's name. */
const PUBLICATION_CHARS = 80;

/** Whether the label that ends at `end` is that of another publication, as in "Section 4 of the engine manual". */
export const pointsToOtherPublication = (text: string, end: number): boolean =>
  OTHER_PUBLICATION.test(text.slice(end, end + PUBLICATION_CHARS));
