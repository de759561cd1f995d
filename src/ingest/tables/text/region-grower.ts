// A table grows from one line, downwards and then upwards, for as long as the lines fit its columns.

import type { Box } from "../../../manual/box.js";
import { breaksOff } from "../../../text/line-breaks.js";
import { boundsOf, centreY, grow, overlapX } from "../../geometry/box.js";
import type { Rule } from "../../geometry/page-geometry.js";
import { cellText, isBold, startsInLowerCase } from "../cell-text.js";
import { startsCaption } from "../meaning/captions.js";
import type { Phrase, TextLine } from "../phrases.js";
import { ALIGNED_PT, MANY_COLUMNS, PARAGRAPH_GAP_EM, PATTERN_LINES } from "../tolerances.js";
import { type Divider, dividerBetween, dividersAcross } from "./dividers.js";
import { addToColumns, type Column, type Fit, fitOf, isRow, isRunningText } from "./fit.js";
import { gapEm, isFields, isHeaderLike, isLabelled, isRowLike, isWorded } from "./line-kinds.js";

/** Two blank lines end a table, unless a rule stands in the gap. */
const MAX_GAP_EM = 3.2;
const MAX_RULED_GAP_EM = 7;
/** Text of more than this many times the table's size is a heading of the page. */
const HEADING_SIZE_RATIO = 1.22;
/** The share of the page's height at its top and foot where running headers and footers stand. */
const MARGIN_SHARE = 0.09;
/** A running header has a left, a middle and a right part at most. So has a labelled line beside a table. */
const MAX_LINE_PARTS = 3;
/** The rules of one table start and end within this distance of each other. */
const SAME_EXTENT_PT = 6;
/** Font sizes that differ by less than this are the same. */
const SAME_SIZE_PT = 0.5;
/** No more lines than this stand over a header's main line, or across the columns between two rows. */
const MAX_STRAY_LINES = 4;
/** A line of the header fills this share of the columns; a title over it fills fewer. */
const MIN_HEADER_FILL_SHARE = 0.6;
/** A rule that closes a table stands within this distance of its text. */
const CLOSING_RULE_EM = 2;
/** The white space that may lie under a line of the header. The more it could be a title or prose, the less. */
const MAX_HEADING_GAP_EM = { severalHeadings: 1.4, overOneColumn: 0.98, acrossColumns: 0.63, overFirstColumn: 0.42 };

export interface PageContext {
  pageHeight: number;
  /** Horizontal rules and the edges of shades, from top to bottom. */
  rules: Rule[];
  /** Tables that are already found. */
  taken: Box[];
}

export class RegionGrower {
  /** From top to bottom. */
  readonly lines: TextLine[];
  readonly #columns: Column[] = [];
  readonly #size: number;
  readonly #dividers: Divider[];
  readonly #context: PageContext;
  #down = true;
  /** Lines past the edge that are no rows. They join the table if a row or a closing rule follows them. */
  #pending: Fit[] = [];

