import { type RowValue, rowProse, type TableRow } from "../manual/tables/rows.js";
import { type Line, shownText } from "./lines.js";

/** A longer cell that two rows share spans them. A shorter one may just have the same value. */
const MAX_REPEATED_CHARS = 40;

/** The text of each line of an entry. The rest of a row that a page break cut is joined to its beginning. */
export function entryText(lines: Line[], keyColumn = 0): string[] {
  const rowAt = (index: number): TableRow | undefined => (lines[index]?.kind === "row" ? lines[index].row : undefined);
  const isRest = (index: number): boolean => {
    const element = lines[index]?.element;
    const isFirstOfPart = element !== lines[index - 1]?.element && rowAt(index - 1) !== undefined;
    return isFirstOfPart && element?.type === "table" && element.inherited?.split_row === true;
  };
  return lines.map((line, index) => {
    const [above, row, below] = [rowAt(index - 1), rowAt(index), rowAt(index + 1)];
    if (!row) return shownText(line);
    if (isRest(index)) return "";
    const whole = below && isRest(index + 1) ? joined(row, below) : row;
    return rowProse(above ? withoutRepeats(whole, above, keyColumn) : whole);
  });
}

function joined(start: TableRow, rest: TableRow): TableRow {
  const values = new Map(start.values.map((value) => [value.col, value]));
  for (const value of rest.values) {
    const begun = values.get(value.col)?.text;
    if (begun !== value.text) values.set(value.col, { ...value, text: `${begun ?? ""} ${value.text}`.trim() });
  }
  return { ...start, values: [...values.values()].sort((a, b) => a.col - b.col) };
}

/** A row after the first does not say again its code, its groups, or a cell or heading that spans both. */
function withoutRepeats(row: TableRow, above: TableRow, keyColumn: number): TableRow {
  const isSaid = ({ col, text }: RowValue): boolean =>
    (col <= keyColumn + 1 || text.length > MAX_REPEATED_CHARS) &&
    above.values.some((value) => value.col === col && value.text === text);
  const values = row.values.filter((value) => !isSaid(value));
  const isLabelled = values.length > 1 && values.every(({ headings }) => `${headings}` === `${values[0]?.headings}`);
  return {
    row: row.row,
    path: row.path.filter((group) => !above.path.includes(group)),
    values: isLabelled ? values.map((value) => ({ ...value, headings: [] })) : values,
  };
}
