// Engine fault codes are pairs: a component (SPN, or CID, PID, SID) and the way that it failed (FMI).
import type { RowValue } from "../manual/tables/rows.js";

const COMPONENT = "SPN|CID|PID|SID";
const NUMBER = String.raw`(\d{1,6})`;
const MODE = String.raw`(\d{1,2})(?!\d|[.,]\d)`;
const FILLER = String.raw`[\s:#=.,;/()–-]{0,4}`;
const IN_WORDS = new RegExp(
  String.raw`\b(${COMPONENT})(?:${FILLER}FMI)?${FILLER}${NUMBER}(?:${FILLER}(?:(?:and|with) )?FMI${FILLER}|\s?[-–/:.]\s?)${MODE}`,
  "gi",
);
const IN_FIGURES = new RegExp(String.raw`^${NUMBER}(?:\s?[-–/:.,]\s?|\s)${MODE}$`);
const NAMES_COMPONENT = new RegExp(String.raw`\b(?:${COMPONENT})\b`, "i");
const MAY_HAVE_PAIR = new RegExp(COMPONENT, "i");
const NAMES_MODE = /\bFMI\b|failure mode/i;
const LIST_OF_NUMBERS = /^\d+(?:(?:\s|\s?[,;/]\s?|,? or )\d+)*$/;

/** The failure mode is a field of five bits. */
const MAX_MODE = 31;

export interface Pair {
  component: string;
  number: number;
  mode: number;
}

export const componentName = ({ component, number }: Omit<Pair, "mode">): string => `${component} ${number}`;
export const pairName = (pair: Pair): string => `${componentName(pair)} FMI ${pair.mode}`;

function pairOf(component: string, number: string | undefined, mode: string | undefined): Pair[] {
  if (!(Number(mode) <= MAX_MODE)) return [];
  return [{ component: component.toUpperCase(), number: Number(number), mode: Number(mode) }];
}

/** "SPN 5745 FMI 3", "spn5745/3", "SPN/FMI: 5745-3". */
export function pairsInWords(text: string): (Pair & { start: number; end: number })[] {
  if (!MAY_HAVE_PAIR.test(text)) return [];
  return [...text.matchAll(IN_WORDS)].flatMap(({ 0: whole, 1: component = "", 2: number, 3: mode, index }) =>
    pairOf(component, number, mode).map((pair) => ({ ...pair, start: index, end: index + whole.length })),
  );
}

/** "5745-3" or "5745/3", where something else has said that it is a pair. */
export function pairInFigures(text: string, component = "SPN"): Pair | undefined {
  const [, number, mode] = IN_FIGURES.exec(text.trim()) ?? [];
  return pairOf(component, number, mode)[0];
}

const headingOf = (value: RowValue): string => value.headings.at(-1) ?? "";

/** The cell that a row's pair begins in. Rows under it may leave it blank, and give only their failure mode. */
export function componentCell(values: RowValue[]): RowValue | undefined {
  return values.find((value) => NAMES_COMPONENT.test(headingOf(value)) && /^\d+$/.test(value.text));
}

/** The pairs that a row gives in two columns, or in one cell. `title` is what stands over the table. */
export function pairsInRow(values: RowValue[], title: string, above?: RowValue): (Pair & { col: number })[] {
  const first = componentCell(values) ?? above;
  const modes = values.find((value) => value !== first && NAMES_MODE.test(headingOf(value)));
  if (first && modes && LIST_OF_NUMBERS.test(modes.text)) {
    const component = NAMES_COMPONENT.exec(headingOf(first))?.[0] ?? "";
    return (modes.text.match(/\d+/g) ?? [])
      .flatMap((mode) => pairOf(component, first.text, mode))
      .map((pair) => ({ ...pair, col: Math.max(first.col, modes.col) }));
  }
  return values.flatMap(({ col, text, headings }) => {
    if (!IN_FIGURES.test(text)) return [];
    const heading = headings.join(" ");
    const isCodeColumn = /code|dtc|fault/i.test(heading);
    const label = isCodeColumn ? `${heading} ${title}` : heading;
    const looksLikePair = /J1939/.test(label) || (isCodeColumn && /^[1-9]\d{2,5}[-/:]/.test(text));
    const component = NAMES_COMPONENT.exec(label)?.[0] ?? (looksLikePair ? "SPN" : undefined);
    const pair = component && pairInFigures(text, component);
    return pair ? [{ ...pair, col }] : [];
  });
}
