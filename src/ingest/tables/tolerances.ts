// The tolerances that several steps of table finding share. One that a single step needs stands in that step's file.

/** Boxes of words are approximate, so text that reaches this far over an edge only touches it. */
export const TOUCH_PT = 1;
/** Aligned text agrees to a fraction of a point; OCR and figures of unequal width, to about two. */
export const ALIGNED_PT = 2;
/** With one column, text is a list or a paragraph. */
export const MIN_COLUMNS = 2;
/** Two columns may be any labels with their text, and two words level by chance. From three on, they suggest a table. */
export const MANY_COLUMNS = 3;
/** Two lines may agree by chance; this many make a pattern. */
export const PATTERN_LINES = 3;
/** Above this share, cells or lines are of one kind. The rest leaves room for headings, blanks and remarks. */
export const PREVAILING_SHARE = 0.7;
/** Lines with less white space than this between them belong to one paragraph, or to one header. */
export const PARAGRAPH_GAP_EM = 0.7;
/** A longer text across a table is a note, not the name of a group. */
export const MAX_GROUP_WORDS = 20;
/** A text of up to this many words is a name or a value with its unit, and no part of a sentence. */
export const MAX_TERM_WORDS = 2;
/** The narrowest gap between the columns of a row: wider than a space of running text, narrower than a typewriter's. */
export const MIN_COLUMN_GAP_EM = 0.36;
