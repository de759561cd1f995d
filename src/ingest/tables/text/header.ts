// The header of a table without vertical rules: which columns each heading stands over.
import type { Box } from "../../../manual/box.js";
import { boundsOf, centreX, centreY } from "../../geometry/box.js";
import type { Rule } from "../../geometry/page-geometry.js";
import type { GridCell } from "../grid.js";
import { type Entry, shareColumns, type Tier } from "../tiers.js";
import { dividerBetween, dividersAcross } from "./dividers.js";

/** A heading is centred over its columns to within this. */
const CENTRED_EM = 1.2;

/** The x from which to which each column has text. */
export type Extents = [number, number][];

/** The columns over a short rule right under the heading. */
function underlined(entry: Entry, rules: readonly Rule[], extents: Extents, size: number): number[] {
  const x = centreX(entry.bbox);
  const rule = rules.find(
    ({ at, from, to }) => at > centreY(entry.bbox) && at < entry.bbox[3] + size && from < x && x < to,
  );
  const columns = extents.flatMap(([left, right], col) =>
    rule && rule.from < (left + right) / 2 && (left + right) / 2 < rule.to ? [col] : [],
  );
  return columns.includes(0) && entry.col > 0 ? [] : columns;
}

/** Widens a heading to the columns that it is underlined or centred over, short of its neighbours. */
function widen(entry: Entry, tier: Tier, rules: readonly Rule[], extents: Extents, centred: boolean): void {
  const i = tier.entries.indexOf(entry);
  const [before, after] = [tier.entries[i - 1], tier.entries[i + 1]];
  const [first, last] = [
    before ? before.col + before.colspan : Math.min(1, entry.col),
    (after?.col ?? extents.length) - 1,
  ];
  const ruled = underlined(entry, rules, extents, tier.size);
  if (
    ruled.length > 1 &&
    (ruled[0] as number) >= first &&
    (ruled.at(-1) as number) <= last &&
    ruled.includes(entry.col)
  ) {
    Object.assign(entry, { col: ruled[0], colspan: ruled.length });
    return;
  }
  if (!centred || entry.col === 0) return;
  const limit = Math.ceil((extents.length - 1) / tier.entries.filter(({ col }) => col > 0).length);
  const { col, colspan } = entry;
  for (let from = first; from <= col; from++) {
    for (let to = Math.min(last, from + limit - 1); to >= col + colspan - 1; to--) {
      const middle = ((extents[from]?.[0] ?? 0) + (extents[to]?.[1] ?? 0)) / 2;
      if (Math.abs(middle - centreX(entry.bbox)) > CENTRED_EM * tier.size || to - from + 1 <= entry.colspan) continue;
      Object.assign(entry, { col: from, colspan: to - from + 1 });
    }
  }
}

/** Headings that repeat, "Nm, lb-ft, Nm, lb-ft", show which columns each heading of the line above stands over. */
function widenOverRepeats(tier: Tier, lower: Tier[], columns: number): boolean {
  const under = Array.from({ length: columns }, (_, col) =>
    lower.flatMap(({ entries }) => entries.filter((entry) => entry.col === col).map((entry) => entry.text)).join(" "),
  );
  for (let start = 1; start < columns; start++) {
    for (let period = 2; start + 2 * period <= columns; period++) {
      let end = start + period;
      while (under[end] && under[end] === under[end - period]) end++;
      const groups = Math.floor((end - start) / period);
      const over = tier.entries.filter(({ col }) => col >= start && col < start + groups * period);
      if (groups < 2 || over.length !== groups || over.some(({ col }, i) => Math.floor((col - start) / period) !== i))
        continue;
      for (const [i, entry] of over.entries()) Object.assign(entry, { col: start + i * period, colspan: period });
      return true;
    }
  }
  return false;
}

/** A line alone at the top, centred on the whole table and ruled off from the headings. */
function isTitle(tier: Tier, tiers: Tier[], rules: readonly Rule[], extents: Extents): boolean {
  const i = tiers.indexOf(tier);
  const headings = tiers.find(({ entries }) => entries.length > 1);
  if (!headings || i >= tiers.indexOf(headings)) return false;
  const table: Box = [extents[0]?.[0] ?? 0, 0, extents.at(-1)?.[1] ?? 0, 0];
  const divider = dividerBetween(dividersAcross(rules, table), tier, headings);
  return (
    !!divider &&
    divider.from < table[0] + tier.size &&
    Math.abs(centreX(tier.bbox) - (divider.from + divider.to) / 2) < CENTRED_EM * tier.size
  );
}

/** The lines over one column are one heading; a heading over several is a level above theirs. */
export function headerCells(tiers: Tier[], rules: readonly Rule[], extents: Extents): GridCell[] {
  const cells: GridCell[] = [];
  for (const [i, tier] of tiers.entries()) {
    const repeats = widenOverRepeats(tier, tiers.slice(i + 1), extents.length);
    const isOffColumn = ({ col, bbox }: Entry): boolean =>
      centreX(bbox) < (extents[col]?.[0] ?? 0) || centreX(bbox) > (extents[col]?.[1] ?? 0);
    const centred =
      tier.entries.some((entry) => entry.colspan > 1) ||
      (tier.entries.length < extents.length - 1 && tier.entries.some(isOffColumn));
    for (const entry of tier.entries) {
      if (isTitle(tier, tiers, rules, extents)) Object.assign(entry, { col: 0, colspan: extents.length });
      else if (!repeats && tier !== tiers.at(-1)) widen(entry, tier, rules, extents, centred);
      const above = cells.filter((cell) => shareColumns(cell, entry));
      const last = above.at(-1);
      const isRest = last && last.col === entry.col && last.colspan === entry.colspan;
      const underlies =
        last &&
        above.every((cell) => cell.colspan < entry.colspan) &&
        above.length === 1 &&
        Math.abs(centreX(boundsOf(last.words)) - centreX(entry.bbox)) < tier.size;
      if (last && (isRest || underlies))
        Object.assign(last, { col: entry.col, colspan: entry.colspan, words: [...last.words, ...entry.words] });
      else
        cells.push({
          row: Math.max(-1, ...above.map((cell) => cell.row)) + 1,
          col: entry.col,
          rowspan: 1,
          colspan: entry.colspan,
          words: [...entry.words],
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
