// Which printed lines make one row, where no rule says so.
import { breaksOff } from "../../text/line-breaks.js";
import { boundsOf, width } from "../geometry/box.js";
import { groupBy, median, pairs, quantile, runs } from "../statistics.js";
import { isValue, startsInLowerCase } from "./cell-text.js";
import { gapBelow } from "./phrases.js";
import { type Entry, type Sequel, sequelOf, shareColumns, type Tier } from "./tiers.js";

/** Rows that are set apart stand at least this much further from each other than the lines of a cell. */
const ROW_SPACING_EM = 0.2;
/** Lines further apart than this are not the lines of one paragraph. */
const MAX_LEADING_GAP_EM = 0.65;
/** The lines of cells that are centred in their row stand half a line off each other, and so overlap by this much. */
const STAGGER_EM = 0.15;
const HANG_PT = 2;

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

/** Lines that overlap cannot be parted. `entries` has the first of each column, by which they follow what is above. */
interface Step extends Tier {
  tiers: Tier[];
}

function stepsOf(tiers: readonly Tier[]): Step[] {
  const isStaggered = (last: Tier, next: Tier): boolean =>
    gapBelow(last, next) < -STAGGER_EM * next.size &&
    !next.entries.some((entry) => last.entries.some((other) => shareColumns(entry, other)));
  return runs(tiers, (_, next, last) => !isStaggered(last, next)).map((run) => ({
    tiers: run,
    bbox: boundsOf(run),
    size: (run[0] as Tier).size,
    entries: groupBy(
      run.flatMap((tier) => tier.entries),
      (entry) => entry.col,
    )
      .map(([first]) => first as Entry)
      .sort((a, b) => a.col - b.col),
  }));
}

function entriesOf(row: Step[]): Entry[] {
  const entries: Entry[] = [];
  for (const step of row) for (const tier of step.tiers) entries.push(...tier.entries);
  return entries;
}

const leadOf = (step: Step): Entry => step.entries[0] as Entry;
const keyColumn = (steps: Step[]): number => Math.min(...steps.map((step) => leadOf(step).col));

function sequelsOf(row: Step[], step: Step, rooms: Rooms): Sequel[] {
  const above = entriesOf(row);
  return step.entries.map((entry) =>
    sequelOf(
      entry,
      above.findLast((other) => shareColumns(other, entry)),
      rooms(entry),
    ),
  );
}

/** What is known of a line when it comes to join the row above it, or to start the next. */
interface Arrival {
  sequels: Sequel[];
  /** Whether any of its entries follows in one of these ways. */
  has: (...kinds: Sequel[]) => boolean;
  lead: Entry;
  /** The row's last entry in the key column. */
  label?: Entry;
  /** Whether the row has nothing but a label so far. */
  bare: boolean;
  /** Whether all that follows its first entry is values. */
  valued: boolean;
  /** Whether the table sets its rows apart by white space, so that lines without any belong together. */
  spaced: boolean;
}

/** A line with nothing in the key column mostly carries on; values, or several fresh texts, make a row of their own. */
function startsUnkeyedRow({ sequels, has, spaced }: Arrival): boolean {
  if (has("value"))
    return sequels[0] !== "wraps" || sequels.slice(1).some((sequel) => sequel === "fresh" || sequel === "unsure");
  const following = sequels.filter((sequel) => sequel !== "first");
  if (following.length < 2 || has("wraps")) return false;
  return spaced ? !has("unsure") : has("fresh");
}

/** A line with a key mostly starts a row, unless the key is the rest of a long label. */
function startsKeyedRow({ sequels, has, lead, label, bare, valued, spaced }: Arrival): boolean {
  const [key, ...others] = sequels;
  const hangs = !!label && lead.bbox[0] > label.bbox[0] + HANG_PT;
  if (has("value")) return true;
  if (key === "wraps") return others.includes("fresh") && !spaced;
  if (key === "first") return !spaced && (!others.length || has("fresh", "unsure"));
  if (spaced) return others.length > 0 && (bare ? key === "fresh" : key === "fresh" && (valued || !has("wraps")));
  if (key === "fresh" || isValue(lead.text)) return true;
  if (others.length) return !has("wraps") && !(bare && hangs);
  return !hangs && (bare || (label?.words.length ?? 0) < 3);
}

const gapOf = (last: Tier, next: Tier): number => gapBelow(last, next) / next.size;

