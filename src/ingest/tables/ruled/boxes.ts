// From a lattice to the boxes that its rules enclose.
import type { Box } from "../../../manual/box.js";
import { centreX, centreY } from "../../geometry/box.js";
import type { Rule, Word } from "../../geometry/page-geometry.js";
import { median, pairs, runs } from "../../statistics.js";
import { countUpTo, type GridCell } from "../grid.js";
import type { Lattice } from "./lattices.js";

/** Parallel rules closer than this hold no text between them: they are one border, doubled or badly aligned. */
const MIN_CELL_PT = 4;
/** Graph paper has more crossings than any table. */
const MAX_CROSSINGS = 20_000;

export interface RuledBox extends GridCell {
  bbox: Box;
  /** Whether rules close it all round. The pieces of an L-shaped area, as diagrams have them, are not closed. */
  closed: boolean;
}

export interface RuledBoxes {
  xs: number[];
  ys: number[];
  /** Blank ones too. */
  boxes: RuledBox[];
}

/** A line of the grid, which may be drawn in some rows or columns and missing from others. */
interface GridLine {
  at: number;
  rules: Rule[];
}

function gridLinesOf(rules: Rule[], start: number, end: number): GridLine[] {
  const inner = rules
    .filter(({ at }) => at > start + MIN_CELL_PT && at < end - MIN_CELL_PT)
    .sort((a, b) => a.at - b.at);
  const lines = runs(inner, ([first], next) => next.at - (first as Rule).at > MIN_CELL_PT).map((run) => ({
    at: median(run.map((rule) => rule.at)),
    rules: run,
  }));
  const side = (at: number): GridLine => ({ at, rules: [] });
  return [side(start), ...lines, side(end)];
}

/** For each grid line, whether it is drawn between each pair of the lines across it. The outer two always count as drawn. */
function bordersOf(lines: GridLine[], across: number[]): boolean[][] {
  const stretches = pairs(across);
  return lines.map(({ rules }) =>
    stretches.map(([from, to]) => {
      const drawn = rules.reduce(
        (sum, rule) => sum + Math.max(0, Math.min(to, rule.to) - Math.max(from, rule.from)),
        0,
      );
      return !rules.length || drawn > (to - from) / 2;
    }),
  );
}

const range = (from: number, to: number): number[] => Array.from({ length: to - from }, (_, i) => from + i);

export function ruledBoxes({ bbox, horizontals, verticals }: Lattice, words: readonly Word[]): RuledBoxes {
  const [columnLines, rowLines] = [
    gridLinesOf(verticals, bbox[0], bbox[2]),
    gridLinesOf(horizontals, bbox[1], bbox[3]),
  ];
  const [xs, ys] = [columnLines.map(({ at }) => at), rowLines.map(({ at }) => at)];
  if (xs.length * ys.length > MAX_CROSSINGS) return { xs, ys, boxes: [] };
  const [leftBorders, topBorders] = [bordersOf(columnLines, ys), bordersOf(rowLines, xs)];
  const owners = ys.map((): RuledBox[] => []);

  const boxAt = (row: number, col: number): RuledBox => {
    let [right, bottom] = [col + 1, row + 1];
    while (!leftBorders[right]?.[row] && !owners[row]?.[right]) right++;
    const cols = range(col, right);
    while (cols.every((c) => !topBorders[bottom]?.[c] && (c === col || !leftBorders[c]?.[bottom]))) bottom++;
    const closed =
      cols.every((c) => topBorders[row]?.[c] && topBorders[bottom]?.[c]) &&
      range(row, bottom).every((r) => leftBorders[col]?.[r] && leftBorders[right]?.[r]);
    const box = [xs[col], ys[row], xs[right], ys[bottom]] as Box;
    return { row, col, rowspan: bottom - row, colspan: right - col, words: [], bbox: box, closed };
  };

  const boxes: RuledBox[] = [];
  for (let row = 0; row < ys.length - 1; row++) {
    for (let col = 0; col < xs.length - 1; col++) {
      if (owners[row]?.[col]) continue;
      const box = boxAt(row, col);
      boxes.push(box);
      for (const owner of owners.slice(row, row + box.rowspan)) {
        for (let c = col; c < col + box.colspan; c++) owner[c] = box;
      }
    }
  }
  const slot = (edges: number[], at: number): number =>
    Math.max(0, Math.min(edges.length - 1, countUpTo(edges, at)) - 1);
  for (const word of words) owners[slot(ys, centreY(word.bbox))]?.[slot(xs, centreX(word.bbox))]?.words.push(word);
  return { xs, ys, boxes };
}
