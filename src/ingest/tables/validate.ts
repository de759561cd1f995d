// Whether a grid looks like a table that was read right.
import { cellsStarting, rowCount } from "../../manual/tables/cells.js";
import { median, share } from "../statistics.js";
import { isValue, roughText } from "./cell-text.js";
import type { Grid, GridCell } from "./grid.js";
import { textLines } from "./phrases.js";

interface Verdict {
  confidence: number;
  problems: string[];
}

/** How far a sound table is trusted, by the evidence that its method had. */
const TRUST: Record<Grid["method"], number> = { lines: 0.98, tags: 0.95, text: 0.85, vision: 0.7 };
/** What each problem leaves of that. */
const PENALTY = 0.65;

const isFigure = (text: string): boolean => /\d/.test(text) && isValue(text);

/** How many figures the cell has on each of its lines; nothing for a cell with fewer than two. */
function figuresIn({ words }: GridCell): number[] {
  if (words.length < 2 || words.filter((word) => isFigure(word.text)).length < 2) return [];
  return textLines(words).map((line) => line.phrases.filter((phrase) => isFigure(roughText(phrase.words))).length);
}

/** Figures side by side are cells that were not told apart. So are figures three deep, in more than one cell of a row. */
function countCrowded(row: GridCell[]): number {
  const figures = row.map(figuresIn);
  const deep = figures.filter((lines) => lines.length > 2 && lines.every(Boolean)).length;
  return Math.max(deep > 1 ? deep : 0, figures.filter((lines) => lines.some((count) => count > 1)).length);
}

export function validate({ cells, edges, method }: Grid): Verdict {
  const covered =
    cells.reduce((sum, cell) => sum + cell.rowspan * cell.colspan, 0) / (rowCount(cells) * (edges.length - 1));
  const rows = cellsStarting(cells);
  const crowded = rows.reduce((count, row) => count + countCrowded(row), 0);
  const counts = rows.map((row) => row.length).filter((count) => count > 1);
  const usual = median(counts);
  const checks: [boolean, string][] = [
    [edges.length < 3, "Only one column was found."],
    [crowded > cells.length / 10, "Some cells hold several values, so rows or columns may have run together."],
    [method === "text" && covered < 0.5, "Most cells are empty, so values may be under the wrong heading."],
    [
      method === "text" && counts.length > 3 && share(counts, (count) => Math.abs(count - usual) > 1) > 0.5,
      "The rows differ widely in their number of cells.",
    ],
  ];
  const problems = checks.filter(([failed]) => failed).map(([, problem]) => problem);
  return { confidence: Math.round(TRUST[method] * PENALTY ** problems.length * 100) / 100, problems };
}
