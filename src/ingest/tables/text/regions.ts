// Finds the runs of lines that may be tables, by growing each from its most table-like line.
import type { Box } from "../../../manual/box.js";
import { boundsOf, overlapX } from "../../geometry/box.js";
import type { Rule } from "../../geometry/page-geometry.js";
import { startsCaption } from "../meaning/captions.js";
import { gapBelow, type Phrase, type TextLine } from "../phrases.js";
import { runs, share } from "../statistics.js";
import { breaksOff, isBold, isListMark, isValue, roughText, startsInLowerCase } from "../wording.js";
import { type Divider, dividerBetween, dividersAcross } from "./dividers.js";
import { addToColumns, areAligned, type Column, type Fit, fitOf } from "./fit.js";

/** Two blank lines end a table, unless a rule of its own stands in the gap. */
const MAX_GAP_EM = 3.2;
const MAX_RULED_GAP_EM = 7;
/** Lines closer than this belong to one paragraph, or to one header. */
const TIGHT_GAP_EM = 0.7;
/** Text this much larger than the table's is a heading of the page. */
const HEADING_SIZE = 1.22;
/** More words than this across the columns are a sentence, not the name of a group. */
const MAX_SPANNING_WORDS = 10;
/** The share of the page's height at its top and foot where running headers and footers stand. */
const MARGIN = 0.09;
/** The rules of one table start and end within this distance of each other. */
const SAME_EXTENT_PT = 6;

export interface Surroundings {
  pageHeight: number;
  /** Horizontal rules and the edges of shades, from top to bottom. */
  rules: Rule[];
  /** Tables that are already found. */
  taken: Box[];
}

interface Growth {
  lines: TextLine[];
  columns: Column[];
  size: number;
  dividers: Divider[];
  surroundings: Surroundings;
}

const textOfLine = (line: TextLine): string => roughText(line.words);
const gapOf = (a: TextLine, b: TextLine): number => Math.max(gapBelow(a, b), gapBelow(b, a));

/** "Access level: 3   Data type: Integer" is a line of fields, each complete, and not a row. */
const isFields = ({ phrases }: TextLine): boolean =>
  phrases.filter(({ words }) => words.slice(0, -1).some((word) => /\p{L}:$/u.test(word.text))).length >=
  Math.max(2, phrases.length * 0.6);

const isLabelled = ({ phrases }: TextLine): boolean =>
  phrases.length > 1 && !!phrases[0]?.words.at(-1)?.text.endsWith(":");

/** "Cause:" and "Remedy:" before whole paragraphs are an entry of running text, which reads best as it is set. */
function isEntry(lines: TextLine[]): boolean {
  const rows = runs(lines, (_, next) => next.phrases.length > 1);
  const lengths = rows.map(
    (row) =>
      row.reduce((count, line) => count + line.words.length, 0) -
      ((row[0] as TextLine).phrases[0] as Phrase).words.length,
  );
  return (
    share(rows, ([first]) => isLabelled(first as TextLine)) >= 0.5 &&
    (Math.max(...lengths) > 20 || share(lengths, (length) => length > 6) > 0.3)
  );
}

function isRowLike(line: TextLine): boolean {
  const [first, ...rest] = line.phrases;
  return rest.length > 0 && !(rest.length === 1 && isListMark(roughText(first?.words ?? []))) && !isFields(line);
}

const isWorded = (line: TextLine): boolean =>
  line.phrases.length > 1 && share(line.phrases, ({ words }) => isValue(roughText(words))) < 0.4;

const isHeaderLike = (line: TextLine): boolean => isWorded(line) && line.phrases.every(({ words }) => isBold(words));

function isCutOff(last: TextLine, line: TextLine, { size, dividers, surroundings, lines, columns }: Growth): boolean {
  const gap = gapOf(last, line) / size;
  const [top, bottom] = [Math.min(last.bbox[3], line.bbox[3]), Math.max(last.bbox[1], line.bbox[1])];
  const inMargin = Math.min(line.bbox[3], surroundings.pageHeight - line.bbox[1]) < MARGIN * surroundings.pageHeight;
  return (
    gap > (dividerBetween(dividers, last, line) ? MAX_RULED_GAP_EM : MAX_GAP_EM) ||
    (inMargin && gap > 1.3 && line.phrases.length < Math.max(4, last.phrases.length)) ||
    (line.size > size * HEADING_SIZE && line.phrases.length < 3 && line.words[0]?.confidence === undefined) ||
    startsCaption(textOfLine(line)) ||
    isFields(line) ||
    (isLabelled(line) &&
      line.phrases.length <= 3 &&
      (line.phrases[0] as Phrase).bbox[2] < (columns[0] as Column).left) ||
    surroundings.taken.some((box) => box[1] < bottom && box[3] > top && overlapX(box, boundsOf(lines)) > 0)
  );
}

