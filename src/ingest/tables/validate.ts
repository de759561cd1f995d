// Whether a grid looks like a table that was read right.
import { cellsStarting, rowCount } from "../../manual/tables/cells.js";
import { median, most } from "../statistics.js";
import { isValue, roughText } from "./cell-text.js";
import { columnCount, type Grid, type GridCell } from "./grid.js";
import { textLines } from "./phrases.js";
import { MIN_COLUMNS, PATTERN_LINES } from "./tolerances.js";

interface Validation {
  confidence: number;
  problems: string[];
}

/** How far a sound table is trusted, by the evidence that its method had. */
const BASE_CONFIDENCE: Record<Grid["method"], number> = { lines: 0.98, tags: 0.95, text: 0.85, vision: 0.7 };
/** Each problem multiplies the confidence by this. */
const PROBLEM_FACTOR = 0.65;
/** A cell here and there may hold a range or a conversion, but no more than this share of them. */
const MAX_CROWDED_SHARE = 0.1;
/** With fewer rows than this, none has the usual number of cells. */
const MIN_ROWS_TO_COMPARE = 4;
/** Confidence is given in whole percent. */
const PERCENT = 100;

const isFigure = (text: string): boolean => /\d/.test(text) && isValue(text);

/** How many figures the cell has on each of its lines; nothing for a cell with fewer than two. */
function figuresIn({ words }: GridCell): number[] {
  if (words.length <= 1 || words.filter((word) => isFigure(word.text)).length <= 1) return [];
  return textLines(words).map((line) => line.phrases.filter((phrase) => isFigure(roughText(phrase.words))).length);
}

/** Figures side by side are cells that were not told apart. So are figures three deep, in more than one cell of a row. */
function countCrowded(row: GridCell[]): number {
  const figures = row.map(figuresIn);
  const deep = figures.filter((lines) => lines.length >= PATTERN_LINES && lines.every(Boolean)).length;
  return Math.max(deep > 1 ? deep : 0, figures.filter((lines) => lines.some((count) => count > 1)).length);
}

export function validate(grid: Grid): Validation {
  const { cells, method } = grid;
  const covered =
    cells.reduce((sum, cell) => sum + cell.rowspan * cell.colspan, 0) / (rowCount(cells) * columnCount(grid));
  const rows = cellsStarting(cells);
  const crowded = rows.reduce((count, row) => count + countCrowded(row), 0);
  const counts = rows.map((row) => row.length).filter((count) => count > 1);
  const usual = median(counts);
  const checks: [boolean, string][] = [
    [columnCount(grid) < MIN_COLUMNS, "Only one column was found."],
    [
      crowded > cells.length * MAX_CROWDED_SHARE,
      "Some cells hold several values, so rows or columns may have run together.",
    ],
    [method === "text" && covered < 1 / 2, "Most cells are empty, so values may be under the wrong heading."],
    [
      method === "text" && counts.length >= MIN_ROWS_TO_COMPARE && most(counts, (count) => Math.abs(count - usual) > 1),
      "The rows differ widely in their number of cells.",
    ],
  ];
  const problems = checks.filter(([failed]) => failed).map(([, problem]) => problem);
  return {
    confidence: Math.round(BASE_CONFIDENCE[method] * PROBLEM_FACTOR ** problems.length * PERCENT) / PERCENT,
    problems,
  };
}
