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

interface Track {
  at: number;
  rules: Rule[];
}

function tracksOf(rules: Rule[], start: number, end: number): Track[] {
  const inner = rules
    .filter(({ at }) => at > start + MIN_CELL_PT && at < end - MIN_CELL_PT)
    .sort((a, b) => a.at - b.at);
  const tracks = runs(inner, ([first], next) => next.at - (first as Rule).at > MIN_CELL_PT).map((run) => ({
    at: median(run.map((rule) => rule.at)),
    rules: run,
  }));
  const side = (at: number): Track => ({ at, rules: [] });
  return [side(start), ...tracks, side(end)];
}

/** For each track, whether it is drawn between each pair of the tracks across it. The outer two always count as drawn. */
function wallsOf(tracks: Track[], across: number[]): boolean[][] {
  const stretches = pairs(across);
  return tracks.map(({ rules }) =>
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
  const [columnTracks, rowTracks] = [tracksOf(verticals, bbox[0], bbox[2]), tracksOf(horizontals, bbox[1], bbox[3])];
  const [xs, ys] = [columnTracks.map(({ at }) => at), rowTracks.map(({ at }) => at)];
  if (xs.length * ys.length > MAX_CROSSINGS) return { xs, ys, boxes: [] };
  const [sides, floors] = [wallsOf(columnTracks, ys), wallsOf(rowTracks, xs)];
  const owners = ys.map((): RuledBox[] => []);

  const boxAt = (row: number, col: number): RuledBox => {
    let [right, bottom] = [col + 1, row + 1];
    while (!sides[right]?.[row] && !owners[row]?.[right]) right++;
    const cols = range(col, right);
    while (cols.every((c) => !floors[bottom]?.[c] && (c === col || !sides[c]?.[bottom]))) bottom++;
    const closed =
      cols.every((c) => floors[row]?.[c] && floors[bottom]?.[c]) &&
      range(row, bottom).every((r) => sides[col]?.[r] && sides[right]?.[r]);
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
