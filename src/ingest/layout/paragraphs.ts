// Joins the lines of one column into paragraphs.

import type { Box } from "../../manual/box.js";
import { splitHeading, startsItem, startsWithBullet, stepMarker } from "../../text/markers.js";
import { endsSentence } from "../../text/sentences.js";
import { boundsOf, centreX, overlapX, width } from "../geometry/box.js";
import { groupLines } from "../geometry/lines.js";
import type { Word } from "../geometry/page-geometry.js";
import { joinLines, lineText } from "../geometry/text.js";

/** A paragraph's place, font and shape, from which its role is decided later. */
export interface Typography {
  /** On the page turned upright. */
  bbox: Box;
  size: number;
  /** Whether all of it is bold. */
  bold: boolean;
  italic: boolean;
  lines: number;
  /** Set when OCR is unsure of most of its words, as it is when it reads a drawing's strokes as text. */
  illegible?: true;
  /** Where its words begin, after a bullet, a number or a label that hangs in the margin. */
  indent: number;
  /** Whether its last line reaches the margin, so that it may continue in another column or page. */
  reachesMargin: boolean;
}

export interface Paragraph extends Typography {
  /** A tab stands for a gap much wider than a space. */
  text: string;
  words: Word[];
}

export const isParagraph = (item: unknown): item is Paragraph => item instanceof Object && "indent" in item;

/** A wider gap is a tab, since the spaces of justified text are narrower. */
const TAB_EM = 1.2;
/** In a line whose spaces are all wide, a tab is this many of them, up to `MAX_SPACE_EM`. */
const TAB_SPACES = 2.5;
const MAX_SPACE_EM = 2 * TAB_EM;
/** Spaces that differ by less than this were stretched alike by justification. */
const EVEN_SPACES_EM = 0.1;
/** A larger gap between two lines separates paragraphs, whatever the line spacing. */
const MAX_LINE_GAP_EM = 0.85;
/** A gap that exceeds the line spacing by this much separates paragraphs. */
const PARAGRAPH_SPACE_EM = 0.22;
/** Font sizes that differ by less than this share are the same size. OCR measures sizes less exactly. */
const SIZE_TOLERANCE = 0.08;
const OCR_SIZE_TOLERANCE = 0.2;
/** Ragged text leaves this much of a line empty even when the next word would have fitted. */
const RAG_EM = 1.5;
/** A line that ends this near the margin may have wrapped, as a long word would not have fitted. */
const NEAR_MARGIN_EM = 6;
/** Lines whose starts are closer than this have the same indent. */
const SAME_INDENT_EM = 0.5;
/** A closer match, for lines that are aligned exactly: on their left edges, or on their centres. */
const ALIGNED_EM = 0.25;
/** `mainSize` rounds sizes to this step. */
const SIZE_STEP_PT = 0.5;
/** The size assumed where there is no text. */
const DEFAULT_SIZE_PT = 10;
/** The most that a paragraph's first line is indented. */
const MAX_INDENT_EM = 3;
/** A column is at least this wide. If all its lines are shorter, none of them shows where the margin is. */
const MIN_COLUMN_EM = 14;
/** Bold text of this size is a title, of up to this many lines. */
const TITLE_PT = 11.5;
const MAX_TITLE_LINES = 3;
/** A dot leader and the page number or value after it, which end an entry of a list. */
const ENDS_ENTRY = /(?:[.·…\uFFFD] ?){4}\s*\S+(?: \S+){0,4}$/;
/** OCR rates the "words" that it makes of strokes and specks lower than this. */
const LEGIBLE_CONFIDENCE = 0.7;
/** A symbol or a number in another font does not make a bold line plain. */
const BOLD_SHARE = 0.9;

/** The size in which most of the characters are set. */
export function mainSize(words: readonly Pick<Word, "size" | "text">[]): number {
  const characters = new Map<number, number>();
  let [main, most] = [DEFAULT_SIZE_PT, 0];
  for (const word of words) {
    const size = Math.round(word.size / SIZE_STEP_PT) * SIZE_STEP_PT;
    const count = (characters.get(size) ?? 0) + word.text.length;
    characters.set(size, count);
    if (count > most) [main, most] = [size, count];
  }
  return main;
}

