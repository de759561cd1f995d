// Where a page prints codes.
import type { Line } from "../manual/lines.js";
import { isInTable, pageLines, titlesOver } from "../manual/lines.js";
import type { Page } from "../manual/page.js";
import type { RowValue } from "../manual/tables/rows.js";
import { type CodeKind, kindOf, kindsIn } from "../text/codes/kinds.js";
import type { Pair } from "../text/codes/pairs.js";
import { componentName, pairName, pairsInWords } from "../text/codes/pairs.js";
import { isBareNumber } from "../text/codes/spelling.js";
import type { Span } from "../text/span.js";
import { leadingUnit } from "../text/units.js";
import { membersOfRange, withHeadingPrefix } from "./implied-codes.js";
import { opensEntry, type Placement, placementOf } from "./placement.js";
import { componentCell, pairsInRow } from "./row-pairs.js";
import { kindsTitled } from "./titled-kinds.js";

interface Position {
  line: Line;
  /** The last column that the code takes up, in a line that has columns. */
  col?: number;
  placement: Placement;
}

export interface Occurrence extends Position {
  /** As printed, with what its column heading adds: "SPN 5745" for a 5745 under "SPN". */
  code: string;
  /** The whole pair, when the code is an SPN with or without its FMI. */
  pair?: string;
  /** What its column heading, or the word before it, calls it. */
  kinds: CodeKind[];
}

/** Picks the spans of a text that may be the codes sought. */
type RunFinder = (text: string) => Span[];

/** How a step or a section is numbered. */
const NUMBERING = /^\d{1,2}[.)]\s|^\d{1,2}(?:\.\d)+(?:\s|$)|^\d{1,2} /;
/** A number further into its line or cell than a bullet or a bracket reaches does not begin an entry. */
const MAX_BULLET_CHARS = 2;
const WORDS_BEFORE = /(?<!\p{L})(?:\p{L}+ )?(\p{L}+)[ .:#]{0,3}$/u;

/**
 * The spans that `find` picks, except numbers that nothing marks as codes, together with the codes that the page only
 * implies: members of a range, and numbers whose prefix is in a column heading.
 */
export function occurrencesOn(page: Page, find: RunFinder): Occurrence[] {
  let component: RowValue | undefined;
  const found: Occurrence[] = [];
  for (const line of pageLines(page)) {
    const cells = line.row?.values;
    const rowPairs = cells ? pairsInRow(cells, titlesOver(line).join(" "), component) : [];
    component = line.kind === "row" && cells ? (componentCell(cells) ?? component) : undefined;
    for (const cell of cells ?? [undefined]) found.push(...printedIn(line, cell, find), ...impliedBy(line, cell));
    for (const pair of rowPairs) found.push(...asPair(pair, { line, col: pair.col, placement: "key" }));
  }
  return found;
}

function printedIn(line: Line, cell: RowValue | undefined, find: RunFinder): Occurrence[] {
  const text = cell?.text ?? line.text;
  const found = pairsInWords(text).flatMap((pair) =>
    asPair(pair, { line, col: cell?.col, placement: placementOf(pair, line, cell) }),
  );
  for (const run of find(text)) {
    const isBare = isBareNumber(run.text);
    const named = isBare ? kindsBefore(run, text) : [];
    if (!named && run.start > MAX_BULLET_CHARS && !isSerialNumber(run, text)) continue;
    const placement = placementOf(run, line, cell);
    const kinds = named ?? (opensEntry(placement) ? kindsOver(text.slice(run.start), line, cell) : []);
    const isCode =
      !isBare || kinds.length > 0 || isSerialNumber(run, text) || isKeyNumber(run.text, placement, line, cell);
    if (isCode) found.push({ line, col: cell?.col, placement, code: run.text, kinds });
  }
  return found;
}

function impliedBy(line: Line, cell: RowValue | undefined): Occurrence[] {
  const text = cell?.text ?? line.text;
  const codes = [...membersOfRange(text), ...(cell ? withHeadingPrefix(cell) : [])];
  if (!codes.length) return [];
  const placement = placementOf({ start: 0, end: text.length }, line, cell);
  // A letter over any other column is a dimension or a unit.
  return opensEntry(placement) ? codes.map((code) => ({ line, col: cell?.col, placement, code, kinds: [] })) : [];
}

function asPair(pair: Pair, position: Position): Occurrence[] {
  return [pairName(pair), componentName(pair)].map((code) => ({ ...position, code, pair: pairName(pair), kinds: [] }));
}

/** Five digits or more with no unit are seldom a quantity, which would be rounded or grouped. */
function isSerialNumber(run: Span, text: string): boolean {
  return /^(?:\d{5,}|\d+-\d{4,})$/.test(run.text) && !leadingUnit(text.slice(run.end).replace(/^ ?\[?/, ""));
}

/**
 * Three digits or more that begin a heading, or a row whose column has no other name. Sections are numbered with
 * dots.
 */
function isKeyNumber(number: string, placement: Placement, line: Line, cell?: RowValue): boolean {
  if (!/^\d[-.]?\d[-.]?\d/.test(number) || (number.includes(".") && !isInTable(line))) return false;
  const heading = cell?.headings.join(" ");
  return placement === "heading" || (placement === "key" && (!heading || kindsIn(heading).length > 0));
}

function kindsBefore({ start }: Span, text: string): CodeKind[] | undefined {
  if (!start) return undefined;
  const [words = "", last = ""] = WORDS_BEFORE.exec(text.slice(Math.max(0, start - 30), start)) ?? [];
  return kindOf(last) && kindsIn(words);
}

/** What the headings over a number call it. "No." alone may just count the rows. */
function kindsOver(text: string, line: Line, cell?: RowValue): CodeKind[] {
  const heading = cell?.headings.join(" ") ?? "";
  const own = kindsIn(heading);
  if (own.some((kind) => kind !== "any")) return own;
  const titled = kindsTitled(line);
  if (own.length) return titled.length || /cod/i.test(heading) ? [...own, ...titled] : [];
  return NUMBERING.test(text) ? [] : titled;
}