  constructor(seed: TextLine, context: PageContext) {
    this.lines = [seed];
    this.#size = seed.size;
    this.#dividers = dividersAcross(context.rules, seed.bbox);
    this.#context = context;
    addToColumns(this.#columns, seed);
  }

  /** `ahead` holds the lines on that side of the table, the nearest first. */
  grow(direction: "down" | "up", ahead: TextLine[]): void {
    this.#down = direction === "down";
    for (const line of [...ahead, undefined]) {
      if (this.#isClosedBefore(line)) this.#take(this.#pending);
      if (!line || this.#isCutOff(line)) break;
      const fit = fitOf(line, this.#columns);
      const fits = isRow(fit, this.#columns);
      if (fits ? this.#isOverHeader(fit) : isRunningText(fit)) break;
      if (this.#crossesHeader(line)) break;
      const staggered = this.#isStaggered(fit);
      this.#pending.push(fit);
      if (fits || staggered) this.#take(this.#pending);
      else if (this.#strayLines() > MAX_STRAY_LINES) break;
    }
    this.#take(this.#trailingLines());
  }

  /** The outermost line of the table on the side that is growing. */
  get #edge(): TextLine {
    return this.lines.at(this.#down ? -1 : 0) as TextLine;
  }

  get #last(): TextLine {
    return this.#pending.at(-1)?.line ?? this.#edge;
  }

  get #firstColumn(): Column {
    return this.#columns[0] as Column;
  }

  /** A line that starts past the first column is more likely the table's own, and counts half. */
  #strayLines(): number {
    const strays = this.#pending.filter(({ bridged, filled }) => bridged || !filled);
    return strays.reduce((count, { line }) => count + (line.bbox[0] > this.#firstColumn.right ? 1 / 2 : 1), 0);
  }

  #take(fits: Fit[]): void {
    for (const { line, bridged, filled } of fits) {
      // A lone line may be a group row that runs into the gap between two columns, so it widens no column.
      if (!bridged && (line.phrases.length > 1 || !filled)) addToColumns(this.#columns, line);
      this.lines.splice(this.#down ? this.lines.length : 0, 0, line);
    }
    this.#pending = [];
  }

  /** Whether a wide gap, a heading, a caption or another table ends the table before this line. */
  #isCutOff(line: TextLine): boolean {
    const { pageHeight, taken } = this.#context;
    const last = this.#last;
    const gap = (gapEm(last, line) * line.size) / this.#size;
    if (gap > MAX_GAP_EM && (gap > MAX_RULED_GAP_EM || !dividerBetween(this.#dividers, last, line))) return true;
    const inMargin = Math.min(line.bbox[3], pageHeight - line.bbox[1]) < MARGIN_SHARE * pageHeight;
    const fewParts = line.phrases.length <= MAX_LINE_PARTS;
    const isRunningHead =
      inMargin && gap > MAX_HEADING_GAP_EM.severalHeadings && (fewParts || line.phrases.length < last.phrases.length);
    // OCR only estimates sizes.
    const isHeading =
      line.size > this.#size * HEADING_SIZE_RATIO &&
      line.phrases.length < MANY_COLUMNS &&
      line.words[0]?.confidence === undefined;
    const isOuterLabel = isLabelled(line) && fewParts && (line.phrases[0] as Phrase).bbox[2] < this.#firstColumn.left;
    const [top, bottom] = [Math.min(last.bbox[3], line.bbox[3]), Math.max(last.bbox[1], line.bbox[1])];
    const isBlocked = taken.some((box) => box[1] < bottom && box[3] > top && overlapX(box, boundsOf(this.lines)) > 0);
    return isRunningHead || isHeading || isOuterLabel || isBlocked || isFields(line) || startsCaption(line.words);
  }

  /** A header starts a table, so a table grows neither up past its own header nor down into the next table's. */
  #crossesHeader(line: TextLine): boolean {
    const [upper, lower] = this.#down ? [this.#edge, line] : [line, this.#edge];
    if (!isHeaderLike(lower) || isBold(upper.words) || !isRowLike(upper)) return false;
    const gap = gapEm(this.#last, line);
    return this.#down ? this.lines.length >= PATTERN_LINES || gap > PARAGRAPH_GAP_EM : gap > PARAGRAPH_GAP_EM / 2;
  }

  /** Titles and running headers stand over the header, and may line up with a column or two. */
  #isOverHeader({ line, filled }: Fit): boolean {
    const columns = this.#columns.length;
    if (this.#down || !this.#pending.length || columns <= MAX_LINE_PARTS || filled >= columns * MIN_HEADER_FILL_SHARE)
      return false;
    return isWorded(this.#edge) && !this.#dividerFrom(line, line.bbox[1] - line.size);
  }

  /** Cells that are centred in their row share no line, but overlap. */
  #isStaggered({ line, bridged, aligned }: Fit): boolean {
    return !bridged && aligned > 0 && this.#pending.some((other) => !other.bridged && gapEm(other.line, line) < 0);
  }

  #dividerFrom(line: TextLine, y: number): Divider | undefined {
    return dividerBetween(this.#dividers, line, { bbox: [0, y, 0, y] });
  }

  /** Whether one of the table's own rules, and not a lone rule of the page, closes the pending lines in. */
  #isClosedBefore(next: TextLine | undefined): boolean {
    const last = this.#pending.at(-1)?.line;
    if (!last || this.#dividers.length <= 1) return false;
    const beyond = last.bbox[1] + (this.#down ? 1 + CLOSING_RULE_EM : -CLOSING_RULE_EM) * last.size;
    const reach = next && gapEm(last, next) < CLOSING_RULE_EM ? centreY(next.bbox) : beyond;
    const closing = this.#dividerFrom(last, reach);
    const isOverColumns = ({ line }: Fit): boolean => line.bbox[0] > this.#firstColumn.right || line.phrases.length > 1;
    if (!closing || (this.#down ? this.#pending.some((fit) => fit.bridged) : !this.#pending.some(isOverColumns)))
      return false;
    const [, top, , bottom] = grow(boundsOf(this.lines), CLOSING_RULE_EM * this.#size);
    return this.#dividers
      .filter((other) => other !== closing && other.at > top && other.at < bottom)
      .some(({ from, to }) => Math.max(Math.abs(from - closing.from), Math.abs(to - closing.to)) < SAME_EXTENT_PT);
  }

  /** Of the lines past the last row, those that finish it (going down) or head the table (going up). */
  #trailingLines(): Fit[] {
    const pending = this.#pending;
    if (!this.#down && pending[0] && this.#isFirstGroup(pending[0].line)) return pending.slice(0, 1);
    const end = pending.findIndex((fit, i) => {
      const last = pending[i - 1]?.line ?? this.#edge;
      const divider = dividerBetween(this.#dividers, last, fit.line);
      if (divider && divider.from < this.#firstColumn.right) return true;
      return !(this.#down
        ? this.#finishesRow(fit, last)
        : i < MAX_STRAY_LINES && this.#headsColumns(fit, last, !!divider));
    });
    return end < 0 ? pending : pending.slice(0, end);
  }

  #finishesRow({ line, bridged, filled }: Fit, last: TextLine): boolean {
    if (bridged || !filled || gapEm(last, line) > PARAGRAPH_GAP_EM) return false;
    return (
      line.bbox[0] >= this.#firstColumn.right ||
      startsInLowerCase(cellText(line)) ||
      breaksOff(cellText(last.phrases[0]))
    );
  }

  #headsColumns({ line, bridged }: Fit, last: TextLine, underlined: boolean): boolean {
    const gap = gapEm(last, line);
    if (line.phrases.length > 1) return gap <= MAX_HEADING_GAP_EM.severalHeadings;
    if (line.bbox[0] >= this.#firstColumn.right)
      return gap <= MAX_HEADING_GAP_EM[bridged && !underlined ? "acrossColumns" : "overOneColumn"];
    return gap <= MAX_HEADING_GAP_EM.overFirstColumn && !bridged && isBold(line.words) === isBold(this.#edge.words);
  }

  /** Whether a line over the first row is set like the group rows further down. */
  #isFirstGroup(line: TextLine): boolean {
    const isGroup = ({ phrases, words }: TextLine): boolean => phrases.length === 1 && isBold(words);
    const isAlike = (other: TextLine): boolean =>
      Math.abs(other.bbox[0] - line.bbox[0]) < ALIGNED_PT && Math.abs(other.size - line.size) < SAME_SIZE_PT;
    return isGroup(line) && !isHeaderLike(this.#edge) && this.lines.some((other) => isGroup(other) && isAlike(other));
  }
}
