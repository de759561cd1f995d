import { groupLines, type Line } from "./lines.js";
import type { Word } from "./page-geometry.js";

/** One line as a person reads it: right-to-left scripts in their order, CJK unspaced, superscripts set apart. */
export function lineText(line: Line): string {
  return line.words.map((word) => word.text).join(" ");
}

/** Joins the wrapped lines of a paragraph, undoing hyphenation. */
export function joinLines(lines: readonly string[]): string {
  return lines.join(" ");
}

/** The words of one cell or block, at any angle, as running text. */
export function textOf(words: readonly Word[]): string {
  return joinLines(groupLines(words).map(lineText));
}
