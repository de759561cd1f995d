// How well a line of text fits the columns of the lines that are known to be a table.
import { centreX } from "../../geometry/box.js";
import type { Word } from "../../geometry/page-geometry.js";
import { isBold } from "../cell-text.js";
import { cutPhrases, gapBetween, type Phrase, type TextLine } from "../phrases.js";
import { ALIGNED_PT, MANY_COLUMNS, MIN_COLUMN_GAP_EM } from "../tolerances.js";

/** A line of one phrase may be running text, so it takes a gap wider than a stretched space to cut it. */
const MIN_PROSE_CUT_EM = 0.45;
/** More words than this across the columns are a sentence, not the name of a group. */
const MAX_SPANNING_WORDS = 10;

export interface Column {
  left: number;
  right: number;
  phrases: Phrase[];
}

export interface Fit {
  /** The line, cut where a wide space falls between two columns. */
  line: TextLine;
  /** How many columns it has text in. */
  filled: number;
  /** How many of its phrases are flush or centred with others. */
  aligned: number;
  /** How many gaps between columns it runs across. */
  bridged: number;
}

export const areAligned = (a: Phrase, b: Phrase): boolean =>
  Math.abs(a.bbox[0] - b.bbox[0]) < ALIGNED_PT ||
  Math.abs(a.bbox[2] - b.bbox[2]) < ALIGNED_PT ||
  Math.abs(centreX(a.bbox) - centreX(b.bbox)) < ALIGNED_PT;

const columnsUnder = (columns: Column[], { bbox }: Phrase): Column[] =>
  columns.filter(({ left, right }) => bbox[0] < right && bbox[2] > left);

export function fitOf(whole: TextLine, columns: Column[]): Fit {
  const narrowest = whole.size * (whole.phrases.length > 1 ? MIN_COLUMN_GAP_EM : MIN_PROSE_CUT_EM);
  const startsColumn = (word: Word): boolean =>
    columns.some(({ left }, col) => col > 0 && Math.abs(word.bbox[0] - left) < ALIGNED_PT / 2);
  const line = cutPhrases(whole, (left, right) => gapBetween(left, right) > narrowest && startsColumn(right));
  const fit = { line, filled: 0, aligned: 0, bridged: 0 };
  let last: Column | undefined;
  for (const phrase of line.phrases) {
    const hit = columnsUnder(columns, phrase);
    if (!hit.length) continue;
    if (hit[0] !== last) fit.filled++;
    if (hit.some((column) => column.phrases.some((other) => areAligned(phrase, other)))) fit.aligned++;
    fit.bridged += hit.length - 1;
    last = hit[0];
  }
  return fit;
}

/** The fewer columns a line fills, the better it must line up to be a row. */
export function isRow({ line, filled, aligned, bridged }: Fit, columns: Column[]): boolean {
  if (bridged) return filled >= MANY_COLUMNS && aligned >= MANY_COLUMNS && bridged < filled / 2;
  if (aligned > 1 || filled >= MANY_COLUMNS) return true;
  return filled > 1 && (isBold(line.words) || (aligned > 0 && filled === columns.length));
}

export const isRunningText = ({ line, bridged }: Fit): boolean =>
  bridged > 0 &&
  (line.phrases.some(({ words }) => words.length > MAX_SPANNING_WORDS) ||
    /\p{Ll}{2}\.$/u.test(line.words.at(-1)?.text ?? ""));

/** Widens the columns by the line's phrases, and opens new ones. A phrase across two columns changes nothing. */
export function addToColumns(columns: Column[], line: TextLine): void {
  for (const phrase of line.phrases) {
    const [column, ...others] = columnsUnder(columns, phrase);
    if (!column) columns.push({ left: phrase.bbox[0], right: phrase.bbox[2], phrases: [phrase] });
    else if (!others.length) {
      column.left = Math.min(column.left, phrase.bbox[0]);
      column.right = Math.max(column.right, phrase.bbox[2]);
      column.phrases.push(phrase);
    }
  }
  columns.sort((a, b) => a.left - b.left);
}
