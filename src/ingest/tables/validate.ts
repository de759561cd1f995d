// Whether a grid looks like a table that was read right.
import { cellsStarting, rowCount } from "../../manual/tables/cells.js";
import type { Grid, GridCell } from "./grid.js";
import { textLines } from "./phrases.js";
import { median, share } from "./statistics.js";
import { isValue, roughText } from "./wording.js";

export interface Verdict {
  confidence: number;
  problems: string[];
}

/** How far a sound table is trusted, by the evidence that its method had. */
const TRUST: Record<Grid["method"], number> = { lines: 0.98, tags: 0.95, text: 0.85, vision: 0.7 };
/** What each problem leaves of that. */
const PENALTY = 0.65;

const isFigure = (text: string): boolean => isValue(text) && /\d/.test(text);

/** Figures that stand side by side or three deep in one cell are cells that were not told apart. */
function holdsSeveralValues({ words }: GridCell): boolean {
  if (words.length < 2 || words.filter((word) => isFigure(word.text)).length < 2) return false;
  const figures = textLines(words).map(
    (line) => line.phrases.filter((phrase) => isFigure(roughText(phrase.words))).length,
  );
  return figures.some((count) => count > 1) || (figures.length > 2 && figures.every(Boolean));
}

export function validate({ cells, edges, method }: Grid): Verdict {
  const covered =
    cells.reduce((sum, cell) => sum + cell.rowspan * cell.colspan, 0) / (rowCount(cells) * (edges.length - 1));
  const counts = cellsStarting(cells)
    .map((row) => row.length)
    .filter((count) => count > 1);
  const usual = median(counts);
  const checks: [boolean, string][] = [
    [edges.length < 3, "Only one column was found."],
    [
      share(cells, holdsSeveralValues) > 0.1,
      "Some cells hold several values, so rows or columns may have run together.",
    ],
    [method === "text" && covered < 0.5, "Most cells are empty, so values may be under the wrong heading."],
    [
      method === "text" && counts.length > 3 && share(counts, (count) => Math.abs(count - usual) > 1) > 0.5,
      "The rows differ widely in their number of cells.",
    ],
  ];
  const problems = checks.filter(([failed]) => failed).map(([, problem]) => problem);
  return { confidence: Math.round(TRUST[method] * PENALTY ** problems.length * 100) / 100, problems };
}
