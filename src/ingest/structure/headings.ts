import type { Element, TextBlock } from "../../manual/element.js";
import type { Table } from "../../manual/table.js";
import { saysContinued } from "../../text/continued.js";
import { oneLine } from "../../text/fold.js";
import { labelKey } from "../../text/labels.js";
import { isBareNumber, leadingCode, splitHeading, startsWithBullet, stepMarker } from "../../text/markers.js";
import { opensNote, signalOf } from "../../text/signal-words.js";
import { contains, grow, overlapY, union } from "../geometry/box.js";
import { mainSize, type Typography } from "../layout/paragraphs.js";
import { contentsEntry, isContentsTitle } from "./page-kind.js";
import { absorb, hasRole, isBody, type WorkingPage } from "./working-page.js";

/** Type this much larger than the body is a heading even when it is not bold. */
const LARGER = 1.15;
/** Bold type smaller than this share of the body is a label. */
const SMALLER = 0.88;
/** On a contents page, only type this much larger than the body is a title. */
const TITLE_SIZE = 1.4;
/** What a point of type size adds to a heading's prominence: more than all else together. */
export const ONE_SIZE = 100;
const MAX_LINES = 3;
const MAX_CHARS = 200;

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
    // Chapters of one manual can be set in different sizes, so a page with enough text has its own measure.
    const prose = sizedText(workingPage).filter(({ text }) => text.length > MAX_CHARS / 2);
    const body = prose.length > 1 ? Math.max(manualBody, mainSize(prose)) : manualBody;
    const figures = workingPage.page.elements.filter(({ type }) => type === "figure");
    for (const block of workingPage.page.elements.filter(isBody)) {
      const typography = workingPage.typographies.get(block);
      // The bold lines of a contents page are entries; only its own title, or a chapter's, is set larger.
      const isEntry =
        workingPage.page.kind !== "content" &&
        !isContentsTitle(block.text) &&
        ((typography?.size ?? 0) < TITLE_SIZE * body || (/[\s.]\d+$/.test(block.text) && !isBareNumber(block.text)));
      const inFigure = figures.some(({ bbox }) => contains(grow(bbox, 1), block.bbox));
      if (
        typography &&
        !isEntry &&
        !inFigure &&
        !isAnnounced(block, workingPage, body) &&
        isHeading(block, typography, body)
      )
        block.role = "heading";
    }
    joinSplitHeadings(workingPage);
  }
}

/** A bold code close under "Deal with this fault first:" is cited there; its entry is elsewhere. */
function isAnnounced(block: TextBlock, { page, typographies }: WorkingPage, body: number): boolean {
  if (!leadingCode(block.text) || (typographies.get(block)?.size ?? 0) >= LARGER * body) return false;
  const before = page.elements[page.elements.indexOf(block) - 1];
  return before?.type === "text_block" && before.text.endsWith(":") && block.bbox[1] - before.bbox[3] < body / 2;
}

/** A chapter's number or a remark in brackets can have a line of its own, and a fault's code in a cell beside its title. */
function joinSplitHeadings({ page, typographies }: WorkingPage): void {
  const joined = new Set<Element>();
  page.elements.forEach((first, index) => {
    const second = page.elements[index + 1];
    if (!isHeadingBlock(first) || joined.has(first) || !second || !hasRole("heading", "body")(second)) return;
    const [a, b] = [typographies.get(first), typographies.get(second)];
    if (!a || !b) return;
    const beside = leadingCode(first.text) && b.bbox[0] > a.bbox[2] && overlapY(a.bbox, b.bbox) > -a.size;
    const isTitle = second.role === "heading" || (beside && b.lines <= 2 && second.text === second.text.toUpperCase());
    if (
      !isTitle ||
      !(beside || second.text.startsWith("(") || (isBareNumber(first.text) && !splitHeading(second.text).number))
    )
      return;
    Object.assign(first, { text: `${first.text} ${second.text}`, bbox: union([first.bbox, second.bbox]) });
    absorb(first, second);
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
  if (text.endsWith(":") && size < LARGER * body) return false;
  return size >= LARGER * body || (bold && size >= SMALLER * body);
}

/** A gap may part a heading's number or code from its title; any other gap parts labels and values. */
function isRowOfValues(text: string): boolean {
  const [first = "", ...rest] = text.split("\t");
  return rest.length > 1 || (rest.length === 1 && (first.includes(":") || !/\d|^\S{1,3}$/.test(first)));
}

/** A fault or a parameter can have its code and name in the first row of a box. A table of many codes is no entry. */
export function entryTitle({ cells }: Table): string | undefined {
  const [first, ...rest] = cells.filter(({ text }) => text);
  if (
    !first ||
    !leadingCode(first.text) ||
    rest.some(({ col, row, text }) => (col === 0 || row === 0) && leadingCode(text))
  )
    return undefined;
  const name = rest.find(({ row }) => row === first.row)?.text.split("\n")[0] ?? "";
  return /\p{L}{3}/u.test(name) ? oneLine(`${first.text} ${name.length <= MAX_CHARS / 2 ? name : ""}`) : undefined;
}

/** Orders headings: the more prominent stands over the less. Size decides first, then numbering, then capitals. */
export function prominence(text: string, { size, bold, italic }: Pick<Typography, "size" | "bold" | "italic">): number {
  const { number } = splitHeading(text);
  // "1." counts the items of a list, as "a." does; but lettered items usually have side heads under them.
  const marker = stepMarker(text);
  const numbering = marker ? Number(/[a-z]/i.test(marker.style)) : number ? 9 - number.split(/[-.]/).length : 0;
  const capitals = text === text.toUpperCase() && /\p{Lu}{2}/u.test(text) && !leadingCode(text);
  return Math.round(size) * ONE_SIZE + numbering * 10 + Number(bold) * 4 + Number(capitals) * 2 + Number(!italic);
}
