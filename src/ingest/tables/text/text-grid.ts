// From the lines of a region to its cells, by white space and whatever horizontal rules there are.
import type { Box } from "../../../manual/box.js";
import { boundsOf, union } from "../../geometry/box.js";
import type { Rule } from "../../geometry/page-geometry.js";
import { median, runs } from "../../statistics.js";
import { type ColumnGap, cutTightColumns, findColumnGaps } from "../column-gaps.js";
import { compact, type Grid, type GridCell } from "../grid.js";
import type { TextLine } from "../phrases.js";
import { columnWidthsOf, inferRows, overflowingLabel, rowsBetweenRules } from "../rows.js";
import { type Fragment, fragmentOf, type TableLine } from "../table-lines.js";
import { PATTERN_LINES } from "../tolerances.js";
import { type Divider, dividerBetween, dividersAcross } from "./dividers.js";
import { type Extents, headerCells } from "./header-cells.js";
import { countHeaderLines } from "./header-lines.js";

/** Rules that part every row leave few lines between them; more than this, and they part only groups of rows. */
const MAX_LINES_PER_RULED_ROW = 4;

/** Boxes that overlap by less than this only touch. */
const OVERHANG_PT = 0.5;

/** Joins what shares a column, so that no two overlap. */
function joinOverlapping(fragments: Fragment[]): Fragment[] {
  const end = (run: Fragment[]): number => Math.max(...run.map((fragment) => fragment.col + fragment.colspan));
  return runs(
    fragments.toSorted((a, b) => a.col - b.col),
    (run, next) => next.col >= end(run),
  ).map((run) => {
    const [first] = run as [Fragment];
    return run.length === 1
      ? first
      : fragmentOf(
          first.col,
          end(run) - first.col,
          run.flatMap((fragment) => fragment.words),
        );
  });
}

/** A phrase may run into a gap and stay in its column; it spans only where it reaches the next one's text. */
function tableLineOf({ bbox, size, phrases }: TextLine, gaps: ColumnGap[]): TableLine {
  const fragments = phrases.map(({ bbox: [left, , right], words }) => {
    const first = gaps.filter((gap) => gap.left <= left + OVERHANG_PT).length;
    const last = gaps.filter((gap) => gap.right < right - OVERHANG_PT).length;
    return fragmentOf(Math.min(first, last), Math.max(1, last - first + 1), words);
  });
  return { bbox, size, fragments: joinOverlapping(fragments) };
}

function extentsOf(lines: TableLine[], gaps: ColumnGap[], table: Box): Extents {
  const fragments = lines.flatMap((line) => line.fragments).filter((fragment) => fragment.colspan === 1);
  return Array.from({ length: gaps.length + 1 }, (_, col) => {
    const [left, , right] = boundsOf(fragments.filter((fragment) => fragment.col === col));
    return left < right ? [left, right] : [gaps[col - 1]?.right ?? table[0], gaps[col]?.left ?? table[2]];
  });
}

function bodyRows(lines: TableLine[], dividers: Divider[]): TableLine[][] {
  const widths = columnWidthsOf(lines);
  const bands = runs(lines, (_, next, last) => !!dividerBetween(dividers, last, next));
  const keysPerBand = median(bands.map((band) => band.filter((line) => line.fragments[0]?.col === 0).length));
  if (bands.length >= PATTERN_LINES && keysPerBand <= MAX_LINES_PER_RULED_ROW)
    return bands.flatMap((band) => rowsBetweenRules(band, widths));
  const firsts = new Set([...bands, ...inferRows(lines, widths)].map(([first]) => first));
  return runs(lines, (_, next) => firsts.has(next));
}

function bodyCells(rows: TableLine[][], firstRow: number): GridCell[] {
  const cells: GridCell[] = [];
  for (const [i, lines] of rows.entries()) {
    const rest = i > 0 ? overflowingLabel(rows[i - 1] as TableLine[], lines) : undefined;
    for (const { col, colspan, words } of joinOverlapping(lines.flatMap((line) => line.fragments))) {
      const start =
        col === rest?.col
          ? cells.findLast((cell) => cell.col === col && cell.row + cell.rowspan === firstRow + i)
          : undefined;
      if (start?.colspan === colspan)
        Object.assign(start, { rowspan: start.rowspan + 1, words: [...start.words, ...words] });
      else cells.push({ row: firstRow + i, col, rowspan: 1, colspan, words });
    }
  }
  return cells;
}

/** `rules` are the page's horizontal ones, from top to bottom. */
export function textGrid(region: readonly TextLine[], rules: readonly Rule[]): Grid {
  const printed = cutTightColumns(region);
  const bounds = boundsOf(printed);
  const gaps = findColumnGaps(printed);
  const lines = printed.map((line) => tableLineOf(line, gaps));
  const dividers = dividersAcross(rules, bounds);
  const headerLines = countHeaderLines(lines, dividers);
  const extents = extentsOf(lines.slice(Math.max(0, headerLines - 1)), gaps, bounds);
  const header = headerCells(lines.slice(0, headerLines), rules, extents);
  const headerRows = Math.max(0, ...header.map((cell) => cell.row + 1));
  const body = bodyCells(bodyRows(lines.slice(headerLines), dividers), headerRows);
  const leaders = printed.flatMap((line) => line.leaders);
  return compact({
    bbox: union([bounds, ...leaders.map((word) => word.bbox)]),
    edges: [bounds[0], ...extents.slice(1).map(([left]) => left), bounds[2]],
    cells: [...header, ...body],
    method: "text",
    headerRows: headerRows || undefined,
    leaders,
  });
}
