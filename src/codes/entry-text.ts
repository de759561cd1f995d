import type { Line } from "../manual/lines.js";
import { shownText } from "../manual/lines.js";
import type { Table } from "../manual/table.js";
import { type RowValue, rowProse, type TableRow } from "../manual/tables/rows.js";
import { rowAcrossBreak } from "../manual/tables/stitch.js";
import { isCode } from "../text/codes/find-codes.js";
import { isBoxTitle } from "./entry.js";
import type { Occurrence } from "./occurrences.js";

/** A longer text that two rows share is one cell spanning both. A shorter one may be two cells with one value. */
const MAX_REPEATED_CHARS = 40;

/** The text of each line of an entry. The rest of a row that a page break cut is joined to its beginning. */
export function entryText(lines: Line[], found: Occurrence): string[] {
  const rowAt = (index: number): TableRow | undefined => (lines[index]?.kind === "row" ? lines[index].row : undefined);
  /** The table of this line, when the line is the rest of a row that began on the page before. */
  const resumingTable = (index: number): Table | undefined => {
    const element = lines[index]?.element;
    const isFirstOfPart = element !== lines[index - 1]?.element && rowAt(index - 1) && rowAt(index);
    return isFirstOfPart && element?.type === "table" && element.inherited?.split_row ? element : undefined;
  };
  return lines.map((line, index) => {
    const [above, row, next] = [rowAt(index - 1), rowAt(index), resumingTable(index + 1)];
    if (!row) return shownText(line);
    if (resumingTable(index)) return "";
    const whole = withoutNeighbours(
      (next && line.element.type === "table" && rowAcrossBreak(line.element, next)) || row,
    );
    return rowProse(withoutFalseHeadings(above ? withoutRepeats(whole, above, found.col ?? 0) : whole, line, found));
  });
}

/** Where codes are centred or ragged, a row seems indented under the one above. That row is no group of it. */
function withoutNeighbours(row: TableRow): TableRow {
  const key = row.values[0]?.text ?? "";
  const isNeighbour = (group: string): boolean =>
    isCode(group) && !/\s/.test(group) && isCode(key) && !key.startsWith(group);
  return { ...row, path: row.path.filter((group) => !isNeighbour(group)) };
}

/** The rows of a box are labels and values. Its first row, such as "Syntax | the command", does not head them. */
function withoutFalseHeadings(row: TableRow, line: Line, found: Occurrence): TableRow {
  const header = line.element.type === "table" ? line.element.cells.filter((cell) => cell.header) : [];
  const beginsWithCode = header.length === 2 && header[1]?.text.startsWith(found.code.replace(/\?$/, ""));
  const isBox = beginsWithCode || (line !== found.line && isBoxTitle(found.line));
  return isBox ? { ...row, values: row.values.map((value) => ({ ...value, headings: [] })) } : row;
}

/** The row without what it repeats from the row above: the code, the groups, and any cell or heading that spans both. */
function withoutRepeats(row: TableRow, above: TableRow, keyColumn: number): TableRow {
  const isRepeated = ({ col, text }: RowValue): boolean =>
    (col <= keyColumn + 1 || text.length > MAX_REPEATED_CHARS) &&
    above.values.some((value) => value.col === col && value.text === text);
  const values = row.values.filter((value) => !isRepeated(value));
  const isLabelled = values.length > 1 && values.every(({ headings }) => `${headings}` === `${values[0]?.headings}`);
  return {
    row: row.row,
    path: row.path.filter((group) => !above.path.includes(group)),
    values: isLabelled ? values.map((value) => ({ ...value, headings: [] })) : values,
  };
}