/** Cuts a line's words wherever the gap is wider than a space can be. */
function splitAtGaps(words: Word[], space: number): Word[][] {
  const runs: Word[][] = [];
  let edge = -Infinity;
  for (const word of words) {
    if (!runs.length || word.bbox[0] - edge > space) runs.push([]);
    runs.at(-1)?.push(word);
    edge = Math.max(edge, word.bbox[2]);
  }
  return runs;
}

/** The paragraphs of words that stand in one column. */
export function paragraphsOf(words: Word[]): Paragraph[] {
  const [left, , right] = boundsOf(words);
  const margin = Math.max(right, left + MIN_COLUMN_EM * mainSize(words));
  const lines = groupLines(words).map((line) => readLine(line.words, margin));
  const groups: Paragraph[][] = [];
  lines.forEach((line, index) => {
    const group = groups.at(-1);
    if (group && continuesParagraph(group, line, lines[index + 1], margin)) group.push(line);
    else groups.push([line]);
  });
  return groups.map(joinParagraph);
}

function readLine(words: Word[], margin: number): Paragraph {
  const size = mainSize(words);
  const bbox = boundsOf(words);
  const runs = splitAtGaps(words, widestSpace(words, size));
  const spaced = runs.map((run) => lineText({ words: run, bbox: boundsOf(run) })).join("\t");
  const marked = startsItem(spaced);
  const text = marked ? spaced.replace(/^(\S+)\t/, "$1 ") : spaced;
  const indent = (marked ? words[1] : runs[1]?.[0])?.bbox[0] ?? bbox[0];
  return {
    text,
    words,
    bbox,
    size,
    bold: isBold(words),
    italic: words.every((word) => word.italic),
    lines: 1,
    indent,
    illegible: isIllegible(words) || undefined,
    reachesMargin: margin - bbox[2] < NEAR_MARGIN_EM * size,
  };
}

/** The widest gap in this line that is still a space and not a tab. */
function widestSpace(words: Word[], size: number): number {
  const spaces = words.slice(1).map((word, index) => word.bbox[0] - (words[index]?.bbox[2] ?? 0));
  spaces.sort((a, b) => a - b);
  // A narrow justified column can stretch all of a line's spaces alike, and very far.
  const even = spaces.length > 1 && (spaces.at(-1) ?? 0) - (spaces[0] ?? 0) < EVEN_SPACES_EM * size;
  if (even && /^\p{Ll}/u.test(words[1]?.text ?? "")) return Infinity;
  // The usual space is taken from the narrowest third, since the wider gaps may be tabs.
  const usual = spaces.length > 2 ? (spaces[Math.floor((spaces.length - 1) / 3)] ?? 0) : 0;
  return Math.max(TAB_EM * size, Math.min(TAB_SPACES * usual, MAX_SPACE_EM * size));
}

export const isIllegible = (words: Word[]): boolean =>
  words.filter(({ confidence = 1 }) => confidence < LEGIBLE_CONFIDENCE).length >= words.length / 2;

function isBold(words: Word[]): boolean {
  let [bold, all] = [0, 0];
  for (const word of words) {
    if (word.text.length === 1 && startsWithBullet(`${word.text} `)) continue;
    all += word.text.length;
    if (word.bold) bold += word.text.length;
  }
  return all > 0 && bold >= BOLD_SHARE * all;
}

