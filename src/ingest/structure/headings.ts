// Decides which paragraphs are headings, and how prominent each is.

import type { Element, TextBlock } from "../../manual/element.js";
import type { Table } from "../../manual/table.js";
import { leadingCode } from "../../text/codes/find-codes.js";
import { contentsEntry, isContentsTitle } from "../../text/contents.js";
import { saysContinued } from "../../text/continued.js";
import { oneLine } from "../../text/fold.js";
import { labelKey } from "../../text/labels.js";
import { isUntitled, splitHeading, startsWithBullet, stepMarker } from "../../text/markers.js";
import { opensNote, signalOf } from "../../text/signal-words.js";
import { contains, grow, overlapY, union } from "../geometry/box.js";
import { mainSize, type Typography } from "../layout/paragraphs.js";
import { hasRole, isBody, mergeProvenance, type WorkingPage } from "./working-page.js";

/** Text of this many times the body's size is a heading even when it is not bold. */
const PLAIN_HEADING_RATIO = 1.15;
/** Bold text smaller than this share of the body's size is a label. */
const BOLD_HEADING_RATIO = 0.88;
/** On a contents or index page, only text of this many times the body's size is a heading. */
const CONTENTS_HEADING_RATIO = 1.4;
/** What one point of font size adds to a heading's prominence: more than numbering, weight and capitals together. */
export const PROMINENCE_PER_PT = 100;
/** A longer paragraph is no heading, whatever its font. */
const MAX_LINES = 3;
const MAX_CHARS = 200;
/** A longer paragraph, or table cell, is running text and not a name. */
const PROSE_CHARS = 100;
/** A fault's title, in capitals beside its code, wraps to no more lines than this. */
const MAX_CODE_TITLE_LINES = 2;
/** A smaller gap is line spacing, and less than the space above a heading. */
const LINE_GAP_EM = 0.5;
/** Boxes are rounded, so text inside a figure can stick out of it by this much. */
const FIGURE_PADDING_PT = 1;

const isHeadingBlock = hasRole("heading");

/** The size of the manual's running text. */
export function bodySize(workingPages: WorkingPage[]): number {
  return mainSize(workingPages.flatMap(sizedText));
}

function sizedText({ page, typographies }: WorkingPage): { size: number; text: string }[] {
  return page.elements.filter(isBody).flatMap((block) => {
    const size = typographies.get(block)?.size;
    return size ? [{ size, text: block.text }] : [];
  });
}

export function markHeadings(workingPages: WorkingPage[], manualBody: number): void {
  for (const workingPage of workingPages) {
    const { page, typographies } = workingPage;
    // Chapters of one manual can differ in font size, so a page with enough prose has its own body size.
    const prose = sizedText(workingPage).filter(({ text }) => text.length > PROSE_CHARS);
    const body = prose.length > 1 ? Math.max(manualBody, mainSize(prose)) : manualBody;
    const figures = page.elements.filter(({ type }) => type === "figure");
    for (const block of page.elements.filter(isBody)) {
      const typography = typographies.get(block);
      if (!typography || (page.kind !== "content" && isContentsEntry(block, typography, body))) continue;
      const inFigure = figures.some(({ bbox }) => contains(grow(bbox, FIGURE_PADDING_PT), block.bbox));
      if (!inFigure && !isCitedCode(block, workingPage, body) && isHeading(block, typography, body))
        block.role = "heading";
    }
    joinSplitHeadings(workingPage);
  }
}

/** The bold lines of a contents or index page are entries. Only the page's own title, or a chapter's, is much larger. */
function isContentsEntry({ text }: TextBlock, { size }: Typography, body: number): boolean {
  const endsInPageNumber = /[\s.]\d+$/.test(text) && !isUntitled(text);
  return !isContentsTitle(text) && (size < CONTENTS_HEADING_RATIO * body || endsInPageNumber);
}

/** A bold code right under a line such as "Deal with this fault first:" is a reference to an entry, not its heading. */
function isCitedCode(block: TextBlock, { page, typographies }: WorkingPage, body: number): boolean {
  if (!leadingCode(block.text) || (typographies.get(block)?.size ?? 0) >= PLAIN_HEADING_RATIO * body) return false;
  const before = page.elements[page.elements.indexOf(block) - 1];
  return (
    before?.type === "text_block" && before.text.endsWith(":") && block.bbox[1] - before.bbox[3] < LINE_GAP_EM * body
  );
}

