// The whole of a code's entry: its rows, or its heading and what stands under it, over page breaks.

import type { Line } from "../manual/lines.js";
import { isInTable, titlesOver } from "../manual/lines.js";
import type { RowValue } from "../manual/tables/rows.js";
import { runsOf } from "../text/codes/runs.js";
import { areSiblings, codeKey, isMnemonic } from "../text/codes/spelling.js";
import { withoutContinued } from "../text/continued.js";
import { captionOf } from "./captions.js";
import type { Occurrence } from "./occurrences.js";
import { defines, opensEntry, placementOf } from "./placement.js";

/** A longer line before a code is a paragraph, not the code's name or the heading of its list. */
const MAX_LEAD_IN_CHARS = 120;
/** The most words in the code that begins the next entry, as in "SPN 100 FMI 1". */
const MAX_SIBLING_WORDS = 4;

export interface Entry {
  lines: Line[];
  /** Whether the lines ran out before it ended. */
  open: boolean;
  /** The line after its end, when that line or what follows may still belong to it. */
  mayGoOnAt?: Line;
}

type DefinedCode = Pick<Occurrence, "code" | "placement">;

/** The entry that begins at a code, among the `lines` of its page and of the pages after. */
export function entryAt(found: Occurrence, lines: Line[]): Entry {
  const after = lines.slice(lines.indexOf(found.line) + 1);
  const caption = captionOf(found.line);
  // The words in a drawing have no order, and may be those of the drawing beside it.
  if (caption?.of === "figure") return { lines: [found.line], open: false };
  if (caption) {
    const end = after.findIndex((line) => (isHeading(line) || captionOf(line)) && !line.text.includes(found.code));
    return { lines: [found.line, ...(end < 0 ? after : after.slice(0, end))], open: end < 0 };
  }
  if (found.line.kind === "row" && !isTitle(found, lines, after)) {
    const { lines: rows, open } = rowsOfEntry(found, after);
    return { lines: [...rowAbove(found, lines), ...rows], open };
  }
  const limit = isInList(found) ? endOfListItem(found, after) : endOfText(found, after);
  const next = after
    .slice(0, limit)
    .findIndex((line) => beginsNextName(line, found, lines) || beginsLikeIt(line, found));
  const end = next < 0 ? limit : next;
  // Stacked headings may share the text under the last, and a paragraph under a heading may only list another code.
  const isUnsure = isHeading(found.line) && (end === 0 || after[next]?.kind === "text");
  return {
    lines: [...leadIn(found, lines), found.line, ...after.slice(0, end)],
    open: end === undefined,
    mayGoOnAt: isUnsure ? after[end ?? 0] : undefined,
  };
}

/** The line before, where it names the code or heads its list and is not the end of another entry. */
export function leadIn(found: Occurrence, lines: Line[]): Line[] {
  const { line, placement, code } = found;
  const earlier = lines.slice(0, lines.indexOf(line)).slice(-3);
  const previous = earlier.at(-1);
  if (!previous || line.kind === "row" || previous.text.length > MAX_LEAD_IN_CHARS) return [];
  const isAnother = (other: Line): boolean =>
    (other.row !== undefined && /\d/.test(other.text)) ||
    codesDefinedIn(other).some((one) => areSiblings(one.code, code));
  if (titlesOver(line).includes(previous.text.replaceAll("\t", " ")) || isAnother(previous)) return [];
  if (previous.kind === "heading") return [previous];
  return (opensEntry(placement) && !isInList(found)) || earlier.some(isAnother) ? [] : [previous];
}

/** The row, and those under it that repeat its key or leave it blank, in this part of the table and the next. */
function rowsOfEntry({ line: first, col = 0 }: Occurrence, after: Line[]): Entry {
  const key = new Map(first.row?.values.map((value) => [value.col, value.text]));
  const isKey = (value: RowValue): boolean => withoutContinued(value.text) === key.get(value.col);
  const rows = [first];
  let part = first.element;
  for (const line of after) {
    if (line.element.id === part.cross_page_context.next_part) part = line.element;
    if (line.element !== part || line.kind !== "row" || !line.row) continue;
    const isMember = (line.row.path.includes(key.get(0) ?? "") || isBoxTitle(first)) && !hasOtherCodeAsKey(line, first);
    const isNew = line.row.values.some((value) => value.col <= col && !isKey(value) && withoutContinued(value.text));
    if (isNew && !isMember) return { lines: rows, open: false };
    rows.push(line);
  }
  return { lines: rows, open: part.cross_page_context.continues_on_next_page };
}