/** Whether `line` belongs to the paragraph whose lines so far are `group`. */
function continuesParagraph(
  group: Paragraph[],
  line: Paragraph,
  below: Paragraph | undefined,
  margin: number,
): boolean {
  const last = group.at(-1) as Paragraph;
  const em = last.size;
  const tolerance = line.words[0]?.confidence === undefined ? SIZE_TOLERANCE : OCR_SIZE_TOLERANCE;
  if (Math.abs(line.size - em) > tolerance * em || overlapX(last.bbox, line.bbox) <= 0) return false;
  if (
    ENDS_ENTRY.test(last.text) ||
    line.text.includes("\t") ||
    hasGapAbove(group, line, below) ||
    opensItem(last, line)
  )
    return false;
  const midSentence = /^\p{Ll}/u.test(line.text) && !endsSentence(last.text);
  if (last.bold !== line.bold && !midSentence && last.words.at(-1)?.bold !== line.words[0]?.bold) return false;
  const outdent = Math.min(last.bbox[0], last.indent) - line.bbox[0];
  if (outdent > (group.length > 1 || startsItem(last.text) ? SAME_INDENT_EM : MAX_INDENT_EM) * em) {
    return isCentredUnder(last, line) && last.bold === line.bold;
  }
  const wrapped = last.bbox[2] + width((line.words[0] as Word).bbox) + RAG_EM * em > margin;
  const hangs =
    last.indent > last.bbox[0] && Math.abs(line.bbox[0] - last.indent) < SAME_INDENT_EM * em && startsItem(last.text);
  return wrapped || midSentence || hangs || continuesTitle(group, line) || /[,-]$/.test(last.text);
}

/** Whether the gap above the line is larger than the line spacing around it. */
function hasGapAbove(group: Paragraph[], line: Paragraph, below: Paragraph | undefined): boolean {
  const [last, before] = [group.at(-1) as Paragraph, group.at(-2)];
  const baseline = ({ words, size }: Paragraph): number =>
    (words.find((word) => Math.abs(word.size - size) < SIZE_STEP_PT) ?? (words[0] as Word)).bbox[3];
  const pitch = baseline(line) - baseline(last);
  if (pitch > (1 + MAX_LINE_GAP_EM) * last.size) return true;
  const under = below?.size === line.size ? baseline(below) - baseline(line) : pitch;
  const leading = before ? baseline(last) - baseline(before) : Math.max(under, last.size);
  return pitch - leading > PARAGRAPH_SPACE_EM * last.size;
}

/**
 * Whether `line` starts a list item. A wrapped line can begin with "(3)" or "12." too,
 * but then it is aligned with the text of an unfinished sentence above it.
 */
function opensItem(last: Paragraph, line: Paragraph): boolean {
  if (!startsItem(line.text)) return false;
  if (!stepMarker(line.text) || endsSentence(last.text) || !last.reachesMargin) return true;
  return Math.abs(line.bbox[0] - last.indent) > ALIGNED_EM * last.size;
}

/** A title's lines are broken by hand, so they belong together even when they end short of the margin. */
function continuesTitle(group: Paragraph[], line: Paragraph): boolean {
  const last = group.at(-1) as Paragraph;
  const looksLikeTitle = last.size >= TITLE_PT || isCentredUnder(last, line);
  return (
    looksLikeTitle &&
    group.length < MAX_TITLE_LINES &&
    line.bold &&
    last.bold &&
    !/[.:!]$/.test(last.text) &&
    !splitHeading(line.text).number
  );
}

function isCentredUnder(above: Paragraph, line: Paragraph): boolean {
  return Math.abs(centreX(above.bbox) - centreX(line.bbox)) < ALIGNED_EM * above.size;
}

function joinParagraph(lines: Paragraph[]): Paragraph {
  const [first, last] = [lines[0] as Paragraph, lines.at(-1) as Paragraph];
  if (first === last) return first;
  const words = lines.flatMap((line) => line.words);
  const tabbed = first.text.lastIndexOf("\t") + 1;
  const text =
    first.text.slice(0, tabbed) + joinLines([first.text.slice(tabbed), ...lines.slice(1).map((line) => line.text)]);
  return {
    ...first,
    text,
    words,
    bbox: boundsOf(lines),
    bold: isBold(words),
    lines: lines.length,
    reachesMargin: last.reachesMargin,
  };
}
