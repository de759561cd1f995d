// Finds what an agent cites on the printed page: an element, some words, or a row or step as a reply quoted it.
import { containsCentre, grow, height, overlapY, union } from "../../ingest/geometry/box.js";
import type { PageGeometry } from "../../ingest/geometry/page-geometry.js";
import { rotateUpright } from "../../ingest/geometry/rotation.js";
import { findPhrase } from "../../ingest/layout/find-phrase.js";
import type { Box } from "../../manual/box.js";
import type { Element } from "../../manual/element.js";
import { elementLines } from "../../manual/lines.js";
import { contentOf, type Page } from "../../manual/page.js";
import { exactKeys, numbersIn } from "../../text/exact-tokens.js";
import type { Highlights, PageMark } from "./views.js";

/** A word may stand out of its element's box by about this much, as a step's number does. */
const ELEMENT_MARGIN_PT = 2;
/** In line heights. Boxes that lie further apart are a text that is printed twice, not one that wraps. */
const MAX_LINE_SPACING = 2;

/** A table's row, a step, or a line of text. */
interface CitableLine {
  element: Element;
  /** As a reply quotes it, with a row's groups and headings. */
  quoted: string;
  /** The pieces that are printed on the line itself: a row's cells, a step's number and text, or the whole text. */
  own: string[];
  /** The cells that start in a row and reach into those below. */
  spanning: string[];
}

/** Words are looked for in the elements that are named beside them, and only then on the rest of the page. */
export function locate(wanted: string[], page: Page, geometry: PageGeometry | undefined): Highlights {
  const content = contentOf(page);
  const named = content.filter(({ id }) => wanted.includes(id));
  const result: Highlights = { marks: [], missing: [], repeated: [] };
  for (const text of wanted.filter((each) => !named.some(({ id }) => id === each))) {
    const found = geometry && (findIn(named, text, geometry) ?? findIn(content, text, geometry));
    if (!found) result.missing.push(text);
    else result.marks.push(...found.marks);
    if (found?.isRepeated) result.repeated.push(text);
  }
  result.marks.push(...named.map(({ bbox }): PageMark => ({ kind: "element", bbox })));
  return result;
}

function findIn(
  elements: Element[],
  text: string,
  geometry: PageGeometry,
): { marks: PageMark[]; isRepeated: boolean } | undefined {
  const words = printedAt(geometry, text).filter((box) => elements.some((element) => holds(element, box)));
  const lines = elements.flatMap(citableLines);
  if (!words.length) {
    const [line, other] = quotedLines(lines, text);
    const band = line && !other && bandOf(line, lines, geometry);
    return band ? { marks: [{ kind: "line", bbox: band }], isRepeated: false } : undefined;
  }
  const [line, other] = lines.filter(({ own, spanning }) => hasRun([...spanning, ...own].join(" "), text));
  const isRowOrStep = line?.element.type === "table" || line?.element.type === "procedure";
  const band = isRowOrStep && !other && hasRun(line.own.join(" "), text) && bandOf(line, lines, geometry);
  const marks = words.map((bbox): PageMark => ({ kind: "words", bbox }));
  return { marks: band ? [{ kind: "line", bbox: band }, ...marks] : marks, isRepeated: other !== undefined };
}

/** findPhrase ignores spaces, so it takes a 1 and a 50 in two cells for 150. The printed numbers must be the text's. */
function printedAt(geometry: PageGeometry, text: string): Box[] {
  const { toDisplayed } = rotateUpright(geometry, 0);
  const wanted = new Set(exactKeys(text));
  return findPhrase(geometry, text).filter((box) => {
    const under = geometry.words.filter(({ bbox, hidden }) => !hidden && containsCentre(box, toDisplayed(bbox)));
    const printed = under.map((word) => word.text).join(" ");
    return hasRun(printed, text) || numbersIn(printed).every(({ key }) => wanted.has(key));
  });
}

function citableLines(element: Element): CitableLine[] {
  if (element.type === "procedure") {
    return element.steps.map(({ number, text }) => ({
      element,
      quoted: `${number} ${text}`,
      own: [number, text],
      spanning: [],
    }));
  }
  return elementLines(element).map(({ text, row }) => {
    if (!row || element.type !== "table") return { element, quoted: text, own: [text], spanning: [] };
    const cells = element.cells.filter((cell) => cell.row === row.row);
    const texts = (spans: boolean): string[] => cells.flatMap((cell) => (cell.rowspan > 1 === spans ? cell.text : []));
    return { element, quoted: text, own: texts(false), spanning: texts(true) };
  });
}

/**
 * A reply may leave cells out of the row that it quotes. Each cell that it gives must be whole, or "410 Nm" would fit
 * the row "Model: 410; Torque: 50 Nm".
 */
function quotedLines(lines: CitableLine[], text: string): CitableLine[] {
  const cells = text.split(/[;|…]| > /).filter((cell) => exactKeys(cell).length);
  if (!cells.length) return [];
  const fitting = lines.filter(({ quoted }) => cells.every((cell) => hasRun(quoted, cell)));
  const whole = fitting.filter(({ quoted }) => hasRun(text, quoted));
  return whole.length ? whole : fitting;
}

/**
 * A line's place is not stored. It is where the longest of its pieces is printed that no other line of its element
 * has, together with the pieces that stand level with that one.
 */
function bandOf(line: CitableLine, lines: CitableLine[], geometry: PageGeometry): Box | undefined {
  const { element, own } = line;
  const others = lines.filter((other) => other !== line && other.element === element);
  const elsewhere = others.flatMap((other) => [other.quoted, other.own.join(" ")]);
  // On a sideways page rows run downwards, so the axes are swapped here and swapped back at the end.
  const turn = isSideways(element, geometry) ? transposed : (box: Box): Box => box;
  const [anchor, ...rest] = [...new Set([own.join(" "), ...own])]
    .filter((piece) => !elsewhere.some((text) => hasRun(text, piece)))
    .sort((a, b) => b.length - a.length)
    .map((piece) => printedAt(geometry, piece).flatMap((box) => (holds(element, box) ? [turn(box)] : [])))
    .filter(isOnePlace)
    .map(union);
  if (!anchor) return undefined;
  const band = union([anchor, ...rest.filter((box) => overlapY(box, anchor) > 0)]);
  // A procedure may run over two columns, so only a row takes its element's width.
  const [left, , right] = element.type === "table" ? turn(element.bbox) : band;
  return turn([left, band[1], right, band[3]]);
}

const transposed = ([left, top, right, bottom]: Box): Box => [top, left, bottom, right];

function isOnePlace(boxes: Box[]): boolean {
  const printed = boxes.reduce((sum, box) => sum + height(box), 0);
  return boxes.length > 0 && height(union(boxes)) <= MAX_LINE_SPACING * printed;
}

function isSideways(element: Element, { words }: PageGeometry): boolean {
  const own = words.filter(({ bbox }) => holds(element, bbox));
  return own.filter(({ angle }) => angle % 180).length > own.length / 2;
}

const holds = ({ bbox }: Element, box: Box): boolean => containsCentre(grow(bbox, ELEMENT_MARGIN_PT), box);

/** Whether `part` is a run of whole words and numbers of the text. */
function hasRun(text: string, part: string): boolean {
  return ` ${exactKeys(text).join(" ")} `.includes(` ${exactKeys(part).join(" ")} `);
}
