import type { Explanation } from "../search/hit.js";
import { lines } from "./format.js";

/** A table of the signals that add to the score, the largest first, and the names of those that are zero. */
export function renderExplanation({ score, signals, promoted }: Explanation): string {
  const width = Math.max(...signals.map(({ name }) => name.length));
  const figure = (number: number): string => number.toFixed(2).padStart(6);
  const rows = signals
    .filter(({ value }) => value !== 0)
    .sort((a, b) => Math.abs(b.value * b.weight) - Math.abs(a.value * a.weight))
    .map(({ name, value, weight, meaning }) =>
      [name.padEnd(width), figure(value), figure(weight), figure(value * weight), meaning].join("  "),
    );
  const zero = signals.filter(({ value }) => value === 0).map(({ name }) => name);
  return lines([
    `Score ${score.toFixed(2)}${promoted ? ", put first because the better pages are for other models" : ""}:`,
    "```",
    `${"signal".padEnd(width)}   value  weight  points`,
    ...rows,
    zero.length > 0 && `zero: ${zero.join(", ")}`,
    "```",
  ]);
}
