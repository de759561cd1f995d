// Which printed lines make one row, where no rule says so.
import { breaksOff } from "../../text/line-breaks.js";
import { boundsOf, width } from "../geometry/box.js";
import { groupBy, median, pairs, quantile, runs } from "../statistics.js";
import { isValue, startsInLowerCase } from "./cell-text.js";
import { gapBelow } from "./phrases.js";
import { type Continuation, continuationOf, type Fragment, shareColumns, type TableLine } from "./table-lines.js";
import { ALIGNED_PT, MANY_COLUMNS, MAX_TERM_WORDS, PATTERN_LINES } from "./tolerances.js";

/** Rows that are set apart stand at least this much further from each other than the lines of a cell. */
const ROW_SPACING_EM = 0.2;
/** Lines further apart than this are not the lines of one paragraph. */
const MAX_LEADING_GAP_EM = 0.65;
/** The lines of cells that are centred in their row stand half a line off each other, and so overlap by this much. */
const STAGGER_EM = 0.15;
/** The usual gap between the lines of a cell is this low a quantile of all gaps, since few cells may wrap. */
const LEADING_QUANTILE = 0.1;
/** Text may wrap across a gap, but not across a blank line. */
const BLANK_LINE_EM = 1;

/** The width that a line may take in the column of a fragment. */
export type ColumnWidths = (fragment: Fragment) => number;

/** With no rule to say how wide a column is, its longest line does. */
export function columnWidthsOf(lines: readonly TableLine[]): ColumnWidths {
  const widest = new Map<number, number>();
  for (const { col, colspan, bbox } of lines.flatMap((line) => line.fragments)) {
    if (colspan === 1) widest.set(col, Math.max(widest.get(col) ?? 0, width(bbox)));
  }
  return (fragment) => widest.get(fragment.col) ?? Infinity;
}

/**
 * Lines that overlap in height, and so are in one row: mostly a single line. `fragments` has the top one of each column,
 * which is the one to compare with the text above.
 */
interface LineGroup extends TableLine {
  lines: TableLine[];
}

function lineGroupsOf(lines: readonly TableLine[]): LineGroup[] {
  const isStaggered = (last: TableLine, next: TableLine): boolean =>
    gapBelow(last, next) < -STAGGER_EM * next.size &&
    !next.fragments.some((fragment) => last.fragments.some((other) => shareColumns(fragment, other)));
  return runs(lines, (_, next, last) => !isStaggered(last, next)).map((run) => ({
    lines: run,
    bbox: boundsOf(run),
    size: (run[0] as TableLine).size,
    fragments: groupBy(
      run.flatMap((line) => line.fragments),
      (fragment) => fragment.col,
    )
      .map(([first]) => first as Fragment)
      .sort((a, b) => a.col - b.col),
  }));
}

function fragmentsOf(row: LineGroup[]): Fragment[] {
  const fragments: Fragment[] = [];
  for (const group of row) for (const line of group.lines) fragments.push(...line.fragments);
  return fragments;
}

const leftmostOf = (group: LineGroup): Fragment => group.fragments[0] as Fragment;
const keyColumn = (groups: LineGroup[]): number => Math.min(...groups.map((group) => leftmostOf(group).col));

function continuationsOf(row: LineGroup[], group: LineGroup, widths: ColumnWidths): Continuation[] {
  const above = fragmentsOf(row);
  return group.fragments.map((fragment) =>
    continuationOf(
      fragment,
      above.findLast((other) => shareColumns(other, fragment)),
      widths(fragment),
    ),
  );
}

/** What is known of a line when it comes to join the row above it, or to start the next. */
interface RowEvidence {
  continuations: Continuation[];
  /** Whether any of its fragments continues in one of these ways. */
  has: (...kinds: Continuation[]) => boolean;
  /** Its leftmost fragment. */
  leftmost: Fragment;
  /** The row's last fragment in the key column. */
  label?: Fragment;
  /** Whether the row has nothing but a label so far. */
  labelOnly: boolean;
  /** Whether all that follows its first fragment is values. */
  valuesOnly: boolean;
  /** Whether the table sets its rows apart by white space, so that lines without any belong together. */
  spaced: boolean;
}

/** A line with nothing in the key column mostly carries on; values, or several new texts, make a row of their own. */
function startsUnkeyedRow({ continuations, has, spaced }: RowEvidence): boolean {
  if (has("value"))
    return (
      continuations[0] !== "wraps" ||
      continuations.slice(1).some((continuation) => continuation === "new" || continuation === "unsure")
    );
  const following = continuations.filter((continuation) => continuation !== "first");
  if (following.length <= 1 || has("wraps")) return false;
  return spaced ? !has("unsure") : has("new");
}

/** A line with a key mostly starts a row, unless the key is the rest of a long label. */
function startsKeyedRow({ continuations, has, leftmost, label, labelOnly, valuesOnly, spaced }: RowEvidence): boolean {
  const [key, ...others] = continuations;
  const indented = !!label && leftmost.bbox[0] > label.bbox[0] + ALIGNED_PT;
  if (has("value")) return true;
  if (key === "wraps") return others.includes("new") && !spaced;
  if (key === "first") return !spaced && (!others.length || has("new", "unsure"));
  if (spaced) return others.length > 0 && key === "new" && (labelOnly || valuesOnly || !has("wraps"));
  if (key === "new" || isValue(leftmost.text)) return true;
  if (others.length) return !has("wraps") && !(labelOnly && indented);
  return !indented && (labelOnly || (label?.words.length ?? 0) <= MAX_TERM_WORDS);
}

