// Engine fault codes are pairs: a component (SPN, or CID, PID, SID) and the way that it failed (FMI).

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

/** The failure mode is a field of five bits. */
const MAX_MODE = 31;

export interface Pair {
  component: string;
  number: number;
  mode: number;
}

export const componentName = ({ component, number }: Omit<Pair, "mode">): string => `${component} ${number}`;
export const pairName = (pair: Pair): string => `${componentName(pair)} FMI ${pair.mode}`;

/** The pair, or none when the mode is out of range. */
export function pairOf(component: string, number: string | undefined, mode: string | undefined): Pair[] {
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

/** The "SPN", "CID", "PID" or "SID" that a heading has. */
export const componentIn = (text: string): string | undefined => NAMES_COMPONENT.exec(text)?.[0];
