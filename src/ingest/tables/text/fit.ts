// How well a line of text fits the columns of the lines that are known to be a table.
import { centreX } from "../../geometry/box.js";
import { TIGHT_GUTTER_EM } from "../gutters.js";
import { cutPhrases, gapBetween, type Phrase, type TextLine } from "../phrases.js";
import { pairs } from "../statistics.js";

/** Aligned text agrees to a fraction of a point; OCR and figures of unequal width, to about two. */
const ALIGNED_PT = 2;

export interface Column {
  left: number;
  right: number;
  phrases: Phrase[];
}

export interface Fit {
  /** The line, cut where a narrow gap falls into a gutter. */
  line: TextLine;
  /** How many columns it has text in. */
  filled: number;
  /** How many of its phrases are flush or centred with others. */
  aligned: number;
  /** How many gutters it runs across. */
  bridged: number;
}

export const areAligned = (a: Phrase, b: Phrase): boolean =>
  Math.abs(a.bbox[0] - b.bbox[0]) < ALIGNED_PT ||
  Math.abs(a.bbox[2] - b.bbox[2]) < ALIGNED_PT ||
  Math.abs(centreX(a.bbox) - centreX(b.bbox)) < ALIGNED_PT;

const under = (columns: Column[], { bbox }: Phrase): Column[] =>
  columns.filter(({ left, right }) => bbox[0] < right && bbox[2] > left);

export function fitOf(whole: TextLine, columns: Column[]): Fit {
  const gutters = pairs(columns);
  const line = cutPhrases(
    whole,
    (left, right) =>
      gapBetween(left, right) > TIGHT_GUTTER_EM * whole.size * 0.8 &&
      (whole.phrases.length > 1 || gapBetween(left, right) > TIGHT_GUTTER_EM * whole.size) &&
      gutters.some(([, next]) => Math.abs(right.bbox[0] - next.left) < ALIGNED_PT / 2),
  );
  const hits = line.phrases.map((phrase) => under(columns, phrase));
  return {
    line,
    filled: new Set(hits.flatMap((hit) => hit.slice(0, 1))).size,
    aligned: line.phrases.filter((phrase, i) =>
      hits[i]?.some((column) => column.phrases.some((other) => areAligned(phrase, other))),
    ).length,
    bridged: hits.reduce((sum, hit) => sum + Math.max(0, hit.length - 1), 0),
  };
}

/** Widens the columns by the line's phrases, and opens new ones. A phrase across a gutter changes nothing. */
export function addToColumns(columns: Column[], line: TextLine): void {
  for (const phrase of line.phrases) {
    const [column, ...others] = under(columns, phrase);
    if (!column) columns.push({ left: phrase.bbox[0], right: phrase.bbox[2], phrases: [phrase] });
    else if (!others.length) {
      column.left = Math.min(column.left, phrase.bbox[0]);
      column.right = Math.max(column.right, phrase.bbox[2]);
      column.phrases.push(phrase);
    }
  }
  columns.sort((a, b) => a.left - b.left);
}
