// Where a page prints codes.
import type { Page } from "../../manual/page.js";
import type { RowValue } from "../../manual/tables/rows.js";
import { membersOfRange, withHeadingPrefix } from "./implied.js";
import { type CodeKind, kindOf, kindsIn } from "./kinds.js";
import { kindsTitled, type Line, pageLines, titlesOver } from "./lines.js";
import { componentCell, componentName, type Pair, pairName, pairsInRow, pairsInWords } from "./pairs.js";
import type { Run } from "./runs.js";
import { isBareNumber } from "./spelling.js";
import { opensEntry, type Standing, standingOf } from "./standing.js";

interface Position {
  line: Line;
  /** The last column that the code takes up, in a line that has columns. */
  col?: number;
  standing: Standing;
}

export interface Occurrence extends Position {
  /** As printed, with what its column heading adds: "SPN 5745" for a 5745 under "SPN". */
  code: string;
  /** The whole pair, when the code is an SPN with or without its FMI. */
  pair?: string;
  /** What its column heading, or the word before it, calls it. */
  kinds: CodeKind[];
}

/** Picks the stretches of a text that are of interest. */
type RunFinder = (text: string) => Run[];

/** How a step or a section is numbered. */
const NUMBERING = /^\d{1,2}[.)]\s|^\d{1,2}(?:\.\d)+(?:\s|$)|^\d{1,2} /;
const WORDS_BEFORE = /(?:\p{L}+ )?(\p{L}+)[ .:#]{0,3}$/u;

/** The stretches that `find` picks, but for numbers that nothing marks as codes; and all codes that are only implied. */
export function occurrencesOn(page: Page, find: RunFinder): Occurrence[] {
  let component: RowValue | undefined;
  return pageLines(page).flatMap((line) => {
    const cells = line.row?.values;
    const rowPairs = cells ? pairsInRow(cells, titlesOver(line).join(" "), component) : [];
    component = line.kind === "row" && cells ? (componentCell(cells) ?? component) : undefined;
    return [
      ...(cells ?? [undefined]).flatMap((cell) => [...printedIn(line, cell, find), ...impliedBy(line, cell)]),
      ...rowPairs.flatMap((pair) => asPair(pair, { line, col: pair.col, standing: "key" })),
    ];
  });
}

function printedIn(line: Line, cell: RowValue | undefined, find: RunFinder): Occurrence[] {
  const text = cell?.text ?? line.text;
  const found = pairsInWords(text).flatMap((pair) =>
    asPair(pair, { line, col: cell?.col, standing: standingOf(pair, line, cell) }),
  );
  for (const run of find(text)) {
    const standing = standingOf(run, line, cell);
    const isBare = isBareNumber(run.text);
    const kinds = isBare
      ? (kindsBefore(run, text) ?? (opensEntry(standing) ? kindsOver(text.slice(run.start), line, cell) : []))
      : [];
    if (!isBare || kinds.length) found.push({ line, col: cell?.col, standing, code: run.text, kinds });
  }
  return found;
}

function impliedBy(line: Line, cell: RowValue | undefined): Occurrence[] {
  const text = cell?.text ?? line.text;
  const codes = [...membersOfRange(text), ...(cell ? withHeadingPrefix(cell) : [])];
  if (!codes.length) return [];
  const standing = standingOf({ start: 0, end: text.length }, line, cell);
  // A letter over any other column is a dimension or a unit.
  return opensEntry(standing) ? codes.map((code) => ({ line, col: cell?.col, standing, code, kinds: [] })) : [];
}

function asPair(pair: Pair, position: Position): Occurrence[] {
  return [pairName(pair), componentName(pair)].map((code) => ({ ...position, code, pair: pairName(pair), kinds: [] }));
}

function kindsBefore({ start }: Run, text: string): CodeKind[] | undefined {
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
