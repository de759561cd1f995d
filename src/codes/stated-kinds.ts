// What a page says that its codes are the codes of, in a column's heading or in the titles over it.
import { type Element, elementText } from "../manual/element.js";
import { type Line, titlesOver } from "../manual/lines.js";
import type { RowValue } from "../manual/tables/rows.js";
import { type CodeKind, kindOf, kindsIn, saysCode, specificKinds } from "../text/codes/kinds.js";
import { memoize } from "../text/memoize.js";
import { wholeWord } from "../text/word-lists.js";

/** A caption, its section and its chapter. */
const NEAREST_TITLES = 3;
/** Rows and options are seldom counted beyond 99, and many lists of codes begin at 100. */
const MAX_COUNTING_DIGITS = 2;

const TROUBLESHOOTING = new RegExp(
  wholeWord((of) => of.jobs?.troubleshooting),
  "iu",
);

const kindsByElement = new WeakMap<Element, CodeKind[]>();

export const nearestTitles = (line: Line): string[] => titlesOver(line).slice(-NEAREST_TITLES);

function kindsOfTitle(title: string): CodeKind[] {
  return TROUBLESHOOTING.test(title) ? [...kindsIn(title), "fault"] : kindsIn(title);
}

/** What the nearest titles over a line, such as "Fault codes", say that its codes are. */
export function kindsTitled(line: Line): CodeKind[] {
  const kinds = kindsByElement.get(line.element) ?? kindsOfTitle(nearestTitles(line).join(" "));
  kindsByElement.set(line.element, kinds);
  return kinds;
}

/** "Fault", "Fault no." and "Register address" head codes. "Fault cause" heads something else. */
const kindsOfHeading = memoize((heading): CodeKind[] => {
  const kinds = kindsIn(heading);
  const lastWord = /(?:p\/n|\p{L}+)(?=\P{L}*$)/iu.exec(heading.replace(/[(（[][^)）\]]*/g, ""))?.[0] ?? "";
  return kinds.includes("any") || kindOf(lastWord) ? kinds : [];
});

/** The kinds that the headings over a cell give its column. An error in per cent is no fault. */
export function kindsHeaded(cell: RowValue | undefined): CodeKind[] {
  const headings = cell?.headings ?? [];
  return headings.some((heading) => heading.includes("%")) ? [] : headings.flatMap(kindsOfHeading);
}

/** What a label in the cell before says: "Address:" and then "8605". Undefined when there is no such label. */
export function kindsLabelled({ row }: Line, cell: RowValue | undefined): CodeKind[] | undefined {
  const label = cell && row?.values[row.values.indexOf(cell) - 1]?.text;
  const kinds = label?.endsWith(":") ? specificKinds(kindsIn(label.split(" ").at(-1) ?? "")) : [];
  return kinds.length ? kinds : undefined;
}

/** What the rest of a row says: the first heading with a kind, as in "Code | Fault | Remedy", or a cell "Alarm". */
export function kindsInRow({ row }: Line): CodeKind[] {
  const stated = row?.values.map((value) =>
    specificKinds([...kindsIn(value.headings.join(" ")), kindOf(value.text) ?? "any"]),
  );
  return stated?.find((kinds) => kinds.length) ?? [];
}

/**
 * The kinds of code that a number is, where it begins a cell or a line. Empty when the page does not say that it is a
 * code: under any other heading it is a value, and under "No." or no heading it may count rows or number options.
 */
export function kindsOfNumber(number: string, line: Line, cell: RowValue | undefined): CodeKind[] {
  const heading = cell?.headings.join(" ") ?? "";
  const own = kindsHeaded(cell);
  if (specificKinds(own).length) return own;
  if (heading && !own.length) return [];
  const titled = kindsTitled(line);
  const stated = specificKinds(titled).length || !heading ? titled : kindsInRow(line);
  if (saysCode(heading)) return [...own, ...stated];
  const isLong = number.replace(/\D/g, "").length > MAX_COUNTING_DIGITS;
  // The short numbers of a parts list are the callouts of its drawing.
  const kinds = stated.filter((kind) => isLong || kind !== "part");
  const isKeyed = heading ? !countsRows(line, cell) : isLong && !/^\d+[.,]\d+$/.test(number);
  return kinds.length && (isKeyed || saysCode(nearestTitles(line).at(-1) ?? "")) ? [...own, ...kinds] : [];
}

/** Whether a column has 1, 2, 3 and so on, or a later stretch of such a count. */
function countsRows({ element }: Line, cell: RowValue | undefined): boolean {
  const texts =
    element.type === "table"
      ? element.cells.filter(({ col, header }) => col === cell?.col && !header).map(({ text }) => text)
      : elementText(element)
          .split("\n")
          .map((row) => row.split("\t")[cell?.col ?? 0] ?? "");
  const numbers = [...new Set(texts.flatMap((text) => /^\d\S*?(?=[.)]?(?:\s|$))/.exec(text) ?? []))];
  const [first = ""] = numbers;
  return first.length <= MAX_COUNTING_DIGITS && numbers.every((number, row) => number === String(Number(first) + row));
}
