// The measurements by which a grid that white space made is judged.

import { cellsStarting } from "../../../manual/tables/cells.js";
import { isListMark, startsWithSubsectionNumber } from "../../../text/markers.js";
import { isNoteWord, isSignalWord } from "../../../text/signal-words.js";
import type { Rule } from "../../geometry/page-geometry.js";
import { groupBy, share } from "../../statistics.js";
import { cellText, hasWord, isValue } from "../cell-text.js";
import { columnCount, type Grid, type GridCell } from "../grid.js";
import { phraseOf } from "../phrases.js";
import { MANY_COLUMNS } from "../tolerances.js";
import { type Divider, dividersAcross } from "./dividers.js";
import { areAligned } from "./fit.js";

/** A longer text over a column is a sentence, not a heading. */
const MAX_HEADING_WORDS = 12;
/** A table's outer rules stand within this distance of its text. */
const RULE_REACH_PT = 14;
/** A rule above, one under the header and one below. One fewer will do where the header is known. */
const TABLE_RULES = 3;

export interface Measurements {
  columns: number;
  /** Whether it has a header row that reads like one. */
  headed: boolean;
  /** Whether horizontal rules or shades bear it out. */
  ruled: boolean;
  /** The number of body rows. */
  rows: number;
  /** The body rows that have several cells. */
  records: GridCell[][];
  /** The share of values among the cells after each record's first. */
  valueShare: number;
  /** The share of the cells that are flush or centred with another of their column. */
  alignedShare: number;
  /** The share of the records' places that hold a cell. */
  filledShare: number;
}

/** Bold text side by side may also be a numbered heading, two notices, or the labels of two lists. */
function readsAsHeader(row: GridCell[]): boolean {
  const first = row[0]?.words[0]?.text ?? "";
  const isLabel = (text: string): boolean => /[:!]$/.test(text) || (isSignalWord(text) && !isNoteWord(text));
  const isNumber = startsWithSubsectionNumber(first) || /^\d+\.?$/.test(first);
  const numbered = row.length < MANY_COLUMNS ? isNumber || isListMark(first) : isNumber && hasWord(cellText(row[0]));
  return !numbered && !row.map(cellText).every(isLabel) && row.every((cell) => cell.words.length <= MAX_HEADING_WORDS);
}

function alignedShareOf(cells: GridCell[]): number {
  const columns = groupBy(
    cells.filter((cell) => cell.colspan === 1),
    (cell) => cell.col,
  ).map((column) => column.map((cell) => phraseOf(cell.words)));
  return share(
    columns.flatMap((column) => column.map((box) => column.some((other) => other !== box && areAligned(box, other)))),
    Boolean,
  );
}

function isRuled({ bbox, headerRows }: Grid, rules: readonly Rule[]): boolean {
  const isOwn = ({ at }: Divider): boolean => at > bbox[1] - RULE_REACH_PT && at < bbox[3] + RULE_REACH_PT;
  return dividersAcross(rules, bbox).filter(isOwn).length >= TABLE_RULES - (headerRows ? 1 : 0);
}

/** `rules` are the page's horizontal ones, from top to bottom. */
export function measure(grid: Grid, rules: readonly Rule[]): Measurements {
  const { cells, headerRows = 0 } = grid;
  const all = cellsStarting(cells);
  const header = all.slice(0, headerRows).find((row) => row.length > 1);
  const body = all.slice(headerRows).filter((row) => row.length);
  const records = body.filter((row) => row.length > 1);
  const columns = columnCount(grid);
  return {
    columns,
    headed: !!header && readsAsHeader(header),
    ruled: isRuled(grid, rules),
    rows: body.length,
    records,
    valueShare: share(
      records.flatMap((row) => row.slice(1)),
      (cell) => isValue(cellText(cell)),
    ),
    alignedShare: alignedShareOf(records.length > 1 ? records.flat() : cells),
    filledShare: records.flat().length / (records.length * columns),
  };
}
