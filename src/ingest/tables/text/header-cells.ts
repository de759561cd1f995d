// The header of a table without vertical rules: which columns each heading stands over.
import type { Box } from "../../../manual/box.js";
import { boundsOf, centreX, centreY } from "../../geometry/box.js";
import type { Rule } from "../../geometry/page-geometry.js";
import type { GridCell } from "../grid.js";
import { type Fragment, shareColumns, type TableLine } from "../table-lines.js";
import { dividerBetween, dividersAcross } from "./dividers.js";

/** A group of headings that repeats has at least this many columns, and occurs at least this many times. */
const MIN_PERIOD = 2;
const MIN_REPEATS = 2;
/** A heading is centred over its columns to within this. */
const CENTRED_EM = 1.2;

/** The left and right edge of the text of each column. */
export type Extents = [number, number][];

/** The columns over a short rule right under the heading. */
function underlinedColumns(fragment: Fragment, rules: readonly Rule[], extents: Extents, size: number): number[] {
  const x = centreX(fragment.bbox);
  const rule = rules.find(
    ({ at, from, to }) => at > centreY(fragment.bbox) && at < fragment.bbox[3] + size && from < x && x < to,
  );
  const columns = extents.flatMap(([left, right], col) =>
    rule && rule.from < (left + right) / 2 && (left + right) / 2 < rule.to ? [col] : [],
  );
  return columns.includes(0) && fragment.col > 0 ? [] : columns;
}

/** Widens a heading to the columns that it is underlined across or centred over, short of its neighbours. */
function widen(fragment: Fragment, line: TableLine, rules: readonly Rule[], extents: Extents, centred: boolean): void {
  const i = line.fragments.indexOf(fragment);
  const [before, after] = [line.fragments[i - 1], line.fragments[i + 1]];
  const [first, last] = [
    before ? before.col + before.colspan : Math.min(1, fragment.col),
    (after?.col ?? extents.length) - 1,
  ];
  const ruled = underlinedColumns(fragment, rules, extents, line.size);
  if (
    ruled.length > 1 &&
    (ruled[0] as number) >= first &&
    (ruled.at(-1) as number) <= last &&
    ruled.includes(fragment.col)
  ) {
    Object.assign(fragment, { col: ruled[0], colspan: ruled.length });
    return;
  }
  if (!centred || fragment.col === 0) return;
  const limit = Math.ceil((extents.length - 1) / line.fragments.filter(({ col }) => col > 0).length);
  const { col, colspan } = fragment;
  for (let from = first; from <= col; from++) {
    for (let to = Math.min(last, from + limit - 1); to >= col + colspan - 1; to--) {
      const middle = ((extents[from]?.[0] ?? 0) + (extents[to]?.[1] ?? 0)) / 2;
      if (Math.abs(middle - centreX(fragment.bbox)) > CENTRED_EM * line.size || to - from + 1 <= fragment.colspan)
        continue;
      Object.assign(fragment, { col: from, colspan: to - from + 1 });
    }
  }
}

/** Headings that repeat, "Nm, lb-ft, Nm, lb-ft", show which columns each heading of the line above stands over. */
function widenOverRepeats(line: TableLine, lower: TableLine[], columns: number): boolean {
  const under = Array.from({ length: columns }, (_, col) =>
    lower
      .flatMap(({ fragments }) => fragments.filter((fragment) => fragment.col === col).map((fragment) => fragment.text))
      .join(" "),
  );
  for (let start = 1; start < columns; start++) {
    for (let period = MIN_PERIOD; start + MIN_REPEATS * period <= columns; period++) {
      let end = start + period;
      while (under[end] && under[end] === under[end - period]) end++;
      const groups = Math.floor((end - start) / period);
      const over = line.fragments.filter(({ col }) => col >= start && col < start + groups * period);
      if (
        groups < MIN_REPEATS ||
        over.length !== groups ||
        over.some(({ col }, i) => Math.floor((col - start) / period) !== i)
      )
        continue;
      for (const [i, fragment] of over.entries()) Object.assign(fragment, { col: start + i * period, colspan: period });
      return true;
    }
  }
  return false;
}

/** A line alone at the top, centred on the whole table and ruled off from the headings. */
function isTitle(line: TableLine, lines: TableLine[], rules: readonly Rule[], extents: Extents): boolean {
  const i = lines.indexOf(line);
  const headings = lines.find(({ fragments }) => fragments.length > 1);
  if (!headings || i >= lines.indexOf(headings)) return false;
  const table: Box = [extents[0]?.[0] ?? 0, 0, extents.at(-1)?.[1] ?? 0, 0];
  const divider = dividerBetween(dividersAcross(rules, table), line, headings);
  return (
    !!divider &&
    divider.from < table[0] + line.size &&
    Math.abs(centreX(line.bbox) - (divider.from + divider.to) / 2) < CENTRED_EM * line.size
  );
}

/** The lines over one column are one heading; a heading over several is a level above theirs. */
export function headerCells(lines: TableLine[], rules: readonly Rule[], extents: Extents): GridCell[] {
  const cells: GridCell[] = [];
  for (const [i, line] of lines.entries()) {
    const repeats = widenOverRepeats(line, lines.slice(i + 1), extents.length);
    const isOffColumn = ({ col, bbox }: Fragment): boolean =>
      centreX(bbox) < (extents[col]?.[0] ?? 0) || centreX(bbox) > (extents[col]?.[1] ?? 0);
    const centred =
      line.fragments.some((fragment) => fragment.colspan > 1) ||
      (line.fragments.length < extents.length - 1 && line.fragments.some(isOffColumn));
    for (const fragment of line.fragments) {
      if (isTitle(line, lines, rules, extents)) Object.assign(fragment, { col: 0, colspan: extents.length });
      else if (!repeats && line !== lines.at(-1)) widen(fragment, line, rules, extents, centred);
      const above = cells.filter((cell) => shareColumns(cell, fragment));
      const last = above.at(-1);
      const sameColumns = last && last.col === fragment.col && last.colspan === fragment.colspan;
      const centredUnder =
        last &&
        above.every((cell) => cell.colspan < fragment.colspan) &&
        above.length === 1 &&
        Math.abs(centreX(boundsOf(last.words)) - centreX(fragment.bbox)) < line.size;
      if (last && (sameColumns || centredUnder))
        Object.assign(last, {
          col: fragment.col,
          colspan: fragment.colspan,
          words: [...last.words, ...fragment.words],
        });
      else
        cells.push({
          row: Math.max(-1, ...above.map((cell) => cell.row)) + 1,
          col: fragment.col,
          rowspan: 1,
          colspan: fragment.colspan,
          words: [...fragment.words],
        });
    }
  }
  const depth = Math.max(0, ...cells.map((cell) => cell.row + 1));
  for (const cell of cells) {
    const below = cells.filter((other) => other.row > cell.row && shareColumns(cell, other));
    cell.rowspan = Math.min(depth, ...below.map((other) => other.row)) - cell.row;
  }
  return cells;
}
