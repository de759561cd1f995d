// How many lines the header of a table without vertical rules takes.

import { most, share } from "../../statistics.js";
import { isBold, isValue, startsInLowerCase } from "../cell-text.js";
import { gapBelow } from "../phrases.js";
import type { Fragment, TableLine } from "../table-lines.js";
import { MIN_COLUMNS, PARAGRAPH_GAP_EM, PATTERN_LINES, PREVAILING_SHARE } from "../tolerances.js";
import { type Divider, dividerBetween } from "./dividers.js";

/** Headings wrap in narrow columns, but a block of more lines than this is part of the body. */
const MAX_HEADER_LINES = 7;
/** Lines that overlap by more than this are staggered cells of one row, so the header does not end between them. */
const MAX_OVERLAP_EM = 0.1;

/** Units in brackets, column numbers and years head columns; other figures fill them. */
const isFigure = ({ text }: Fragment): boolean => isValue(text) && !/^(\(.*\)|(19|20)\d\d\S*)$/.test(text);

const leadsWithFigure = ({ fragments: [first, second] }: TableLine): boolean =>
  !!second && first?.col === 0 && isFigure(first);

const hasFigures = (line: TableLine): boolean => leadsWithFigure(line) || most(line.fragments.slice(1), isFigure);

const columnsIn = (lines: TableLine[]): number =>
  new Set(lines.flatMap((line) => line.fragments.map((fragment) => fragment.col))).size;

/** `count`, less the lines at its end that hold only a label: those are the first group rows. */
const withoutGroupRows = (lines: TableLine[], count: number): number =>
  lines.slice(0, count).findLastIndex(({ fragments }) => fragments.length > 1 || fragments[0]?.col !== 0) + 1;

/** A place where the header could end: enough of the columns have a heading by then. */
interface HeaderEnd {
  count: number;
  ruled: boolean;
  /** The white space under it, in ems. */
  gap: number;
}

function headerEndsOf(lines: TableLine[], dividers: Divider[]): HeaderEnd[] {
  const enough = Math.max(MIN_COLUMNS, (columnsIn(lines) - 1) * PREVAILING_SHARE);
  return lines
    .slice(1, MAX_HEADER_LINES + 1)
    .map((next, i) => ({
      count: i + 1,
      ruled: !!dividerBetween(dividers, lines[i] as TableLine, next),
      gap: gapBelow(lines[i] as TableLine, next) / next.size,
    }))
    .filter(({ count }) => columnsIn(lines.slice(0, count)) >= enough);
}

/** Several lines of words over columns of figures. One such line is left to be judged with its style. */
function wordsOverFigures(lines: TableLine[], ends: HeaderEnd[], rulesEveryRow: boolean): number {
  const body = lines.findIndex(hasFigures);
  const rows = lines.slice(body).filter((line) => line.fragments.length > 1);
  if (body <= 1 || share(rows, hasFigures) < PREVAILING_SHARE) return 0;
  // The first lines of a row may have no figure either, but then its label runs on.
  const runsOn = (line?: TableLine): boolean =>
    !!line?.fragments.some(({ col, text }) => col === 0 && startsInLowerCase(text));
  const apart = ends.find(({ ruled, gap }) => ruled || gap > PARAGRAPH_GAP_EM)?.count ?? body;
  const count = withoutGroupRows(lines, Math.min(body, apart));
  const end = ends.find((candidate) => candidate.count === count);
  return end && count > 1 && !runsOn(lines[count - 1]) && (rulesEveryRow ? end.ruled : end.gap > -MAX_OVERLAP_EM)
    ? count
    : 0;
}

/** The header is known by the rule under it, by its weight, or by its wording. 0 when nothing sets one apart. */
export function countHeaderLines(lines: TableLine[], dividers: Divider[]): number {
  const ends = headerEndsOf(lines, dividers);
  const plain = lines.findIndex((line) => !isBold(line.fragments.flatMap((fragment) => fragment.words)));
  const bold = ends.some(({ count }) => count === plain) ? withoutGroupRows(lines, plain) : 0;
  const inner = dividers.filter(
    ({ at }) => at > (lines[0] as TableLine).bbox[3] && at < (lines.at(-1) as TableLine).bbox[1],
  ).length;
  const rulesEveryRow = inner > 1;
  const ruled = ends.find((end) => end.ruled)?.count ?? 0;
  const over = lines.slice(0, ruled);
  const isOverTotal = ruled >= PATTERN_LINES && ruled === lines.length - 1;
  // A rule that stands only under the header is good evidence, so one line of figures over it is allowed.
  const isWorded = over.filter(hasFigures).length <= (rulesEveryRow ? 0 : 1) && !over.some(leadsWithFigure);
  if (ruled && !isOverTotal && (bold >= ruled || (isWorded && (bold || !rulesEveryRow)))) return ruled;
  return bold || wordsOverFigures(lines, ends, rulesEveryRow);
}