/** A row that is set as a header is the title of a box, which has the rows under it up to another code. */
export function isBoxTitle({ kind, element, row }: Line): boolean {
  return (
    kind === "row" && element.type === "table" && element.cells.some((cell) => cell.header && cell.row === row?.row)
  );
}

/**
 * A row whose first columns are blank belongs to the last row that fills them. If that row has a code of its own,
 * only those first columns are taken from it.
 */
function rowAbove({ line, col }: Occurrence, lines: Line[]): Line[] {
  const start = line.row?.values[0]?.col ?? 0;
  const above = lines
    .slice(0, lines.indexOf(line))
    .findLast(
      (other) => other.element === line.element && other.kind === "row" && (other.row?.values[0]?.col ?? start) < start,
    );
  if (!above?.row) return itemRow(line, col, lines);
  const isAnother = above.row.values.some((value) => value.col === col);
  return [
    { ...above, row: { ...above.row, values: above.row.values.filter((value) => !isAnother || value.col < start) } },
  ];
}

/** The row that names the item, when the item's number spans down to this row and that row has no code of its own. */
function itemRow(line: Line, col: number | undefined, lines: Line[]): Line[] {
  const { element, row } = line;
  if (element.type !== "table" || !row || !col) return [];
  const key = element.cells.find((cell) => cell.col === 0 && cell.row < row.row && row.row < cell.row + cell.rowspan);
  const first = key && lines.find((other) => other.element === element && other.row?.row === key.row);
  return first?.row?.values.every((value) => value.col !== col) ? [first] : [];
}

/**
 * In a table with no column headings, a code and its name may be the title of all that follows, in the table or
 * below.
 */
function isTitle(found: Occurrence, lines: Line[], after: Line[]): boolean {
  const { line, code, col } = found;
  const corner = line.row?.values[0];
  if (col !== corner?.col || corner?.headings.length || !/\p{L}.*\d/u.test(code)) return false;
  const isTop = lines.find((other) => other.element === line.element && other.row) === line;
  return isTop || after.some((other) => beginsSibling(other, found));
}

/**
 * A code in a later column of a line of text, or under a column heading, is in a list that was not taken for a table.
 */
function isInList({ line, col = 0, placement }: Occurrence): boolean {
  return line.kind === "text" && (placement === "cell" || col > 0 || Boolean(line.row?.values[0]?.headings.length));
}

const isHeading = (line: Line): boolean => line.kind === "heading" && !isInTable(line);

const columnsOf = (line: Line): number => line.row?.values.length ?? 1;

/** A list item continues in the following lines that leave some of its columns blank. */
function endOfListItem(found: Occurrence, after: Line[]): number {
  const continuesItem = (line: Line): boolean =>
    line.kind === "text" &&
    columnsOf(line) < columnsOf(found.line) &&
    (line.element === found.line.element || columnsOf(line) > 1);
  const end = after.findIndex((line) => !continuesItem(line) || beginsSibling(line, found));
  return end < 0 ? after.length : end;
}

/**
 * An entry in a list of codes runs to the next code, whatever headings such as "Cause" it has, unless its section ends
 * first. Any other runs to the next heading that is not under its own.
 */
function endOfText(found: Occurrence, after: Line[]): number | undefined {
  const depth = found.line.element.heading_path.length;
  const firstWhere = (ends: (line: Line, index: number) => boolean): number | undefined => {
    const index = after.findIndex((line, at) => ends(line, at) && !repeatsCode(line, found.code));
    return index < 0 ? undefined : index;
  };
  const nextCode = firstWhere((line) => beginsSibling(line, found));
  const nextSection = firstWhere(
    (line) => isHeading(line) && (line.element.heading_path.length < depth || /^\d+(?:\.\d+)+\s/.test(line.text)),
  );
  if (nextCode !== undefined) return Math.min(nextCode, nextSection ?? nextCode);
  const body = after.findIndex((line) => !isHeading(line));
  const isOwn = (line: Line): boolean => found.line.kind === "heading" && line.element.heading_path.length > depth;
  const ends = firstWhere(
    (line, index) => isHeading(line) && !isOwn(line) && (index > body || found.line.kind !== "heading"),
  );
  return nextSection === undefined ? ends : Math.min(nextSection, ends ?? nextSection);
}

