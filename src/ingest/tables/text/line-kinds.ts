// What a line of text looks like by itself, before it is compared with any columns.

import { isListMark } from "../../../text/markers.js";
import { runs, share } from "../../statistics.js";
import { cellText, isBold, isValue } from "../cell-text.js";
import { gapBelow, type Phrase, type TextLine } from "../phrases.js";
import { MIN_COLUMNS } from "../tolerances.js";

/** A value has fewer words than a sentence, and a sentence fewer than a paragraph. */
const SENTENCE_WORDS = 7;
const PARAGRAPH_WORDS = 21;
/** A data sheet has at least this many labels, each different; an entry has the same few again and again. */
const MIN_DATA_SHEET_ROWS = 7;
/** Labelled texts are running text when more than this share are sentences; in a data sheet, whole paragraphs. */
const MAX_SENTENCE_SHARE = 0.3;
const MAX_DATA_SHEET_PARAGRAPH_SHARE = 0.2;
/** In a line of fields, at least this share of the phrases have a label and a value of their own. */
const FIELDS_SHARE = 0.6;
/** A line of headings may have a year or a size in it, but less than this share of values. */
const MAX_HEADING_VALUE_SHARE = 0.4;

/** The white space between two lines in ems, whichever is the upper. */
export const gapEm = (from: TextLine, to: TextLine): number =>
  Math.max(gapBelow(from, to), gapBelow(to, from)) / to.size;

const isPair = ({ phrases }: TextLine): boolean => phrases.length === MIN_COLUMNS;

const holdsField = ({ words }: Phrase): boolean =>
  words.some(({ text }, i) => i < words.length - 1 && /..:$/.test(text));

/** "Access level: 3   Data type: Integer" is a line of fields, each complete, and not a row. */
export const isFields = ({ phrases }: TextLine): boolean =>
  phrases.length > 1 && share(phrases, holdsField) >= FIELDS_SHARE;

export const isLabelled = ({ phrases }: TextLine): boolean =>
  phrases.length > 1 && !!phrases[0]?.words.at(-1)?.text.endsWith(":");

export const isWorded = ({ phrases }: TextLine): boolean =>
  phrases.length > 1 && share(phrases, (phrase) => isValue(cellText(phrase))) < MAX_HEADING_VALUE_SHARE;

export const isHeaderLike = (line: TextLine): boolean =>
  line.phrases.every(({ words }) => isBold(words)) && isWorded(line);

export const isRowLike = (line: TextLine): boolean =>
  line.phrases.length > 1 && !(isPair(line) && isListMark(cellText(line.phrases[0]))) && !isFields(line);

/** A label before a sentence. It may be in a table, but is no reason to look for one. */
export const opensParagraph = (line: TextLine): boolean =>
  isPair(line) && isLabelled(line) && (line.phrases[1] as Phrase).words.length >= SENTENCE_WORDS;

/** "Cause:" and "Remedy:" before whole paragraphs are an entry of running text, which reads best as it is set. */
export function isLabelledParagraphs(lines: TextLine[]): boolean {
  const rows = runs(lines, (_, next) => next.phrases.length > 1) as [TextLine, ...TextLine[]][];
  if (share(rows, ([first]) => isLabelled(first)) < 1 / 2) return false;
  const lengths = rows.map((row) =>
    row.reduce((count, line) => count + line.words.length, -(row[0].phrases[0] as Phrase).words.length),
  );
  const isDataSheet =
    rows.length >= MIN_DATA_SHEET_ROWS &&
    new Set(rows.map(([first]) => cellText(first.phrases[0]))).size === rows.length;
  // A bold line that is no label is the entry's title.
  if (rows.some(([first]) => !isLabelled(first) && isBold(first.words) && /\d/.test(cellText(first.phrases[0]))))
    return true;
  const paragraphs = share(lengths, (length) => length >= PARAGRAPH_WORDS);
  return isDataSheet
    ? paragraphs > MAX_DATA_SHEET_PARAGRAPH_SHARE
    : paragraphs > 0 || share(lengths, (length) => length >= SENTENCE_WORDS) > MAX_SENTENCE_SHARE;
}