function isRow({ line, filled, aligned, bridged }: Fit, columns: Column[]): boolean {
  if (bridged) return filled > 2 && aligned > 2 && bridged < filled / 2;
  const bold = isBold(line.words);
  return (
    line.phrases.length > 1 &&
    (aligned > 1 || filled > 2 || (filled > 1 && (bold || (aligned > 0 && filled === columns.length))))
  );
}

function isRunningText({ line, bridged }: Fit): boolean {
  const longest = Math.max(...line.phrases.map(({ words }) => words.length));
  return bridged > 0 && (longest > MAX_SPANNING_WORDS || /\p{Ll}{2}\.$/u.test(textOfLine(line)));
}

/** Whether the divider is one of a set that rules this table, and not a lone rule of the page. */
function isOwn(divider: Divider | undefined, { dividers, lines, size }: Growth): boolean {
  const [, top, , bottom] = boundsOf(lines);
  return dividers.some(
    (other) =>
      divider &&
      other !== divider &&
      other.at > top - 2 * size &&
      other.at < bottom + 2 * size &&
      Math.abs(other.to - divider.to) < SAME_EXTENT_PT &&
      Math.abs(other.from - divider.from) < SAME_EXTENT_PT,
  );
}

/** Of the lines past the last row, those that finish it (going down) or head the table (going up). */
function fringe(pending: Fit[], edge: TextLine, down: boolean, { columns, dividers }: Growth): Fit[] {
  const firstColumn = columns[0] as Column;
  const end = pending.findIndex(({ line, bridged, filled }, i) => {
    const last = pending[i - 1]?.line ?? edge;
    const gap = gapOf(last, line) / line.size;
    const divider = dividerBetween(dividers, last, line);
    if (divider && divider.from < firstColumn.right) return true;
    const atMargin = line.bbox[0] < firstColumn.right;
    if (down)
      return (
        gap > TIGHT_GAP_EM ||
        bridged > 0 ||
        !filled ||
        (atMargin && !startsInLowerCase(textOfLine(line)) && !breaksOff(roughText(last.phrases[0]?.words ?? [])))
      );
    if (line.phrases.length > 1) return gap > 2 * TIGHT_GAP_EM || i > 3;
    return (
      i > 3 ||
      gap > TIGHT_GAP_EM * (atMargin ? 0.6 : bridged && !divider ? 0.9 : 1.4) ||
      (atMargin && (bridged > 0 || isBold(line.words) !== isBold(edge.words)))
    );
  });
  return end < 0 ? pending : pending.slice(0, end);
}

/** Whether a line over the first row is set like the group rows further down. */
function isFirstGroup(line: TextLine | undefined, lines: TextLine[]): boolean {
  const [first] = lines as [TextLine];
  if (line?.phrases.length !== 1 || isHeaderLike(first) || !isBold(line.words)) return false;
  return lines.some(
    (other) =>
      other.phrases.length === 1 &&
      isBold(other.words) &&
      Math.abs(other.bbox[0] - line.bbox[0]) < 2 &&
      Math.abs(other.size - line.size) < 0.5,
  );
}

