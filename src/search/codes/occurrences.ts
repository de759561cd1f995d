// Where a page prints codes, and how much each place looks like the code's definition.
import type { Page } from "../../manual/page.js";
import type { RowValue } from "../../manual/tables/rows.js";
import { type CodeKind, kindOf, kindsIn } from "./kinds.js";
import { type Line, pageLines, titlesOver } from "./lines.js";
import { componentCell, componentName, type Pair, pairName, pairsInRow, pairsInWords } from "./pairs.js";
import type { Run } from "./runs.js";
import { isBareNumber } from "./spelling.js";
import { type Standing, standingOf } from "./standing.js";

export interface Occurrence {
  /** As printed, with what its column heading adds: "SPN 5745" for a 5745 under "SPN". */
  code: string;
  line: Line;
  /** The last column that the code takes up, in a table. */
  col?: number;
  /** The whole pair, when the code is an SPN with or without its FMI. */
  pair?: string;
  standing: Standing;
  /** What its column heading, or the word before it, calls it. */
  kinds: CodeKind[];
}

/** Picks the stretches of a text that are of interest. */
export type RunFinder = (text: string) => Run[];

/** "F", "Pr.", "E-xx" or "Fault (F)" over a column of numbers. */
const PREFIX_HEADING =
  /^(\p{L}{1,3})[-.\s]*(?:[x#*_…]*|no\.?|code)$|\((\p{Lu}{1,3})[-.x#…]*\)|\b(SPN|FMI|CID|PID|SID|MID)\b|\b(\p{Lu}{1,2})-?xx+\b/u;

export function occurrencesOn(page: Page, find: RunFinder): Occurrence[] {
  const found: Occurrence[] = [];
  let above: { element: string; cell?: RowValue } | undefined;
  for (const line of pageLines(page)) {
    const cells = line.row?.values ?? [undefined];
    for (const cell of cells) found.push(...inText(line, cell, find), ...withPrefix(line, cell));
    if (!line.row) continue;
    const inherited = above?.element === line.element.id ? above.cell : undefined;
    for (const pair of pairsInRow(line.row.values, titlesOver(line).join(" "), inherited)) {
      found.push(...asPair(pair, { line, col: pair.col, standing: "key" }));
    }
    above = { element: line.element.id, cell: componentCell(line.row.values) ?? inherited };
  }
  return found;
}

function inText(line: Line, cell: RowValue | undefined, find: RunFinder): Occurrence[] {
  const text = cell?.text ?? line.text;
  const place = (run: Omit<Run, "text">): Omit<Occurrence, "code" | "kinds"> => ({
    line,
    col: cell?.col,
    standing: standingOf(run, line, cell),
  });
  const printed = find(text).flatMap((run) => {
    const at = place(run);
    const kinds = labelsOf(run, text, at.standing, line, cell);
    return isBareNumber(run.text) && !kinds.length ? [] : [{ ...at, code: run.text, kinds }];
  });
  return [...printed, ...pairsInWords(text).flatMap((pair) => asPair(pair, place(pair)))];
}

function asPair(pair: Pair, place: Omit<Occurrence, "code" | "kinds">): Occurrence[] {
  return [pairName(pair), componentName(pair)].map((code) => ({
    ...place,
    code,
    pair: pairName(pair),
    kinds: ["fault"],
  }));
}

/** The code that a number makes with a prefix that stands only in its column's heading. */
function withPrefix(line: Line, cell: RowValue | undefined): Occurrence[] {
  if (!cell || !/^(?=.*\d)[\dA-F]+(?:[-.]\d+)?$/.test(cell.text)) return [];
  const heading = cell.headings.at(-1) ?? "";
  const prefix = /\bhex/i.test(heading) ? "0x" : PREFIX_HEADING.exec(heading)?.slice(1).find(Boolean);
  if (!prefix) return [];
  const standing = standingOf({ start: 0, end: cell.text.length }, line, cell);
  // A letter over any other column is a dimension or a unit.
  if (standing !== "key") return [];
  const code = prefix.length > 2 ? `${prefix} ${cell.text}` : `${prefix}${cell.text}`;
  return [{ code, line, col: cell.col, standing, kinds: kindsIn(heading) }];
}

function labelsOf(run: Run, text: string, standing: Standing, line: Line, cell?: RowValue): CodeKind[] {
  const before = /(?:(\p{L}+)\s)?(\p{L}+)[\s.:#]*$/u.exec(text.slice(Math.max(0, run.start - 30), run.start));
  if (before?.[2] && kindOf(before[2])) return kindsIn(before[0]);
  if (standing !== "heading" && standing !== "key" && standing !== "lead") return [];
  const own = kindsIn(cell?.headings.join(" ") ?? "");
  if (own.some((kind) => kind !== "any")) return own;
  const titles = kindsIn(titlesOver(line).slice(-2).join(" "));
  // "No." alone may count the rows, and a number alone may be that of a step or a section.
  const named = /cod/i.test(cell?.headings.join(" ") ?? "") || titles.length > 0;
  return named && (own.length || !/^\d{1,2}[.)]?\s|^\d{1,2}(?:\.\d)+\s/.test(text.slice(run.start)))
    ? [...own, ...titles]
    : [];
}
