// Ranges that a page gives without writing them as one: "650 ± 25", and a least and a greatest value side by side.
import type { Quantity } from "../../text/quantities.js";
import type { PageValue } from "../read/page-value.js";
import { isRange, type StatedValue } from "../read/stated-values.js";
import { matchOf } from "./amounts.js";
import type { Evidence, Finding } from "./question.js";

/** The evidence with those ranges added, if the claimed value is a range or could be the end of one. */
export function withRangesFor(claimed: StatedValue, { citable, all }: Evidence): Evidence {
  if (!isRange(claimed) && !claimed.role.bound) return { citable, all };
  const ranges = [...toleranceRanges(all), ...(isRange(claimed) ? boundRanges(all) : [])];
  const lines = new Set(citable.map(({ line }) => line));
  return { citable: [...citable, ...ranges.filter(({ line }) => lines.has(line))], all: [...all, ...ranges] };
}

/** A range that the page does not give may still be made of two of its values: "from 1.3 mm to 1.1 mm". */
export function withEndsOfRange(claimed: StatedValue, finding: Finding, values: PageValue[]): Finding {
  const { value } = claimed;
  if (finding.status !== "not_found" || value.kind === "code" || !isRange(claimed)) return finding;
  const [lows = [], highs = []] = value.amounts.map((amount) =>
    values.filter((printed) => {
      const match = matchOf({ ...claimed, value: { ...value, amounts: [amount] } }, printed);
      return match && match.unit !== "different" && !match.end;
    }),
  );
  const printed = lows.find(({ line }) => highs.some((high) => high.line === line));
  const problem = "The page has both numbers, but not as a range.";
  return printed ? { status: "role_unconfirmed", problem, match: { printed, unit: "same" } } : finding;
}

/** Twelve digits are more than any manual prints, and drop the error of floating point from 0.1 + 0.2. */
const rounded = (amount: number): number => Number(amount.toPrecision(12));

const singleAmount = ({ value }: PageValue): number | undefined =>
  value.kind === "number" && value.amounts.length === 1 ? value.amounts[0] : undefined;

function asRange(first: PageValue, second: PageValue, amounts: number[], link: string): PageValue {
  const value = { ...(first.value as Quantity), text: `${first.value.text}${link}${second.value.text}`, amounts };
  return { ...first, value, units: second.units, role: { ...first.role, bound: undefined } };
}

function toleranceRanges(values: PageValue[]): PageValue[] {
  return values.flatMap((tolerance, index) => {
    const nominal = values[index - 1];
    if (!nominal || nominal.value !== tolerance.toleranceOf || !(tolerance.value as Quantity).isTolerance) return [];
    const [middle, half] = [singleAmount(nominal), singleAmount(tolerance)];
    if (middle === undefined || half === undefined || nominal.units[0] !== tolerance.units[0]) return [];
    return [asRange(nominal, tolerance, [rounded(middle - half), rounded(middle + half)], " ")];
  });
}

function boundRanges(values: PageValue[]): PageValue[] {
  const isBound = ({ role }: PageValue, side: string): boolean => role.bound?.side === side;
  const groupOf = ({ cell, sentence }: PageValue): string => (cell ? cell.headings.slice(0, -1).join("\n") : sentence);
  const highs = values.filter((value) => isBound(value, "below"));
  return values
    .filter((value) => isBound(value, "above"))
    .flatMap((low) => {
      const from = singleAmount(low);
      const high = highs.find(
        (other) =>
          other !== low &&
          other.line === low.line &&
          groupOf(other) === groupOf(low) &&
          (other.units[0] === low.units[0] || !low.units.length),
      );
      const to = high && singleAmount(high);
      return high && from !== undefined && to !== undefined && from < to
        ? [asRange(low, high, [from, to], " to ")]
        : [];
    });
}
