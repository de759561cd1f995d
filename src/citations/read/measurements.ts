// Groups the values of a sentence: "650 ± 25 rpm" and "22 Nm (16 lb-ft)" are one measurement each.
import { codeShape } from "../../text/codes/spelling.js";
import { dimensionOf } from "../../text/conversions.js";
import type { Quantity } from "../../text/quantities.js";
import type { Measured } from "../../text/roles/read-roles.js";
import type { Value } from "../../text/values.js";
import { anyWord } from "../../text/word-lists.js";

export interface Measurement extends Measured {
  /** The value, then its tolerances and its equals in other units. */
  values: Value[];
  /** Each tolerance, and the value that it is of. */
  tolerances: Map<Value, Quantity>;
}

/** In "10, 20 or 30 mm", "50/60 Hz" and "650 ± 25 rpm" the last number's unit is that of all. */
const LIST_LINK = new RegExp(
  String.raw`^\s?(?:[x×/,]|,? ?${anyWord((of) => [of.grammar?.and, of.grammar?.shortAnd, of.grammar?.or])}|\+/)?\s?$`,
  "u",
);
const OPENS_BRACKET = /^[\s.]*[([{（]\s*$/;
const PER_UNIT = /^\/ ?\p{L}+(?= ?\()/u;
const CLOSES_BRACKET = /^[\s.]*[)\]}）]/;

export const isListLink = (text: string): boolean => LIST_LINK.test(text);

export function measurementsIn(text: string, written: Value[]): Measurement[] {
  const measurements: Measurement[] = [];
  let isInBracket = false;
  for (const value of withListUnits(text, written)) {
    const last = measurements.at(-1);
    const [head, previous] = [last?.values[0], last?.values.at(-1)];
    const gap = text.slice(last?.end, value.start).replace(PER_UNIT, "");
    if (!last || head?.kind !== "number" || previous?.kind !== "number" || value.kind !== "number") {
      isInBracket = false;
    } else if (isToleranceOf(value, head, gap, last.tolerances.has(previous))) {
      last.tolerances.set(value, last.tolerances.get(previous) ?? previous);
      last.values.push(value);
      isInBracket ||= OPENS_BRACKET.test(gap);
    } else if (isInOtherUnit(value, head) && (OPENS_BRACKET.test(gap) || (value.unit && /^\s?[,;/=]\s?$/.test(gap)))) {
      last.values.push(value);
      isInBracket ||= OPENS_BRACKET.test(gap);
    } else isInBracket = false;

    if (last?.values.includes(value)) {
      const close: string | undefined = isInBracket ? CLOSES_BRACKET.exec(text.slice(value.end))?.[0] : undefined;
      last.end = value.end + (close?.length ?? 0);
      isInBracket &&= !close;
    } else {
      const { start, end } = value;
      measurements.push({ start, end, measures: measuredBy(value), values: [value], tolerances: new Map() });
    }
  }
  return measurements;
}

function measuredBy(value: Value): string {
  if (value.kind === "code") return `code ${codeShape(value.text)}`;
  return value.unit ? dimensionOf(value.unit) : "number";
}

/** "± 25", and both halves of "+0.2/-0.1". The "+12 V" of "+5 V +12 V" is too large for one. */
function isToleranceOf(value: Quantity, head: Quantity, gap: string, followsTolerance: boolean): boolean {
  const { isTolerance, text, amounts, unit } = value;
  const isSmall = unit === "%" || Math.abs(amounts[0] ?? 0) < Math.abs(head.amounts[0] ?? 0);
  if (!/^\s?[(/]?\s?$/.test(gap)) return false;
  const isSigned = followsTolerance ? /^[-+−–]/.test(text) : text.startsWith("+") && !gap.includes("/");
  return !!isTolerance || (isSigned && isSmall && amounts.length === 1);
}

function isInOtherUnit({ unit }: Quantity, head: Quantity): boolean {
  return !unit || !head.unit || (unit !== head.unit && dimensionOf(unit) === dimensionOf(head.unit));
}

function withListUnits(text: string, values: Value[]): Value[] {
  const linked = [...values];
  for (let index = linked.length - 2; index >= 0; index--) {
    const [value, next] = [linked[index], linked[index + 1]];
    if (value?.kind !== "number" || next?.kind !== "number") continue;
    const gap = text.slice(value.end, next.start);
    if (!isListLink(gap)) continue;
    // Numbers that only a space parts are a label and its value, and a tolerance in per cent lends no unit.
    const lendsUnit = next.isTolerance ? next.unit !== "%" : gap.trim() !== "";
    if (!value.unit && lendsUnit) linked[index] = { ...value, unit: next.unit };
    else if (!next.unit && next.isTolerance) linked[index + 1] = { ...next, unit: value.unit };
  }
  return linked;
}
