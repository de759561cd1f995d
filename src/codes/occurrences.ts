// Where a page prints codes.
import type { Line } from "../manual/lines.js";
import { isInTable, pageLines, titlesOver } from "../manual/lines.js";
import type { Page } from "../manual/page.js";
import type { RowValue } from "../manual/tables/rows.js";
import { type CodeKind, kindOf, kindsIn } from "../text/codes/kinds.js";
import type { Pair } from "../text/codes/pairs.js";
import { componentName, pairName, pairsInWords } from "../text/codes/pairs.js";
import { hasSerialForm, isBareNumber } from "../text/codes/spelling.js";
import type { Span } from "../text/span.js";
import { leadingUnit } from "../text/units.js";
import { addressesIn, bitsOfField, membersOfRange, withHeadingPrefix } from "./implied-codes.js";
import { opensEntry, type Placement, placementOf } from "./placement.js";
import { componentCell, pairsInRow } from "./row-pairs.js";
import { kindsHeaded, kindsLabelled, kindsOfNumber } from "./stated-kinds.js";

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
  /** Set when the page prints a range that has the code. */
  isInRange?: true;
}

/** Picks the spans of a text that may be the codes sought. */
type RunFinder = (text: string) => Span[];

/** How a step or a section is numbered. */
const NUMBERING = /^\d{1,2}[.)]\s|^\d{1,2}(?:\.\d)+(?:\s|$)|^\d{1,2} /;
const STEP_NUMBER = /^\d{1,2}[.)]\s/;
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
    if (isNextOption(run, text)) continue;
    const isBare = isBareNumber(run.text);
    const named = isBare
      ? (kindsBefore(run, text) ?? (run.start ? undefined : kindsLabelled(line, cell)))
      : kindsHeaded(cell);
    if (!named && run.start > MAX_BULLET_CHARS && !isSerialNumber(run, text)) continue;
    const placement = placementOf(run, line, cell);
    const kinds = named ?? (opensEntry(placement) ? kindsOver(run, text, line, cell) : []);
    const isCode =
      !isBare || kinds.length > 0 || isSerialNumber(run, text) || isKeyNumber(run.text, placement, line, cell);
    if (isCode) found.push({ line, col: cell?.col, placement, code: run.text, kinds });
  }
  return found;
}

function impliedBy(line: Line, cell: RowValue | undefined): Occurrence[] {
  const text = cell?.text ?? line.text;
  const addresses = addressesIn(text).filter(() => kindsHeaded(cell).includes("register"));
  const field = bitsOfField(text);
  const codes = [
    ...[...membersOfRange(text), ...addresses, ...field.bits].map((code) => ({ code, isInRange: true as const })),
    ...(cell ? withHeadingPrefix(cell) : []).map((code) => ({ code })),
  ];
  if (!codes.length) return [];
  const placement = placementOf({ start: 0, end: field.end || text.length }, line, cell);
  // A letter over any other column is a dimension or a unit.
  if (!opensEntry(placement)) return [];
  return codes.map((code) => ({ line, col: cell?.col, placement, kinds: kindsHeaded(cell), ...code }));
}

function asPair(pair: Pair, position: Position): Occurrence[] {
  return [pairName(pair), componentName(pair)].map((code) => ({ ...position, code, pair: pairName(pair), kinds: [] }));
}

function isSerialNumber(run: Span, text: string): boolean {
  return hasSerialForm(run.text) && !leadingUnit(text.slice(run.end).replace(/^ ?\[?/, ""));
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

/** In a list of settings, "0: No fault 1: Overheat", the word before a number ends the option before it. */
function isNextOption({ text: run, start, end }: Span, text: string): boolean {
  if (!/^ ?[:=]/.test(text.slice(end, end + 2)) || !/^(?:\p{L}{4,} )?\d+$/u.test(run)) return false;
  const first = /(\p{L}*) ?\d+ ?[:=]/u.exec(text);
  return first !== null && first.index + first[0].length < start && !kindOf(first[1] ?? "");
}

/** What the headings over a number call it, unless it numbers a step or a section, or has a unit. */
function kindsOver(run: Span, text: string, line: Line, cell?: RowValue): CodeKind[] {
  const numbering = kindsHeaded(cell).length ? STEP_NUMBER : NUMBERING;
  const isQuantity = leadingUnit(text.slice(run.end).trim())?.length === text.slice(run.end).trim().length;
  return numbering.test(text.slice(run.start)) || isQuantity ? [] : kindsOfNumber(run.text, line, cell);
}