/** The name of a setting on a line of its own, such as "BOIL MAX". */
const isLabel = ({ kind, text }: Line): boolean => kind === "text" && /^\p{L}\p{Lu}[\p{L}\d ]{0,18}$/u.test(text);

function beginsSibling(line: Line, found: Occurrence): boolean {
  if (!/\d/.test(found.code) && isLabel(found.line) && isLabel(line)) return true;
  return codesDefinedIn(line).some(({ code, placement }) => {
    const isSetOff = placement === "heading" || (placement === "key" && (!isInTable(line) || isInTable(found.line)));
    return areSiblings(code, found.code) && (isSetOff || placement === found.placement);
  });
}

/** Names share no form, so the next one is known by its setting: the same place in its line, and the same mark after it. */
function beginsNextName(line: Line, found: Occurrence, lines: Line[]): boolean {
  if (line.element === found.line.element && found.line.kind === "row") return hasOtherCodeAsKey(line, found.line);
  // Under a heading, `endOfText` goes by the levels of the headings.
  if (!isMnemonic(found.code) || isHeading(found.line)) return false;
  // Entries that stand side by side are read as a table, with their names for its header.
  const corner = line.kind === "heading" && found.line.kind === "text" ? line.row?.values[0]?.text : undefined;
  if (corner) return isMnemonic(corner) && corner !== found.code;
  if (line.kind !== found.line.kind || isInTable(line) !== isInTable(found.line)) return false;
  // A word that begins several lines in the same way, such as "REMEDY:", is a label that each entry has.
  const isFieldLabel = (word: string): boolean =>
    lines.some((other) => other !== line && other.text.startsWith(`${word}${markAfter(line, word)}`));
  return codesDefinedIn(line).some(
    ({ code, placement }) =>
      isMnemonic(code) &&
      codeKey(code) !== codeKey(found.code) &&
      placement === found.placement &&
      markAfter(line, code) === markAfter(found.line, found.code) &&
      !isFieldLabel(code),
  );
}

/**
 * The next entry may be set as plain text where this one is a heading or a row. It has the same mark after its code.
 * Under a heading a space is too little to go by, since a cause or a remedy may begin with another code.
 */
function beginsLikeIt(line: Line, found: Occurrence): boolean {
  if (found.line.kind === "heading" && markAfter(found.line, found.code) === " ") return false;
  const isAlike = ({ code, placement }: DefinedCode): boolean =>
    placement === "lead" &&
    /\p{L}.*\d/u.test(code) &&
    areSiblings(code, found.code) &&
    markAfter(line, code) === markAfter(found.line, found.code);
  return line.kind === "text" && codesDefinedIn(line).some(isAlike);
}

/** What stands between a code and the next word, leaving out an index in brackets. */
function markAfter({ text }: Line, code: string): string | undefined {
  return /^[^\p{L}\d]*/u.exec(text.slice(text.indexOf(code) + code.length).replace(/^\[[^\]]*\]/, ""))?.[0];
}

/** Whether a row begins with a code of its own, in the column where `first` has its key. "P1.2" is a part of "P1". */
function hasOtherCodeAsKey({ row }: Line, first: Line): boolean {
  const [own, key] = [first.row?.values[0], row?.values[0]];
  if (!own || key?.col !== own.col || key.text === own.text || key.text.startsWith(`${own.text}.`)) return false;
  return /^\S+$/.test(key.text) && (/\p{L}.*\d|\d.*\p{L}/u.test(key.text) || areSiblings(key.text, own.text));
}

const repeatsCode = (line: Line, code: string): boolean =>
  line.kind === "heading" && codesDefinedIn(line).some((other) => codeKey(other.code) === codeKey(code));

/** The runs of words in a line that are placed as a defined code would be, leaving out a step's number. */
function codesDefinedIn(line: Line): DefinedCode[] {
  return (line.row?.values ?? [undefined]).flatMap((cell) => {
    const text = cell?.text ?? line.text;
    return runsOf(text, (_run, _word, count) => count <= MAX_SIBLING_WORDS)
      .filter(({ text: run, end }) => !/^\d{1,2}$/.test(run) || !/[.)]/.test(text.charAt(end)))
      .map((run) => ({ code: run.text, placement: placementOf(run, line, cell) }))
      .filter(({ placement }) => defines(placement));
  });
}
