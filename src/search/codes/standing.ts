// A definition is told from a mention by where the code stands, not by the words around it.
import type { Page } from "../../manual/page.js";
import type { RowValue } from "../../manual/tables/rows.js";
import { kindOf, kindsIn } from "./kinds.js";
import type { Line } from "./lines.js";
import type { Run } from "./runs.js";

const WEIGHTS = {
  /** It begins a heading. */
  heading: 6,
  /** It begins a row, or a cell in a column of codes. */
  key: 5,
  /** It begins a paragraph, and is not merely the first word of a sentence. */
  lead: 4,
  /** It is a whole cell in some other column. */
  cell: 3,
  /** It stands in brackets or quotes, as beside its name, or within a heading. */
  named: 2,
  mention: 1,
};

export type Standing = keyof typeof WEIGHTS;

/** A row with fewer letters beside the code, as in a cross-reference list, points to it and does not explain it. */
const MIN_EXPLANATION_LETTERS = 3;

export const defines = (standing: Standing): boolean => WEIGHTS[standing] >= WEIGHTS.cell;

export function standingOf({ start, end }: Omit<Run, "text">, line: Line, cell?: RowValue): Standing {
  const text = cell?.text ?? line.text;
  const [before, after] = [text.slice(0, start), text.slice(end)];
  if (opens(before) && !continuesSentence(after)) {
    if (!cell) return line.kind === "heading" ? "heading" : "lead";
    if (line.row?.values[0] === cell) return line.kind === "heading" ? "heading" : "key";
    if (kindsIn(cell.headings.at(-1) ?? "").length && after.length < text.length / 2 + 12) return "key";
    if (!/\p{L}/u.test(after)) return "cell";
  }
  const enclosed = /[("“„«'‘]\s?$/.test(before.slice(-2)) && /^\s?[)"”“»'’]/.test(after);
  return enclosed || line.kind === "heading" ? "named" : "mention";
}

/** Whether only a bullet, a section's number, words such as "Fault code" or other codes of the same entry come first. */
function opens(before: string): boolean {
  if (before.length > 40) return false;
  const words = before.replace(/^\d+(?:\.\d+)+\.?\s/, "").match(/[\p{L}\d]+/gu) ?? [];
  if (words.every((word) => kindOf(word))) return true;
  return /(?:[,/&]|\bor|\band)\s?$/.test(before) && words.every((word) => /\p{L}\d|^(?:or|and)$/u.test(word));
}

/** "p2175 is too low" and "p2175 = 1" speak of the code; "p2175 Motor blocked" and "E1: low water" explain it. */
function continuesSentence(after: string): boolean {
  return /^(?:\[[^\]]*\])?(?:\s(?!(?:or|and) \p{L}+\d)\p{Ll}+\s|\s?[=<>]\s?[-\d]|\)[.,]|\.$)/u.test(after.slice(0, 40));
}

/** Orders the places of one code: the higher, the likelier its definition. */
export function weightOf(standing: Standing, line: Line, code: string, page: Page): number {
  if (page.kind === "contents" || page.kind === "index") return WEIGHTS[standing] / 10;
  const beside = (line.row?.values.map(({ text }) => text).join(" ") ?? line.text).replace(code, "");
  const explained = line.kind !== "row" || new RegExp(`\\p{L}{${MIN_EXPLANATION_LETTERS}}`, "u").test(beside);
  return explained ? WEIGHTS[standing] : Math.min(WEIGHTS[standing], WEIGHTS.cell - 0.5);
}
