import type { TableContent } from "../../../manual/table.js";
import { cellsStarting } from "../../../manual/tables/cells.js";
import { onlySaysContinued } from "../../../text/continued.js";
import { noteMark } from "../../../text/markers.js";
import { anyWord } from "../../../text/word-lists.js";
import type { Word } from "../../geometry/page-geometry.js";
import { textOf } from "../../geometry/text.js";
import { cellText, roughText } from "../cell-text.js";
import { compact, type Grid } from "../grid.js";
import { gapBelow, type TextLine, textLines } from "../phrases.js";
import { linesBeside } from "./captions.js";

/** Notes start within this distance of their table and of each other. */
const NOTE_GAP_EM = 2;
/** The lines of one note are at most this far apart. */
const LEADING_GAP_EM = 0.5;
/** How far under the table its first note, and its last, are looked for. */
const FIRST_NOTE_PT = 30;
const SEARCH_PT = 260;

/** A line that is this much larger than the note before it is body text again. */
const MAX_SIZE_RATIO = 1.25;

const NOTE_WORD = anyWord((of) => [of.safety?.note, of.labels?.footnote]);
const NOTES_HEADING = new RegExp(`^${NOTE_WORD}:?$`, "iu");
const REMARK = new RegExp(`^(?:${NOTE_WORD}|${anyWord((of) => of.labels?.tableRemark)}) ?[:：]`, "iu");

export interface Note {
  mark: string;
  words: Word[];
}

const opensNotes = (text: string): boolean => !!noteMark(text) || NOTES_HEADING.test(text) || onlySaysContinued(text);

const markKey = (mark: string): string => mark.normalize("NFKC").replace(/[()[\]<>.^\s]/g, "");

/** The marks that the table's own words carry: raised, bracketed, or a star or dagger. */
function marksIn(words: readonly Word[]): Set<string> {
  const marks = words.flatMap(({ text, script }) =>
    script === "super"
      ? text.split(/[,)]/)
      : (text.match(/\*+|[†‡§]+|[⁰¹²³⁴-⁹]+|[([<](?:\d{1,2}|[a-z])[)\]>]|(?<=^|\p{L})\d\)$/gu) ?? []),
  );
  return new Set(marks.map(markKey));
}

/** Reads notes off the lines for as long as each starts with a mark of the table or carries on the note before. */
function readNotes(lines: TextLine[], marks: Set<string>): Note[] {
  const notes: Note[] = [];
  for (const [i, line] of lines.entries()) {
    const words = line.words;
    const text = roughText(words);
    const [last, note] = [lines[i - 1], notes.at(-1)];
    const gap = last ? gapBelow(last, line) / line.size : 0;
    const mark = noteMark(text);
    // A note's mark may stand on another page of the table, so the next number is accepted without one.
    const isNext = !!note?.mark && !!mark && Number(markKey(mark)) === Number(markKey(note.mark)) + 1;
    if (gap > NOTE_GAP_EM || (last && line.size > last.size * MAX_SIZE_RATIO)) break;
    if (mark && (marks.has(markKey(mark)) || isNext || /^[*†‡]/.test(mark))) notes.push({ mark, words });
    else if (onlySaysContinued(text) || (i === 0 && NOTES_HEADING.test(text))) notes.push({ mark: "", words });
    else if (note?.mark && gap < LEADING_GAP_EM && Math.abs(line.size - (last?.size ?? 0)) < 1)
      note.words.push(...words);
    else break;
  }
  return notes.some(({ mark, words }) => mark || onlySaysContinued(roughText(words))) ? notes : [];
}

/** The notes under the table or in its last row, and the grid without that row. */
export function takeNotes(grid: Grid, caption: Word[], words: readonly Word[]): { grid: Grid; notes: Note[] } {
  const [foot, ...rest] = cellsStarting(grid.cells).at(-1) ?? [];
  const body = grid.cells.filter((cell) => cell !== foot);
  const isAcross = foot && !rest.length && foot.row > 1 && foot.col === 0 && foot.colspan > 1;

  const remark = isAcross && REMARK.test(cellText(foot)) ? [{ mark: "", words: foot.words }] : [];
  const marked = isAcross
    ? readNotes(textLines(foot.words), marksIn([...caption, ...body.flatMap((cell) => cell.words)]))
    : [];
  const inside = marked.length ? marked : remark;
  if (inside.flatMap((note) => note.words).length === foot?.words.length)
    return { grid: compact({ ...grid, cells: body }), notes: inside };
  const [first] = linesBeside(grid.bbox, words, "below", FIRST_NOTE_PT);
  if (!first || gapBelow(grid, first) > NOTE_GAP_EM * first.size || !opensNotes(roughText(first.words)))
    return { grid, notes: [] };
  const marks = marksIn([...caption, ...grid.cells.flatMap((cell) => cell.words)]);
  return { grid, notes: readNotes(linesBeside(grid.bbox, words, "below", SEARCH_PT), marks) };
}

export function footnoteOf({ mark, words }: Note): TableContent["footnotes"][number] {
  const text = textOf(words);
  const printed = mark && (noteMark(text) ?? /^\S+/.exec(text)?.[0] ?? "");
  return { mark: printed, text: text.slice(printed.length).trim() };
}
