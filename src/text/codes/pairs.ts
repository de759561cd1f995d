// Engine fault codes are pairs: a component (SPN, or CID, PID, SID) and the way that it failed (FMI).
import { overlaps } from "../span.js";

const COMPONENT = "SPN|CID|PID|SID";
const NUMBER = String.raw`(\d{1,6})`;
const MODE = String.raw`(\d{1,2})(?!\d|[.,]\d)`;
const FILLER = String.raw`[\s:#=.,;/()–-]{0,4}`;
const IN_WORDS = new RegExp(
  String.raw`\b(${COMPONENT})(?:${FILLER}FMI)?${FILLER}${NUMBER}(?:${FILLER}(?:(?:and|with) )?FMI${FILLER}|\s?[-–/:.]\s?)${MODE}`,
  "gi",
);
const IN_FIGURES = new RegExp(String.raw`^${NUMBER}(?:\s?[-–/:.,]\s?|\s)${MODE}$`);
const FIELD = new RegExp(String.raw`(?<![a-z])(${COMPONENT}|FMI)[\s:#="']{0,5}${NUMBER}(?!\d|[-/.]\d)`, "gi");
/** The two fields of a pair may have a short description between them. */
const MAX_FIELD_GAP_CHARS = 60;
const NAMES_COMPONENT = new RegExp(String.raw`\b(?:${COMPONENT})\b`, "i");
const MAY_HAVE_PAIR = new RegExp(COMPONENT, "i");

/** The failure mode is a field of five bits. */
const MAX_MODE = 31;

export interface Pair {
  component: string;
  number: number;
  mode: number;
}

/** A pair with its offsets in a text. */
type PrintedPair = Pair & { start: number; end: number };

export const componentName = ({ component, number }: Omit<Pair, "mode">): string => `${component} ${number}`;
export const pairName = (pair: Pair): string => `${componentName(pair)} FMI ${pair.mode}`;

/** The pair, or none when the mode is out of range. */
export function pairOf(component: string, number: string | undefined, mode: string | undefined): Pair[] {
  if (!(Number(mode) <= MAX_MODE)) return [];
  return [{ component: component.toUpperCase(), number: Number(number), mode: Number(mode) }];
}

/** "SPN 5745 FMI 3", "spn5745/3", "SPN/FMI: 5745-3". */
export function pairsInWords(text: string): PrintedPair[] {
  if (!MAY_HAVE_PAIR.test(text)) return [];
  return [...text.matchAll(IN_WORDS)].flatMap(({ 0: whole, 1: component = "", 2: number, 3: mode, index }) =>
    pairOf(component, number, mode).map((pair) => ({ ...pair, start: index, end: index + whole.length })),
  );
}

/**
 * The pairs of a log, whose fields may be quoted, in either order, or have others between them. Fields on one line are
 * paired first, so that a mode does not go to the component of another message.
 */
export function pairsInFields(text: string): PrintedPair[] {
  const pairs: PrintedPair[] = [];
  const fields = [...text.matchAll(FIELD)].map(({ 0: whole, 1: name = "", 2: value, index }) => {
    return { name, value, isMode: /fmi/i.test(name), start: index, end: index + whole.length };
  });
  for (const maxBreaks of [0, 1]) {
    for (const [at, first] of fields.entries()) {
      const second = fields[at + 1];
      if (!second || first.isMode === second.isMode) continue;
      const [gap, span] = [text.slice(first.end, second.start), { start: first.start, end: second.end }];
      const isApart = gap.length > MAX_FIELD_GAP_CHARS || gap.split("\n").length - 1 > maxBreaks;
      if (isApart || pairs.some((pair) => overlaps(pair, span))) continue;
      const [component, mode] = first.isMode ? [second, first] : [first, second];
      pairs.push(...pairOf(component.name, component.value, mode.value).map((pair) => ({ ...pair, ...span })));
    }
  }
  const others = pairsInWords(text).filter((pair) => !pairs.some((field) => overlaps(field, pair)));
  return [...pairs, ...others].sort((a, b) => a.start - b.start);
}

/** "5745-3" or "5745/3", where something else has said that it is a pair. */
export function pairInFigures(text: string, component = "SPN"): Pair | undefined {
  const [, number, mode] = IN_FIGURES.exec(text.trim()) ?? [];
  return pairOf(component, number, mode)[0];
}

/** The "SPN", "CID", "PID" or "SID" that a heading has. */
export const componentIn = (text: string): string | undefined => NAMES_COMPONENT.exec(text)?.[0];
