// From the lines of a region to its cells, by white space and whatever horizontal rules there are.
import type { Box } from "../../../manual/box.js";
import { boundsOf, union } from "../../geometry/box.js";
import type { Rule } from "../../geometry/page-geometry.js";
import { median, runs } from "../../statistics.js";
import { compact, type Grid, type GridCell } from "../grid.js";
import { cutTightColumns, findGutters, type Gutter } from "../gutters.js";
import type { TextLine } from "../phrases.js";
import { inferRows, overrun, roomsOf, stackedRows } from "../rows.js";
import { type Entry, entryOf, type Tier } from "../tiers.js";
import { type Divider, dividerBetween, dividersAcross } from "./dividers.js";
import { type Extents, headerCells } from "./header.js";
import { countHeaderTiers } from "./header-lines.js";

/** Rules that part every row leave few lines between them; more than this, and they part only groups of rows. */
const MAX_LINES_PER_RULED_ROW = 4;

/** Boxes that overlap by less than this only touch. */
const OVERHANG_PT = 0.5;

/** Joins what shares a column, so that no two overlap. */
function joinOverlapping(entries: Entry[]): Entry[] {
  const end = (run: Entry[]): number => Math.max(...run.map((entry) => entry.col + entry.colspan));
  return runs(
    entries.toSorted((a, b) => a.col - b.col),
    (run, next) => next.col >= end(run),
  ).map((run) => {
    const [first] = run as [Entry];
    return run.length === 1
      ? first
      : entryOf(
          first.col,
          end(run) - first.col,
          run.flatMap((entry) => entry.words),
        );
  });
}

/** A phrase may run into a gutter and stay in its column; it spans only where it reaches the next one's text. */
function tierOf({ bbox, size, phrases }: TextLine, gutters: Gutter[]): Tier {
  const entries = phrases.map(({ bbox: [left, , right], words }) => {
    const first = gutters.filter((gutter) => gutter.left <= left + OVERHANG_PT).length;
    const last = gutters.filter((gutter) => gutter.right < right - OVERHANG_PT).length;
    return entryOf(Math.min(first, last), Math.max(1, last - first + 1), words);
  });
  return { bbox, size, entries: joinOverlapping(entries) };
}

function extentsOf(tiers: Tier[], gutters: Gutter[], table: Box): Extents {
  const entries = tiers.flatMap((tier) => tier.entries).filter((entry) => entry.colspan === 1);
  return Array.from({ length: gutters.length + 1 }, (_, col) => {
    const [left, , right] = boundsOf(entries.filter((entry) => entry.col === col));
    return left < right ? [left, right] : [gutters[col - 1]?.right ?? table[0], gutters[col]?.left ?? table[2]];
  });
}

function bodyRows(tiers: Tier[], dividers: Divider[]): Tier[][] {
  const rooms = roomsOf(tiers);
  const bands = runs(tiers, (_, next, last) => !!dividerBetween(dividers, last, next));
  const keysPerBand = median(bands.map((band) => band.filter((tier) => tier.entries[0]?.col === 0).length));
  if (bands.length > 2 && keysPerBand <= MAX_LINES_PER_RULED_ROW)
    return bands.flatMap((band) => stackedRows(band, rooms));
  const firsts = new Set([...bands, ...inferRows(tiers, rooms)].map(([first]) => first));
  return runs(tiers, (_, next) => firsts.has(next));
}

function bodyCells(rows: Tier[][], firstRow: number): GridCell[] {
  const cells: GridCell[] = [];
  for (const [i, tiers] of rows.entries()) {
    const rest = i > 0 ? overrun(rows[i - 1] as Tier[], tiers) : undefined;
    for (const { col, colspan, words } of joinOverlapping(tiers.flatMap((tier) => tier.entries))) {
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
  const lines = cutTightColumns(region);
  const bounds = boundsOf(lines);
  const gutters = findGutters(lines);
  const tiers = lines.map((line) => tierOf(line, gutters));
  const dividers = dividersAcross(rules, bounds);
  const headerTiers = countHeaderTiers(tiers, dividers);
  const extents = extentsOf(tiers.slice(Math.max(0, headerTiers - 1)), gutters, bounds);
  const header = headerCells(tiers.slice(0, headerTiers), rules, extents);
  const headerRows = Math.max(0, ...header.map((cell) => cell.row + 1));
  const body = bodyCells(bodyRows(tiers.slice(headerTiers), dividers), headerRows);
  const leaders = lines.flatMap((line) => line.leaders);
  return compact({
    bbox: union([bounds, ...leaders.map((word) => word.bbox)]),
    edges: [bounds[0], ...extents.slice(1).map(([left]) => left), bounds[2]],
    cells: [...header, ...body],
    method: "text",
    headerRows: headerRows || undefined,
    leaders,
  });
}