/**
 * Joins a heading that was read as two paragraphs: a chapter's number or a remark in brackets can have its own line,
 * and a fault's code can stand in a cell beside its title.
 */
function joinSplitHeadings({ page, typographies }: WorkingPage): void {
  const joined = new Set<Element>();
  page.elements.forEach((first, index) => {
    const second = page.elements[index + 1];
    if (!isHeadingBlock(first) || joined.has(first) || !second || !hasRole("heading", "body")(second)) return;
    const [a, b] = [typographies.get(first), typographies.get(second)];
    if (!a || !b) return;
    const beside = leadingCode(first.text) && b.bbox[0] > a.bbox[2] && overlapY(a.bbox, b.bbox) > -a.size;
    const isTitle =
      second.role === "heading" ||
      (beside && b.lines <= MAX_CODE_TITLE_LINES && second.text === second.text.toUpperCase());
    const underNumber = isUntitled(first.text) && !splitHeading(second.text).number;
    if (!isTitle || !(beside || underNumber || second.text.startsWith("("))) return;
    Object.assign(first, { text: `${first.text} ${second.text}`, bbox: union([first.bbox, second.bbox]) });
    mergeProvenance(first, second);
    a.size = Math.max(a.size, b.size);
    joined.add(second);
  });
  page.elements = page.elements.filter((element) => !joined.has(element));
}

function isHeading({ text }: TextBlock, { size, bold, lines, illegible }: Typography, body: number): boolean {
  if (illegible || lines > MAX_LINES || text.length > MAX_CHARS || !/\p{L}{2}|\p{L}.*\d{3}|^\d{3}/u.test(text))
    return false;
  if (
    startsWithBullet(text) ||
    opensNote(text) ||
    signalOf(text) ||
    labelKey(text) ||
    isRowOfValues(text) ||
    contentsEntry(text)?.label.includes("-")
  )
    return false;
  const numbered = /[-.]/.test(splitHeading(text).number) || text.includes("\t");
  if (/^(?:\d+\s)?\p{Ll}+(?:\s|$)/u.test(text) || /[,;]$/.test(text)) return false;
  if (/[.!。]$/.test(text) && !saysContinued(text) && !(numbered && bold)) return false;
  if (text.endsWith(":") && size < PLAIN_HEADING_RATIO * body) return false;
  return size >= PLAIN_HEADING_RATIO * body || (bold && size >= BOLD_HEADING_RATIO * body);
}

/** A heading may have a tab between its number or code and its title. Any other tab separates labels from values. */
function isRowOfValues(text: string): boolean {
  const [first = "", ...rest] = text.split("\t");
  return rest.length > 1 || (rest.length === 1 && (first.includes(":") || !/\d|^\S{1,3}$/.test(first)));
}

/** The code and name in the first row of a table that describes one fault or parameter. None for a table of many codes. */
export function entryTitle({ cells }: Table): string | undefined {
  const [first, ...rest] = cells.filter(({ text }) => text);
  if (
    !first ||
    !leadingCode(first.text) ||
    rest.some(({ col, row, text }) => (col === 0 || row === 0) && leadingCode(text))
  )
    return undefined;
  const name = rest.find(({ row }) => row === first.row)?.text.split("\n")[0] ?? "";
  return /\p{L}{3}/u.test(name) ? oneLine(`${first.text} ${name.length <= PROSE_CHARS ? name : ""}`) : undefined;
}

/** Ranks headings, a parent above its children: by size, then numbering, then bold, then capitals, then not italic. */
export function prominence(text: string, { size, bold, italic }: Pick<Typography, "size" | "bold" | "italic">): number {
  const { number } = splitHeading(text);
  // "1." counts the items of a list, as "a." does; but only lettered items usually have subheadings under them.
  const marker = stepMarker(text);
  // The fewer parts a section number has, the higher it ranks.
  const numbering = marker ? Number(/[a-z]/i.test(marker.style)) : number ? 9 - number.split(/[-.]/).length : 0;
  const capitals = text === text.toUpperCase() && /\p{Lu}{2}/u.test(text) && !leadingCode(text);
  return (
    Math.round(size) * PROMINENCE_PER_PT + numbering * 10 + Number(bold) * 4 + Number(capitals) * 2 + Number(!italic)
  );
}
