// Which printed lines make one row, where no rule says so.
import { width } from "../geometry/box.js";
import { gapBelow } from "./phrases.js";
import { pairs, quantile, runs, share } from "./statistics.js";
import { type Entry, type Sequel, sequelOf, shareColumns, type Tier } from "./tiers.js";
import { isValue } from "./wording.js";

/** Rows that are set apart stand at least this much further from each other than the lines of a cell. */
const ROW_SPACING_EM = 0.22;
/** Lines further apart than this are not the lines of one paragraph. */
const MAX_LEADING_GAP_EM = 0.65;

/** The width that the lines of each column may take. */
export type Rooms = (entry: Entry) => number;

/** With no rule to say how wide a column is, its longest line does. */
export function roomsOf(tiers: readonly Tier[]): Rooms {
  const widest = new Map<number, number>();
  for (const { col, colspan, bbox } of tiers.flatMap((tier) => tier.entries)) {
    if (colspan === 1) widest.set(col, Math.max(widest.get(col) ?? 0, width(bbox)));
  }
  return (entry) => widest.get(entry.col) ?? Infinity;
}

function sequelsOf(row: Tier[], tier: Tier, rooms: Rooms): Sequel[] {
  const above = row.flatMap(({ entries }) => entries);
  return tier.entries.map((entry) =>
    sequelOf(
      entry,
      above.findLast((other) => shareColumns(other, entry)),
      rooms(entry),
    ),
  );
}

/** The lines of cells that are centred in their row stand half a line off each other. */
const isStaggered = (last: Tier, next: Tier): boolean =>
  gapBelow(last, next) < -0.2 * next.size &&
  !next.entries.some((entry) => last.entries.some((other) => shareColumns(entry, other)));

interface Spacing {
  isApart: (last: Tier, next: Tier) => boolean;
  /** Whether the table sets its rows apart by white space, so that lines without any belong together. */
  spaced: boolean;
}

function spacingOf(tiers: readonly Tier[], key: number): Spacing {
  const steps = pairs(tiers).filter(([last, next]) => !isStaggered(last, next));
  const leading = quantile(
    steps.map(([last, next]) => gapBelow(last, next) / next.size),
    0.1,
  );
  const limit = Math.min(Math.max(leading, 0) + ROW_SPACING_EM, MAX_LEADING_GAP_EM);
  const isApart = (last: Tier, next: Tier): boolean => gapBelow(last, next) / next.size > limit;
  const keyed = steps.filter(([, next]) => next.entries[0]?.col === key && next.entries.length > 1);
  return { isApart, spaced: share(keyed, ([last, next]) => isApart(last, next)) >= 0.5 };
}

/** Groups the lines of an unruled body into rows. */
export function inferRows(tiers: readonly Tier[], rooms: Rooms): Tier[][] {
  const key = Math.min(...tiers.map((tier) => tier.entries[0]?.col ?? 0));
  const { isApart, spaced } = spacingOf(tiers, key);
  const rows = runs(tiers, (row, tier, last) => {
    if (isStaggered(last, tier)) return false;
    const sequels = sequelsOf(row, tier, rooms);
    const [lead] = tier.entries as [Entry];
    const has = (...kinds: Sequel[]): boolean => sequels.some((sequel) => kinds.includes(sequel));
    const onlyKey = row.every(({ entries }) => entries.length === 1 && entries[0]?.col === key);
    if (isApart(last, tier)) {
      const wraps = sequels.every((sequel) => sequel === "wraps") && gapBelow(last, tier) < tier.size;
      return (
        !wraps && (lead.col === key || tier.entries.length > 1 || onlyKey || has("value", "first") || lead.colspan > 1)
      );
    }
    if (lead.col !== key) {
      if (has("value")) return sequels[0] !== "wraps" && (sequels.length > 1 || row.length === 1);
      return (
        (sequels.filter((sequel) => sequel !== "first").length > 1 &&
          !has("wraps") &&
          (spaced ? !has("unsure") : has("fresh"))) ||
        (sequels[0] === "fresh" && sequels.length > 1 && !has("wraps", "unsure"))
      );
    }
    if (has("value")) return true;
    if (sequels[0] === "wraps") return sequels.slice(1).includes("fresh") && !spaced;
    if (sequels[0] === "first") return sequels.length > 1 ? has("fresh", "unsure") : !spaced;
    if (spaced) return sequels.length > 1 ? sequels[0] === "fresh" && !has("wraps", "unsure") : false;
    if (sequels.length > 1)
      return !(sequels[0] === "unsure" && (has("wraps") || (onlyKey && hangs(lead, last)))) || isValue(lead.text);
    return (
      sequels[0] === "fresh" ||
      !(hangs(lead, last) || ((last.entries[0] as Entry).words.length > 2 && last.entries[0]?.col === key && !onlyKey))
    );
  });
  return rows;
}

/** Whether the entry is indented under the line before, as the rest of a long label is. */
const hangs = (entry: Entry, last: Tier): boolean => entry.bbox[0] > last.bbox[0] + 2;

/** Between two rules lines are one row, unless each has a label and values of its own. */
export function stackedRows(tiers: readonly Tier[], rooms: Rooms): Tier[][] {
  const columns = Math.max(...tiers.map((tier) => tier.entries.length));
  const key = Math.min(...tiers.map((tier) => tier.entries[0]?.col ?? 0));
  const isRecord = (row: Tier[], tier: Tier): boolean => {
    const sequels = sequelsOf(row, tier, rooms);
    const values = sequels.filter((sequel) => sequel === "value").length;
    if (sequels.length < 2 || sequels.includes("wraps")) return false;
    if (tier.entries[0]?.col !== key) return values > 1 && sequels[0] !== "value" && sequels[0] !== "unsure";
    const parallel = tiers.length > 2 && tiers.every(({ entries }) => entries.length === columns);
    return (
      (values > 0 && (sequels[0] !== "unsure" || values > 1 || parallel)) ||
      (parallel && !sequels.includes("unsure") && columns > 2)
    );
  };
  return runs(tiers, isRecord).length > 1 ? inferRows(tiers, rooms) : [[...tiers]];
}