/** Adds the lines beyond one end of the table for as long as they fit. `ahead` leads away from it. */
function grow(growth: Growth, ahead: TextLine[], down: boolean): void {
  const { lines, columns, dividers } = growth;
  const edge = (): TextLine => lines.at(down ? -1 : 0) as TextLine;
  let pending: Fit[] = [];
  const take = (fits: Fit[]): void => {
    for (const { line, bridged } of fits) {
      if (!bridged && line.phrases.length > 1) addToColumns(columns, line);
      lines.splice(down ? lines.length : 0, 0, line);
    }
    pending = [];
  };
  const isClosed = (next: TextLine | undefined): boolean => {
    const last = pending.at(-1)?.line;
    if (!last || pending.some((fit) => fit.bridged && down)) return false;
    const reach = last.bbox[1] + (down ? 3 : -2) * last.size;
    const limit = next && gapOf(last, next) < 2 * last.size ? next : { bbox: [0, reach, 0, reach] as Box };
    return (
      isOwn(dividerBetween(dividers, last, limit), growth) &&
      (down || pending.some((fit) => fit.line.bbox[0] > (columns[0] as Column).right || fit.line.phrases.length > 1))
    );
  };
  for (const line of [...ahead, undefined]) {
    if (isClosed(line)) take(pending);
    const last = pending.at(-1)?.line ?? edge();
    if (!line || isCutOff(last, line, growth)) break;
    const fit = fitOf(line, columns);
    if (isRunningText(fit) && !isRow(fit, columns)) break;
    // A header starts a table: there is nothing of this one above its own, nor under the next one's.
    const [upper, lower] = down ? [edge(), line] : [line, edge()];
    const opens = isHeaderLike(lower) && !isBold(upper.words) && isRowLike(upper);
    if (
      opens &&
      (!down || lines.length > 2 || gapOf(last, line) > TIGHT_GAP_EM * line.size) &&
      (down || gapOf(last, line) > (TIGHT_GAP_EM * line.size) / 2)
    )
      break;
    // Titles and running headers stand over the header, and may line up with a column or two.
    const isOverHeader =
      !down && pending.length > 0 && fit.filled < columns.length * 0.6 && isWorded(edge()) && columns.length > 3;
    if (
      isOverHeader &&
      isRow(fit, columns) &&
      !dividerBetween(dividers, line, { bbox: [0, line.bbox[1] - line.size, 0, line.bbox[1] - line.size] })
    )
      break;
    // Cells that are centred in their row share no line, but overlap.
    const isStaggered =
      !fit.bridged && pending.some((other) => !other.bridged && gapOf(other.line, line) < 0) && fit.aligned > 0;
    if (isRow(fit, columns) || isStaggered) take([...pending, fit]);
    else if (pending.push(fit) && pending.filter(({ bridged, filled }) => bridged || !filled).length > 4) break;
  }
  take(!down && isFirstGroup(pending[0]?.line, lines) ? pending.slice(0, 1) : fringe(pending, edge(), down, growth));
}

/** How many of the line's phrases line up with those of a row near it. */
function promiseOf(line: TextLine, i: number, zone: TextLine[]): number {
  if (!isRowLike(line)) return 0;
  const near = zone.slice(Math.max(0, i - 8), i + 9).filter((other) => other !== line && other.phrases.length > 1);
  const agreements = near.map(
    (other) => line.phrases.filter((phrase) => other.phrases.some((twin) => areAligned(phrase, twin))).length,
  );
  const best = Math.max(0, ...agreements);
  return best < 2 && !isHeaderLike(line) ? 0 : best + agreements.filter((count) => count === best).length / 20 + 0.01;
}

/** Offers each candidate to `accept`, the most promising first. A line is in one accepted table at most. */
export function growRegions(
  zone: TextLine[],
  surroundings: Surroundings,
  accept: (lines: TextLine[]) => boolean,
): void {
  const seeds = zone.map((line, i) => ({ i, promise: promiseOf(line, i, zone) })).filter(({ promise }) => promise > 0);
  const states: ("tried" | "taken" | undefined)[] = zone.map(() => undefined);
  for (const { i } of seeds.sort((a, b) => b.promise - a.promise)) {
    if (states[i]) continue;
    const seed = zone[i] as TextLine;
    const growth: Growth = {
      lines: [seed],
      columns: [],
      size: seed.size,
      dividers: dividersAcross(surroundings.rules, seed.bbox),
      surroundings,
    };
    addToColumns(growth.columns, seed);
    const end = states.indexOf("taken", i);
    grow(growth, zone.slice(i + 1, end < 0 ? undefined : end), true);
    const last = i + growth.lines.length;
    grow(growth, zone.slice(states.lastIndexOf("taken", i) + 1, i).reverse(), false);
    const accepted = growth.lines.length > 1 && !isEntry(growth.lines) && accept(growth.lines);
    states.fill(accepted ? "taken" : "tried", last - growth.lines.length, last);
  }
}
