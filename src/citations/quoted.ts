// Turns a finding into its part of the reply, with the rows and sentences that it rests on.
import { isInTable, shownText } from "../manual/lines.js";
import { rowProse } from "../manual/tables/rows.js";
import type { CheckedValue, Quoted } from "./checked-value.js";
import type { Finding } from "./judge/question.js";
import type { PageValue } from "./read/page-value.js";
import type { StatedValue } from "./read/stated-values.js";

const MAX_RIVALS = 3;
/** A longer row is quoted without its long cells, and then without its other figures. */
const MAX_ROW_CHARS = 500;
const MAX_SHORT_CELL_CHARS = 80;

export function checkedValue(
  { value }: StatedValue,
  { status, problem, match, better, rivals = [] }: Finding,
): CheckedValue {
  const distinct = rivals.filter(
    (rival, index) => rivals.findIndex((one) => one.measurement === rival.measurement) === index,
  );
  return {
    value: value.text,
    kind: value.kind,
    found: !!match,
    status,
    problem,
    converted_from: match?.unit === "converted" ? printedValue(match.printed) : undefined,
    stands_in: match && quoted(match.printed),
    better_fit: better && quoted(better),
    rivals: distinct.length ? distinct.slice(0, MAX_RIVALS).map(quoted) : undefined,
  };
}

function printedValue({ value, units }: PageValue): string {
  const [unit, ...more] = new Set(units);
  return value.kind === "number" && unit && !more.length && /[\d¼-¾⅐-⅞]$/.test(value.text)
    ? `${value.text} ${unit}`
    : value.text;
}

function quoted(printed: PageValue): Quoted {
  const { line, cell, models } = printed;
  return {
    page: line.page,
    element_id: line.element.id,
    text: shownWith(printed),
    value: printedValue(printed),
    column: (line.kind === "row" && cell?.headings.join(" > ")) || undefined,
    models,
    source: line.element.source,
  };
}

function shownWith({ line, cell, sentence, leadIn }: PageValue): string {
  const { row } = line;
  if (!row) return leadIn ? `${leadIn} ${sentence}` : sentence;
  if (!isInTable(line)) return shownText(line);
  const short = row.values.filter((other) => other === cell || other.text.length <= MAX_SHORT_CELL_CHARS);
  const labels = short.filter((other, index) => other === cell || !index || /^\W*\p{L}/u.test(other.text));
  const [whole = "", ...shorter] = [row.values, short, labels].map((values) => rowProse({ ...row, values }));
  return [whole, ...shorter].find((text) => text.length <= MAX_ROW_CHARS) ?? shorter.at(-1) ?? whole;
}