/** Cuts the lines wherever they stand further apart than the lines of a cell do. */
function blocksOf(steps: Step[]): Step[][] {
  const gaps = (of: [Step, Step][]): number[] => of.map(([last, next]) => gapOf(last, next));
  const wrapped = pairs(steps).filter(([, next]) => next.entries.every(({ text }) => startsInLowerCase(text)));
  const leading = Math.min(quantile(gaps(pairs(steps)), 0.1), wrapped.length ? median(gaps(wrapped)) : Infinity);
  const limit = Math.min(Math.max(leading, 0) + ROW_SPACING_EM, MAX_LEADING_GAP_EM);
  return runs(steps, (_, next, last) => gapOf(last, next) > limit);
}

/** Groups the lines of an unruled body into rows. */
export function inferRows(tiers: readonly Tier[], rooms: Rooms): Tier[][] {
  const steps = stepsOf(tiers);
  const key = keyColumn(steps);
  const blocks = blocksOf(steps);
  const isKeyed = (step: Step): boolean => leadOf(step).col === key;
  const keyedBlocks = new Set(blocks.filter((block) => block.some(isKeyed)).map(([first]) => first));
  const firsts = new Set(blocks.map(([first]) => first));
  const records = steps.filter(
    (step) => isKeyed(step) && step.entries.length > 1 && !startsInLowerCase(leadOf(step).text),
  );
  const spaced = keyedBlocks.size > Math.max(1, records.length / 2);

  return runs(steps, (row, step, last) => {
    const [sequels, lead, above] = [sequelsOf(row, step, rooms), leadOf(step), entriesOf(row)];
    const has = (...kinds: Sequel[]): boolean => sequels.some((sequel) => kinds.includes(sequel));
    const bare = above.every((entry) => entry.col === key);
    if (firsts.has(step)) {
      // After a gap comes a new row, or the next paragraph of one cell.
      if (spaced && keyedBlocks.has(step)) return true;
      if (sequels.every((sequel) => sequel === "wraps") && gapOf(last, step) < 1) return false;
      return lead.col === key || sequels.length > 1 || bare || has("value", "first") || lead.colspan > 1;
    }
    const arrival = {
      sequels,
      has,
      lead,
      label: above.findLast((entry) => entry.col === key),
      bare,
      valued: step.entries.slice(1).every(({ text }) => isValue(text)),
      spaced,
    };
    return lead.col === key ? startsKeyedRow(arrival) : startsUnkeyedRow(arrival);
  }).map((row) => row.flatMap((step) => step.tiers));
}

/** The rest of a label that runs on beside the next row's values. It belongs to the row above. */
export function overrun(upper: Tier[], lower: Tier[]): Entry | undefined {
  const [last, first] = [upper.at(-1) as Tier, lower[0] as Tier];
  const [lead, ...others] = first.entries as [Entry, ...Entry[]];
  const above = last.entries.find((entry) => entry.col === lead.col);
  const runsOn = above && (breaksOff(above.text) || (startsInLowerCase(lead.text) && /^\p{Lu}.* /u.test(above.text)));
  return runsOn && others.length > 1 && !isValue(lead.text) && gapOf(last, first) < MAX_LEADING_GAP_EM / 2
    ? lead
    : undefined;
}

/** Between two rules, lines are one row unless they are plainly several: each with a label and values of its own. */
export function stackedRows(tiers: readonly Tier[], rooms: Rooms): Tier[][] {
  const steps = stepsOf(tiers);
  const key = keyColumn(steps);
  const columns = new Set(entriesOf(steps).map((entry) => entry.col)).size;
  const parallel = steps.length > 2 && steps.every(({ entries }) => entries.length === columns);
  const isRecord = (row: Step[], step: Step): boolean => {
    const sequels = sequelsOf(row, step, rooms);
    const values = sequels.filter((sequel) => sequel === "value").length;
    if (sequels.length < 2 || sequels.includes("wraps")) return false;
    if (leadOf(step).col !== key) return values > 0 && sequels[0] === "fresh";
    return values > 0
      ? sequels[0] !== "unsure" || values > 1 || parallel
      : parallel && !sequels.includes("unsure") && columns > 2;
  };
  const blocks = runs(steps, (_, next, last) => gapBelow(last, next) > MAX_LEADING_GAP_EM * next.size);
  const fullBlocks = blocks.filter((block) => new Set(entriesOf(block).map((entry) => entry.col)).size === columns);
  if (
    columns > 1 &&
    fullBlocks.length > 1 &&
    blocks.every((block) => entriesOf(block).some((entry) => entry.col === key))
  ) {
    return blocks.flatMap((block) =>
      stackedRows(
        block.flatMap((step) => step.tiers),
        rooms,
      ),
    );
  }
  return runs(steps, isRecord).length > 1 ? inferRows(tiers, rooms) : [[...tiers]];
}
