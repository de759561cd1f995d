// The whole of a code's entry: its rows, or its heading and what stands under it, over page breaks.
import { withoutContinued } from "../../manual/tables/continued.js";
import { rowProse } from "../../manual/tables/rows.js";
import type { Line } from "./lines.js";
import type { Occurrence } from "./occurrences.js";
import { runsOf } from "./runs.js";
import { codeKey, codeShape } from "./spelling.js";
import { standingOf } from "./standing.js";

/** The lines of an entry, among the `lines` of its page and the pages after. `open` when they run out before it ends. */
export function entryLines(found: Occurrence, lines: Line[]): { lines: Line[]; open: boolean } {
  const after = lines.slice(lines.indexOf(found.line) + 1);
  if (found.line.kind === "row" && !headsForm(found, lines)) return rowsOfEntry(found, after);
  const end = after.findIndex((line) => beginsAnother(line, found));
  return { lines: [found.line, ...(end < 0 ? after : after.slice(0, end))], open: end < 0 };
}

/** The row, and those under it that repeat its key or leave it blank, in this part of the table and the next. */
function rowsOfEntry({ line: first, col = 0 }: Occurrence, after: Line[]): { lines: Line[]; open: boolean } {
  const key = new Map(first.row?.values.map((value) => [value.col, value.text]));
  const rows = [first];
  let part = first.element;
  for (const line of after) {
    if (line.element.id === part.cross_page_context.next_part) part = line.element;
    if (line.element !== part || line.kind !== "row" || !line.row) continue;
    const isMember = line.row.path.length > (first.row?.path.length ?? 0) && line.row.path.includes(key.get(0) ?? "");
    const isNew = line.row.values.some((value) => value.col <= col && !repeats(value.text, key.get(value.col)));
    if (isNew && !isMember) return { lines: rows, open: false };
    rows.push(line);
  }
  return { lines: rows, open: part.cross_page_context.continues_on_next_page };
}

const repeats = (text: string, key: string | undefined): boolean => withoutContinued(text) === key;

/** A box whose first row is a code and its name, and whose other rows are labelled "Cause" or "Notes", is a heading. */
function headsForm({ line, code, col }: Occurrence, lines: Line[]): boolean {
  const rows = lines.filter((other) => other.element === line.element && other.row);
  const isTop = rows[0] === line && col === line.row?.values[0]?.col && !line.row?.values[0]?.headings.length;
  return (
    isTop &&
    /\p{L}.*\d/u.test(code) &&
    !rows.slice(1).some((row) => leadingCodes(row).some((other) => isSibling(other, code)))
  );
}

function beginsAnother(line: Line, found: Occurrence): boolean {
  const codes = leadingCodes(line);
  if (codes.some((code) => codeKey(code) === codeKey(found.code))) return false;
  const setAlike = line.kind === "heading" || line.kind === found.line.kind || found.line.row !== undefined;
  if (setAlike && codes.some((code) => isSibling(code, found.code))) return true;
  if (line.kind !== "heading" || line.row) return false;
  // A heading such as "Cause" under the entry's own heading is part of it.
  return !line.element.heading_path.some((title) => title.includes(found.line.text));
}

const isSibling = (code: string, other: string): boolean =>
  /\d/.test(other) && codeShape(code) === codeShape(other) && codeKey(code) !== codeKey(other);

/** What a line begins with, where that could be the code of an entry. */
function leadingCodes(line: Line): string[] {
  const cell = line.row?.values[0];
  const text = (cell?.text ?? line.text).slice(0, 80);
  return runsOf(text, (_run, _word, count) => count <= 4)
    .filter((run) => ["heading", "key", "lead"].includes(standingOf(run, line, cell)))
    .filter((run) => line.element.type !== "procedure" || run.start > 0)
    .map((run) => run.text);
}

/** The entry's text, a line for each of its own. What a row repeats of the row above, as a spanning cell, is said once. */
export function entryText(lines: Line[]): string[] {
  return lines.map((line, index) => {
    const above = lines[index - 1]?.row;
    if (!line.row || !above || lines[index - 1]?.kind !== "row") return line.text;
    const values = line.row.values.filter(
      ({ col, text }) => !above.values.some((value) => value.col === col && value.text === text),
    );
    return rowProse({ ...line.row, path: line.row.path.filter((group) => !above.path.includes(group)), values });
  });
}