const gapOf = (last: TableLine, next: TableLine): number => gapBelow(last, next) / next.size;

/** Cuts the lines wherever they stand further apart than the lines of a cell do. */
function blocksOf(groups: LineGroup[]): LineGroup[][] {
  const gaps = (of: [LineGroup, LineGroup][]): number[] => of.map(([last, next]) => gapOf(last, next));
  const wrapped = pairs(groups).filter(([, next]) => next.fragments.every(({ text }) => startsInLowerCase(text)));
  const leading = Math.min(
    quantile(gaps(pairs(groups)), LEADING_QUANTILE),
    wrapped.length ? median(gaps(wrapped)) : Infinity,
  );
  const limit = Math.min(Math.max(leading, 0) + ROW_SPACING_EM, MAX_LEADING_GAP_EM);
  return runs(groups, (_, next, last) => gapOf(last, next) > limit);
}

/** Groups the lines of an unruled body into rows. */
export function inferRows(lines: readonly TableLine[], widths: ColumnWidths): TableLine[][] {
  const groups = lineGroupsOf(lines);
  const key = keyColumn(groups);
  const blocks = blocksOf(groups);
  const isKeyed = (group: LineGroup): boolean => leftmostOf(group).col === key;
  const keyedBlocks = new Set(blocks.filter((block) => block.some(isKeyed)).map(([first]) => first));
  const blockStarts = new Set(blocks.map(([first]) => first));
  const records = groups.filter(
    (group) => isKeyed(group) && group.fragments.length > 1 && !startsInLowerCase(leftmostOf(group).text),
  );
  const spaced = keyedBlocks.size > Math.max(1, records.length / 2);

  return runs(groups, (row, group, last) => {
    const [continuations, leftmost, above] = [continuationsOf(row, group, widths), leftmostOf(group), fragmentsOf(row)];
    const has = (...kinds: Continuation[]): boolean =>
      continuations.some((continuation) => kinds.includes(continuation));
    const labelOnly = above.every((fragment) => fragment.col === key);
    if (blockStarts.has(group)) {
      // After a gap comes a new row, or the next paragraph of one cell.
      if (spaced && keyedBlocks.has(group)) return true;
      if (continuations.every((continuation) => continuation === "wraps") && gapOf(last, group) < BLANK_LINE_EM)
        return false;
      return (
        leftmost.col === key || continuations.length > 1 || labelOnly || has("value", "first") || leftmost.colspan > 1
      );
    }
    const evidence = {
      continuations,
      has,
      leftmost,
      label: above.findLast((fragment) => fragment.col === key),
      labelOnly,
      valuesOnly: group.fragments.slice(1).every(({ text }) => isValue(text)),
      spaced,
    };
    return leftmost.col === key ? startsKeyedRow(evidence) : startsUnkeyedRow(evidence);
  }).map((row) => row.flatMap((group) => group.lines));
}

/** The rest of a label that runs on beside the next row's values. It belongs to the row above. */
export function overflowingLabel(upper: TableLine[], lower: TableLine[]): Fragment | undefined {
  const [last, first] = [upper.at(-1) as TableLine, lower[0] as TableLine];
  const [leftmost, ...others] = first.fragments as [Fragment, ...Fragment[]];
  const above = last.fragments.find((fragment) => fragment.col === leftmost.col);
  const runsOn =
    above && (breaksOff(above.text) || (startsInLowerCase(leftmost.text) && /^\p{Lu}.* /u.test(above.text)));
  return runsOn && others.length > 1 && !isValue(leftmost.text) && gapOf(last, first) < MAX_LEADING_GAP_EM / 2
    ? leftmost
    : undefined;
}

/** Between two rules, lines are one row unless they are plainly several: each with a label and values of its own. */
export function rowsBetweenRules(lines: readonly TableLine[], widths: ColumnWidths): TableLine[][] {
  const groups = lineGroupsOf(lines);
  const key = keyColumn(groups);
  const columns = new Set(fragmentsOf(groups).map((fragment) => fragment.col)).size;
  // Every line has text in every column.
  const parallel = groups.length >= PATTERN_LINES && groups.every(({ fragments }) => fragments.length === columns);
  const isRecord = (row: LineGroup[], group: LineGroup): boolean => {
    const continuations = continuationsOf(row, group, widths);
    const values = continuations.filter((continuation) => continuation === "value").length;
    if (continuations.length <= 1 || continuations.includes("wraps")) return false;
    if (leftmostOf(group).col !== key) return values > 0 && continuations[0] === "new";
    return values > 0
      ? continuations[0] !== "unsure" || values > 1 || parallel
      : parallel && !continuations.includes("unsure") && columns >= MANY_COLUMNS;
  };
  const blocks = runs(groups, (_, next, last) => gapBelow(last, next) > MAX_LEADING_GAP_EM * next.size);
  const fullBlocks = blocks.filter(
    (block) => new Set(fragmentsOf(block).map((fragment) => fragment.col)).size === columns,
  );
  if (
    columns > 1 &&
    fullBlocks.length > 1 &&
    blocks.every((block) => fragmentsOf(block).some((fragment) => fragment.col === key))
  ) {
    return blocks.flatMap((block) =>
      rowsBetweenRules(
        block.flatMap((group) => group.lines),
        widths,
      ),
    );
  }
  return runs(groups, isRecord).length > 1 ? inferRows(lines, widths) : [[...lines]];
}
